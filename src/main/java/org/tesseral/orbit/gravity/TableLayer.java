package org.tesseral.orbit.gravity;

import java.io.Serializable;

/**
 * The layout of the table between two spheres. Its mesh has equal steps in latitude and longitude, and each node holds,
 * for each of the three Cartesian components, the coefficients of a Chebyshev series in the ratio ρ = a/r.
 *
 * <p>The poles lie midway between two rows. The stored mesh has a margin of half a stencil on all four sides, which
 * continues over the poles and round the date line, so that no stencil has to wrap.
 *
 * @param innerRatio a/r on the inner sphere, where a is the model's reference radius
 * @param outerRatio a/r on the outer sphere
 * @param degree the highest degree of the potential that is tabulated
 * @param rings the number of rows from pole to pole; there are twice as many columns
 */
record TableLayer(double innerRatio, double outerRatio, int degree, int rings) implements Serializable {
    /** The Chebyshev terms of one component, which fill a vector of 256 bits. */
    static final int TERMS = 8;

    /** The floats in a node: by component, and then by term. */
    static final int NODE = 3 * TERMS;

    /** The unused floats before the first node. A large Java array then has its nodes aligned with the cache lines. */
    static final int START = 12;

    /** Twice the number of terms, so that the quadrature's own error is far below the first term that is left out. */
    private static final int QUADRATURE_NODES = 2 * TERMS;

    int storedRows() {
        return rings + BSpline.WIDTH;
    }

    int storedColumns() {
        return 2 * rings + BSpline.WIDTH;
    }

    long floats() {
        return START + (long) storedRows() * storedColumns() * NODE;
    }

    /** For each degree k of the gradient up to the highest, the given Chebyshev coefficient of ρᵏ⁺¹ between two ratios. */
    static double[] chebyshevTerm(double innerRatio, double outerRatio, int term, int highest) {
        double[] coefficients = new double[highest + 1];
        for (int node = 0; node < QUADRATURE_NODES; node++) {
            double angle = Math.PI * (node + 0.5) / QUADRATURE_NODES;
            double ratio = (innerRatio + outerRatio) / 2 + StrictMath.cos(angle) * (innerRatio - outerRatio) / 2;
            double share = StrictMath.cos(term * angle) * (term == 0 ? 1 : 2) / QUADRATURE_NODES;
            for (int k = 0; k <= highest; k++) {
                share *= ratio;
                coefficients[k] += share;
            }
        }
        return coefficients;
    }
}
