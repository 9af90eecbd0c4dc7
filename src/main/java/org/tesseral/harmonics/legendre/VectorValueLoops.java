package org.tesseral.harmonics.legendre;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;
import static org.tesseral.harmonics.legendre.LegendreKernel.CURRENT;
import static org.tesseral.harmonics.legendre.LegendreKernel.PLAIN;
import static org.tesseral.harmonics.legendre.LegendreKernel.PREVIOUS;
import static org.tesseral.harmonics.legendre.LegendreKernel.RATIO_SQUARED;
import static org.tesseral.harmonics.legendre.LegendreKernel.SIN_SQUARED;
import static org.tesseral.harmonics.legendre.OrderTable.A;
import static org.tesseral.harmonics.legendre.OrderTable.B;
import static org.tesseral.harmonics.legendre.OrderTable.EVEN;
import static org.tesseral.harmonics.legendre.OrderTable.GAMMA;
import static org.tesseral.harmonics.legendre.OrderTable.LEVEL_ROW;
import static org.tesseral.harmonics.legendre.OrderTable.ODD;
import static org.tesseral.harmonics.legendre.OrderTable.ROW;
import static org.tesseral.harmonics.legendre.VectorLegendre.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The vector loops that sum no derivatives. Each takes both vectors of a group, to hide the recursion's latency. */
final class VectorValueLoops {
    private VectorValueLoops() {}

    /** The recursion alone, arranged for the shortest chain from one step to the next. */
    static void climb(double[] state, double[] rows, int from, int to) {
        DoubleVector xx0 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH);
        DoubleVector qq0 = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH);
        DoubleVector current0 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH);
        DoubleVector previous0 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH);
        DoubleVector xx1 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + LANES);
        DoubleVector qq1 = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH + LANES);
        DoubleVector current1 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH + LANES);
        DoubleVector previous1 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH + LANES);
        for (int at = from * ROW, end = to * ROW; at < end; at += ROW) {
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

    /** The recursion alone where q = 1. It is so short that hiding its latency takes two groups. */
    static void climbLevel(double[] first, double[] second, double[] rows, int from, int to) {
        DoubleVector xx0 = DoubleVector.fromArray(SPECIES, first, SIN_SQUARED * WIDTH);
        DoubleVector current0 = DoubleVector.fromArray(SPECIES, first, CURRENT * WIDTH);
        DoubleVector previous0 = DoubleVector.fromArray(SPECIES, first, PREVIOUS * WIDTH);
        DoubleVector xx1 = DoubleVector.fromArray(SPECIES, first, SIN_SQUARED * WIDTH + LANES);
        DoubleVector current1 = DoubleVector.fromArray(SPECIES, first, CURRENT * WIDTH + LANES);
        DoubleVector previous1 = DoubleVector.fromArray(SPECIES, first, PREVIOUS * WIDTH + LANES);
        DoubleVector xx2 = DoubleVector.fromArray(SPECIES, second, SIN_SQUARED * WIDTH);
        DoubleVector current2 = DoubleVector.fromArray(SPECIES, second, CURRENT * WIDTH);
        DoubleVector previous2 = DoubleVector.fromArray(SPECIES, second, PREVIOUS * WIDTH);
        DoubleVector xx3 = DoubleVector.fromArray(SPECIES, second, SIN_SQUARED * WIDTH + LANES);
        DoubleVector current3 = DoubleVector.fromArray(SPECIES, second, CURRENT * WIDTH + LANES);
        DoubleVector previous3 = DoubleVector.fromArray(SPECIES, second, PREVIOUS * WIDTH + LANES);
        for (int at = from * LEVEL_ROW, end = to * LEVEL_ROW; at < end; at += LEVEL_ROW) {
            DoubleVector a = DoubleVector.broadcast(SPECIES, rows[at + A]);
            DoubleVector b = DoubleVector.broadcast(SPECIES, rows[at + B]);
            DoubleVector next0 = a.fma(xx0, b).fma(current0, previous0);
            previous0 = current0;
            current0 = next0;
            DoubleVector next1 = a.fma(xx1, b).fma(current1, previous1);
            previous1 = current1;
            current1 = next1;
            DoubleVector next2 = a.fma(xx2, b).fma(current2, previous2);
            previous2 = current2;
            current2 = next2;
            DoubleVector next3 = a.fma(xx3, b).fma(current3, previous3);
            previous3 = current3;
            current3 = next3;
        }
        current0.intoArray(first, CURRENT * WIDTH);
        previous0.intoArray(first, PREVIOUS * WIDTH);
        current1.intoArray(first, CURRENT * WIDTH + LANES);
        previous1.intoArray(first, PREVIOUS * WIDTH + LANES);
        current2.intoArray(second, CURRENT * WIDTH);
        previous2.intoArray(second, PREVIOUS * WIDTH);
        current3.intoArray(second, CURRENT * WIDTH + LANES);
        previous3.intoArray(second, PREVIOUS * WIDTH + LANES);
    }

    /** {@link Pass#LEVEL}. */
    static void level(double[] state, double[] rows, int from, int to) {
        DoubleVector xx0 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH);
        DoubleVector current0 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH);
        DoubleVector previous0 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH);
        DoubleVector evenRe0 = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH);
        DoubleVector evenIm0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH);
        DoubleVector oddRe0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 2) * WIDTH);
        DoubleVector oddIm0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 3) * WIDTH);
        DoubleVector xx1 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + LANES);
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
            DoubleVector next0 = a.fma(xx0, b).fma(current0, previous0);
            previous0 = current0;
            current0 = next0;
            DoubleVector next1 = a.fma(xx1, b).fma(current1, previous1);
            previous1 = current1;
            current1 = next1;
        }
        current0.intoArray(state, CURRENT * WIDTH);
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

    /** {@link Pass#VALUE}. */
    static void value(double[] state, double[] rows, int from, int to) {
        DoubleVector xx0 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH);
        DoubleVector qq0 = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH);
        DoubleVector current0 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH);
        DoubleVector previous0 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH);
        DoubleVector evenRe0 = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH);
        DoubleVector evenIm0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH);
        DoubleVector oddRe0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 2) * WIDTH);
        DoubleVector oddIm0 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 3) * WIDTH);
        DoubleVector xx1 = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + LANES);
        DoubleVector qq1 = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH + LANES);
        DoubleVector current1 = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH + LANES);
        DoubleVector previous1 = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH + LANES);
        DoubleVector evenRe1 = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + LANES);
        DoubleVector evenIm1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 1) * WIDTH + LANES);
        DoubleVector oddRe1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 2) * WIDTH + LANES);
        DoubleVector oddIm1 = DoubleVector.fromArray(SPECIES, state, (PLAIN + 3) * WIDTH + LANES);
        for (int at = from * ROW, end = to * ROW; at < end; at += ROW) {
            DoubleVector gamma = DoubleVector.broadcast(SPECIES, rows[at + GAMMA]);
            DoubleVector even0 = gamma.fma(previous0, current0);
            DoubleVector even1 = gamma.fma(previous1, current1);
            DoubleVector c = DoubleVector.broadcast(SPECIES, rows[at + EVEN]);
            evenRe0 = c.fma(even0, evenRe0);
            evenRe1 = c.fma(even1, evenRe1);
            c = DoubleVector.broadcast(SPECIES, rows[at + EVEN + 1]);
            evenIm0 = c.fma(even0, evenIm0);
            evenIm1 = c.fma(even1, evenIm1);
            c = DoubleVector.broadcast(SPECIES, rows[at + ODD]);
            oddRe0 = c.fma(current0, oddRe0);
            oddRe1 = c.fma(current1, oddRe1);
            c = DoubleVector.broadcast(SPECIES, rows[at + ODD + 1]);
            oddIm0 = c.fma(current0, oddIm0);
            oddIm1 = c.fma(current1, oddIm1);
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
}
