package org.tesseral.harmonics.legendre;

import static org.tesseral.harmonics.legendre.LegendreKernel.CURRENT;
import static org.tesseral.harmonics.legendre.LegendreKernel.POWER;
import static org.tesseral.harmonics.legendre.LegendreKernel.POWER_STEP;
import static org.tesseral.harmonics.legendre.LegendreKernel.PREVIOUS;
import static org.tesseral.harmonics.legendre.LegendreKernel.RUNNING;
import static org.tesseral.harmonics.legendre.LegendreKernel.SLOTS;
import static org.tesseral.harmonics.legendre.LegendreKernel.TOTAL;

import java.util.List;

/**
 * The state of the Legendre recursion for two vectors of rings: where each order starts, which terms are negligible,
 * and an extended exponent, the depth, for functions that are far below the range of a double.
 */
final class RingGroup {
    /** A lane's value is its stored value times SHRINK to the power of its depth. */
    private static final double SHRINK = 0x1p-800;

    private static final double GROW = 0x1p800;
    private static final double SMALLEST = 0x1p-700;
    private static final double LARGEST = 0x1p100;

    /** In so many steps a function grows by less than 2⁴⁰⁰: it cannot overflow, nor come to count while still scaled. */
    private static final int STEPS_BETWEEN_CHECKS = 32;

    /** Only within micrometres of the axis does uᵐ underflow in so many orders, and there it never comes to count. */
    private static final int ORDERS_BETWEEN_CHECKS = 8;

    /** Past its turning point m = n u a function dies like Airy's, on the scale ∛(m x²/2). 15 of those give 10⁻¹⁷. */
    private static final double AIRY_WIDTHS = 15;

    /**
     * {@link LegendreKernel#weigh} loses digits as the square of the ratio of degrees that it spans, so that is
     * limited.
     */
    private static final int DEGREE_RATIO_PER_WEIGHING = 8;

    final double[] state;
    /** The highest degree that counts on any of the rings. */
    final int degree;
    /** The highest order whose recursion is needed. */
    final int lastOrder;

    private final SumPlan plan;
    private final LegendreKernel kernel;
    private final int width;
    private final double widestCos;
    private final double airyScale;
    private final double[] cos;
    private final double[] ratio;
    private final int[] powerDepth;
    private final int[] depth;
    private boolean anyPowerScaled;
    private boolean anyScaled;
    private int step;
    private int firstCountingStep;
    private int endStep;
    private long operations;

    RingGroup(SumPlan plan, LegendreKernel kernel, List<Ring> rings) {
        this.plan = plan;
        this.kernel = kernel;
        width = rings.size();
        state = new double[SLOTS * width];
        cos = new double[width];
        ratio = new double[width];
        powerDepth = new int[width];
        depth = new int[width];
        int reach = 0;
        double widest = 0;
        for (int lane = 0; lane < width; lane++) {
            Ring ring = rings.get(lane);
            state[POWER * width + lane] = 1;
            cos[lane] = ring.cos();
            ratio[lane] = plan.pass == Pass.LEVEL ? 1 : ring.ratio();
            state[LegendreKernel.SIN_SQUARED * width + lane] = ring.sin() * ring.sin();
            state[LegendreKernel.RATIO_SQUARED * width + lane] = ratio[lane] * ratio[lane];
            state[LegendreKernel.ODD_FACTOR * width + lane] = ring.sin() * ratio[lane];
            reach = Math.max(reach, ring.reach(plan.series.degree()));
            widest = Math.max(widest, ring.cos());
        }
        degree = reach;
        widestCos = widest;
        airyScale = AIRY_WIDTHS * StrictMath.cbrt((1 - widest * widest) / 2);
        int order = Math.min(degree, plan.order() + (plan.pass.hasDerivatives() ? 1 : 0));
        while (order > 2 && firstDegree(order) > degree) {
            order--;
        }
        lastOrder = order;
    }

    /** Begins order m. Orders come in turn from 0. */
    void start(int m, OrderTable table) {
        if (m <= 3) {
            for (int lane = 0; lane < width; lane++) {
                state[POWER_STEP * width + lane] = m == 0 ? 1 : m < 3 ? ratio[lane] : ratio[lane] * cos[lane];
            }
        } else if (m % ORDERS_BETWEEN_CHECKS == 0) {
            deepen();
        }
        kernel.start(state, table.start(m));
        anyScaled = anyPowerScaled;
        if (anyScaled) {
            System.arraycopy(powerDepth, 0, depth, 0, width);
        }
        step = 0;
        endStep = OrderTable.steps(m, degree);
        firstCountingStep = (int) Math.min(endStep, Math.max(0, firstDegree(m) - m - 1) / 2);
        operations += (plan.pass == Pass.LEVEL ? 2L : 4L) * firstCountingStep
                + (long) plan.pass.operations * (endStep - firstCountingStep);
    }

    /**
     * Advances the recursion past the terms that are negligible both here and in another group, which may be this one.
     */
    void climbWith(RingGroup other, OrderTable table) {
        int to = Math.min(firstCountingStep, other.firstCountingStep);
        while (step < to) {
            int stop = anyScaled || other.anyScaled ? Math.min(to, step + STEPS_BETWEEN_CHECKS) : to;
            kernel.climb(plan.pass, state, other.state, table.rows, step, stop);
            arrive(stop, false);
            other.arrive(stop, false);
        }
    }

    /** Sums the rest of order m into the state. */
    void finish(int m, OrderTable table) {
        climbWith(this, table);
        boolean weighing = plan.pass.hasDerivatives();
        do {
            int from = step;
            int stop = anyScaled ? Math.min(endStep, from + STEPS_BETWEEN_CHECKS) : endStep;
            if (weighing) {
                stop = Math.min(stop, OrderTable.steps(m, DEGREE_RATIO_PER_WEIGHING * (m + 2 * from + 2)));
            }
            kernel.sum(plan.pass, state, table.rows, from, stop);
            arrive(stop, true);
            if (weighing) {
                kernel.weigh(state, m + 2 * stop + 1, from > firstCountingStep);
            }
        } while (step < endStep);
    }

    /** The first of the four slots that hold a finished sum. */
    int slot(Sum sum) {
        return (plan.pass.hasDerivatives() ? TOTAL : RUNNING) + 4 * sum.index;
    }

    /** Arithmetic operations in the loops over degree so far, for each ring. */
    long operations() {
        return operations;
    }

    /** Below this degree, order m is negligible on all the rings. */
    private double firstDegree(int m) {
        double turningPoint = m - 2 - airyScale * plan.factors.cubeRoot[m];
        return turningPoint <= 0 ? 0 : turningPoint / widestCos;
    }

    private void deepen() {
        for (int lane = 0; lane < width; lane++) {
            double power = state[POWER * width + lane];
            if (power < SMALLEST && power > 0) {
                state[POWER * width + lane] = power * GROW;
                powerDepth[lane]++;
                anyPowerScaled = true;
            }
        }
    }

    private void arrive(int newStep, boolean summing) {
        step = newStep;
        if (anyScaled) {
            rescale(summing);
        }
    }

    /** Discards the negligible sums of lanes that are still scaled, and rescales those whose functions have grown. */
    private void rescale(boolean summing) {
        int scaled = 0;
        for (int lane = 0; lane < width; lane++) {
            if (depth[lane] == 0) {
                continue;
            }
            for (int slot = RUNNING; summing && slot < TOTAL; slot++) {
                state[slot * width + lane] = 0;
            }
            if (Math.abs(state[CURRENT * width + lane]) > LARGEST) {
                state[CURRENT * width + lane] *= SHRINK;
                state[PREVIOUS * width + lane] *= SHRINK;
                depth[lane]--;
            }
            scaled |= depth[lane];
        }
        anyScaled = scaled != 0;
    }
}
