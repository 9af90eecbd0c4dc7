package org.tesseral.plot.draw;

import java.util.stream.Stream;

/**
 * The unit in which lengths or times of some size read best, such as kilometres or days.
 *
 * @param factor turns a stored value, in metres or seconds, into this unit
 */
public record DisplayUnit(String unit, double factor) {
    private static final double HOUR = 3600;
    private static final double DAY = 24 * HOUR;
    private static final double YEAR = 365.25 * DAY;

    public static DisplayUnit of(String unit, Interval values) {
        double size = values.peak();
        if (unit.equals("m") && size >= 10_000) {
            return new DisplayUnit("km", 1e-3);
        }
        if (unit.equals("s") && size > 3 * DAY) {
            return size > 2 * YEAR ? new DisplayUnit("y", 1 / YEAR) : new DisplayUnit("d", 1 / DAY);
        }
        if (unit.equals("s") && size > 600) {
            return size > 3 * HOUR ? new DisplayUnit("h", 1 / HOUR) : new DisplayUnit("min", 1 / 60.0);
        }
        return new DisplayUnit(unit, 1);
    }

    /** One stored value with its unit, such as "7000 km". */
    public static String text(String unit, double value) {
        DisplayUnit shown = of(unit, new Interval(value, value));
        boolean joined = shown.unit.isEmpty() || shown.unit.equals("°");
        return Numbers.significant(value * shown.factor, 6) + (joined ? "" : " ") + shown.unit;
    }

    public static Axis timeAxis(Interval seconds) {
        return of("s", seconds).axis(seconds.drawable(), "Time from the start", 12);
    }

    /** An axis on which stored values are drawn as they are, and whose ticks are round numbers of this unit. */
    public Axis axis(Interval stored, String name, int intervals) {
        Interval range = stored.map(value -> value * factor);
        Axis shown = unit.equals("h") ? Axis.hours(range, name, intervals) : Axis.linear(range, name, unit, intervals);
        Stream<Axis.Tick> ticks = shown.ticks().stream().map(tick -> new Axis.Tick(tick.value() / factor, tick.text()));
        return new Axis(stored, shown.label(), ticks.toList());
    }
}
