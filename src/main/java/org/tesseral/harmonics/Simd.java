package org.tesseral.harmonics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The one species that all vector kernels use. The compiler makes vector instructions only from a constant species. */
final class Simd {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    private Simd() {}

    static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }

    static DoubleVector splat(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}
