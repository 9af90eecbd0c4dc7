package org.tesseral.harmonics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector width that all kernels use. The compiler emits vector instructions only if the species is a constant. */
public final class Simd {
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    public static final int LANES = SPECIES.length();

    private Simd() {}

    public static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }

    public static DoubleVector splat(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}
