package org.tesseral.harmonics.legendre;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tesseral.model.Coefficients;

/**
 * The series Σ wₙ qⁿ P̄ₙₘ(sin φ) (C̄ₙₘ cos mλ + S̄ₙₘ sin mλ), with q = a/r. It adds weights and its own zonal terms to
 * a model's coefficients, so that filtering the model or removing a normal field copies nothing large.
 */
public final class Series {
    private final Coefficients coefficients;
    private final double[] weights;
    private final double[] zonals;
    private final int order;

    /**
     * Makes a view up to the degree that the weights reach.
     *
     * @param weights wₙ for the orders above 0
     * @param zonals the terms of order 0, already weighted; as many as the weights
     */
    public Series(Coefficients coefficients, double[] weights, double[] zonals) {
        if (weights.length != zonals.length || weights.length > coefficients.degree() + 1) {
            throw new IllegalArgumentException("weights and zonals must match, within the triangle");
        }
        this.coefficients = coefficients;
        this.weights = weights;
        this.zonals = zonals;
        int highest = weights.length - 1;
        while (highest > 0 && weights[highest] == 0) {
            highest--;
        }
        this.order = highest;
    }

    /** The coefficients with no weights. */
    public static Series of(Coefficients coefficients) {
        double[] ones = IntStream.rangeClosed(0, coefficients.degree())
                .mapToDouble(n -> 1)
                .toArray();
        return new Series(coefficients, ones, coefficients.cosines(0));
    }

    /** This series with each degree multiplied by a factor. */
    public Series weighted(IntToDoubleFunction factor) {
        double[] newWeights = weights.clone();
        double[] newZonals = zonals.clone();
        for (int n = 0; n <= degree(); n++) {
            double f = factor.applyAsDouble(n);
            newWeights[n] *= f;
            newZonals[n] *= f;
        }
        return new Series(coefficients, newWeights, newZonals);
    }

    public int degree() {
        return weights.length - 1;
    }

    /** The mean square of each degree on the sphere where q = 1. */
    public double[] powers() {
        double[] powers = new double[weights.length];
        for (int m = 1; m <= order; m++) {
            double[] cosines = coefficients.cosines(m);
            double[] sines = coefficients.sines(m);
            for (int n = m; n < powers.length; n++) {
                powers[n] += cosines[n - m] * cosines[n - m] + sines[n - m] * sines[n - m];
            }
        }
        Arrays.setAll(powers, n -> powers[n] * weights[n] * weights[n] + zonals[n] * zonals[n]);
        return powers;
    }

    /** The highest order that may have a term. */
    int order() {
        return order;
    }

    /** Writes one order's weighted C̄ and −S̄, indexed by n − m, and two zeros after the given degree. */
    void copyOrder(int m, int degree, double[] real, double[] imaginary) {
        int count = degree - m + 1;
        double[] cosines = coefficients.cosines(m);
        double[] sines = coefficients.sines(m);
        if (m == 0) {
            System.arraycopy(zonals, 0, real, 0, count);
            Arrays.fill(imaginary, 0, count, 0);
        } else {
            for (int i = 0; i < count; i++) {
                real[i] = weights[m + i] * cosines[i];
                imaginary[i] = -weights[m + i] * sines[i];
            }
        }
        real[count] = 0;
        real[count + 1] = 0;
        imaginary[count] = 0;
        imaginary[count + 1] = 0;
    }
}
