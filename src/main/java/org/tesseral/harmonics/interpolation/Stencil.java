package org.tesseral.harmonics.interpolation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The weights of the nodes around a place. Both sets use Kaiser's window, K(x) = I₀(β √(1 − (2x/w)²)) for a node x steps
 * away among w, and are scaled to add up to 1, so that a constant is exact.
 *
 * <ul>
 *   <li>Along a meridian the weight is K(x) sin(πx)/(πx), which needs nothing but the nearby rows.
 *   <li>Along a ring it is K(x) alone. That damps a wave of k radians a step by the window's transform, sinh(s)/s with s
 *       = √(β² − (kw/2)²), which is divided out of the Fourier coefficients beforehand; so far fewer nodes will do.
 * </ul>
 *
 * Each errs by less than 10⁻¹⁰ of the shortest wave. The weights are tabulated as polynomials in the place's offset from
 * the middle of the stencil, which is between −½ and ½ of a step.
 */
public final class Stencil {
    /** One more than a multiple of every vector's length, so that no vector of rows is visited for nothing. */
    public static final int ROWS = 41;

    public static final int COLUMNS = 16;

    /** Rows and columns in half of the shortest wave. */
    static final double ROW_OVERSAMPLING = 1.55;

    static final double COLUMN_OVERSAMPLING = 1.36;

    /** The terms of each polynomial; the next would be 2 (π/4)¹⁴/14!, or 10⁻¹². */
    static final int TERMS = 14;

    /** Zeros on each side of the rows' weights, for a vector that reaches past the stencil. */
    static final int PADDING = 8;

    static final int ROW_STRIDE = ROWS + 2 * PADDING;

    /** The window's main lobe just fits between the shortest wave and its first alias. */
    private static final double ROW_BETA = Math.PI * ROWS / 2 * (1 - 1 / ROW_OVERSAMPLING);

    /** The same, less 2%, which gives the least error. */
    private static final double COLUMN_BETA = 0.98 * Math.PI * COLUMNS * (1 - 0.5 / COLUMN_OVERSAMPLING);

    /** Coefficients by power, then by node. */
    static final double[] ROW_WEIGHTS = tabulate(ROWS, PADDING, x -> window(x, ROWS, ROW_BETA) * sinc(x));

    static final double[] COLUMN_WEIGHTS = tabulate(COLUMNS, 0, x -> window(x, COLUMNS, COLUMN_BETA));

    private Stencil() {}

    /** What the weights along a ring leave of a wave of so many radians a step. */
    static double damping(double wavenumber) {
        double half = wavenumber * COLUMNS / 2;
        double s = Math.sqrt(COLUMN_BETA * COLUMN_BETA - half * half);
        return StrictMath.sinh(s) / s / (StrictMath.sinh(COLUMN_BETA) / COLUMN_BETA);
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
    }

    private static double window(double x, int width, double beta) {
        double quarterSquare = beta * beta * (0.25 - x * x / (width * width));
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= quarterSquare / (k * k);
            sum += term;
        }
        return sum;
    }

    private static double[] tabulate(int width, int padding, DoubleUnaryOperator weight) {
        double[] offsets = new double[TERMS];
        Arrays.setAll(offsets, i -> StrictMath.cos(Math.PI * (i + 0.5) / TERMS) / 2);
        double[][] samples = new double[width][TERMS];
        for (int i = 0; i < TERMS; i++) {
            double sum = 0;
            for (int node = 0; node < width; node++) {
                samples[node][i] = weight.applyAsDouble(node - (width - 1) / 2.0 - offsets[i]);
                sum += samples[node][i];
            }
            for (double[] node : samples) {
                node[i] /= sum;
            }
        }
        int stride = width + 2 * padding;
        double[] table = new double[TERMS * stride];
        for (int node = 0; node < width; node++) {
            toPowers(offsets, samples[node]);
            for (int power = 0; power < TERMS; power++) {
                table[power * stride + padding + node] = samples[node][power];
            }
        }
        return table;
    }

    /** Turns values into the coefficients of the polynomial through them, by way of Newton's divided differences. */
    private static void toPowers(double[] x, double[] values) {
        for (int k = 1; k < TERMS; k++) {
            for (int i = TERMS - 1; i >= k; i--) {
                values[i] = (values[i] - values[i - 1]) / (x[i] - x[i - k]);
            }
        }
        for (int k = TERMS - 2; k >= 0; k--) {
            for (int i = k; i < TERMS - 1; i++) {
                values[i] -= x[k] * values[i + 1];
            }
        }
    }
}
