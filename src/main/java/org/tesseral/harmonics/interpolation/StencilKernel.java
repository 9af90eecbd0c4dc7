package org.tesseral.harmonics.interpolation;

import org.tesseral.harmonics.Kernel;

/** Applies the stencils of some places to one vector of rows, with a row in each lane. One thread uses an instance. */
interface StencilKernel {
    static StencilKernel of(Kernel kernel) {
        return kernel == Kernel.VECTOR ? new VectorStencil() : new ScalarStencil();
    }

    /** As {@link Targets#add}, for the places from one up to another. */
    void add(Targets targets, int from, int to, int row, double[][] nodes, double[] shellLevels, double[] sums);
}
