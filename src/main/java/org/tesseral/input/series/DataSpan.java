package org.tesseral.input.series;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.text.BadInputException;
import org.tesseral.time.Dates;

/** The period whose observations went into a gravity solution, such as a GRACE month. The end is not included. */
public record DataSpan(Instant start, Instant end) {
    private static final String YEAR = "(?:19|20)\\d\\d";
    private static final String MONTH = "(?:0[1-9]|1[0-2])";
    private static final String DAY = YEAR + "[-_.]?" + MONTH + "[-_.]?[0-3]\\d";

    private static final Pattern COVERAGE = Pattern.compile(
            "time_coverage_start[ \t:\"']++(\\d{4}-[-\\d:.T]++)(?s:.{0,200}?)time_coverage_end[ \t:\"']++(\\d{4}-[-\\d:.T]++)");
    private static final Pattern PERIOD = Pattern.compile("time_period_of_data\\W++(\\d{8})\\W++(\\d{8})");
    private static final String TWO_DATES = "(" + DAY + ")\\.(\\d{4})\\W++(" + DAY + ")\\.(\\d{4})";
    private static final Pattern DATES = Pattern.compile(TWO_DATES);
    private static final Pattern ROW = Pattern.compile("GRCOF2.{20,}?" + TWO_DATES);
    private static final Pattern META =
            Pattern.compile("\\A\\W*+META\\W++\\d++\\W++(\\d{4}\\.\\d++)\\W++[\\d.]++\\W++(\\d{4}\\.\\d++)");

    private static final Pattern DAYS_OF_YEAR = inDigits("(" + YEAR + ")([0-3]\\d\\d)[-_](" + YEAR + ")([0-3]\\d\\d)");
    private static final Pattern DAYS = inDigits("(" + DAY + ")(?:[-_](" + DAY + "))?");
    private static final Pattern ONE_MONTH = inDigits("(" + YEAR + ")[-_.]?(" + MONTH + ")");

    /** No monthly or shorter solution is this long, and no mean field this short. */
    private static final Duration LONGEST_MONTH = Duration.ofDays(100);

    public static DataSpan at(Instant epoch) {
        return new DataSpan(epoch, epoch);
    }

    /** A date written as the number yyyymmdd.hhmm, if it is one. Some published files have 60 for the minutes. */
    public static Optional<Instant> packedDate(double packed) {
        long digits = Math.round(packed * 1e4);
        try {
            Instant midnight =
                    midnight(LocalDate.parse(Long.toString(digits / 10_000), DateTimeFormatter.BASIC_ISO_DATE));
            return Optional.of(midnight.plus(Duration.ofMinutes(digits / 100 % 100 * 60 + digits % 100)));
        } catch (DateTimeException noDate) {
            return Optional.empty();
        }
    }

    /** The time from one date to another, in Julian years of 365.25 days. */
    public static double yearsBetween(Instant from, Instant to) {
        return Duration.between(from, to).toMillis() / 1000.0 / (365.25 * 86_400);
    }

    /** The mid-epoch. */
    public Instant middle() {
        return start.plus(length().dividedBy(2));
    }

    LocalDate middleDay() {
        return LocalDate.ofInstant(middle(), ZoneOffset.UTC);
    }

    /** The time that two spans share; negative if there is a gap between them. */
    Duration overlap(DataSpan other) {
        return Duration.between(
                start.isAfter(other.start) ? start : other.start, end.isBefore(other.end) ? end : other.end);
    }

    public Duration length() {
        return Duration.between(start, end);
    }

    /** Whether this is a month or less, and not the years of a mean field. */
    public boolean isShort() {
        return length().compareTo(LONGEST_MONTH) < 0;
    }

    /** The span in a file's header: GRACE's keys, ICGEM's time_period_of_data, the first GRCOF2 row or a META line. */
    public static Optional<DataSpan> inHeader(String text) {
        return found(COVERAGE, text, match -> new DataSpan(Dates.utc(match.group(1)), Dates.utc(match.group(2))))
                .or(() -> found(PERIOD, text, match -> ofDays(day(match.group(1)), day(match.group(2)))))
                .or(() -> found(ROW, text, DataSpan::ofTwoDates))
                .or(() -> found(
                        META, text, match -> new DataSpan(decimalYear(match.group(1)), decimalYear(match.group(2)))));
    }

    /** The span between two dates in the form yyyymmdd.hhmm, as they end a GRCOF2 row. */
    static Optional<DataSpan> inDates(String text) {
        return found(DATES, text, DataSpan::ofTwoDates);
    }

    private static DataSpan ofTwoDates(Matcher match) {
        return new DataSpan(time(match.group(1), match.group(2)), time(match.group(3), match.group(4)));
    }

    /** What a file's name says: 2008122-2008152, 20080501-20080531, 2008-05-16 or 2008-05. A last day counts in full. */
    public static Optional<DataSpan> inName(String name) {
        return found(DAYS_OF_YEAR, name, match -> ofDays(dayOfYear(match, 1), dayOfYear(match, 3)))
                .or(() -> found(
                        DAYS,
                        name,
                        match -> match.group(2) == null
                                ? at(midnight(day(match.group(1))))
                                : ofDays(day(match.group(1)), day(match.group(2)))))
                .or(() -> found(ONE_MONTH, name, match -> {
                    YearMonth month = YearMonth.of(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
                    return ofDays(month.atDay(1), month.atEndOfMonth());
                }));
    }

    private static Pattern inDigits(String pattern) {
        return Pattern.compile("(?<!\\d)" + pattern + "(?!\\d)");
    }

    private static Optional<DataSpan> found(Pattern pattern, String text, Function<Matcher, DataSpan> reader) {
        Matcher match = pattern.matcher(text);
        try {
            return match.find()
                    ? Optional.of(reader.apply(match))
                            .filter(span -> !span.length().isNegative())
                    : Optional.empty();
        } catch (DateTimeException | BadInputException noDate) {
            return Optional.empty();
        }
    }

    private static DataSpan ofDays(LocalDate first, LocalDate last) {
        return new DataSpan(midnight(first), midnight(last.plusDays(1)));
    }

    private static LocalDate day(String text) {
        return LocalDate.parse(text.replaceAll("\\D", ""), DateTimeFormatter.BASIC_ISO_DATE);
    }

    private static LocalDate dayOfYear(Matcher match, int group) {
        return LocalDate.ofYearDay(Integer.parseInt(match.group(group)), Integer.parseInt(match.group(group + 1)));
    }

    private static Instant time(String day, String hoursAndMinutes) {
        return packedDate(Double.parseDouble(day.replaceAll("\\D", "") + "." + hoursAndMinutes))
                .orElseThrow(() -> new DateTimeException(day));
    }

    /** Rounded to the minute, which is all that six decimals of a year resolve. */
    private static Instant decimalYear(String text) {
        return Dates.ofYear(Double.parseDouble(text), ChronoUnit.MINUTES);
    }

    private static Instant midnight(LocalDate day) {
        return day.atStartOfDay().toInstant(ZoneOffset.UTC);
    }
}
