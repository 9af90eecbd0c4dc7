package org.tesseral.harmonics.gradient;

import java.util.Arrays;
import org.tesseral.model.Coefficients;

/**
 * The Cartesian gradient of a potential, as three series of its own. Safe to share between threads.
 *
 * <p>With ρ = a/r, the x, y or z derivative of the solid harmonic ρⁿ⁺¹ P̄ₙₘ e^{imλ} is a sum of solid harmonics of
 * degree k = n + 1 and orders m − 1, m and m + 1 (Cunningham). So each component of the gradient is
 *
 * <pre>GM/a² Σₘ Σₖ ρᵏ⁺¹ P̄ₖₘ(t) (cₖₘ cos mλ + sₖₘ sin mλ),   t = sin φ,</pre>
 *
 * with no partition by cos φ, and hence no pole. The recursion P̄ₖ = aₖ t P̄ₖ₋₁ − (aₖ/aₖ₋₁) P̄ₖ₋₂, where
 * aₖ² = (4k² − 1)/(k² − m²), is rescaled by P̄ₖ = σₖ Qₖ with σₖ = −(aₖ/aₖ₋₁) σₖ₋₂, so that
 *
 * <pre>Qₖ₊₁ = αₖ t Qₖ + Qₖ₋₁,   Qₘ = cosᵐ φ,</pre>
 *
 * and σₖ is folded into the coefficients. Degree 0, the central term, is left out.
 */
public final class AttractionSeries {
    /** Above this degree, orders that matter would start below the range that {@link #SEED} gives a double. */
    public static final int MAX_DEGREE = 3000;

    /** Q₀₀: cosᵐ φ starts this high, so that it is still a normal number at any order that matters. */
    static final double SEED = 0x1p900;

    static final double PER_SEED = 1 / SEED;

    /** A cosᵐ φ below this is set to zero, before it can produce denormal numbers, which are slow. */
    static final double FLOOR = 0x1p-830;

    /** A term holds c and s for x, for y and for z, and then α. */
    static final int FIELDS = 7;

    static final int SUMS = 6;
    static final int ALPHA = 6;

    /** The distance between terms in {@link #byOrder}; a power of two lets the compiler drop its range checks. */
    static final int STRIDE = 8;

    private static final int SMALLEST_TABLE = 128;

    private final Coefficients coefficients;
    private final int order;
    private double[][] byOrder = {};
    private double[][] byBlock = {};

    /** The gradient of these coefficients up to the given order. */
    public AttractionSeries(Coefficients coefficients, int order) {
        if (coefficients.degree() > MAX_DEGREE) {
            throw new IllegalArgumentException("degree " + coefficients.degree() + " is above " + MAX_DEGREE);
        }
        this.coefficients = coefficients;
        this.order = Math.min(order, coefficients.degree());
    }

    /** The coefficients cₖₘ and sₖₘ of the x, y or z component (0, 1 or 2), for the potential up to a degree. */
    public Coefficients component(int axis, int degree) {
        Coefficients component = Coefficients.zeros(degree + 1);
        double[] term = new double[SUMS];
        for (int m = 0; m < orders(degree); m++) {
            for (int k = Math.max(2, m); k <= degree + 1; k++) {
                Arrays.fill(term, 0);
                addGradient(k - 1, m, 1, term, 0);
                component.set(k, m, term[2 * axis], m == 0 ? 0 : term[2 * axis + 1]);
            }
        }
        return component;
    }

    /** The number of orders in the gradient of the potential up to this degree. */
    int orders(int degree) {
        return Math.min(degree, order) + 2;
    }

    /** The terms of each order, for the potential up to at least this degree. */
    synchronized double[][] byOrder(int degree) {
        if (byOrder.length == 0 || byOrder[0].length < (degree + 3) * STRIDE) {
            int top = tableDegree(degree);
            byOrder = new double[orders(top)][];
            Arrays.setAll(byOrder, m -> terms(m, top));
        }
        return byOrder;
    }

    /** The same terms for blocks of {@code lanes} neighbouring orders, with each field a vector over the block. */
    synchronized double[][] byBlock(int degree, int lanes) {
        if (byBlock.length == 0 || byBlock[0].length < (degree + 2) * FIELDS * lanes) {
            int top = tableDegree(degree);
            byBlock = new double[(orders(top) + lanes - 1) / lanes][];
            Arrays.setAll(byBlock, block -> block(block * lanes, lanes, top));
        }
        return byBlock;
    }

    /** High orbits need few degrees of a large model, so the tables grow only as they are asked for. */
    private int tableDegree(int degree) {
        return Math.min(coefficients.degree(), Math.max(SMALLEST_TABLE, degree + degree / 4));
    }

    private double[] block(int firstOrder, int lanes, int degree) {
        double[] block = new double[(degree + 2 - firstOrder) * FIELDS * lanes];
        for (int lane = 0; lane < lanes && firstOrder + lane < orders(degree); lane++) {
            double[] terms = terms(firstOrder + lane, degree);
            for (int term = 0; term < terms.length / STRIDE - 1; term++) {
                for (int field = 0; field < FIELDS; field++) {
                    block[(term * FIELDS + field) * lanes + lane] = terms[term * STRIDE + field];
                }
            }
        }
        return block;
    }

    /** With a spare term of zeros at the end. */
    private double[] terms(int m, int degree) {
        double[] terms = new double[(degree + 3 - m) * STRIDE];
        double scale = sectoral(m);
        double previousScale = 0;
        double previousFactor = 0;
        for (int k = m; k <= degree + 1; k++) {
            int at = (k - m) * STRIDE;
            if (k >= 2) {
                addGradient(k - 1, m, scale, terms, at);
            }
            double factor = Math.sqrt((2.0 * k + 1) * (2.0 * k + 3) / ((k + 1.0 - m) * (k + 1.0 + m)));
            double nextScale = k == m ? scale : -factor / previousFactor * previousScale;
            terms[at + ALPHA] = factor * scale / nextScale;
            previousScale = scale;
            previousFactor = factor;
            scale = nextScale;
        }
        return terms;
    }

    /** P̄ₘₘ / cosᵐ φ. */
    private static double sectoral(int m) {
        double square = m == 0 ? 1 : 2;
        for (int j = 1; j <= m; j++) {
            square *= (2.0 * j + 1) / (2.0 * j);
        }
        return Math.sqrt(square);
    }

    /** Adds what the potential's degree n gives to the gradient's degree n + 1 and order m. */
    private void addGradient(int n, int m, double scale, double[] terms, int at) {
        double ratio = (2.0 * n + 1) / (2.0 * n + 3);
        if (m >= 1 && m - 1 <= order) {
            double raised = scale / 2 * Math.sqrt(ratio * (n + m) * (n + m + 1) * (m == 1 ? 2 : 1));
            double c = raised * coefficients.c(n, m - 1);
            double s = m == 1 ? 0 : raised * coefficients.s(n, m - 1);
            terms[at] -= c;
            terms[at + 1] -= s;
            terms[at + 2] += s;
            terms[at + 3] -= c;
        }
        if (m + 1 <= Math.min(n, order)) {
            double lowered = scale / 2 * Math.sqrt(ratio * (n - m) * (n - m + 1) * (m == 0 ? 2 : 1));
            double c = lowered * coefficients.c(n, m + 1);
            double s = lowered * coefficients.s(n, m + 1);
            terms[at] += c;
            terms[at + 1] += s;
            terms[at + 2] += s;
            terms[at + 3] -= c;
        }
        if (m <= Math.min(n, order)) {
            double kept = scale * Math.sqrt(ratio * (n + m + 1) * (n - m + 1));
            terms[at + 4] = -kept * coefficients.c(n, m);
            terms[at + 5] = -kept * coefficients.s(n, m);
        }
    }
}
