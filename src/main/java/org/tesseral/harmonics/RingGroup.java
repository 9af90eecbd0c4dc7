package org.tesseral.harmonics;

import static org.tesseral.harmonics.LegendreKernel.CURRENT;
import static org.tesseral.harmonics.LegendreKernel.PREVIOUS;
import static org.tesseral.harmonics.LegendreKernel.RUNNING;
import static org.tesseral.harmonics.LegendreKernel.SLOTS;
import static org.tesseral.harmonics.LegendreKernel.TOTAL;

import java.util.Arrays;
import java.util.List;

/**
 * Two vectors of rings on their way through the orders: where each recursion starts, which terms count, and the
 * separate exponent that keeps functions far below the range of a double.
 */
final class RingGroup {
    /** A lane's value is its stored value times SHRINK to the power of its depth. */
    private static final double SHRINK = 0x1p-800;

    private static final double GROW = 0x1p800;
    private static final double SMALLEST = 0x1p-700;
    private static final double LARGEST = 0x1p100;

    /** In so many steps a function grows by less than 2⁴⁰⁰: it cannot overflow, nor come to count while still scaled. */
    private static final int STEPS_BETWEEN_CHECKS = 32;

    /** Past its turning point m = n u a function dies like Airy's, on the scale ∛(m x²/2). 15 of those give 10⁻¹⁷. */
    private static final double AIRY_WIDTHS = 15;

    /** Weighing cancels digits in proportion to the square of the ratio of degrees that it spans. */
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
    /** uᵐ qᵐ, less two factors of u. */
    private final double[] power;

    private final int[] powerDepth;
    private final int[] depth;
    private boolean anyScaled;
    private long operations;

    RingGroup(SumPlan plan, LegendreKernel kernel, List<Ring> rings) {
        this.plan = plan;
        this.kernel = kernel;
        width = rings.size();
        state = new double[SLOTS * width];
        cos = new double[width];
        ratio = new double[width];
        power = new double[width];
        powerDepth = new int[width];
        depth = new int[width];
        int reach = 0;
        double widest = 0;
        for (int lane = 0; lane < width; lane++) {
            Ring ring = rings.get(lane);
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

    /** Sums order m into the state. Orders come in turn from 0. */
    void sum(int m, OrderTable table) {
        start(m, table.start(m));
        int end = OrderTable.steps(m, degree);
        int step = (int) Math.min(end, Math.max(0, firstDegree(m) - m - 1) / 2);
        advance(table.rows, 0, step, false);
        operations += 5L * step + (long) plan.pass.operations * (end - step);
        if (!plan.pass.hasDerivatives()) {
            clear(RUNNING, RUNNING + 4);
            advance(table.rows, step, end, true);
            return;
        }
        clear(TOTAL, SLOTS);
        while (step < end) {
            int stop = Math.min(end, OrderTable.steps(m, DEGREE_RATIO_PER_WEIGHING * (m + 2 * step + 2)));
            clear(RUNNING, TOTAL);
            advance(table.rows, step, stop, true);
            kernel.weigh(state, m + 2 * stop + 1);
            step = stop;
        }
    }

    /** The first of the four slots that hold a finished sum. */
    int slot(Sum sum) {
        return (plan.pass.hasDerivatives() ? TOTAL : RUNNING) + 4 * sum.ordinal();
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

    private void start(int m, double scale) {
        int scaled = 0;
        for (int lane = 0; lane < width; lane++) {
            double value = m == 0 ? 1 : power[lane] * (m > 2 ? ratio[lane] * cos[lane] : ratio[lane]);
            if (value < SMALLEST && value > 0) {
                value *= GROW;
                powerDepth[lane]++;
            }
            power[lane] = value;
            depth[lane] = powerDepth[lane];
            scaled |= powerDepth[lane];
            state[CURRENT * width + lane] = value * scale;
            state[PREVIOUS * width + lane] = 0;
        }
        anyScaled = scaled != 0;
    }

    private void advance(double[] rows, int from, int to, boolean summing) {
        int step = from;
        while (step < to) {
            int stop = anyScaled ? Math.min(to, step + STEPS_BETWEEN_CHECKS) : to;
            if (summing) {
                kernel.sum(plan.pass, state, rows, step, stop);
            } else {
                kernel.climb(state, rows, step, stop);
            }
            if (anyScaled) {
                rescale(summing);
            }
            step = stop;
        }
    }

    /** Drops what scaled lanes have summed, which is negligible, and lifts those that have grown. */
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

    private void clear(int fromSlot, int toSlot) {
        Arrays.fill(state, fromSlot * width, toSlot * width, 0);
    }
}
