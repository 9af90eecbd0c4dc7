package org.tesseral.harmonics.legendre;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;
import static org.tesseral.harmonics.legendre.LegendreKernel.CURRENT;
import static org.tesseral.harmonics.legendre.LegendreKernel.FIRST;
import static org.tesseral.harmonics.legendre.LegendreKernel.PLAIN;
import static org.tesseral.harmonics.legendre.LegendreKernel.PREVIOUS;
import static org.tesseral.harmonics.legendre.LegendreKernel.RATIO_SQUARED;
import static org.tesseral.harmonics.legendre.LegendreKernel.SECOND;
import static org.tesseral.harmonics.legendre.LegendreKernel.SHIFTED;
import static org.tesseral.harmonics.legendre.LegendreKernel.SHIFTED_FIRST;
import static org.tesseral.harmonics.legendre.LegendreKernel.SIN_SQUARED;
import static org.tesseral.harmonics.legendre.OrderTable.A;
import static org.tesseral.harmonics.legendre.OrderTable.B;
import static org.tesseral.harmonics.legendre.OrderTable.EVEN;
import static org.tesseral.harmonics.legendre.OrderTable.GAMMA;
import static org.tesseral.harmonics.legendre.OrderTable.LEVEL_ROW;
import static org.tesseral.harmonics.legendre.OrderTable.ODD;
import static org.tesseral.harmonics.legendre.OrderTable.ROW;
import static org.tesseral.harmonics.legendre.OrderTable.SHIFTED_EVEN;
import static org.tesseral.harmonics.legendre.VectorLegendre.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The passes for processors with sixteen vector registers, on which the other loops would keep their accumulators in
 * memory. The lone sums take one vector at a time; the Hessian stores a stretch of the recursion and sums it in parts.
 */
final class VectorNarrowLoops {
    /** Steps in a stretch, which with its rows fits the first-level cache. */
    private static final int STRETCH = 96;

    /** By step, parity and lane. */
    private final double[] functions = new double[STRETCH * 2 * WIDTH];

    void sum(Pass pass, double[] state, double[] rows, int from, int to) {
        if (!pass.hasDerivatives()) {
            for (int lane = 0; lane < WIDTH; lane += LANES) {
                if (pass == Pass.LEVEL) {
                    level(state, lane, rows, from, to);
                } else {
                    value(state, lane, rows, from, to);
                }
            }
            return;
        }
        Arrays.fill(state, LegendreKernel.RUNNING * WIDTH, LegendreKernel.TOTAL * WIDTH, 0);
        for (int start = from; start < to; start += STRETCH) {
            int steps = Math.min(STRETCH, to - start);
            recur(state, rows, start, steps, functions);
            for (int part = 0; part < 4; part++) {
                int parity = part / 2;
                int lane = part % 2 * LANES;
                moments(
                        state,
                        2 * parity * WIDTH + lane,
                        rows,
                        start * ROW + 2 * parity,
                        steps,
                        functions,
                        parity * WIDTH + lane);
            }
        }
    }

    private static void level(double[] state, int lane, double[] rows, int from, int to) {
        DoubleVector xx = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + lane);
        DoubleVector current = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH + lane);
        DoubleVector previous = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH + lane);
        DoubleVector evenRe = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + lane);
        DoubleVector evenIm = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH + lane);
        DoubleVector oddRe = DoubleVector.fromArray(SPECIES, state, (PLAIN + 2) * WIDTH + lane);
        DoubleVector oddIm = DoubleVector.fromArray(SPECIES, state, (PLAIN + 3) * WIDTH + lane);
        for (int at = from * LEVEL_ROW, end = to * LEVEL_ROW; at < end; at += LEVEL_ROW) {
            evenRe = DoubleVector.broadcast(SPECIES, rows[at + EVEN]).fma(current, evenRe);
            evenIm = DoubleVector.broadcast(SPECIES, rows[at + EVEN + 1]).fma(current, evenIm);
            oddRe = DoubleVector.broadcast(SPECIES, rows[at + ODD]).fma(current, oddRe);
            oddIm = DoubleVector.broadcast(SPECIES, rows[at + ODD + 1]).fma(current, oddIm);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, rows[at + A])
                    .fma(xx, DoubleVector.broadcast(SPECIES, rows[at + B]));
            DoubleVector next = factor.fma(current, previous);
            previous = current;
            current = next;
        }
        current.intoArray(state, CURRENT * WIDTH + lane);
        previous.intoArray(state, PREVIOUS * WIDTH + lane);
        evenRe.intoArray(state, PLAIN * WIDTH + lane);
        evenIm.intoArray(state, (PLAIN + 1) * WIDTH + lane);
        oddRe.intoArray(state, (PLAIN + 2) * WIDTH + lane);
        oddIm.intoArray(state, (PLAIN + 3) * WIDTH + lane);
    }

    private static void value(double[] state, int lane, double[] rows, int from, int to) {
        DoubleVector xx = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + lane);
        DoubleVector qq = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH + lane);
        DoubleVector current = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH + lane);
        DoubleVector previous = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH + lane);
        DoubleVector evenRe = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + lane);
        DoubleVector evenIm = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH + lane);
        DoubleVector oddRe = DoubleVector.fromArray(SPECIES, state, (PLAIN + 2) * WIDTH + lane);
        DoubleVector oddIm = DoubleVector.fromArray(SPECIES, state, (PLAIN + 3) * WIDTH + lane);
        for (int at = from * ROW, end = to * ROW; at < end; at += ROW) {
            DoubleVector even =
                    DoubleVector.broadcast(SPECIES, rows[at + GAMMA]).fma(previous, current);
            evenRe = DoubleVector.broadcast(SPECIES, rows[at + EVEN]).fma(even, evenRe);
            evenIm = DoubleVector.broadcast(SPECIES, rows[at + EVEN + 1]).fma(even, evenIm);
            oddRe = DoubleVector.broadcast(SPECIES, rows[at + ODD]).fma(current, oddRe);
            oddIm = DoubleVector.broadcast(SPECIES, rows[at + ODD + 1]).fma(current, oddIm);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, rows[at + A])
                    .fma(xx, DoubleVector.broadcast(SPECIES, rows[at + B]));
            DoubleVector next = factor.mul(qq).fma(current, qq.mul(previous));
            previous = qq.mul(current);
            current = next;
        }
        current.intoArray(state, CURRENT * WIDTH + lane);
        previous.intoArray(state, PREVIOUS * WIDTH + lane);
        evenRe.intoArray(state, PLAIN * WIDTH + lane);
        evenIm.intoArray(state, (PLAIN + 1) * WIDTH + lane);
        oddRe.intoArray(state, (PLAIN + 2) * WIDTH + lane);
        oddIm.intoArray(state, (PLAIN + 3) * WIDTH + lane);
    }

    private static void recur(double[] state, double[] rows, int from, int steps, double[] functions) {
        DoubleVector xx0 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH);
        DoubleVector qq0 = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH);
        DoubleVector current0 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH);
        DoubleVector previous0 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH);
        DoubleVector xx1 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + LANES);
        DoubleVector qq1 = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH + LANES);
        DoubleVector current1 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH + LANES);
        DoubleVector previous1 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH + LANES);
        for (int step = 0; step < steps; step++) {
            int at = (from + step) * ROW;
            int out = 2 * WIDTH * step;
            DoubleVector gamma = DoubleVector.broadcast(SPECIES, rows[at + GAMMA]);
            gamma.fma(previous0, current0).intoArray(functions, out);
            current0.intoArray(functions, out + WIDTH);
            gamma.fma(previous1, current1).intoArray(functions, out + LANES);
            current1.intoArray(functions, out + WIDTH + LANES);
            DoubleVector a = DoubleVector.broadcast(SPECIES, rows[at + A]);
            DoubleVector b = DoubleVector.broadcast(SPECIES, rows[at + B]);
            DoubleVector carried0 = qq0.mul(previous0);
            previous0 = qq0.mul(current0);
            current0 = a.fma(xx0, b).fma(previous0, carried0);
            DoubleVector carried1 = qq1.mul(previous1);
            previous1 = qq1.mul(current1);
            current1 = a.fma(xx1, b).fma(previous1, carried1);
        }
        current0.intoArray(state, CURRENT * WIDTH);
        previous0.intoArray(state, PREVIOUS * WIDTH);
        current1.intoArray(state, CURRENT * WIDTH + LANES);
        previous1.intoArray(state, PREVIOUS * WIDTH + LANES);
    }

    /** All five sums for one parity of one vector, which the three offsets pick out. */
    private static void moments(
            double[] state, int part, double[] rows, int firstRow, int steps, double[] functions, int firstFunction) {
        DoubleVector plainRe = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + part);
        DoubleVector plainIm = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH + part);
        DoubleVector firstRe = DoubleVector.fromArray(SPECIES, state, FIRST * WIDTH + part);
        DoubleVector firstIm = DoubleVector.fromArray(SPECIES, state, (FIRST + 1) * WIDTH + part);
        DoubleVector secondRe = DoubleVector.fromArray(SPECIES, state, SECOND * WIDTH + part);
        DoubleVector secondIm = DoubleVector.fromArray(SPECIES, state, (SECOND + 1) * WIDTH + part);
        DoubleVector shiftedRe = DoubleVector.fromArray(SPECIES, state, SHIFTED * WIDTH + part);
        DoubleVector shiftedIm = DoubleVector.fromArray(SPECIES, state, (SHIFTED + 1) * WIDTH + part);
        DoubleVector slopeRe = DoubleVector.fromArray(SPECIES, state, SHIFTED_FIRST * WIDTH + part);
        DoubleVector slopeIm = DoubleVector.fromArray(SPECIES, state, (SHIFTED_FIRST + 1) * WIDTH + part);
        for (int step = 0; step < steps; step++) {
            int at = firstRow + step * ROW;
            DoubleVector function = DoubleVector.fromArray(SPECIES, functions, firstFunction + 2 * WIDTH * step);
            plainRe = DoubleVector.broadcast(SPECIES, rows[at + EVEN]).fma(function, plainRe);
            plainIm = DoubleVector.broadcast(SPECIES, rows[at + EVEN + 1]).fma(function, plainIm);
            shiftedRe = DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_EVEN]).fma(function, shiftedRe);
            shiftedIm =
                    DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_EVEN + 1]).fma(function, shiftedIm);
            firstRe = firstRe.add(plainRe);
            firstIm = firstIm.add(plainIm);
            secondRe = secondRe.add(firstRe);
            secondIm = secondIm.add(firstIm);
            slopeRe = slopeRe.add(shiftedRe);
            slopeIm = slopeIm.add(shiftedIm);
        }
        plainRe.intoArray(state, PLAIN * WIDTH + part);
        plainIm.intoArray(state, (PLAIN + 1) * WIDTH + part);
        firstRe.intoArray(state, FIRST * WIDTH + part);
        firstIm.intoArray(state, (FIRST + 1) * WIDTH + part);
        secondRe.intoArray(state, SECOND * WIDTH + part);
        secondIm.intoArray(state, (SECOND + 1) * WIDTH + part);
        shiftedRe.intoArray(state, SHIFTED * WIDTH + part);
        shiftedIm.intoArray(state, (SHIFTED + 1) * WIDTH + part);
        slopeRe.intoArray(state, SHIFTED_FIRST * WIDTH + part);
        slopeIm.intoArray(state, (SHIFTED_FIRST + 1) * WIDTH + part);
    }
}
