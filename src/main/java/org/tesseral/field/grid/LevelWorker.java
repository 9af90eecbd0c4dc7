package org.tesseral.field.grid;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tesseral.field.Component;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.SeriesKind;
import org.tesseral.field.Site;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.legendre.LumpedSums;

/** Computes the bands of a grid whose nodes all have one height. */
final class LevelWorker implements BandWorker {
    private final FieldPlan plan;
    private final Grid grid;
    private final double height;
    private final RingLayout layout;
    private final int lanes;
    private final List<LumpedSums> sums;
    private final RingTransform rings;
    private final double[][] quantities;
    private IntFunction<double[]> raster = row -> new double[0];
    private int firstRing;
    private int endRing;
    private boolean transformed;
    private int transformedVector;
    private boolean transformedMirror;

    LevelWorker(FieldPlan plan, Grid grid, double height, RingLayout layout, Kernel kernel) {
        this.plan = plan;
        this.grid = grid;
        this.height = height;
        this.layout = layout;
        lanes = kernel.lanes();
        sums = plan.stages.stream()
                .map(stage -> new LumpedSums(stage.sums(), kernel, layout.mirrored))
                .toList();
        rings = new RingTransform(plan, grid, kernel);
        quantities = new double[plan.spec.quantities().size()][grid.columns()];
    }

    @Override
    public void load(Band band, IntFunction<double[]> heights) {
        raster = heights;
        firstRing = band.firstRing();
        endRing = band.endRing();
        transformed = false;
        List<Site> sites = IntStream.range(firstRing, endRing)
                .mapToObj(ring -> plan.site(layout.latitude(ring), height))
                .toList();
        for (int s = 0; s < sums.size(); s++) {
            SeriesKind source = plan.stages.get(s).source();
            sums.get(s)
                    .compute(sites.stream().map(site -> plan.ring(source, site)).toList());
        }
    }

    @Override
    public double[][] row(int row) {
        int ring = layout.ringOf(row);
        if (ring < firstRing || ring >= endRing) {
            throw new IllegalArgumentException("row " + row + " is not in the loaded band");
        }
        int vector = (ring - firstRing) / lanes;
        boolean mirror = layout.isMirror(row);
        if (!transformed || vector != transformedVector || mirror != transformedMirror) {
            for (int s = 0; s < sums.size(); s++) {
                rings.transform(plan.stages.get(s), sums.get(s), vector, mirror);
            }
            transformed = true;
            transformedVector = vector;
            transformedMirror = mirror;
        }
        double[][] components = rings.components[(ring - firstRing) % lanes];
        components[Component.RASTER.slot()] = raster.apply(row);
        plan.finish(plan.site(grid.latitude(row), height), components, 0, grid.columns(), quantities);
        return quantities;
    }

    @Override
    public long operations() {
        return sums.stream().mapToLong(LumpedSums::operations).sum();
    }
}
