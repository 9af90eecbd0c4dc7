package org.tesseral.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates in ISO 8601, and in those other spellings that can mean only one day. */
final class Dates {
    private static final Pattern DAY_AND_TIME =
            Pattern.compile("(?<day>.{6,30}?)(?:(?:T|,? +)(?<hour>\\d\\d?):(?<minute>\\d\\d)"
                    + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d*))?)? *(?<half>AM|PM)?"
                    + " *(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?)? *(?:Z|UTCG?|GMT)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})");
    private static final DateTimeFormatter DAY = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[uuuu-M-d][uuuu/M/d][uuuu.M.d][uuuu-DDD][uuuuMMdd][d MMMM uuuu][d MMM uuuu][d-MMM-uuuu]"
                    + "[MMMM d, uuuu][MMM d, uuuu]")
            .toFormatter(Locale.US)
            .withResolverStyle(ResolverStyle.STRICT);

    private Dates() {}

    static Instant parse(String text) {
        try {
            Matcher match = DAY_AND_TIME.matcher(text.strip().toUpperCase(Locale.ROOT));
            if (!match.matches()) {
                throw new DateTimeException("no date");
            }
            String offset = match.group("offset");
            LocalDate day = day(match.group("day"));
            if (day.getYear() < 1 || day.getYear() > 9999) {
                throw new DateTimeException("no year of four digits");
            }
            return day.atTime(time(match)).toInstant(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
        } catch (DateTimeException e) {
            throw new BadInputException(
                    Messages.quote(text) + " is not a date; write it as in 2024-05-17 or 2024-05-17T12:30:00Z", e);
        }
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
        throw new BadInputException("the date " + Messages.quote(text) + " is ambiguous: write it as "
                + LocalDate.of(year, second, first) + " or " + LocalDate.of(year, first, second));
    }

    private static LocalTime time(Matcher match) {
        if (match.group("hour") == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(match.group("hour"));
        if (match.group("half") != null) {
            hour = hour % 12 + (match.group("half").equals("PM") ? 12 : 0);
        }
        String second = Optional.ofNullable(match.group("second")).orElse("0");
        String nanos = Optional.ofNullable(match.group("fraction")).orElse("") + "000000000";
        return LocalTime.of(
                hour,
                Integer.parseInt(match.group("minute")),
                Integer.parseInt(second),
                Integer.parseInt(nanos.substring(0, 9)));
    }
}
