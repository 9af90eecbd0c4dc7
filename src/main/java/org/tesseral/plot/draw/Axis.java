package org.tesseral.plot.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** A range of values with a label and round ticks. */
public record Axis(Interval range, String label, List<Tick> ticks) {
    private static final double[] ROUND_STEPS = {1, 2, 5, 10};
    private static final double[] DEGREE_STEPS = {10, 15, 30, 60, 90};
    private static final double[] HOUR_STEPS = {1, 2, 3, 6, 12, 24};

    public record Tick(double value, String text) {}

    /**
     * An axis with at most {@code intervals} steps. A power of ten common to very large or small ticks goes into the
     * label, with the unit.
     */
    public static Axis linear(Interval range, String name, String unit, int intervals) {
        int magnitude = (int) Math.floor(Math.log10(range.peak()));
        double step = roundStep(range.span() / intervals);
        // Where the ticks differ in their last digits, as those of gravity do, a factor would shorten nothing.
        boolean plain = magnitude >= -2 && (magnitude <= 4 || step < 1e4);
        int exponent = plain ? 0 : 3 * Math.floorDiv(magnitude, 3);
        double factor = Math.pow(10, exponent);
        String scaledUnit = (exponent == 0 ? unit : Numbers.powerOfTen(exponent) + " " + unit).strip();
        return new Axis(
                range,
                label(name, scaledUnit),
                ticks(range, step, value -> Numbers.fixed(value / factor, decimals(step / factor))));
    }

    /** An axis whose range holds the values' common logarithms. */
    public static Axis logarithmic(Interval range, String name, String unit) {
        double[] multiples = range.span() > 4 ? new double[] {1} : new double[] {1, 2, 5};
        List<Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(range.low());
                decade <= range.high();
                decade += 1 + (int) (range.span() / 12)) {
            for (double multiple : multiples) {
                double place = decade + Math.log10(multiple);
                if (range.contains(place)) {
                    ticks.add(new Tick(place, Numbers.significant(Math.pow(10, place), 1)));
                }
            }
        }
        return new Axis(range, label(name, unit), ticks);
    }

    public static String label(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    static Axis hours(Interval range, String name, int intervals) {
        double step = stepFrom(HOUR_STEPS, range.span() / intervals);
        return new Axis(range, name + " (h)", ticks(range, step, value -> Numbers.fixed(value, decimals(step))));
    }

    /** An axis of longitudes or latitudes, whose ticks end in one of these letters. */
    public static Axis geographic(Interval range, double leastStep, String positive, String negative) {
        double step = stepFrom(DEGREE_STEPS, leastStep);
        return new Axis(
                range,
                "",
                ticks(range, step, angle -> degrees(Math.IEEEremainder(angle, 360), step, positive, negative)));
    }

    private static String degrees(double angle, double step, String positive, String negative) {
        double size = Math.abs(angle);
        boolean sideless = size < step / 2 || 180 - size < step / 100;
        return Numbers.fixed(size, decimals(step)) + "°" + (sideless ? "" : angle > 0 ? positive : negative);
    }

    /** The first customary step that is large enough; a round one where the customary steps are too coarse. */
    private static double stepFrom(double[] customary, double least) {
        for (double step : customary) {
            if (step >= least && least > customary[0] / 2) {
                return step;
            }
        }
        return roundStep(least);
    }

    private static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        int index = 0;
        while (ROUND_STEPS[index] * decade < least * (1 - 1e-9)) {
            index++;
        }
        return ROUND_STEPS[index] * decade;
    }

    private static int decimals(double step) {
        return Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9));
    }

    private static List<Tick> ticks(Interval range, double step, DoubleFunction<String> text) {
        List<Tick> ticks = new ArrayList<>();
        for (long k = (long) Math.ceil(range.low() / step - 1e-6); k <= range.high() / step + 1e-6; k++) {
            ticks.add(new Tick(k * step, text.apply(k * step)));
        }
        return ticks;
    }
}
