package org.tesseral.harmonics.fourier;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tesseral.harmonics.Kernel;

/** Sums spectra at equally spaced longitudes. An instance belongs to one thread. */
public abstract sealed class LongitudeSum permits PeriodicSum, ChirpSum {
    /** Columns transposed at a time, so that the lanes after the first find their data in the cache. */
    private static final int TILE = 128;

    /** A step is taken for a whole fraction of the circle when it is this near to one, relatively. */
    private static final double STEP_ROUNDING = 1e-15;

    final SpectralKernel kernel;
    final int lanes;
    /** Where each column's vector starts in the array that {@link #transform} returns. */
    final int[] offsets;

    LongitudeSum(Kernel kernel, int columns) {
        this.kernel = SpectralKernel.of(kernel);
        this.lanes = kernel.lanes();
        this.offsets = new int[columns];
    }

    /** The cheaper of a plain FFT and a chirp transform, for longitudes west + j × step in degrees. */
    public static LongitudeSum of(Kernel kernel, int highestOrder, double west, double step, int columns) {
        int chirpSize = Fft.sizeFrom(highestOrder + columns);
        // An FFT of a period is half that long, and the chirp transform makes two of its size.
        for (int stride = 1; stride * 360 / step <= 4.0 * chirpSize && stride <= 1000; stride++) {
            double exact = stride * 360 / step;
            int period = (int) Math.rint(exact);
            if (Math.abs(exact - period) <= STEP_ROUNDING * period && period % 2 == 0 && Fft.supports(period / 2)) {
                return new PeriodicSum(kernel, highestOrder, west, period, stride, columns, m -> 1);
            }
        }
        return new ChirpSum(kernel, highestOrder, west, step, columns, chirpSize);
    }

    /** The least number of longitudes round the circle, from this one up, that a plain FFT gives. */
    public static int periodFrom(int least) {
        return 2 * Fft.sizeFrom((least + 1) / 2);
    }

    /** For such a period from longitude 0, going round as often as needed, with each order multiplied by a weight. */
    public static LongitudeSum weighted(
            Kernel kernel, int highestOrder, int period, int columns, IntToDoubleFunction weight) {
        return new PeriodicSum(kernel, highestOrder, 0, period, 1, columns, weight);
    }

    /** At most this many bytes are held by an instance, at the widest vectors. */
    public static long bytes(int highestOrder, int columns) {
        return 400L * (highestOrder + columns);
    }

    /** Writes one row of values for each lane. */
    public final void sum(Spectrum spectrum, double[][] rows) {
        if (spectrum.orders == 1) {
            for (int lane = 0; lane < lanes; lane++) {
                Arrays.fill(rows[lane], spectrum.values[lane]);
            }
            return;
        }
        double[] data = transform(spectrum);
        for (int from = 0; from < offsets.length; from += TILE) {
            for (int lane = 0; lane < lanes; lane++) {
                pick(data, lane, offsets, from, Math.min(offsets.length, from + TILE), rows[lane]);
            }
        }
    }

    /** Writes the values times a factor, by column and then by lane. */
    public final void sumInLanes(Spectrum spectrum, double factor, double[] out) {
        kernel.gather(out, transform(spectrum), offsets, factor);
    }

    abstract double[] transform(Spectrum spectrum);

    private static void pick(double[] data, int lane, int[] offsets, int from, int to, double[] row) {
        for (int column = from; column < to; column++) {
            row[column] = data[offsets[column] + lane];
        }
    }
}
