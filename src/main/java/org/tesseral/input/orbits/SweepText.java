package org.tesseral.input.orbits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.orbit.sweep.Dispersion;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.orbit.sweep.SweepParameter;
import org.tesseral.orbit.sweep.SweepValues;
import org.tesseral.orbit.sweep.Walker;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** Sweeps as users type them: values, lists, {@code FROM:TO:STEP}, {@code uniform(LO,HI)} and {@code normal(MEAN,SD)}. */
public final class SweepText {
    private static final Pattern DRAW = Pattern.compile("([A-Za-z]+)\\s*\\((.*)\\)");

    private static final Pattern SUN_SYNCHRONOUS = Pattern.compile("(?i)sun[-_ ]?sync(hronous)?|sso");
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::00)?");

    /** No value of a list starts with a zero and another digit. */
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,0\\d");

    /** An end that is this share of a step short of the next value still takes it in, as with a step of 5arcmin. */
    private static final double SLACK = 1e-9;

    private final SweepParameter parameter;
    private final double bodyRadius;

    private SweepText(SweepParameter parameter, double bodyRadius) {
        this.parameter = parameter;
        this.bodyRadius = bodyRadius;
    }

    /** The body's radius in metres tells when kilometres were meant; it is zero while the body is not known. */
    public static SweepValues values(SweepParameter parameter, String text, double bodyRadius) {
        return new SweepText(parameter, bodyRadius).values(text.strip());
    }

    private SweepValues values(String text) {
        if (parameter == SweepParameter.I && SUN_SYNCHRONOUS.matcher(text).find()) {
            if (!SUN_SYNCHRONOUS.matcher(text).matches()) {
                throw Refusal.BAD_VALUE.of("sun-synchronous stands on its own, and not in a list or a draw");
            }
            return new SweepValues.SunSynchronous();
        }
        Matcher draw = DRAW.matcher(text);
        if (draw.matches()) {
            return drawn(draw.group(1).toLowerCase(Locale.ROOT), draw.group(2).split(",", -1), text);
        }
        if (text.contains("(") || text.contains(")")) {
            throw notADraw(text);
        }
        if (parameter != SweepParameter.LTAN && COMMA_IN_NUMBER.matcher(text).find()) {
            throw Refusal.BAD_VALUE.of(
                    "%s seems to have a comma within a number; commas separate the values of a list, so write 0.001 or"
                            + " 7000km",
                    Messages.quote(text));
        }
        List<SweepValues.Range> ranges = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            ranges.add(range(item));
        }
        return new SweepValues.Listed(ranges);
    }

    private SweepValues drawn(String law, String[] arguments, String text) {
        if (arguments.length == 2 && law.equals("uniform")) {
            double low = value(arguments[0]);
            double high = value(arguments[1]);
            if (low > high) {
                throw Refusal.BAD_VALUE.of("%s has its ends the wrong way round", Messages.quote(text));
            }
            return new SweepValues.Uniform(low, high);
        }
        if (arguments.length == 2 && law.equals("normal")) {
            double deviation = amount(arguments[1]);
            if (deviation < 0) {
                throw Refusal.BAD_VALUE.of("%s has a negative standard deviation", Messages.quote(text));
            }
            return new SweepValues.Normal(value(arguments[0]), deviation);
        }
        throw notADraw(text);
    }

    private static BadInputException notADraw(String text) {
        return Refusal.BAD_VALUE.of(
                "%s is not a random draw; write uniform(LO,HI) or normal(MEAN,SD), on its own", Messages.quote(text));
    }

    private SweepValues.Range range(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length == 1
                || (parameter == SweepParameter.LTAN
                        && CLOCK.matcher(text.strip()).matches())) {
            return new SweepValues.Range(value(text), 0, 1);
        }
        if (parts.length != 3) {
            throw Refusal.BAD_VALUE.of("%s is not a range; write FROM:TO:STEP, such as 0:90:10", Messages.quote(text));
        }
        double from = value(parts[0]);
        double to = value(parts[1]);
        double step = amount(parts[2]);
        if (step == 0 || (to != from && to > from != step > 0)) {
            throw Refusal.BAD_VALUE.of(
                    "the step of %s never gets from its start to its end; write FROM:TO:STEP, with a negative step"
                            + " to go down",
                    Messages.quote(text));
        }
        double steps = BigDecimal.valueOf(to)
                .subtract(BigDecimal.valueOf(from))
                .divide(BigDecimal.valueOf(step), MathContext.DECIMAL128)
                .doubleValue();
        return new SweepValues.Range(from, step, Sweep.checkedSize(Math.floor(steps + SLACK) + 1));
    }

    /** A value of the parameter itself, which gets checks that a step or a standard deviation does not. */
    private double value(String text) {
        double value = amount(text);
        String typed = text.strip();
        boolean bare = !Character.isLetter(typed.charAt(typed.length() - 1));
        // No ellipse with a below half the radius rises above the surface; a hyperbola's a may be far smaller.
        if (parameter == SweepParameter.A && bare && value > -bodyRadius / 50 && value < bodyRadius / 2) {
            throw Refusal.AMBIGUOUS.of(
                    "%s has no unit, so it is in metres and lies inside the body; for kilometres write %skm (a is"
                            + " measured from the centre)",
                    Messages.quote(typed), typed);
        }
        if (parameter.isHeight() && bare && value > 0 && value < bodyRadius / 100) {
            throw Refusal.AMBIGUOUS.of(
                    "%s has no unit, so it is in metres and skims the surface; write %skm, or %sm if that is meant",
                    Messages.quote(typed), typed, typed);
        }
        if (parameter == SweepParameter.LTAN && !(value >= 0 && value <= 24)) {
            throw Refusal.BAD_VALUE.of(
                    "%s is no time of day; give hours from 0 to 24, as in 10.5 or 10:30", Messages.quote(typed));
        }
        return value;
    }

    private static double hours(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0;
        }
        return text.matches(".*\\p{Alpha}") ? Units.time(text) / 3600 : Units.number(text);
    }

    /** A pattern written as {@code T/P/F}. */
    public static Walker walker(String text) {
        String[] parts = text.split("/", -1);
        if (parts.length != 3 || text.contains(":")) {
            throw Refusal.BAD_VALUE.of(
                    "%s is not a Walker pattern; write satellites/planes/phasing, such as 24/3/1, and give the"
                            + " inclination with {--i}",
                    Messages.quote(text));
        }
        return new Walker(Units.whole(parts[0]), Units.whole(parts[1]), Units.whole(parts[2]));
    }

    /** Standard deviations written as {@code R,T,N,VR,VT,VN}. */
    public static Dispersion sigma(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 6) {
            throw Refusal.BAD_VALUE.of(
                    "%s is not six standard deviations; write R,T,N,VR,VT,VN, such as 100m,1km,100m,0.1,0.1,0.1",
                    Messages.quote(text));
        }
        double[] deviations = new double[6];
        Arrays.setAll(deviations, axis -> axis < 3 ? Units.length(parts[axis]) : Units.speed(parts[axis]));
        if (Arrays.stream(deviations).anyMatch(deviation -> deviation < 0)) {
            throw Refusal.BAD_VALUE.of("%s has a negative standard deviation", Messages.quote(text));
        }
        return Dispersion.ofDeviations(deviations);
    }

    private double amount(String text) {
        return switch (parameter) {
            case A, HEIGHT, PERIGEE, APOGEE -> Units.length(text);
            case LTAN -> hours(text.strip());
            case I, RAAN, ARGP, TRUE_ANOMALY, MEAN_ANOMALY -> Units.angle(text);
            case MASS -> Units.number(text.replaceFirst("(?i)\\s*kg\\s*$", ""));
            case AREA -> Units.number(text.replaceFirst("(?i)\\s*m(\\^?2|²)\\s*$", ""));
            case E, CD, CR -> Units.number(text);
        };
    }
}
