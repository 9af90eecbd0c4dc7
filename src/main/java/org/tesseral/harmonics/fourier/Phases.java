package org.tesseral.harmonics.fourier;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sines and cosines that are exact at multiples of 90°, and bitwise the same in every JVM. */
public final class Phases {
    /** (−1)ᵏ/(2k + 1)!. */
    private static final double[] SINE_TERMS = new double[11];

    static {
        Arrays.setAll(SINE_TERMS, k -> k == 0 ? 1 : -SINE_TERMS[k - 1] / (2 * k * (2 * k + 1)));
    }

    private Phases() {}

    public static double sinDegrees(double degrees) {
        return sine(degrees, 90, 0);
    }

    public static double cosDegrees(double degrees) {
        return sine(degrees, 90, 1);
    }

    /** The sine of an angle between −90° and 90° by its Taylor series: good to 3 × 10⁻¹⁶, and several times as fast. */
    public static double quickSinDegrees(double degrees) {
        double x = degrees * (Math.PI / 180);
        double square = x * x;
        double sum = 0;
        for (int k = SINE_TERMS.length - 1; k >= 0; k--) {
            sum = sum * square + SINE_TERMS[k];
        }
        return x * sum;
    }

    /** exp(2πi turns(j)) for each j below the count, as pairs. */
    static double[] table(int count, IntToDoubleFunction turns) {
        double[] pairs = new double[2 * count];
        for (int j = 0; j < count; j++) {
            double angle = turns.applyAsDouble(j);
            pairs[2 * j] = sine(angle, 0.25, 1);
            pairs[2 * j + 1] = sine(angle, 0.25, 0);
        }
        return pairs;
    }

    /** The part of count × turns that is not whole, without the rounding error of the large product. */
    static double fraction(double count, double turns) {
        double product = count * turns;
        return (product - Math.rint(product)) + Math.fma(count, turns, -product);
    }

    private static double sine(double angle, double quarter, int quartersAhead) {
        double quarters = Math.rint(angle / quarter);
        double rest = (angle - quarters * quarter) * (Math.PI / 2 / quarter);
        int quadrant = (int) (((long) quarters + quartersAhead) & 3);
        double value = quadrant % 2 == 0 ? StrictMath.sin(rest) : StrictMath.cos(rest);
        // Subtracting from zero, unlike negating, never gives −0.
        return quadrant < 2 ? value : 0 - value;
    }
}
