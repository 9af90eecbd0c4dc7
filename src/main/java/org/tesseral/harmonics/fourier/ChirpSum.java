package org.tesseral.harmonics.fourier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tesseral.harmonics.Kernel;

/**
 * The sum over orders for any step and any number of columns, by Bluestein's chirp transform. With c(k) = exp(i step
 * k²/2), exp(i step mj) = c(m) c(j)/c(j − m), so the sum is a convolution, which takes two FFTs.
 */
final class ChirpSum extends LongitudeSum {
    private final Fft fft;
    private final double[] before;
    private final double[] filter;
    private final double[] after;
    private final int[] inOrder;
    private final int[] unscrambled;
    private final int[] reversed;
    private final double[] first;
    private final double[] second;

    ChirpSum(Kernel kernel, int highestOrder, double west, double step, int columns, int size) {
        super(kernel, columns);
        fft = new Fft(size);
        double halfStep = step / 720;
        before = Phases.table(highestOrder + 1, m -> Phases.fraction(m, west / 360) + chirp(m, halfStep));
        after = Phases.table(columns, j -> chirp(j, halfStep));
        inOrder = IntStream.rangeClosed(0, highestOrder).toArray();
        unscrambled = IntStream.range(0, size).map(fft::position).toArray();
        // The same transform undoes itself but for the order of its results, and a factor that goes into the filter.
        reversed = IntStream.range(0, columns)
                .map(j -> unscrambled[(size - j) % size])
                .toArray();
        double[] response = Phases.table(size, k -> -chirp(k < columns ? k : size - k, halfStep));
        fft.transform(new ScalarSpectral(), response);
        filter = new double[2 * size];
        Arrays.setAll(filter, i -> response[2 * unscrambled[i / 2] + i % 2] / size);
        Arrays.setAll(offsets, column -> 2 * lanes * column);
        first = new double[2 * lanes * size];
        second = new double[2 * lanes * size];
    }

    private static double chirp(int k, double halfStep) {
        return Phases.fraction((double) k * k, halfStep);
    }

    @Override
    double[] transform(Spectrum spectrum) {
        kernel.multiply(first, spectrum.orders, spectrum.values, inOrder, before);
        Arrays.fill(first, 2 * lanes * spectrum.orders, first.length, 0);
        fft.transform(kernel, first);
        kernel.multiply(second, fft.size, first, unscrambled, filter);
        fft.transform(kernel, second);
        kernel.multiply(first, offsets.length, second, reversed, after);
        return first;
    }
}
