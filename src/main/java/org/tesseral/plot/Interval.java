package org.tesseral.plot;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;

/** The numbers from {@code low} to {@code high}. */
public record Interval(double low, double high) {
    /** Values that differ by less than this share of their size differ only by rounding. */
    private static final double ROUNDING = 1e-12;

    /** From the least to the greatest value; zero alone if there are none. */
    static Interval of(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? new Interval(0, 0) : new Interval(values.getMin(), values.getMax());
    }

    /** This interval, widened if it is too narrow to put on an axis. */
    Interval drawable() {
        double size = peak();
        return span() > ROUNDING * size ? this : widened(size == 0 ? 1 : size / 100);
    }

    Interval widened(double margin) {
        return new Interval(low - margin, high + margin);
    }

    Interval times(double factor) {
        return map(value -> value * factor);
    }

    /** Under a function that rises. */
    Interval map(DoubleUnaryOperator function) {
        return new Interval(function.applyAsDouble(low), function.applyAsDouble(high));
    }

    /** The greatest size of any number in it. */
    double peak() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    boolean contains(double value) {
        return low <= value && value <= high;
    }

    double span() {
        return high - low;
    }

    /** 0 at the low end and 1 at the high end. */
    double fraction(double value) {
        return (value - low) / span();
    }

    double at(double fraction) {
        return low + fraction * span();
    }

    /** Which of {@code bins} equal parts holds the value; the nearest one for a value outside. */
    int bin(double value, int bins) {
        return Math.max(0, Math.min(bins - 1, (int) (fraction(value) * bins)));
    }
}
