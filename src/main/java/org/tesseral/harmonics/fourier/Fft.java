package org.tesseral.harmonics.fourier;

import java.util.ArrayList;
import java.util.List;

/**
 * The plan of a complex FFT, Xₖ = Σ xⱼ exp(2πi jk/size), for sizes with no prime factor above 5. It works in place and
 * leaves its results scrambled: whoever reads them looks up {@link #position}, which saves a pass over the data.
 */
final class Fft {
    /** A block of this many complex vectors of 512 bits stays in the first-level cache through its remaining stages. */
    private static final int CACHED_BLOCK = 200;

    private static final int[] RADICES = {4, 3, 2, 5};

    final int size;
    private final int[] radices;
    private final double[][] twiddles;

    Fft(int size) {
        this.size = size;
        List<Integer> factors = new ArrayList<>();
        if (removeFactors(size, factors) != 1) {
            throw new IllegalArgumentException(size + " has a prime factor above 5");
        }
        radices = factors.stream().mapToInt(Integer::intValue).toArray();
        twiddles = new double[radices.length][];
        int length = size;
        for (int stage = 0; stage < radices.length; stage++) {
            int others = radices[stage] - 1;
            double block = length;
            length /= radices[stage];
            twiddles[stage] = Phases.table(length * others, i -> {
                int j = i / others;
                return j * (i % others + 1) / block;
            });
        }
    }

    static boolean supports(int size) {
        return size > 0 && removeFactors(size, new ArrayList<>()) == 1;
    }

    static int sizeFrom(int least) {
        int size = least;
        while (!supports(size)) {
            size++;
        }
        return size;
    }

    /** Where Xₖ lies after the transform. */
    int position(int k) {
        int position = 0;
        int rest = k;
        int length = size;
        for (int radix : radices) {
            length /= radix;
            position += rest % radix * length;
            rest /= radix;
        }
        return position;
    }

    void transform(SpectralKernel kernel, double[] data) {
        transform(kernel, data, 0, size, 0);
    }

    private void transform(SpectralKernel kernel, double[] data, int start, int length, int firstStage) {
        int span = length;
        for (int stage = firstStage; stage < radices.length; stage++) {
            span /= radices[stage];
            kernel.butterflies(radices[stage], data, start, start + length, span, twiddles[stage]);
            if (length > CACHED_BLOCK) {
                for (int block = start; block < start + length; block += span) {
                    transform(kernel, data, block, span, stage + 1);
                }
                return;
            }
        }
    }

    private static int removeFactors(int size, List<Integer> factors) {
        int rest = size;
        for (int radix : RADICES) {
            while (rest % radix == 0) {
                factors.add(radix);
                rest /= radix;
            }
        }
        return rest;
    }
}
