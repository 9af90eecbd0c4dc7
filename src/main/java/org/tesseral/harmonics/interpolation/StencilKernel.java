package org.tesseral.harmonics.interpolation;

import org.tesseral.harmonics.Kernel;

/** Applies the stencils of some places to one vector of rows, with a row in each lane. One thread uses an instance. */
interface StencilKernel {
    int PLACES = 32;

    static StencilKernel of(Kernel kernel) {
        return kernel == Kernel.VECTOR ? new VectorStencil() : new ScalarStencil();
    }

    /** Takes up some consecutive points, at most {@link #PLACES}, whose stencils begin in the same vector of rows. */
    void start(Targets targets, int first, int count);

    /** Applies their stencils to the vector of rows that starts at this row. The nodes are by shell, column and lane. */
    void add(Targets targets, int row, double[][] nodes, double[] shellLevels);

    /** Adds all that was applied since {@link #start} to the points' sums. */
    void finish(double[] sums);
}
