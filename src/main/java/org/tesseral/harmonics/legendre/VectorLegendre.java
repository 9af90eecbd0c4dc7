package org.tesseral.harmonics.legendre;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The loops over degree on the Vector API. Each lane holds one ring, and each coefficient is broadcast to all lanes.
 *
 * <p>The loops are written out and call the Vector API directly. A vector that passes through an array, a field or a
 * call that Java 17 declines to inline becomes an object on the heap, and the loop runs fifty times slower. Java 17
 * stops inlining after about eighty vector operations in a method, so each stays well short of that.
 */
final class VectorLegendre implements LegendreKernel {
    static final int WIDTH = 2 * LANES;

    /** Before AVX-512, x86 has sixteen vector registers. ARM has thirty-two. */
    private static final boolean FEW_REGISTERS =
            LANES < 8 && System.getProperty("os.arch").matches("amd64|x86.*");

    private final VectorNarrowLoops narrow = new VectorNarrowLoops();

    @Override
    public void start(double[] state, double scale) {
        DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0);
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            DoubleVector power = DoubleVector.fromArray(SPECIES, state, POWER * WIDTH + lane)
                    .mul(DoubleVector.fromArray(SPECIES, state, POWER_STEP * WIDTH + lane));
            power.intoArray(state, POWER * WIDTH + lane);
            power.mul(scale).intoArray(state, CURRENT * WIDTH + lane);
        }
        for (int at = PREVIOUS * WIDTH; at < FIRST * WIDTH; at += LANES) {
            zero.intoArray(state, at);
        }
    }

    @Override
    public void climb(Pass pass, double[] first, double[] second, double[] rows, int from, int to) {
        if (pass == Pass.LEVEL) {
            VectorValueLoops.climbLevel(first, second, rows, from, to);
            return;
        }
        VectorValueLoops.climb(first, rows, from, to);
        if (second != first) {
            VectorValueLoops.climb(second, rows, from, to);
        }
    }

    @Override
    public void sum(Pass pass, double[] state, double[] rows, int from, int to) {
        if (FEW_REGISTERS) {
            narrow.sum(pass, state, rows, from, to);
            return;
        }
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
    public void weigh(double[] state, double nu, boolean adding) {
        weighParity(state, 0, nu, adding ? 1 : 0);
        weighParity(state, 2 * WIDTH, nu + 1, adding ? 1 : 0);
    }

    private static void weighParity(double[] state, int start, double nu, double kept) {
        DoubleVector keep = DoubleVector.broadcast(SPECIES, kept);
        int toTotal = (TOTAL - RUNNING) * WIDTH;
        for (int at = start; at < start + 2 * WIDTH; at += LANES) {
            DoubleVector plain = DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + at);
            DoubleVector first = DoubleVector.fromArray(SPECIES, state, FIRST * WIDTH + at);
            DoubleVector second = DoubleVector.fromArray(SPECIES, state, SECOND * WIDTH + at);
            DoubleVector shifted = DoubleVector.fromArray(SPECIES, state, SHIFTED * WIDTH + at);
            DoubleVector slope = DoubleVector.fromArray(SPECIES, state, SHIFTED_FIRST * WIDTH + at);
            int total = toTotal + at;
            keep.fma(DoubleVector.fromArray(SPECIES, state, PLAIN * WIDTH + total), plain)
                    .intoArray(state, PLAIN * WIDTH + total);
            keep.fma(
                            DoubleVector.fromArray(SPECIES, state, FIRST * WIDTH + total),
                            plain.mul(nu).sub(first.add(first)))
                    .intoArray(state, FIRST * WIDTH + total);
            keep.fma(
                            DoubleVector.fromArray(SPECIES, state, SECOND * WIDTH + total),
                            plain.mul(nu * (nu + 1)).sub(first.mul(4 * nu + 6)).add(second.mul(8.0)))
                    .intoArray(state, SECOND * WIDTH + total);
            keep.fma(DoubleVector.fromArray(SPECIES, state, SHIFTED * WIDTH + total), shifted)
                    .intoArray(state, SHIFTED * WIDTH + total);
            keep.fma(
                            DoubleVector.fromArray(SPECIES, state, SHIFTED_FIRST * WIDTH + total),
                            shifted.mul(nu).sub(slope.add(slope)))
                    .intoArray(state, SHIFTED_FIRST * WIDTH + total);
        }
    }

    @Override
    public void combine(double[] state, int slot, double sign, double[] first, double[] second, int at) {
        int even = slot * WIDTH;
        DoubleVector firstFactor =
                DoubleVector.fromArray(SPECIES, state, ODD_FACTOR * WIDTH).mul(sign);
        firstFactor
                .fma(
                        DoubleVector.fromArray(SPECIES, state, even + 2 * WIDTH),
                        DoubleVector.fromArray(SPECIES, state, even))
                .intoArray(first, at);
        firstFactor
                .fma(
                        DoubleVector.fromArray(SPECIES, state, even + 3 * WIDTH),
                        DoubleVector.fromArray(SPECIES, state, even + WIDTH))
                .intoArray(first, at + LANES);
        DoubleVector secondFactor = DoubleVector.fromArray(SPECIES, state, ODD_FACTOR * WIDTH + LANES)
                .mul(sign);
        secondFactor
                .fma(
                        DoubleVector.fromArray(SPECIES, state, even + 2 * WIDTH + LANES),
                        DoubleVector.fromArray(SPECIES, state, even + LANES))
                .intoArray(second, at);
        secondFactor
                .fma(
                        DoubleVector.fromArray(SPECIES, state, even + 3 * WIDTH + LANES),
                        DoubleVector.fromArray(SPECIES, state, even + WIDTH + LANES))
                .intoArray(second, at + LANES);
    }
}
