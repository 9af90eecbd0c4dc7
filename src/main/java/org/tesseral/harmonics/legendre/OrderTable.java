package org.tesseral.harmonics.legendre;

/**
 * What the loop over degree reads for one order m: a row of numbers for each step of two degrees.
 *
 * <p>The recursion is Ishioka's (2018). With εₙ = √((n² − m²)/(4n² − 1)), x P̄ₙ = εₙ₊₁ P̄ₙ₊₁ + εₙ P̄ₙ₋₁. Applying that
 * twice links every second degree. At step k let n = m + 2k + 1 and P̄ₙ = x βₖ oₖ, where βₖ βₖ₊₁ εₙ₊₁ εₙ₊₂ = (−1)ᵏ. Then
 *
 * <pre>
 *   oₖ₊₁ = (Aₖ x² + Bₖ) oₖ + oₖ₋₁      Aₖ = (−1)ᵏ βₖ²,   Bₖ = −Aₖ (εₙ² + εₙ₊₁²)
 *   P̄ₙ₋₁ = εₙ βₖ (oₖ + Γₖ oₖ₋₁)        Γₖ = εₙ₋₁ βₖ₋₁/(εₙ βₖ) = (−1)ᵏ⁻¹ (εₙ₋₁ βₖ₋₁)²
 * </pre>
 *
 * The factors β and ε go into the coefficients. Where q = 1 the term in oₖ₋₁ goes there too, and Γ is not used.
 */
final class OrderTable {
    static final int A = 0;
    static final int B = 1;
    /** The coefficient of degree m + 2k: real part, then imaginary. */
    static final int EVEN = 2;
    /** The coefficient of degree m + 2k + 1. */
    static final int ODD = 4;

    /** The length of a row where q = 1. */
    static final int LEVEL_ROW = 6;

    static final int GAMMA = 6;
    /** The same degrees' coefficients of order m − 1, times kₙ,ₘ₋₁. */
    static final int SHIFTED_EVEN = 7;

    static final int SHIFTED_ODD = 9;
    static final int ROW = 11;

    final double[] rows;

    private final SumPlan plan;
    private final RecursionFactors factors;
    private final double[] evenScale;
    private final double[] oddScale;
    /** The coefficients of this order and the one before, by the parity of the order. */
    private final double[][] reals;

    private final double[][] imaginaries;

    OrderTable(SumPlan plan) {
        this.plan = plan;
        this.factors = plan.factors;
        int degree = plan.series.degree();
        rows = new double[ROW * (steps(0, degree) + 1)];
        reals = new double[2][degree + 4];
        imaginaries = new double[2][degree + 4];
        evenScale = new double[steps(0, degree)];
        oddScale = new double[steps(0, degree)];
    }

    static int steps(int m, int degree) {
        return (degree - m) / 2 + 1;
    }

    /** o₀/uᵐ. */
    double start(int m) {
        return factors.sectoral[m] * factors.root[2 * m + 3] / (factors.g[m] * factors.h[m + 1]);
    }

    /** Prepares order m up to the given degree. Orders come in turn from 0. */
    void fill(int m, int degree) {
        int steps = steps(m, degree);
        double[] real = reals[m % 2];
        double[] imaginary = imaginaries[m % 2];
        plan.series.copyOrder(m, degree, real, imaginary);
        if (plan.pass == Pass.LEVEL) {
            fillLevel(m, steps, real, imaginary);
            return;
        }
        fillGeneral(m, steps, real, imaginary);
        if (plan.pass.hasDerivatives() && m > 0) {
            fillShifted(m, steps, reals[1 - m % 2], imaginaries[1 - m % 2]);
        }
    }

    private void fillLevel(int m, int steps, double[] real, double[] imaginary) {
        double sign = 1;
        for (int k = 0; k < steps; k++) {
            double beta = beta(m, k);
            double lower = epsilon(m, 2 * k + 1);
            double upper = epsilon(m, 2 * k + 2);
            int at = LEVEL_ROW * k;
            putRecursion(at, sign * beta * beta, lower, upper);
            rows[at + EVEN] = beta * (lower * real[2 * k] + upper * real[2 * k + 2]);
            rows[at + EVEN + 1] = beta * (lower * imaginary[2 * k] + upper * imaginary[2 * k + 2]);
            rows[at + ODD] = beta * real[2 * k + 1];
            rows[at + ODD + 1] = beta * imaginary[2 * k + 1];
            sign = -sign;
        }
    }

    private void fillGeneral(int m, int steps, double[] real, double[] imaginary) {
        double sign = 1;
        double carried = 0;
        for (int k = 0; k < steps; k++) {
            double beta = beta(m, k);
            double lower = epsilon(m, 2 * k + 1);
            double upper = epsilon(m, 2 * k + 2);
            double even = lower * beta;
            int at = ROW * k;
            putRecursion(at, sign * beta * beta, lower, upper);
            rows[at + EVEN] = even * real[2 * k];
            rows[at + EVEN + 1] = even * imaginary[2 * k];
            rows[at + ODD] = beta * real[2 * k + 1];
            rows[at + ODD + 1] = beta * imaginary[2 * k + 1];
            rows[at + GAMMA] = -sign * carried * carried;
            evenScale[k] = even;
            oddScale[k] = beta;
            carried = upper * beta;
            sign = -sign;
        }
    }

    private void fillShifted(int m, int steps, double[] real, double[] imaginary) {
        double[] root = factors.root;
        double zonal = m == 1 ? Math.sqrt(0.5) : 1;
        for (int k = 0; k < steps; k++) {
            double even = zonal * evenScale[k] * root[2 * k + 1] * root[2 * k + 2 * m];
            double odd = zonal * oddScale[k] * root[2 * k + 2] * root[2 * k + 2 * m + 1];
            int at = ROW * k;
            rows[at + SHIFTED_EVEN] = even * real[2 * k + 1];
            rows[at + SHIFTED_EVEN + 1] = even * imaginary[2 * k + 1];
            rows[at + SHIFTED_ODD] = odd * real[2 * k + 2];
            rows[at + SHIFTED_ODD + 1] = odd * imaginary[2 * k + 2];
        }
    }

    private void putRecursion(int at, double a, double lower, double upper) {
        rows[at + A] = a;
        rows[at + B] = -a * (lower * lower + upper * upper);
    }

    private double beta(int m, int k) {
        return factors.signedG[k] * factors.g[m + k] * factors.h[m + 2 * k + 1];
    }

    /** ε at degree m + offset. */
    private double epsilon(int m, int offset) {
        return factors.root[offset] * factors.root[2 * m + offset] * factors.inverseSpan[m + offset];
    }
}
