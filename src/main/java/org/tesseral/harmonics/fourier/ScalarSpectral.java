package org.tesseral.harmonics.fourier;

/** Arithmetic along longitude for one ring at a time. An instance belongs to one thread. */
final class ScalarSpectral implements SpectralKernel {
    private static final int LARGEST_RADIX = 5;

    /** By radix p: exp(2πi jk/p) for each k and j. */
    private static final double[][] ROOTS = new double[LARGEST_RADIX + 1][];

    static {
        for (int radix = 2; radix <= LARGEST_RADIX; radix++) {
            int p = radix;
            ROOTS[p] = Phases.table(p * p, i -> (double) ((i / p) * (i % p) % p) / p);
        }
    }

    private final double[] inputs = new double[2 * LARGEST_RADIX];

    @Override
    public void addTerm(
            double[] out,
            double[] source,
            int from,
            int to,
            double[] orderFactors,
            double[] laneFactors,
            boolean quarterTurn) {
        for (int m = from; m < to; m++) {
            double factor = orderFactors[m] * laneFactors[0];
            out[2 * m] += factor * (quarterTurn ? -source[2 * m + 1] : source[2 * m]);
            out[2 * m + 1] += factor * (quarterTurn ? source[2 * m] : source[2 * m + 1]);
        }
    }

    @Override
    public void fold(double[] bins, int size, double[] source, int orders, double[] up, double[] down) {
        for (int m = 0; m < orders; m++) {
            double re = source[2 * m];
            double im = source[2 * m + 1];
            int at = 2 * (m % size);
            bins[at] += re * up[2 * m] - im * up[2 * m + 1];
            bins[at + 1] += re * up[2 * m + 1] + im * up[2 * m];
            at = at == 0 ? 0 : 2 * size - at;
            bins[at] += re * down[2 * m] + im * down[2 * m + 1];
            bins[at + 1] += re * down[2 * m + 1] - im * down[2 * m];
        }
    }

    @Override
    public void multiply(double[] out, int count, double[] source, int[] positions, double[] factors) {
        for (int i = 0; i < count; i++) {
            putProduct(out, 2 * i, source[2 * positions[i]], source[2 * positions[i] + 1], factors, 2 * i);
        }
    }

    @Override
    public void gather(double[] out, double[] source, int[] offsets, double factor) {
        for (int i = 0; i < offsets.length; i++) {
            out[i] = source[offsets[i]] * factor;
        }
    }

    @Override
    public void horner(double[] source, int orders, double[] cos, double[] sin, double[] out, int at) {
        double re = 0;
        double im = 0;
        for (int m = orders - 1; m >= 0; m--) {
            double nextRe = re * cos[at] - im * sin[at] + source[2 * m];
            im = re * sin[at] + im * cos[at] + source[2 * m + 1];
            re = nextRe;
        }
        out[at] = re;
    }

    @Override
    public void butterflies(int radix, double[] data, int from, int to, int span, double[] twiddles) {
        for (int block = from; block < to; block += radix * span) {
            for (int j = 0; j < span; j++) {
                butterfly(radix, data, 2 * (block + j), 2 * span, twiddles, 2 * j * (radix - 1));
            }
        }
    }

    private void butterfly(int radix, double[] data, int at, int gap, double[] twiddles, int firstTwiddle) {
        double sumRe = 0;
        double sumIm = 0;
        for (int j = 0; j < radix; j++) {
            inputs[2 * j] = data[at + j * gap];
            inputs[2 * j + 1] = data[at + j * gap + 1];
            sumRe += inputs[2 * j];
            sumIm += inputs[2 * j + 1];
        }
        data[at] = sumRe;
        data[at + 1] = sumIm;
        double[] roots = ROOTS[radix];
        for (int k = 1; k < radix; k++) {
            double re = inputs[0];
            double im = inputs[1];
            for (int j = 1; j < radix; j++) {
                int root = 2 * (k * radix + j);
                re += inputs[2 * j] * roots[root] - inputs[2 * j + 1] * roots[root + 1];
                im += inputs[2 * j] * roots[root + 1] + inputs[2 * j + 1] * roots[root];
            }
            putProduct(data, at + k * gap, re, im, twiddles, firstTwiddle + 2 * (k - 1));
        }
    }

    private static void putProduct(double[] out, int at, double re, double im, double[] factors, int factor) {
        out[at] = re * factors[factor] - im * factors[factor + 1];
        out[at + 1] = re * factors[factor + 1] + im * factors[factor];
    }
}
