package org.tesseral.plot.draw;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * From values to colours.
 *
 * @param range the values that the palette spans
 * @param extremes the least and greatest value there is; the colour bar has a point where they pass the range
 */
public record ColourScale(Palette palette, Interval range, Interval extremes) {
    /** A few trenches and ranges reach many times the usual value, and would leave the rest of a map blank. */
    private static final double SHARE_CLIPPED = 0.01;

    /** A peak up to this many times the usual limit costs little contrast, and is not clipped. */
    private static final double TOLERATED_PEAK = 1.6;

    /** A sign that is rare, and reaches less than this share of the span, would waste half of the colours. */
    private static final double SLIGHT = 0.1;

    private static final int MOST_SAMPLES = 100_000;

    /** For a field: centred on zero if it takes both signs, and then clipped of its rarest values. */
    public static ColourScale ofField(double[] values, Interval extremes, Optional<Interval> chosen) {
        if (chosen.isPresent() || !straddlesZero(extremes)) {
            return spanning(chosen.orElse(extremes.drawable()), extremes);
        }
        DoubleStream sample = values.length <= MOST_SAMPLES
                ? Arrays.stream(values)
                : new SplittableRandom(0).ints(MOST_SAMPLES, 0, values.length).mapToDouble(index -> values[index]);
        double[] found = sample.filter(Double::isFinite).toArray();
        double rarerSign = -extremes.low() < extremes.high() ? -1 : 1;
        if (Math.min(-extremes.low(), extremes.high()) < SLIGHT * extremes.span()
                && Arrays.stream(found).filter(value -> value * rarerSign > 0).count() < SHARE_CLIPPED * found.length) {
            return new ColourScale(Palette.SEQUENTIAL, extremes, extremes);
        }
        double[] sizes = Arrays.stream(found).map(Math::abs).sorted().toArray();
        double usual = sizes.length == 0 ? 0 : sizes[(int) (sizes.length * (1 - SHARE_CLIPPED))];
        double limit = usual > 0 && extremes.peak() > TOLERATED_PEAK * usual ? usual : extremes.peak();
        return spanning(new Interval(-limit, limit), extremes);
    }

    /** For values that must all be told apart: nothing is clipped. */
    public static ColourScale ofAll(Interval extremes, Optional<Interval> chosen) {
        double limit = extremes.peak();
        return spanning(
                chosen.orElse(straddlesZero(extremes) ? new Interval(-limit, limit) : extremes.drawable()), extremes);
    }

    private static ColourScale spanning(Interval range, Interval extremes) {
        return new ColourScale(straddlesZero(range) ? Palette.DIVERGING : Palette.SEQUENTIAL, range, extremes);
    }

    /** Whether both signs are there, by more than rounding would bring to values of one sign. */
    private static boolean straddlesZero(Interval values) {
        return Math.min(-values.low(), values.high()) > 1e-9 * values.span();
    }

    /** The colour as 0xRRGGBB. Zero is the middle of a diverging palette even if the range is lopsided. */
    public int rgb(double value) {
        double clipped = Math.max(range.low(), Math.min(range.high(), value));
        return palette.rgb(palette == Palette.DIVERGING ? 0.5 + 0.5 * clipped / range.peak() : range.fraction(clipped));
    }
}
