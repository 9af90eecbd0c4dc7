package org.tesseral.field.grid;

import org.tesseral.field.Component;
import org.tesseral.field.FieldPlan;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.harmonics.legendre.LumpedSums;

/** Takes one vector of rings from its sums over degree to its components at a grid's columns. One thread uses it. */
final class RingTransform {
    /** By lane, component and column. */
    final double[][][] components;

    private final Spectrum spectrum;
    private final LongitudeSum longitudes;

    RingTransform(FieldPlan plan, Grid grid, Kernel kernel) {
        spectrum = new Spectrum(plan.highestOrder(), kernel);
        longitudes = LongitudeSum.of(kernel, plan.highestOrder(), grid.west(), grid.step(), grid.columns());
        components = new double[kernel.lanes()][][];
        for (int lane = 0; lane < components.length; lane++) {
            components[lane] = plan.newComponents(grid.columns());
        }
    }

    /** Fills the components of one stage. */
    void transform(FieldPlan.Stage stage, LumpedSums sums, int vector, boolean mirror) {
        double[][] rows = new double[components.length][];
        for (Component component : stage.components()) {
            for (int lane = 0; lane < rows.length; lane++) {
                rows[lane] = components[lane][component.slot()];
            }
            sums.spectrum(component.derivative(), vector, mirror, spectrum);
            longitudes.sum(spectrum, rows);
        }
    }
}
