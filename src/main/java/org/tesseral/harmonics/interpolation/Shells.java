package org.tesseral.harmonics.interpolation;

import java.util.Arrays;

/**
 * Surfaces at Chebyshev's heights, through which a polynomial gives any height between the lowest and the highest.
 *
 * <p>With t the height scaled to ±1, Lagrange's formula is Σ cₖ vₖ Πⱼ≠ₖ (t − tⱼ), where 1/cₖ = Πⱼ≠ₖ (tₖ − tⱼ). It is summed
 * a shell at a time, with no division: S ← S (t − tₖ) + cₖ vₖ P, and then P ← P (t − tₖ).
 *
 * @param lowest metres
 * @param highest metres
 */
public record Shells(double lowest, double highest, int count) {
    /** tₖ for each shell. */
    public double[] levels() {
        double[] levels = new double[count];
        Arrays.setAll(levels, k -> StrictMath.sin(Math.PI * (2 * k + 1 - count) / (2 * count)));
        return levels;
    }

    /** cₖ for each shell. */
    public double[] factors() {
        double[] levels = levels();
        double[] factors = new double[count];
        for (int k = 0; k < count; k++) {
            double product = 1;
            for (int j = 0; j < count; j++) {
                product *= j == k ? 1 : levels[k] - levels[j];
            }
            factors[k] = 1 / product;
        }
        return factors;
    }

    /** Each shell's height in metres. */
    public double[] heights() {
        return Arrays.stream(levels())
                .map(level -> (lowest + highest) / 2 + level * (highest - lowest) / 2)
                .toArray();
    }

    /** Writes t − tₖ for each height. */
    public void distances(double[] heights, double shellLevel, double[] out) {
        double middle = (lowest + highest) / 2;
        double scale = count == 1 ? 0 : 2 / (highest - lowest);
        for (int i = 0; i < out.length; i++) {
            out[i] = (heights[i] - middle) * scale - shellLevel;
        }
    }

    /** t at a height. */
    double level(double height) {
        return count == 1 ? 0 : (2 * height - lowest - highest) / (highest - lowest);
    }
}
