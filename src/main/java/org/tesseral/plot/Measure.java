package org.tesseral.plot;

import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Numbers;
import org.tesseral.table.Column;

/**
 * The unit in which an orbit's column reads best.
 *
 * @param factor turns a stored value into this unit
 */
record Measure(String unit, double factor) {
    private static final double HOUR = 3600;
    private static final double DAY = 24 * HOUR;
    private static final double YEAR = 365.25 * DAY;

    static Measure of(Column column, Interval values) {
        return of(Headings.unit(column), values);
    }

    static Measure of(String unit, Interval values) {
        double size = values.peak();
        if (unit.equals("m") && size >= 10_000) {
            return new Measure("km", 1e-3);
        }
        if (unit.equals("s") && size > 2 * YEAR) {
            return new Measure("y", 1 / YEAR);
        }
        if (unit.equals("s") && size > 600) {
            return size > 3 * DAY
                    ? new Measure("d", 1 / DAY)
                    : size > 3 * HOUR ? new Measure("h", 1 / HOUR) : new Measure("min", 1 / 60.0);
        }
        return new Measure(unit, 1);
    }

    /** One stored value with its unit, such as "7000 km". */
    static String text(String unit, double value) {
        Measure measure = of(unit, new Interval(value, value));
        boolean joined = measure.unit.isEmpty() || measure.unit.equals("°");
        return Numbers.significant(value * measure.factor, 6) + (joined ? "" : " ") + measure.unit;
    }

    /** An axis in this unit for a range of stored values. */
    Axis axis(Interval stored, String name, int intervals) {
        Interval range = stored.times(factor);
        return unit.equals("h") ? Axis.hours(range, name, intervals) : Axis.linear(range, name, unit, intervals);
    }
}
