package org.tesseral.harmonics.legendre;

import org.tesseral.harmonics.Kernel;

/**
 * The loops over degree for a group of two vectors of rings.
 *
 * <p>A group's state is one array of slots, each as wide as the group. The recursion carries qᵐ⁺²ᵏ oₖ in
 * {@link #CURRENT}, and the previous value times q² in {@link #PREVIOUS}.
 *
 * <p>Weights in n cost no multiplications: adding a running sum to a second accumulator at each step, and that to a
 * third, weights a term by j and j(j + 1)/2, where j counts the steps from it to the end. {@link #weigh} turns those
 * moments into the weights n + 1 and (n + 1)(n + 2).
 */
interface LegendreKernel {
    int SIN_SQUARED = 0;
    int RATIO_SQUARED = 1;
    /** x q, which the odd degrees lack. */
    int ODD_FACTOR = 2;

    /** uᵐ qᵐ, less two factors of u. */
    int POWER = 3;

    /** What the next order multiplies the power by. */
    int POWER_STEP = 4;

    int CURRENT = 5;
    int PREVIOUS = 6;

    /** Accumulators start here, four for each {@link Sum}: even real, even imaginary, odd real, odd imaginary. */
    int RUNNING = 7;

    int PLAIN = RUNNING;
    int FIRST = RUNNING + 4;
    int SHIFTED = RUNNING + 8;
    int SECOND = RUNNING + 12;
    int SHIFTED_FIRST = RUNNING + 16;

    /** The weighted sums, laid out like the accumulators. */
    int TOTAL = RUNNING + 20;

    int SLOTS = TOTAL + 20;

    static LegendreKernel of(Kernel kernel) {
        return kernel == Kernel.VECTOR ? new VectorLegendre() : new ScalarLegendre();
    }

    /** Steps the power, begins the recursion at that times a scale, and clears the plain sum. */
    void start(double[] state, double scale);

    /** Advances the recursion over some steps without summing, for two groups or for one given twice. */
    void climb(Pass pass, double[] first, double[] second, double[] rows, int from, int to);

    /** Takes the steps and sums their terms. A pass with derivatives starts from zero, the others from the state. */
    void sum(Pass pass, double[] state, double[] rows, int from, int to);

    /**
     * Moves the accumulators of a pass with derivatives into the totals.
     *
     * @param nu n + 1 for the even degree of the step that would come next
     * @param adding whether to add to the totals or to replace them
     */
    void weigh(double[] state, double nu, boolean adding);

    /**
     * Writes even + sign × odd for the group's two vectors, each as its real and then its imaginary part.
     *
     * @param slot the first of the sum's four slots
     */
    void combine(double[] state, int slot, double sign, double[] first, double[] second, int at);
}
