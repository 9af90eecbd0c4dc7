package org.tesseral.plot.draw;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;

/** The numbers from {@code low} to {@code high}. */
public record Interval(double low, double high) {
    /** Values that differ by less than this share of their size differ only by rounding. */
    private static final double ROUNDING = 1e-12;

    /** From the least to the greatest value; zero alone if there are none. */
    public static Interval of(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? new Interval(0, 0) : new Interval(values.getMin(), values.getMax());
    }

    /** Between zero and a number of either sign. */
    public static Interval fromZeroTo(double end) {
        return new Interval(Math.min(0, end), Math.max(0, end));
    }

    /** This interval, widened if it is too narrow to put on an axis. */
    public Interval drawable() {
        double size = peak();
        return span() > ROUNDING * size ? this : widened(size == 0 ? 1 : size / 100);
    }

    public Interval widened(double margin) {
        return new Interval(low - margin, high + margin);
    }

    /** The image of this interval under an increasing function. */
    public Interval map(DoubleUnaryOperator function) {
        return new Interval(function.applyAsDouble(low), function.applyAsDouble(high));
    }

    /** The greatest absolute value of any number in it. */
    public double peak() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    public double span() {
        return high - low;
    }

    /** 0 at the low end and 1 at the high end. */
    public double fraction(double value) {
        return (value - low) / span();
    }

    public double at(double fraction) {
        return low + fraction * span();
    }

    /** Which of {@code bins} equal parts holds the value; the nearest one for a value outside. */
    public int bin(double value, int bins) {
        return Math.max(0, Math.min(bins - 1, (int) (fraction(value) * bins)));
    }
}
