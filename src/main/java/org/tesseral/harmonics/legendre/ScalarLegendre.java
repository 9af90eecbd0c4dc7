package org.tesseral.harmonics.legendre;

import static org.tesseral.harmonics.legendre.OrderTable.A;
import static org.tesseral.harmonics.legendre.OrderTable.B;
import static org.tesseral.harmonics.legendre.OrderTable.EVEN;
import static org.tesseral.harmonics.legendre.OrderTable.GAMMA;
import static org.tesseral.harmonics.legendre.OrderTable.LEVEL_ROW;
import static org.tesseral.harmonics.legendre.OrderTable.ROW;
import static org.tesseral.harmonics.legendre.OrderTable.SHIFTED_EVEN;

import java.util.Arrays;

/**
 * The loops over degree without vector instructions. They avoid Math.fma, which is very slow if the processor lacks it.
 */
final class ScalarLegendre implements LegendreKernel {
    private static final int WIDTH = 2;

    @Override
    public void start(double[] state, double scale) {
        for (int lane = 0; lane < WIDTH; lane++) {
            state[POWER * WIDTH + lane] *= state[POWER_STEP * WIDTH + lane];
            state[CURRENT * WIDTH + lane] = state[POWER * WIDTH + lane] * scale;
        }
        Arrays.fill(state, PREVIOUS * WIDTH, FIRST * WIDTH, 0);
    }

    @Override
    public void climb(Pass pass, double[] first, double[] second, double[] rows, int from, int to) {
        int row = pass == Pass.LEVEL ? LEVEL_ROW : ROW;
        for (int ring = 0; ring < (second == first ? WIDTH : 2 * WIDTH); ring++) {
            double[] state = ring < WIDTH ? first : second;
            int lane = ring % WIDTH;
            double xx = state[SIN_SQUARED * WIDTH + lane];
            double qq = state[RATIO_SQUARED * WIDTH + lane];
            double current = state[CURRENT * WIDTH + lane];
            double previous = state[PREVIOUS * WIDTH + lane];
            for (int at = from * row; at < to * row; at += row) {
                double next = (rows[at + A] * xx + rows[at + B]) * qq * current + qq * previous;
                previous = qq * current;
                current = next;
            }
            state[CURRENT * WIDTH + lane] = current;
            state[PREVIOUS * WIDTH + lane] = previous;
        }
    }

    @Override
    public void sum(Pass pass, double[] state, double[] rows, int from, int to) {
        if (pass.hasDerivatives()) {
            Arrays.fill(state, RUNNING * WIDTH, TOTAL * WIDTH, 0);
        }
        for (int lane = 0; lane < WIDTH; lane++) {
            if (pass.hasDerivatives()) {
                // Two runs of the recursion, because the accumulators of both would not fit the registers.
                double current = state[CURRENT * WIDTH + lane];
                double previous = state[PREVIOUS * WIDTH + lane];
                run(pass, true, state, lane, rows, from, to);
                state[CURRENT * WIDTH + lane] = current;
                state[PREVIOUS * WIDTH + lane] = previous;
            }
            run(pass, false, state, lane, rows, from, to);
        }
    }

    /** Sums the order's own coefficients or the shifted ones, with the moments that the pass needs. */
    private static void run(Pass pass, boolean shifted, double[] state, int lane, double[] rows, int from, int to) {
        boolean level = pass == Pass.LEVEL;
        int row = level ? LEVEL_ROW : ROW;
        int column = shifted ? SHIFTED_EVEN : EVEN;
        int moments = (pass == Pass.HESSIAN ? 2 : pass == Pass.GRADIENT ? 1 : 0) - (shifted ? 1 : 0);
        double xx = state[SIN_SQUARED * WIDTH + lane];
        double qq = state[RATIO_SQUARED * WIDTH + lane];
        double current = state[CURRENT * WIDTH + lane];
        double previous = state[PREVIOUS * WIDTH + lane];
        int sums = (shifted ? SHIFTED : PLAIN) * WIDTH + lane;
        int firsts = (shifted ? SHIFTED_FIRST : FIRST) * WIDTH + lane;
        int seconds = SECOND * WIDTH + lane;
        double evenRe = state[sums];
        double evenIm = state[sums + WIDTH];
        double oddRe = state[sums + 2 * WIDTH];
        double oddIm = state[sums + 3 * WIDTH];
        for (int at = from * row; at < to * row; at += row) {
            double even = level ? current : current + rows[at + GAMMA] * previous;
            evenRe += rows[at + column] * even;
            evenIm += rows[at + column + 1] * even;
            oddRe += rows[at + column + 2] * current;
            oddIm += rows[at + column + 3] * current;
            if (moments > 0) {
                state[firsts] += evenRe;
                state[firsts + WIDTH] += evenIm;
                state[firsts + 2 * WIDTH] += oddRe;
                state[firsts + 3 * WIDTH] += oddIm;
            }
            if (moments > 1) {
                state[seconds] += state[firsts];
                state[seconds + WIDTH] += state[firsts + WIDTH];
                state[seconds + 2 * WIDTH] += state[firsts + 2 * WIDTH];
                state[seconds + 3 * WIDTH] += state[firsts + 3 * WIDTH];
            }
            double next = (rows[at + A] * xx + rows[at + B]) * qq * current + qq * previous;
            previous = qq * current;
            current = next;
        }
        state[CURRENT * WIDTH + lane] = current;
        state[PREVIOUS * WIDTH + lane] = previous;
        state[sums] = evenRe;
        state[sums + WIDTH] = evenIm;
        state[sums + 2 * WIDTH] = oddRe;
        state[sums + 3 * WIDTH] = oddIm;
    }

    @Override
    public void weigh(double[] state, double evenNu, boolean adding) {
        if (!adding) {
            Arrays.fill(state, TOTAL * WIDTH, SLOTS * WIDTH, 0);
        }
        for (int at = 0; at < 4 * WIDTH; at++) {
            double nu = at < 2 * WIDTH ? evenNu : evenNu + 1;
            double plain = state[PLAIN * WIDTH + at];
            double first = state[FIRST * WIDTH + at];
            double shifted = state[SHIFTED * WIDTH + at];
            int total = (TOTAL - RUNNING) * WIDTH + at;
            state[PLAIN * WIDTH + total] += plain;
            state[FIRST * WIDTH + total] += nu * plain - 2 * first;
            state[SECOND * WIDTH + total] +=
                    nu * (nu + 1) * plain - (4 * nu + 6) * first + 8 * state[SECOND * WIDTH + at];
            state[SHIFTED * WIDTH + total] += shifted;
            state[SHIFTED_FIRST * WIDTH + total] += nu * shifted - 2 * state[SHIFTED_FIRST * WIDTH + at];
        }
    }

    @Override
    public void combine(double[] state, int slot, double sign, double[] first, double[] second, int at) {
        for (int lane = 0; lane < WIDTH; lane++) {
            double[] out = lane == 0 ? first : second;
            int even = slot * WIDTH + lane;
            double factor = sign * state[ODD_FACTOR * WIDTH + lane];
            out[at] = state[even] + factor * state[even + 2 * WIDTH];
            out[at + 1] = state[even + WIDTH] + factor * state[even + 3 * WIDTH];
        }
    }
}
