package org.tesseral.harmonics.fourier;

import org.tesseral.harmonics.Kernel;

/**
 * Arithmetic along longitude, with a ring in each lane. Data are complex numbers, each a vector of real parts and then
 * one of imaginary parts; positions count those numbers. Tables of factors are plain pairs, the same for all lanes.
 */
public interface SpectralKernel {
    static SpectralKernel of(Kernel kernel) {
        return kernel == Kernel.VECTOR ? new VectorSpectral() : new ScalarSpectral();
    }

    /** out[m] += orderFactors[m] × laneFactors × source[m], times i for a quarter turn. */
    void addTerm(
            double[] out,
            double[] source,
            int from,
            int to,
            double[] orderFactors,
            double[] laneFactors,
            boolean quarterTurn);

    /** For each order m: bins[m mod size] += up[m] × source[m], and bins[−m mod size] += down[m] × conj(source[m]). */
    void fold(double[] bins, int size, double[] source, int orders, double[] up, double[] down);

    /** out[i] = factors[i] × source[positions[i]]. */
    void multiply(double[] out, int count, double[] source, int[] positions, double[] factors);

    /** Copies the real vector that starts at each offset, times a factor. */
    void gather(double[] out, double[] source, int[] offsets, double factor);

    /** out = Re Σ source[m] (cos + i sin)ᵐ. */
    void horner(double[] source, int orders, double[] cos, double[] sin, double[] out, int at);

    /**
     * One stage of an FFT by decimation in frequency, in place, on each block of {@code radix * span} numbers.
     *
     * @param twiddles exp(2πi jk/(radix × span)) for each j below the span and k from 1
     */
    void butterflies(int radix, double[] data, int from, int to, int span, double[] twiddles);
}
