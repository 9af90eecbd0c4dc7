package org.tesseral.harmonics.legendre;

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
import static org.tesseral.harmonics.legendre.OrderTable.ODD;
import static org.tesseral.harmonics.legendre.OrderTable.ROW;
import static org.tesseral.harmonics.legendre.OrderTable.SHIFTED_EVEN;
import static org.tesseral.harmonics.legendre.OrderTable.SHIFTED_ODD;
import static org.tesseral.harmonics.legendre.VectorLegendre.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * The vector loops that sum derivatives. Their sums fill the registers, so each takes one vector, from the given lane.
 */
final class VectorDerivativeLoops {
    private VectorDerivativeLoops() {}

    /** {@link Pass#GRADIENT}. */
    static void gradient(double[] state, int lane, double[] rows, int from, int to) {
        DoubleVector xx = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + lane);
        DoubleVector qq = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH + lane);
        DoubleVector current = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH + lane);
        DoubleVector previous = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH + lane);
        DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector plainEvenRe = zero;
        DoubleVector plainEvenIm = zero;
        DoubleVector plainOddRe = zero;
        DoubleVector plainOddIm = zero;
        DoubleVector shiftedEvenRe = zero;
        DoubleVector shiftedEvenIm = zero;
        DoubleVector shiftedOddRe = zero;
        DoubleVector shiftedOddIm = zero;
        DoubleVector firstEvenRe = zero;
        DoubleVector firstEvenIm = zero;
        DoubleVector firstOddRe = zero;
        DoubleVector firstOddIm = zero;
        for (int at = from * ROW, end = to * ROW; at < end; at += ROW) {
            DoubleVector even =
                    DoubleVector.broadcast(SPECIES, rows[at + GAMMA]).fma(previous, current);
            plainEvenRe = DoubleVector.broadcast(SPECIES, rows[at + EVEN]).fma(even, plainEvenRe);
            plainEvenIm = DoubleVector.broadcast(SPECIES, rows[at + EVEN + 1]).fma(even, plainEvenIm);
            plainOddRe = DoubleVector.broadcast(SPECIES, rows[at + ODD]).fma(current, plainOddRe);
            plainOddIm = DoubleVector.broadcast(SPECIES, rows[at + ODD + 1]).fma(current, plainOddIm);
            shiftedEvenRe =
                    DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_EVEN]).fma(even, shiftedEvenRe);
            shiftedEvenIm =
                    DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_EVEN + 1]).fma(even, shiftedEvenIm);
            shiftedOddRe =
                    DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_ODD]).fma(current, shiftedOddRe);
            shiftedOddIm =
                    DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_ODD + 1]).fma(current, shiftedOddIm);
            firstEvenRe = firstEvenRe.add(plainEvenRe);
            firstEvenIm = firstEvenIm.add(plainEvenIm);
            firstOddRe = firstOddRe.add(plainOddRe);
            firstOddIm = firstOddIm.add(plainOddIm);
            DoubleVector a = DoubleVector.broadcast(SPECIES, rows[at + A]);
            DoubleVector b = DoubleVector.broadcast(SPECIES, rows[at + B]);
            DoubleVector next = a.fma(xx, b).mul(qq).fma(current, qq.mul(previous));
            previous = qq.mul(current);
            current = next;
        }
        current.intoArray(state, CURRENT * WIDTH + lane);
        previous.intoArray(state, PREVIOUS * WIDTH + lane);
        plainEvenRe.intoArray(state, PLAIN * WIDTH + lane);
        plainEvenIm.intoArray(state, (PLAIN + 1) * WIDTH + lane);
        plainOddRe.intoArray(state, (PLAIN + 2) * WIDTH + lane);
        plainOddIm.intoArray(state, (PLAIN + 3) * WIDTH + lane);
        shiftedEvenRe.intoArray(state, SHIFTED * WIDTH + lane);
        shiftedEvenIm.intoArray(state, (SHIFTED + 1) * WIDTH + lane);
        shiftedOddRe.intoArray(state, (SHIFTED + 2) * WIDTH + lane);
        shiftedOddIm.intoArray(state, (SHIFTED + 3) * WIDTH + lane);
        firstEvenRe.intoArray(state, FIRST * WIDTH + lane);
        firstEvenIm.intoArray(state, (FIRST + 1) * WIDTH + lane);
        firstOddRe.intoArray(state, (FIRST + 2) * WIDTH + lane);
        firstOddIm.intoArray(state, (FIRST + 3) * WIDTH + lane);
    }

    /** {@link Pass#HESSIAN}. */
    static void hessian(double[] state, int lane, double[] rows, int from, int to) {
        DoubleVector xx = DoubleVector.fromArray(SPECIES, state, SIN_SQUARED * WIDTH + lane);
        DoubleVector qq = DoubleVector.fromArray(SPECIES, state, RATIO_SQUARED * WIDTH + lane);
        DoubleVector current = DoubleVector.fromArray(SPECIES, state, CURRENT * WIDTH + lane);
        DoubleVector previous = DoubleVector.fromArray(SPECIES, state, PREVIOUS * WIDTH + lane);
        DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector plainEvenRe = zero;
        DoubleVector plainEvenIm = zero;
        DoubleVector plainOddRe = zero;
        DoubleVector plainOddIm = zero;
        DoubleVector shiftedEvenRe = zero;
        DoubleVector shiftedEvenIm = zero;
        DoubleVector shiftedOddRe = zero;
        DoubleVector shiftedOddIm = zero;
        DoubleVector firstEvenRe = zero;
        DoubleVector firstEvenIm = zero;
        DoubleVector firstOddRe = zero;
        DoubleVector firstOddIm = zero;
        DoubleVector secondEvenRe = zero;
        DoubleVector secondEvenIm = zero;
        DoubleVector secondOddRe = zero;
        DoubleVector secondOddIm = zero;
        DoubleVector slopeEvenRe = zero;
        DoubleVector slopeEvenIm = zero;
        DoubleVector slopeOddRe = zero;
        DoubleVector slopeOddIm = zero;
        for (int at = from * ROW, end = to * ROW; at < end; at += ROW) {
            DoubleVector even =
                    DoubleVector.broadcast(SPECIES, rows[at + GAMMA]).fma(previous, current);
            plainEvenRe = DoubleVector.broadcast(SPECIES, rows[at + EVEN]).fma(even, plainEvenRe);
            plainEvenIm = DoubleVector.broadcast(SPECIES, rows[at + EVEN + 1]).fma(even, plainEvenIm);
            plainOddRe = DoubleVector.broadcast(SPECIES, rows[at + ODD]).fma(current, plainOddRe);
            plainOddIm = DoubleVector.broadcast(SPECIES, rows[at + ODD + 1]).fma(current, plainOddIm);
            shiftedEvenRe =
                    DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_EVEN]).fma(even, shiftedEvenRe);
            shiftedEvenIm =
                    DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_EVEN + 1]).fma(even, shiftedEvenIm);
            shiftedOddRe =
                    DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_ODD]).fma(current, shiftedOddRe);
            shiftedOddIm =
                    DoubleVector.broadcast(SPECIES, rows[at + SHIFTED_ODD + 1]).fma(current, shiftedOddIm);
            firstEvenRe = firstEvenRe.add(plainEvenRe);
            firstEvenIm = firstEvenIm.add(plainEvenIm);
            firstOddRe = firstOddRe.add(plainOddRe);
            firstOddIm = firstOddIm.add(plainOddIm);
            secondEvenRe = secondEvenRe.add(firstEvenRe);
            secondEvenIm = secondEvenIm.add(firstEvenIm);
            secondOddRe = secondOddRe.add(firstOddRe);
            secondOddIm = secondOddIm.add(firstOddIm);
            slopeEvenRe = slopeEvenRe.add(shiftedEvenRe);
            slopeEvenIm = slopeEvenIm.add(shiftedEvenIm);
            slopeOddRe = slopeOddRe.add(shiftedOddRe);
            slopeOddIm = slopeOddIm.add(shiftedOddIm);
            DoubleVector a = DoubleVector.broadcast(SPECIES, rows[at + A]);
            DoubleVector b = DoubleVector.broadcast(SPECIES, rows[at + B]);
            DoubleVector next = a.fma(xx, b).mul(qq).fma(current, qq.mul(previous));
            previous = qq.mul(current);
            current = next;
        }
        current.intoArray(state, CURRENT * WIDTH + lane);
        previous.intoArray(state, PREVIOUS * WIDTH + lane);
        plainEvenRe.intoArray(state, PLAIN * WIDTH + lane);
        plainEvenIm.intoArray(state, (PLAIN + 1) * WIDTH + lane);
        plainOddRe.intoArray(state, (PLAIN + 2) * WIDTH + lane);
        plainOddIm.intoArray(state, (PLAIN + 3) * WIDTH + lane);
        shiftedEvenRe.intoArray(state, SHIFTED * WIDTH + lane);
        shiftedEvenIm.intoArray(state, (SHIFTED + 1) * WIDTH + lane);
        shiftedOddRe.intoArray(state, (SHIFTED + 2) * WIDTH + lane);
        shiftedOddIm.intoArray(state, (SHIFTED + 3) * WIDTH + lane);
        firstEvenRe.intoArray(state, FIRST * WIDTH + lane);
        firstEvenIm.intoArray(state, (FIRST + 1) * WIDTH + lane);
        firstOddRe.intoArray(state, (FIRST + 2) * WIDTH + lane);
        firstOddIm.intoArray(state, (FIRST + 3) * WIDTH + lane);
        secondEvenRe.intoArray(state, SECOND * WIDTH + lane);
        secondEvenIm.intoArray(state, (SECOND + 1) * WIDTH + lane);
        secondOddRe.intoArray(state, (SECOND + 2) * WIDTH + lane);
        secondOddIm.intoArray(state, (SECOND + 3) * WIDTH + lane);
        slopeEvenRe.intoArray(state, SHIFTED_FIRST * WIDTH + lane);
        slopeEvenIm.intoArray(state, (SHIFTED_FIRST + 1) * WIDTH + lane);
        slopeOddRe.intoArray(state, (SHIFTED_FIRST + 2) * WIDTH + lane);
        slopeOddIm.intoArray(state, (SHIFTED_FIRST + 3) * WIDTH + lane);
    }
}
