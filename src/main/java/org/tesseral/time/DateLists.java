package org.tesseral.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.text.BadInputException;
import org.tesseral.text.CommaList;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** Lists of dates as users type them: dates and ranges {@code FROM/TO/STEP}, parted by commas. */
public final class DateLists {
    /** The most dates in a list. */
    public static final int MOST = 100_000;

    private static final Pattern CALENDAR_STEP = Pattern.compile("([+-]?\\d{1,5})? *(?:(mo|mon|months?)|y|yr|years?)");

    private DateLists() {}

    /**
     * The dates in the order given. A range takes in its end if a step lands on it. Whole months ({@code 1mo}) and years
     * ({@code 1y}) follow the calendar, and any other step is a time span on the UTC clock.
     */
    public static List<Instant> parse(String text) {
        List<Instant> dates = new ArrayList<>();
        for (String item : CommaList.items(text)) {
            String[] parts = item.split("/", -1);
            if (parts.length == 1 || item.matches("\\d{1,4}/\\d\\d?/\\d{1,4}(?:[ T][^/]*)?")) {
                dates.add(Dates.utc(item));
            } else if (parts.length == 3) {
                addRange(item, parts, dates);
            } else {
                throw Refusal.BAD_VALUE.of(
                        "%s is not a range of dates; write FROM/TO/STEP, such as 2024-01-01/2025-01-01/1mo",
                        Messages.quote(item));
            }
        }
        if (dates.isEmpty()) {
            throw Refusal.BAD_VALUE.of(
                    "no date is given; write dates, or FROM/TO/STEP as in 2024-01-01/2025-01-01/1mo");
        }
        return List.copyOf(dates);
    }

    private static void addRange(String item, String[] parts, List<Instant> dates) {
        Instant from = Dates.utc(parts[0]);
        Instant to = Dates.utc(parts[1]);
        LongFunction<Instant> stepped = stepper(from, parts[2].strip());
        try {
            int direction = Integer.signum(stepped.apply(1).compareTo(from));
            if (direction == 0 || direction == Integer.signum(from.compareTo(to))) {
                throw Refusal.BAD_VALUE.of(
                        "the step of %s never gets from its start to its end; write FROM/TO/STEP, with a negative step"
                                + " to go back",
                        Messages.quote(item));
            }
            for (long steps = 0; Integer.signum(stepped.apply(steps).compareTo(to)) != direction; steps++) {
                if (dates.size() >= MOST) {
                    throw Refusal.TOO_LARGE.of(
                            "%s gives more than %s dates; take longer steps, and check their unit: a step with none is in"
                                    + " seconds",
                            Messages.quote(item), Messages.count(MOST));
                }
                dates.add(stepped.apply(steps));
            }
        } catch (DateTimeException | ArithmeticException e) {
            throw Refusal.TOO_LARGE.of(e, "the step of %s is too long", Messages.quote(item));
        }
    }

    /** Each date is counted from the first, so that a month's last day does not creep and rounding does not add up. */
    private static LongFunction<Instant> stepper(Instant from, String step) {
        Matcher calendar = CALENDAR_STEP.matcher(step.toLowerCase(Locale.ROOT));
        if (calendar.matches()) {
            long months = (calendar.group(1) == null ? 1 : Long.parseLong(calendar.group(1)))
                    * (calendar.group(2) == null ? 12 : 1);
            return steps ->
                    from.atOffset(ZoneOffset.UTC).plusMonths(steps * months).toInstant();
        }
        double seconds;
        try {
            seconds = Units.time(step);
        } catch (BadInputException e) {
            throw Refusal.BAD_VALUE.of(e, "%s is not a step; write it as in 12h, 10d, 1mo or 1y", Messages.quote(step));
        }
        Duration span = Duration.ofSeconds((long) seconds, Math.round(seconds % 1 * 1e6) * 1000);
        return steps -> from.plus(span.multipliedBy(steps));
    }
}
