package org.tesseral.harmonics;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * Rings in the vector lanes, coefficients broadcast.
 *
 * <p>The loops are written out and call the Vector API directly. A vector that passes through an array, a field or a
 * call that Java 17 declines to inline becomes an object on the heap, and the loop runs fifty times slower.
 */
final class VectorLegendre implements LegendreKernel {
    static final int WIDTH = 2 * LANES;

    @Override
    public void climb(double[] state, double[] rows, int from, int to) {
        VectorValueLoops.climb(state, rows, from, to);
    }

    @Override
    public void sum(Pass pass, double[] state, double[] rows, int from, int to) {
        switch (pass) {
            case LEVEL -> VectorValueLoops.level(state, rows, from, to);
            case VALUE -> VectorValueLoops.value(state, rows, from, to);
            case GRADIENT -> {
                VectorDerivativeLoops.gradient(state, 0, rows, from, to);
                VectorDerivativeLoops.gradient(state, LANES, rows, from, to);
            }
            case HESSIAN -> {
                VectorDerivativeLoops.hessian(state, 0, rows, from, to);
                VectorDerivativeLoops.hessian(state, LANES, rows, from, to);
            }
        }
    }

    @Override
    public void weigh(double[] state, double nu) {
        weighParity(state, 0, nu);
        weighParity(state, 2 * WIDTH, nu + 1);
    }

    private static void weighParity(double[] state, int start, double nu) {
        int toTotal = (TOTAL - RUNNING) * WIDTH;
        for (int at = start; at < start + 2 * WIDTH; at += LANES) {
            DoubleVector plain = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + at);
            DoubleVector first = DoubleVector.fromArray(SPECIES, state, FIRST * WIDTH + at);
            DoubleVector second = DoubleVector.fromArray(SPECIES, state, SECOND * WIDTH + at);
            DoubleVector shifted = DoubleVector.fromArray(SPECIES, state, SHIFTED * WIDTH + at);
            DoubleVector slope = DoubleVector.fromArray(SPECIES, state, SHIFTED_FIRST * WIDTH + at);
            int total = toTotal + at;
            plain.add(DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + total))
                    .intoArray(state, PLAIN * WIDTH + total);
            plain.mul(nu)
                    .sub(first.add(first))
                    .add(DoubleVector.fromArray(SPECIES, state, FIRST * WIDTH + total))
                    .intoArray(state, FIRST * WIDTH + total);
            plain.mul(nu * (nu + 1))
                    .sub(first.mul(4 * nu + 6))
                    .add(second.mul(8))
                    .add(DoubleVector.fromArray(SPECIES, state, SECOND * WIDTH + total))
                    .intoArray(state, SECOND * WIDTH + total);
            shifted.add(DoubleVector.fromArray(SPECIES, state, SHIFTED * WIDTH + total))
                    .intoArray(state, SHIFTED * WIDTH + total);
            shifted.mul(nu)
                    .sub(slope.add(slope))
                    .add(DoubleVector.fromArray(SPECIES, state, SHIFTED_FIRST * WIDTH + total))
                    .intoArray(state, SHIFTED_FIRST * WIDTH + total);
        }
    }

    @Override
    public void combine(double[] state, int slot, int vector, double sign, double[] out, int at) {
        int lane = vector * LANES;
        int even = slot * WIDTH + lane;
        DoubleVector factor = DoubleVector.fromArray(SPECIES, state, ODD_FACTOR * WIDTH + lane)
                .mul(sign);
        factor.fma(
                        DoubleVector.fromArray(SPECIES, state, even + 2 * WIDTH),
                        DoubleVector.fromArray(SPECIES, state, even))
                .intoArray(out, at);
        factor.fma(
                        DoubleVector.fromArray(SPECIES, state, even + 3 * WIDTH),
                        DoubleVector.fromArray(SPECIES, state, even + WIDTH))
                .intoArray(out, at + LANES);
    }
}
