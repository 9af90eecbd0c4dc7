package org.tesseral.field.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.tesseral.field.Component;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.SeriesKind;
import org.tesseral.field.Site;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.harmonics.legendre.LumpedSums;

/** Sums a plan's series on some rings: over degree for all of them, then over order at a grid's columns. For one thread. */
final class RingTransform {
    /** By lane, component and column. */
    final double[][][] components;

    private final FieldPlan plan;
    private final List<LumpedSums> sums;
    private final Spectrum spectrum;
    private final LongitudeSum longitudes;

    RingTransform(FieldPlan plan, Grid grid, RingLayout layout, Kernel kernel) {
        this.plan = plan;
        sums = plan.newSums(kernel, layout.mirrored);
        spectrum = new Spectrum(plan.highestOrder(), kernel);
        longitudes = LongitudeSum.of(kernel, plan.highestOrder(), grid.west(), grid.step(), grid.columns());
        components = new double[kernel.lanes()][][];
        Arrays.setAll(components, lane -> plan.newComponents(grid.columns()));
    }

    /** Sums over degree on the rings through some sites, which may differ from one series to another. */
    void load(Function<SeriesKind, List<Site>> sites) {
        for (int s = 0; s < sums.size(); s++) {
            SeriesKind source = plan.series.get(s).source();
            sums.get(s)
                    .compute(sites.apply(source).stream()
                            .map(site -> plan.ring(source, site))
                            .toList());
        }
    }

    long operations() {
        return sums.stream().mapToLong(LumpedSums::operations).sum();
    }

    /** Fills the components of one series, for one vector of the loaded rings or for their mirror images. */
    void transform(int s, int vector, boolean mirror) {
        double[][] rows = new double[components.length][];
        for (Component component : plan.series.get(s).components()) {
            for (int lane = 0; lane < rows.length; lane++) {
                rows[lane] = components[lane][component.slot()];
            }
            sums.get(s).spectrum(component.derivative(), vector, mirror, spectrum);
            longitudes.sum(spectrum, rows);
        }
    }
}
