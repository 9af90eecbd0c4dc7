package org.tesseral.harmonics.interpolation;

import java.util.Arrays;

/**
 * Surfaces of constant height at the Chebyshev nodes of a range, between which any height in the range is interpolated.
 *
 * <p>With t the height scaled to ±1, degree n falls off as exp(−zₙt), and a polynomial through K shells misses that in
 * proportion to zₙᴷ. So the values are first multiplied by exp(tilt × t), which centres their rates on zero and saves two
 * shells in ten. Dividing by the polynomial through that weight alone then undoes it, and keeps a constant exact:
 *
 * <pre>
 *   v(t) = S(v)/S(1)      S(v) = Σ cₖ vₖ Πⱼ≠ₖ (t − tⱼ)      cₖ = exp(tilt × tₖ)/Πⱼ≠ₖ (tₖ − tⱼ)
 * </pre>
 *
 * S is summed a shell at a time: S ← S (t − tₖ) + cₖ vₖ P, and then P ← P (t − tₖ).
 *
 * @param lowest metres
 * @param highest metres
 */
public record Shells(double lowest, double highest, int count, double tilt) {
    /** For what does not change with height. */
    public static final Shells ONE = new Shells(0, 0, 1, 0);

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
            factors[k] = StrictMath.exp(tilt * levels[k]) / product;
        }
        return factors;
    }

    /** Each shell's height in metres. */
    public double[] heights() {
        return Arrays.stream(levels())
                .map(level -> (lowest + highest) / 2 + level * (highest - lowest) / 2)
                .toArray();
    }

    /** Each shell's share in the value at the lowest height, for t = −1, or at the highest, for t = 1. */
    public double[] sharesAtEdge(int t) {
        double[] levels = levels();
        double[] shares = factors();
        Arrays.setAll(shares, k -> shares[k] / (t - levels[k]));
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / sum).toArray();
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

    /** Divides sums at some t by S(1). */
    void normalise(double[] sums, double[] t) {
        double[] levels = levels();
        double[] factors = factors();
        for (int i = 0; i < sums.length; i++) {
            double sum = 0;
            double product = 1;
            for (int k = 0; k < count; k++) {
                sum = sum * (t[i] - levels[k]) + factors[k] * product;
                product *= t[i] - levels[k];
            }
            sums[i] /= sum;
        }
    }
}
