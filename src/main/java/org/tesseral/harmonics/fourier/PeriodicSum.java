package org.tesseral.harmonics.fourier;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tesseral.harmonics.Kernel;

/**
 * The sum over orders when the longitudes are among L equally spaced ones round the circle, L even.
 *
 * <p>With ω = exp(2πi/L) and fⱼ = Re Σ Zₘ ωᵐʲ, two real values make one complex:
 *
 * <pre>
 *   f₂ₚ + i f₂ₚ₊₁ = ½ Σ Zₘ (1 + iωᵐ) ω²ᵐᵖ + conj(Zₘ) (1 + iω⁻ᵐ) ω⁻²ᵐᵖ
 * </pre>
 *
 * That is an FFT of length L/2, in which orders beyond the length fold onto the same bins.
 */
final class PeriodicSum extends LongitudeSum {
    private final Fft fft;
    private final double[] up;
    private final double[] down;
    private final double[] bins;

    /** The columns are every {@code stride}-th longitude of the period, going round as often as needed. */
    PeriodicSum(
            Kernel kernel,
            int highestOrder,
            double west,
            int period,
            int stride,
            int columns,
            IntToDoubleFunction weight) {
        super(kernel, columns);
        fft = new Fft(period / 2);
        bins = new double[period * lanes];
        double[] here = Phases.table(highestOrder + 1, m -> Phases.fraction(m, west / 360));
        double[] next =
                Phases.table(highestOrder + 1, m -> Phases.fraction(m, west / 360) + (double) (m % period) / period);
        up = new double[here.length];
        down = new double[here.length];
        for (int re = 0; re < here.length; re += 2) {
            int im = re + 1;
            double half = weight.applyAsDouble(re / 2) / 2;
            up[re] = (here[re] - next[im]) * half;
            up[im] = (here[im] + next[re]) * half;
            down[re] = (here[re] + next[im]) * half;
            down[im] = (next[re] - here[im]) * half;
        }
        for (int column = 0; column < columns; column++) {
            int j = (int) ((long) column * stride % period);
            offsets[column] = (2 * fft.position(j / 2) + j % 2) * lanes;
        }
    }

    @Override
    double[] transform(Spectrum spectrum) {
        Arrays.fill(bins, 0);
        kernel.fold(bins, fft.size, spectrum.values, spectrum.orders, up, down);
        fft.transform(kernel, bins);
        return bins;
    }
}
