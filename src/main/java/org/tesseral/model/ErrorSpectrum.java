package org.tesseral.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A model's own error estimates by degree.
 *
 * @param variances Σₘ σ(C̄ₙₘ)² + σ(S̄ₙₘ)² from degree 0; zero past the end
 */
public record ErrorSpectrum(List<Double> variances) {
    public ErrorSpectrum {
        variances = List.copyOf(variances);
    }

    public double variance(int n) {
        return n < variances.size() ? variances.get(n) : 0;
    }

    /** The errors of the sum or difference with an independent model. */
    public ErrorSpectrum plus(ErrorSpectrum other) {
        return of(Math.max(variances.size(), other.variances.size()), n -> variance(n) + other.variance(n));
    }

    /** The errors after each degree's coefficients are multiplied by a factor. */
    public ErrorSpectrum weighted(double[] factors) {
        return of(factors.length, n -> variance(n) * factors[n] * factors[n]);
    }

    private static ErrorSpectrum of(int count, IntToDoubleFunction variance) {
        return new ErrorSpectrum(
                IntStream.range(0, count).mapToDouble(variance).boxed().toList());
    }
}
