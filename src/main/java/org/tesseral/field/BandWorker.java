package org.tesseral.field;

import java.util.List;
import java.util.stream.IntStream;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.harmonics.legendre.LumpedSums;

/**
 * Computes bands on one thread. After {@link #load}, ask for the band's rows in the order of its sections:
 *
 * <pre>
 *   worker.load(band);
 *   for each section, for each row: double[][] values = worker.row(row);
 * </pre>
 */
public final class BandWorker {
    private final FieldPlan plan;
    private final Grid grid;
    private final RingLayout layout;
    private final int lanes;
    private final List<LumpedSums> sums;
    private final Spectrum spectrum;
    private final LongitudeSum longitudes;
    /** One vector of rings, by lane, component and column. */
    private final double[][][] components;

    private final double[][] quantities;
    private int firstRing;
    private int endRing;
    private boolean transformed;
    private int transformedVector;
    private boolean transformedMirror;

    BandWorker(FieldPlan plan, Grid grid, RingLayout layout, Kernel kernel) {
        this.plan = plan;
        this.grid = grid;
        this.layout = layout;
        lanes = kernel.lanes();
        sums = plan.stages.stream()
                .map(stage -> new LumpedSums(stage.sums(), kernel, layout.mirrored))
                .toList();
        spectrum = new Spectrum(plan.highestOrder(), kernel);
        longitudes = LongitudeSum.of(kernel, plan.highestOrder(), grid.west(), grid.step(), grid.columns());
        components = new double[lanes][Component.COUNT][];
        for (Component component : plan.components()) {
            for (double[][] lane : components) {
                lane[component.slot()] = new double[grid.columns()];
            }
        }
        quantities = new double[plan.spec.quantities().size()][grid.columns()];
    }

    /** Does the band's sums over degree. */
    public void load(Band band) {
        firstRing = band.firstRing();
        endRing = band.endRing();
        transformed = false;
        List<Site> sites = IntStream.range(firstRing, endRing)
                .mapToObj(ring -> plan.site(layout.latitude(ring), grid.height()))
                .toList();
        for (int s = 0; s < sums.size(); s++) {
            SeriesKind source = plan.stages.get(s).source();
            sums.get(s)
                    .compute(sites.stream().map(site -> plan.ring(source, site)).toList());
        }
    }

    /** One row of the loaded band, by quantity and column. The next call overwrites it. */
    public double[][] row(int row) {
        int ring = layout.ringOf(row);
        if (ring < firstRing || ring >= endRing) {
            throw new IllegalArgumentException("row " + row + " is not in the loaded band");
        }
        int vector = (ring - firstRing) / lanes;
        boolean mirror = layout.isMirror(row);
        if (!transformed || vector != transformedVector || mirror != transformedMirror) {
            transform(vector, mirror);
        }
        Site site = plan.site(grid.latitude(row), grid.height());
        plan.finish(site, components[(ring - firstRing) % lanes], 0, grid.columns(), quantities);
        return quantities;
    }

    /** The arithmetic operations of the loaded band's loops over degree, counting each lane. */
    public long operations() {
        return sums.stream().mapToLong(LumpedSums::operations).sum();
    }

    private void transform(int vector, boolean mirror) {
        double[][] rows = new double[lanes][];
        for (int s = 0; s < sums.size(); s++) {
            for (Component component : plan.stages.get(s).components()) {
                for (int lane = 0; lane < lanes; lane++) {
                    rows[lane] = components[lane][component.slot()];
                }
                sums.get(s).spectrum(component.derivative(), vector, mirror, spectrum);
                longitudes.sum(spectrum, rows);
            }
        }
        transformed = true;
        transformedVector = vector;
        transformedMirror = mirror;
    }
}
