package org.tesseral.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Values as users type them, with an optional unit: {@code 7000km}, {@code 5arcmin}, {@code 1.5 h}. */
public final class Units {
    private static final Pattern VALUE =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d{1,4})?)\\s*(.*)");

    private static final List<Unit> LENGTHS = List.of(
            new Unit(1, 1, "", "m", "metre", "metres", "meter", "meters"),
            new Unit(1000, 1, "km", "kilometre", "kilometres", "kilometer", "kilometers"));
    private static final List<Unit> SPEEDS = List.of(
            new Unit(1, 1, "", "m/s"), new Unit(1000, 1, "km/s"), new Unit(1, 100, "cm/s"), new Unit(1, 1000, "mm/s"));
    private static final Unit DEGREE = new Unit(1, 1, "", "deg", "°", "degree", "degrees");
    private static final List<Unit> ANGLES = List.of(
            DEGREE,
            new Unit(1, 60, "arcmin", "'", "′"),
            new Unit(1, 3600, "arcsec", "\"", "″"),
            new Unit(180, Math.PI, "rad", "radian", "radians"));
    private static final List<Unit> STEPS = List.of(
            DEGREE,
            new Unit(1, 1, "d"),
            new Unit(1, 60, "arcmin", "m", "'", "′"),
            new Unit(1, 3600, "arcsec", "s", "\"", "″"));
    private static final List<Unit> TIMES = List.of(
            new Unit(1, 1, "", "s", "sec", "second", "seconds"),
            new Unit(60, 1, "min", "minute", "minutes"),
            new Unit(3600, 1, "h", "hr", "hour", "hours"),
            new Unit(86_400, 1, "d", "day", "days"),
            new Unit(365.25 * 86_400, 1, "y", "yr", "year", "years"));

    /** In characters. The time that exact arithmetic takes grows as the square of the number of digits. */
    private static final int LONGEST_NUMBER = 400;

    private Units() {}

    /** Metres. */
    public static double length(String text) {
        return parse(text, LENGTHS, "a length; write metres, or add a unit as in 500m or 7000km");
    }

    /** Degrees. */
    public static double angle(String text) {
        return parse(text, ANGLES, "an angle; write degrees, or add a unit as in 5arcmin or 30arcsec");
    }

    /** A grid's spacing in degrees, where {@code 5m} and {@code 30s} are minutes and seconds of arc as in GMT. */
    public static double step(String text) {
        return parse(text, STEPS, "a spacing; write degrees, or add a unit as in 5arcmin, 5m, 30arcsec or 30s");
    }

    /** Seconds; a year is 365.25 days. */
    public static double time(String text) {
        return parse(text, TIMES, "a time span; write seconds, or add a unit as in 30s, 5min, 12h, 7d or 5y");
    }

    /** A finite number with no unit. */
    public static double number(String text) {
        return parse(text, List.of(new Unit(1, 1, "")), "a number; write it as in 0.25 or 2.5e-1");
    }

    /** A whole number within a range. */
    public static long whole(String text, long least, long most) {
        String digits = text.strip();
        if (digits.length() > LONGEST_NUMBER || !digits.matches("[+-]?\\d+")) {
            throw Refusal.BAD_VALUE.of("%s is not a whole number", Messages.quote(text));
        }
        BigInteger value = new BigInteger(digits);
        if (value.bitLength() >= Long.SIZE || value.longValue() < least || value.longValue() > most) {
            throw Refusal.BAD_VALUE.of("%s is out of range; give a number from %,d to %,d", digits, least, most);
        }
        return value.longValue();
    }

    public static int whole(String text) {
        return (int) whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Metres per second. */
    public static double speed(String text) {
        return parse(text, SPEEDS, "a speed; write metres per second, or add a unit as in 5mm/s or 7.5km/s");
    }

    private static double parse(String text, List<Unit> units, String expected) {
        Matcher match = VALUE.matcher(text.strip().toLowerCase(Locale.ROOT).replace('\u2212', '-'));
        Optional<Double> value = match.matches() && match.group(1).length() <= LONGEST_NUMBER
                ? units.stream()
                        .filter(unit -> unit.names().contains(match.group(2)))
                        .findFirst()
                        .map(unit -> unit.convert(match.group(1)))
                : Optional.empty();
        return value.filter(Double::isFinite)
                .orElseThrow(() -> Refusal.BAD_VALUE.of("%s is not %s", Messages.quote(text), expected));
    }

    private record Unit(double numerator, double denominator, List<String> names) {
        Unit(double numerator, double denominator, String... names) {
            this(numerator, denominator, Arrays.asList(names));
        }

        /** Decimal arithmetic, so that 6778.137km is the same double as 6778137. */
        double convert(String digits) {
            return new BigDecimal(digits)
                    .multiply(BigDecimal.valueOf(numerator))
                    .divide(BigDecimal.valueOf(denominator), MathContext.DECIMAL128)
                    .doubleValue();
        }
    }
}
