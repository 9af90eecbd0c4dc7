package org.tesseral.bench;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.harmonics.legendre.Derivative;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.harmonics.legendre.Ring;
import org.tesseral.harmonics.legendre.Series;
import org.tesseral.harmonics.legendre.SumPlan;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;

/** The sum over longitude for one vector of 5′ rings, beside a library's FFT: the case for having our own. */
@State(Scope.Thread)
public class FftBenchmark {
    private static final int DEGREE = 2190;
    private static final int COLUMNS = 4320;

    private final Kernel kernel = Kernel.best();
    private final Spectrum spectrum = new Spectrum(DEGREE, kernel);
    private final LongitudeSum longitudes = LongitudeSum.of(kernel, DEGREE, -180, 360.0 / COLUMNS, COLUMNS);
    private final DoubleFFT_1D library = new DoubleFFT_1D(COLUMNS);
    private final double[] folded = new Random(1).doubles(COLUMNS).toArray();
    private final double[][] rows = new double[kernel.lanes()][COLUMNS];

    @Setup
    public void prepare() {
        Series series = Series.of(
                ModelLoader.load(ModelRequest.named("synthetic:" + DEGREE)).coefficients());
        LumpedSums sums =
                new LumpedSums(new SumPlan(series, List.of(Derivative.VALUE), OptionalDouble.of(1)), kernel, false);
        sums.compute(Collections.nCopies(kernel.lanes(), new Ring(0, 1, 1)));
        sums.spectrum(Derivative.VALUE, 0, false, spectrum);
    }

    /** With the folding before and the transposing after. */
    @Benchmark
    public double[][] ringsInLanes() {
        longitudes.sum(spectrum, rows);
        return rows;
    }

    @Benchmark
    public double[][] jtransforms() {
        for (double[] row : rows) {
            System.arraycopy(folded, 0, row, 0, COLUMNS);
            library.realInverse(row, false);
        }
        return rows;
    }

    static void report() throws RunnerException {
        double perRing = 1e6 / Kernel.best().lanes();
        Report.ratio(
                "A ring of 4,320 points: JTransforms / our FFT",
                perRing * Timing.jmh(FftBenchmark.class, "jtransforms", Map.of()),
                perRing * Timing.jmh(FftBenchmark.class, "ringsInLanes", Map.of()),
                "us",
                "");
    }
}
