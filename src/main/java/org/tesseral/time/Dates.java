package org.tesseral.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * Dates in ISO 8601, as Julian or modified Julian dates, and in those other spellings that can mean only one day. The
 * name of a {@link TimeSystem} may follow.
 */
public final class Dates {
    private static final Pattern WITH_SYSTEM =
            Pattern.compile("(.{5,80}?)[(\\[]?(TAI|TT|TDT|TDB|GPST?|BDT|UTCG?|GMT)[)\\]]?");
    private static final Pattern DAY_COUNT =
            Pattern.compile("(?:(?<before>M?JD)[ :=]*)?(?<number>\\d{1,8}(?:[.,]\\d{0,30})?)(?: *(?<after>M?JD))?");
    public static final Instant MJD_ZERO = Instant.parse("1858-11-17T00:00:00Z");
    private static final BigDecimal JD_OF_MJD_ZERO = new BigDecimal("2400000.5");

    /** A bare number is an MJD from 2000 to 2100. A spreadsheet's count of days is lower until 2041. */
    private static final int FIRST_BARE_MJD = 51_544;

    private static final int LAST_BARE_MJD = 88_069;
    private static final int FARTHEST_MJD = 170_000;

    private static final Pattern DAY_AND_TIME =
            Pattern.compile("(?<day>.{6,30}?)(?:(?:T|,? +)(?<hour>\\d\\d?):(?<minute>\\d\\d)"
                    + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d*))?)? *(?<half>AM|PM)?"
                    + " *(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?)? *Z?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})");
    private static final DateTimeFormatter DAY = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[uuuu-M-d][uuuu/M/d][uuuu.M.d][uuuu-DDD][uuuuMMdd][d MMMM uuuu][d MMM uuuu][d-MMM-uuuu]"
                    + "[MMMM d, uuuu][MMM d, uuuu]")
            .toFormatter(Locale.US)
            .withResolverStyle(ResolverStyle.STRICT);

    private Dates() {}

    /** A date that is in UTC unless it names another time system. A leap second reads as the midnight that ends it. */
    public static Instant utc(String text) {
        return parse(text, TimeSystem.UTC).instant();
    }

    /** Reads a date in the time scale that it names itself, or else in the usual one. */
    public static UtcDate parse(String text, TimeSystem usual) {
        String plain = text.strip().toUpperCase(Locale.ROOT);
        TimeSystem system = usual;
        Matcher named = WITH_SYSTEM.matcher(plain);
        if (named.matches()) {
            plain = named.group(1).strip();
            system = TimeSystem.parse(named.group(2));
        }
        try {
            Matcher count = DAY_COUNT.matcher(plain);
            return count.matches() && !plain.matches("\\d{8}")
                    ? system.toUtc(counted(count, text))
                    : ofCalendar(plain, system);
        } catch (DateTimeException e) {
            throw Refusal.BAD_VALUE.of(
                    e, "%s is not a date; write it as in 2024-05-17 or 2024-05-17T12:30:00Z", Messages.quote(text));
        }
    }

    /** A timestamp, as results store it. */
    public static Instant ofMicros(long sinceEpoch) {
        return Instant.EPOCH.plus(sinceEpoch, ChronoUnit.MICROS);
    }

    /** A year with a fraction of its own length, to the nearest unit. */
    public static Instant ofYear(double year, ChronoUnit unit) {
        LocalDate first = LocalDate.of((int) year, 1, 1);
        long units =
                Math.round(year % 1 * first.lengthOfYear() * Duration.ofDays(1).dividedBy(unit.getDuration()));
        return first.atStartOfDay().toInstant(ZoneOffset.UTC).plus(units, unit);
    }

    private static Instant counted(Matcher count, String text) {
        BigDecimal number = new BigDecimal(count.group("number").replace(',', '.'));
        String kind = Optional.ofNullable(count.group("before")).orElse(count.group("after"));
        boolean julian = kind == null ? number.intValue() > LAST_BARE_MJD : kind.equals("JD");
        BigDecimal mjd = julian ? number.subtract(JD_OF_MJD_ZERO) : number;
        if (Math.abs(mjd.intValue()) > FARTHEST_MJD || (kind == null && !julian && mjd.intValue() < FIRST_BARE_MJD)) {
            throw Refusal.BAD_VALUE.of(
                    "%s is not a date; write it as in 2024-05-17T12:30:00Z, MJD 60447.5 or JD 2460448.0",
                    Messages.quote(text));
        }
        BigDecimal micros = mjd.multiply(BigDecimal.valueOf(86_400_000_000L)).setScale(0, RoundingMode.HALF_EVEN);
        return MJD_ZERO.plus(micros.longValue(), ChronoUnit.MICROS);
    }

    private static UtcDate ofCalendar(String text, TimeSystem system) {
        Matcher match = DAY_AND_TIME.matcher(text);
        if (!match.matches()) {
            throw new DateTimeException("no date");
        }
        String offset = match.group("offset");
        LocalDate day = day(match.group("day"));
        if (day.getYear() < 1 || day.getYear() > 9999) {
            throw new DateTimeException("no year of four digits");
        }
        Instant reading = day.atTime(time(match)).toInstant(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
        if (!"60".equals(match.group("second"))) {
            return system.toUtc(reading);
        }
        OffsetDateTime after =
                reading.truncatedTo(ChronoUnit.SECONDS).plusSeconds(1).atOffset(ZoneOffset.UTC);
        if (system != TimeSystem.UTC
                || !after.toLocalTime().equals(LocalTime.MIDNIGHT)
                || LeapSeconds.STEPS.indexOf(after.toLocalDate()) < 1) {
            throw Refusal.BAD_VALUE.of("%s is not a date: that minute had no leap second", Messages.quote(text));
        }
        return new UtcDate(after.toInstant(), 1 - reading.get(ChronoField.NANO_OF_SECOND) / 1e9);
    }

    private static LocalDate day(String text) {
        Matcher match = YEAR_LAST.matcher(text);
        if (!match.matches()) {
            return LocalDate.parse(text, DAY);
        }
        int first = Integer.parseInt(match.group(1));
        int second = Integer.parseInt(match.group(3));
        int year = Integer.parseInt(match.group(4));
        // Nobody writes the month first between dots.
        if (match.group(2).equals(".") || first > 12 || first == second) {
            return LocalDate.of(year, second, first);
        }
        if (second > 12) {
            return LocalDate.of(year, first, second);
        }
        throw Refusal.AMBIGUOUS.of(
                "the date %s is ambiguous: write it as %s or %s",
                Messages.quote(text), LocalDate.of(year, second, first), LocalDate.of(year, first, second));
    }

    /** A leap second reads as the second before it. */
    private static LocalTime time(Matcher match) {
        if (match.group("hour") == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(match.group("hour"));
        if (match.group("half") != null) {
            boolean afternoon = match.group("half").equals("PM");
            if (hour > (afternoon ? 23 : 12)) {
                throw new DateTimeException("no such hour");
            }
            hour = hour % 12 + (afternoon ? 12 : 0);
        }
        String second = Optional.ofNullable(match.group("second")).orElse("0");
        String nanos = Optional.ofNullable(match.group("fraction")).orElse("") + "000000000";
        return LocalTime.of(
                hour,
                Integer.parseInt(match.group("minute")),
                second.equals("60") ? 59 : Integer.parseInt(second),
                Integer.parseInt(nanos.substring(0, 9)));
    }
}
