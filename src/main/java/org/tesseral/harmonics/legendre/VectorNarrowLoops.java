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
 * The loops over degree for processors with sixteen vector registers, where the usual loops would spill their sums to
 * memory. All but the first store a stretch of the recursion and then sum it in parts. Each loop counts in array
 * indices, so that the compiler drops its range checks.
 */
final class VectorNarrowLoops {
    /** Steps in a stretch, which with its rows fits the first-level cache. */
    private static final int STRETCH = 128;

    /** By step, parity and lane; the steps are twice as far apart as their rows. */
    private final double[] functions = new double[STRETCH * 2 * ROW];

    void sum(Pass pass, double[] state, double[] rows, int from, int to) {
        if (pass == Pass.LEVEL) {
            level(state, rows, from, to);
            return;
        }
        if (pass.hasDerivatives()) {
            Arrays.fill(state, LegendreKernel.RUNNING * WIDTH, LegendreKernel.TOTAL * WIDTH, 0);
        }
        for (int start = from; start < to; start += STRETCH) {
            int stop = Math.min(to, start + STRETCH);
            recur(state, rows, start, stop, functions);
            if (pass == Pass.VALUE) {
                sums(state, rows, start * ROW, stop * ROW, functions);
            } else {
                sumParity(pass, state, rows, start, stop, 0);
                sumParity(pass, state, rows, start, stop, 1);
            }
        }
    }

    private void sumParity(Pass pass, double[] state, double[] rows, int start, int stop, int parity) {
        int firstRow = start * ROW + 2 * parity;
        int firstFunction = parity * WIDTH - 2 * firstRow;
        int part = 2 * parity * WIDTH;
        if (pass == Pass.GRADIENT) {
            slopes(state, part, rows, firstRow, stop * ROW, functions, firstFunction);
            return;
        }
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            moments(state, part + lane, rows, firstRow, stop * ROW, functions, firstFunction + lane);
        }
    }

    /** The store in the loop keeps sin² in memory, where the compiler would otherwise give it the registers of two sums. */
    private static void level(double[] state, double[] rows, int from, int to) {
        DoubleVector current0 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH);
        DoubleVector previous0 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH);
        DoubleVector evenRe0 = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH);
        DoubleVector evenIm0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH);
        DoubleVector oddRe0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 2) * WIDTH);
        DoubleVector oddIm0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 3) * WIDTH);
        DoubleVector current1 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH + LANES);
        DoubleVector previous1 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH + LANES);
        DoubleVector evenRe1 = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + LANES);
        DoubleVector evenIm1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH + LANES);
        DoubleVector oddRe1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 2) * WIDTH + LANES);
        DoubleVector oddIm1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 3) * WIDTH + LANES);
        for (int at = from * LEVEL_ROW, end = to * LEVEL_ROW; at < end; at += LEVEL_ROW) {
            DoubleVector c = DoubleVector.broadcast(SPECIES, rows[at + EVEN]);
            evenRe0 = c.fma(current0, evenRe0);
            evenRe1 = c.fma(current1, evenRe1);
            c = DoubleVector.broadcast(SPECIES, rows[at + EVEN + 1]);
            evenIm0 = c.fma(current0, evenIm0);
            evenIm1 = c.fma(current1, evenIm1);
            c = DoubleVector.broadcast(SPECIES, rows[at + ODD]);
            oddRe0 = c.fma(current0, oddRe0);
            oddRe1 = c.fma(current1, oddRe1);
            c = DoubleVector.broadcast(SPECIES, rows[at + ODD + 1]);
            oddIm0 = c.fma(current0, oddIm0);
            oddIm1 = c.fma(current1, oddIm1);
            DoubleVector a = DoubleVector.broadcast(SPECIES, rows[at + A]);
            DoubleVector b = DoubleVector.broadcast(SPECIES, rows[at + B]);
            DoubleVector next0 = a.fma(DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH), b)
                    .fma(current0, previous0);
            previous0 = current0;
            current0 = next0;
            DoubleVector next1 = a.fma(DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + LANES), b)
                    .fma(current1, previous1);
            previous1 = current1;
            current1 = next1;
            current0.intoArray(state, CURRENT * WIDTH);
        }
        previous0.intoArray(state, PREVIOUS * WIDTH);
        evenRe0.intoArray(state, PLAIN * WIDTH);
        evenIm0.intoArray(state, (PLAIN + 1) * WIDTH);
        oddRe0.intoArray(state, (PLAIN + 2) * WIDTH);
        oddIm0.intoArray(state, (PLAIN + 3) * WIDTH);
        current1.intoArray(state, CURRENT * WIDTH + LANES);
        previous1.intoArray(state, PREVIOUS * WIDTH + LANES);
        evenRe1.intoArray(state, PLAIN * WIDTH + LANES);
        evenIm1.intoArray(state, (PLAIN + 1) * WIDTH + LANES);
        oddRe1.intoArray(state, (PLAIN + 2) * WIDTH + LANES);
        oddIm1.intoArray(state, (PLAIN + 3) * WIDTH + LANES);
    }

    /** Arranged for the shortest chain from one step to the next. */
    private static void recur(double[] state, double[] rows, int from, int to, double[] functions) {
        DoubleVector xx0 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH);
        DoubleVector qq0 = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH);
        DoubleVector current0 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH);
        DoubleVector previous0 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH);
        DoubleVector xx1 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + LANES);
        DoubleVector qq1 = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH + LANES);
        DoubleVector current1 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH + LANES);
        DoubleVector previous1 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH + LANES);
        for (int at = from * ROW, end = to * ROW, base = -2 * at; at < end; at += ROW) {
            int out = 2 * at + base;
            DoubleVector gamma = DoubleVector.broadcast(SPECIES, rows[at + GAMMA]);
            gamma.fma(previous0, current0).intoArray(functions, out);
            current0.intoArray(functions, out + WIDTH);
            gamma.fma(previous1, current1).intoArray(functions, out + LANES);
            current1.intoArray(functions, out + WIDTH + LANES);
            DoubleVector a = DoubleVector.broadcast(SPECIES, rows[at + A]);
            DoubleVector b = DoubleVector.broadcast(SPECIES, rows[at + B]);
            DoubleVector next0 = a.fma(xx0, b).mul(qq0).fma(current0, qq0.mul(previous0));
            previous0 = qq0.mul(current0);
            current0 = next0;
            DoubleVector next1 = a.fma(xx1, b).mul(qq1).fma(current1, qq1.mul(previous1));
            previous1 = qq1.mul(current1);
            current1 = next1;
        }
        current0.intoArray(state, CURRENT * WIDTH);
        previous0.intoArray(state, PREVIOUS * WIDTH);
        current1.intoArray(state, CURRENT * WIDTH + LANES);
        previous1.intoArray(state, PREVIOUS * WIDTH + LANES);
    }

    /** The plain sums of both parities. */
    private static void sums(double[] state, double[] rows, int firstRow, int end, double[] functions) {
        DoubleVector evenRe0 = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH);
        DoubleVector evenIm0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH);
        DoubleVector oddRe0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 2) * WIDTH);
        DoubleVector oddIm0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 3) * WIDTH);
        DoubleVector evenRe1 = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + LANES);
        DoubleVector evenIm1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH + LANES);
        DoubleVector oddRe1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 2) * WIDTH + LANES);
        DoubleVector oddIm1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 3) * WIDTH + LANES);
        for (int at = firstRow, base = -2 * at; at < end; at += ROW) {
            DoubleVector even0 = DoubleVector.fromArray(SPECIES, functions, 2 * at + base);
            DoubleVector even1 = DoubleVector.fromArray(SPECIES, functions, 2 * at + base + LANES);
            DoubleVector odd0 = DoubleVector.fromArray(SPECIES, functions, 2 * at + base + WIDTH);
            DoubleVector odd1 = DoubleVector.fromArray(SPECIES, functions, 2 * at + base + WIDTH + LANES);
            DoubleVector c = DoubleVector.broadcast(SPECIES, rows[at + EVEN]);
            evenRe0 = c.fma(even0, evenRe0);
            evenRe1 = c.fma(even1, evenRe1);
            c = DoubleVector.broadcast(SPECIES, rows[at + EVEN + 1]);
            evenIm0 = c.fma(even0, evenIm0);
            evenIm1 = c.fma(even1, evenIm1);
            c = DoubleVector.broadcast(SPECIES, rows[at + ODD]);
            oddRe0 = c.fma(odd0, oddRe0);
            oddRe1 = c.fma(odd1, oddRe1);
            c = DoubleVector.broadcast(SPECIES, rows[at + ODD + 1]);
            oddIm0 = c.fma(odd0, oddIm0);
            oddIm1 = c.fma(odd1, oddIm1);
        }
        evenRe0.intoArray(state, PLAIN * WIDTH);
        evenIm0.intoArray(state, (PLAIN + 1) * WIDTH);
        oddRe0.intoArray(state, (PLAIN + 2) * WIDTH);
        oddIm0.intoArray(state, (PLAIN + 3) * WIDTH);
        evenRe1.intoArray(state, PLAIN * WIDTH + LANES);
        evenIm1.intoArray(state, (PLAIN + 1) * WIDTH + LANES);
        oddRe1.intoArray(state, (PLAIN + 2) * WIDTH + LANES);
        oddIm1.intoArray(state, (PLAIN + 3) * WIDTH + LANES);
    }

    /**
     * The three sums for first derivatives, of the parity that the three offsets pick out. The stores in the loop keep the compiler from
     * loading all four coefficients at once, for which it would put two sums on the stack.
     */
    private static void slopes(
            double[] state, int part, double[] rows, int firstRow, int end, double[] functions, int firstFunction) {
        DoubleVector plainRe0 = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + part);
        DoubleVector plainIm0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH + part);
        DoubleVector firstRe0 = DoubleVector.fromArray(SPECIES, state, FIRST * WIDTH + part);
        DoubleVector firstIm0 = DoubleVector.fromArray(SPECIES, state, (FIRST + 1) * WIDTH + part);
        DoubleVector shiftedRe0 = DoubleVector.fromArray(SPECIES, state, SHIFTED * WIDTH + part);
        DoubleVector shiftedIm0 = DoubleVector.fromArray(SPECIES, state, (SHIFTED + 1) * WIDTH + part);
        DoubleVector plainRe1 = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + part + LANES);
        DoubleVector plainIm1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH + part + LANES);
        DoubleVector firstRe1 = DoubleVector.fromArray(SPECIES, state, FIRST * WIDTH + part + LANES);
        DoubleVector firstIm1 = DoubleVector.fromArray(SPECIES, state, (FIRST + 1) * WIDTH + part + LANES);
        DoubleVector shiftedRe1 = DoubleVector.fromArray(SPECIES, state, SHIFTED * WIDTH + part + LANES);
        DoubleVector shiftedIm1 = DoubleVector.fromArray(SPECIES, state, (SHIFTED + 1) * WIDTH + part + LANES);
        for (int at = firstRow; at < end; at += ROW) {
            DoubleVector function0 = DoubleVector.fromArray(SPECIES, functions, firstFunction + 2 * at);
            DoubleVector function1 = DoubleVector.fromArray(SPECIES, functions, firstFunction + 2 * at + LANES);
            DoubleVector c = DoubleVector.broadcast(SPECIES, rows[at + EVEN]);
            plainRe0 = c.fma(function0, plainRe0);
            plainRe1 = c.fma(function1, plainRe1);
            plainRe0.intoArray(state, PLAIN * WIDTH + part);
            c = DoubleVector.broadcast(SPECIES, rows[at + EVEN + 1]);
            plainIm0 = c.fma(function0, plainIm0);
            plainIm1 = c.fma(function1, plainIm1);
            plainIm0.intoArray(state, (PLAIN + 1) * WIDTH + part);
            c = DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_EVEN]);
            shiftedRe0 = c.fma(function0, shiftedRe0);
            shiftedRe1 = c.fma(function1, shiftedRe1);
            shiftedRe0.intoArray(state, SHIFTED * WIDTH + part);
            c = DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_EVEN + 1]);
            shiftedIm0 = c.fma(function0, shiftedIm0);
            shiftedIm1 = c.fma(function1, shiftedIm1);
            firstRe0 = firstRe0.add(plainRe0);
            firstIm0 = firstIm0.add(plainIm0);
            firstRe1 = firstRe1.add(plainRe1);
            firstIm1 = firstIm1.add(plainIm1);
        }
        plainRe0.intoArray(state, PLAIN * WIDTH + part);
        plainIm0.intoArray(state, (PLAIN + 1) * WIDTH + part);
        firstRe0.intoArray(state, FIRST * WIDTH + part);
        firstIm0.intoArray(state, (FIRST + 1) * WIDTH + part);
        shiftedRe0.intoArray(state, SHIFTED * WIDTH + part);
        shiftedIm0.intoArray(state, (SHIFTED + 1) * WIDTH + part);
        plainRe1.intoArray(state, PLAIN * WIDTH + part + LANES);
        plainIm1.intoArray(state, (PLAIN + 1) * WIDTH + part + LANES);
        firstRe1.intoArray(state, FIRST * WIDTH + part + LANES);
        firstIm1.intoArray(state, (FIRST + 1) * WIDTH + part + LANES);
        shiftedRe1.intoArray(state, SHIFTED * WIDTH + part + LANES);
        shiftedIm1.intoArray(state, (SHIFTED + 1) * WIDTH + part + LANES);
    }

    /** All five sums, of one parity and one vector. */
    private static void moments(
            double[] state, int part, double[] rows, int firstRow, int end, double[] functions, int firstFunction) {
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
        for (int at = firstRow; at < end; at += ROW) {
            DoubleVector function = DoubleVector.fromArray(SPECIES, functions, firstFunction + 2 * at);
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
