package org.tesseral.field.grid;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tesseral.field.Component;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.Site;
import org.tesseral.harmonics.Kernel;

/** Computes the bands of a grid whose nodes all have the same height above the ellipsoid or sphere. */
final class ConstantHeightWorker implements BandWorker {
    private final FieldPlan plan;
    private final Grid grid;
    private final double height;
    private final RingLayout layout;
    private final int lanes;

    private final RingTransform rings;
    private final double[][] quantities;
    private IntFunction<double[]> raster = row -> new double[0];
    private int firstRing;
    private int endRing;

    private int transformedVector;
    private boolean transformedMirror;

    ConstantHeightWorker(FieldPlan plan, Grid grid, double height, RingLayout layout, Kernel kernel) {
        this.plan = plan;
        this.grid = grid;
        this.height = height;
        this.layout = layout;
        lanes = kernel.lanes();
        rings = new RingTransform(plan, grid, layout, kernel);
        quantities = new double[plan.spec.quantities().size()][grid.columns()];
    }

    @Override
    public void load(Band band, IntFunction<double[]> heights) {
        raster = heights;
        firstRing = band.firstRing();
        endRing = band.endRing();
        transformedVector = -1;
        List<Site> sites = IntStream.range(firstRing, endRing)
                .mapToObj(ring -> plan.site(layout.latitude(ring), height))
                .toList();
        rings.load(source -> sites);
    }

    @Override
    public double[][] row(int row) {
        int ring = layout.ringOf(row);
        if (ring < firstRing || ring >= endRing) {
            throw new IllegalArgumentException("row " + row + " is not in the loaded band");
        }
        int vector = (ring - firstRing) / lanes;
        boolean mirror = layout.isMirror(row);
        if (vector != transformedVector || mirror != transformedMirror) {
            for (int s = 0; s < plan.series.size(); s++) {
                rings.transform(s, vector, mirror);
            }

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
        return rings.operations();
    }
}
