package org.tesseral.orbit.weather;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** The daily values of a space weather file, observed and then predicted. Days count from 2000-01-01. */
public final class WeatherRecord implements Serializable {
    /** The most days between two rows. Monthly predictions are the coarsest that any file has. */
    private static final int LONGEST_GAP = 62;

    /** A daily F10.7 above this is caused by a flare, so the 81-day mean is used in its place. */
    private static final double HIGHEST_FLUX = 400;

    /** The mean flux of a day is over this many days on either side of it. */
    private static final int HALF_WINDOW = 40;

    private static final long serialVersionUID = 1L;

    private final String name;
    private final long firstDay;
    private final long lastObservedDay;

    /** For each day, with the flux of that day itself. */
    private final Activity[] days;

    /** The days between the first and the last observation for which the file lacks the flux or Ap. */
    private final BitSet missing = new BitSet();

    /** Whether the 81-day means were computed here, and so cover fewer days near the file's ends. */
    private final boolean ownMeans;

    /** One row of a file, with the flux of the day itself. A value that the file lacks is NaN. */
    record Row(long day, double flux, double meanFlux, double ap, boolean observed) {
        Row {
            if (flux < 40 || flux > 2000 || meanFlux < 50 || meanFlux > HIGHEST_FLUX) {
                throw Refusal.BAD_VALUE.of(
                        "a flux of %s%s is not F10.7 in solar flux units",
                        flux, Double.isNaN(meanFlux) ? "" : " with a mean of " + meanFlux);
            }
            if (!Double.isNaN(ap)) {
                Activity.checkedAp(ap);
            }
        }

        boolean hasUsableFlux() {
            return flux <= HIGHEST_FLUX;
        }

        Activity activity() {
            return new Activity(
                    hasUsableFlux() ? flux : meanFlux,
                    meanFlux,
                    Double.isNaN(ap) ? SolarCycles.meanOn(day).ap() : ap);
        }
    }

    /** The rows are in the order of their days, and the days between them are filled in by straight lines. */
    WeatherRecord(String name, List<Row> given) {
        this.name = name;
        ownMeans = given.stream().allMatch(row -> Double.isNaN(row.meanFlux()));
        List<Row> rows = withMeans(given);
        if (rows.size() < 2) {
            throw Refusal.MISSING.of(
                    "%s has an F10.7 flux for fewer than two days; give a file that covers the orbits' dates", name);
        }
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).day() - rows.get(i - 1).day() > LONGEST_GAP) {
                throw Refusal.DAMAGED.of(
                        "%s has nothing between %s and %s; download it again",
                        name,
                        SolarCycles.dateOf(rows.get(i - 1).day()),
                        SolarCycles.dateOf(rows.get(i).day()));
            }
        }
        firstDay = rows.get(0).day();
        lastObservedDay =
                rows.stream().filter(Row::observed).mapToLong(Row::day).max().orElse(firstDay - 1);
        days = new Activity[(int) (rows.get(rows.size() - 1).day() - firstDay + 1)];
        for (int i = 0; i < rows.size(); i++) {
            Row from = rows.get(i);
            Row to = rows.get(Math.min(i + 1, rows.size() - 1));
            long span = Math.max(1, to.day() - from.day());
            for (int step = 0; step < span; step++) {
                int at = (int) (from.day() - firstDay) + step;
                days[at] = from.activity().towards(to.activity(), (double) step / span);
                missing.set(at, to.observed() && (step > 0 || Double.isNaN(from.flux() + from.ap())));
            }
        }
    }

    /** Computes the centred means that the file lacks, and drops the rows at either end that have no flux at all. */
    private static List<Row> withMeans(List<Row> rows) {
        IntSummaryStatistics known = IntStream.range(0, rows.size())
                .filter(i -> !Double.isNaN(rows.get(i).flux())
                        || !Double.isNaN(rows.get(i).meanFlux()))
                .summaryStatistics();
        List<Row> complete = new ArrayList<>();
        for (int i = known.getMin(); i <= known.getMax(); i++) {
            Row row = rows.get(i);
            double mean = !Double.isNaN(row.meanFlux())
                    ? row.meanFlux()
                    : rows.subList(Math.max(0, i - HALF_WINDOW), Math.min(rows.size(), i + HALF_WINDOW + 1)).stream()
                            .filter(near -> near.hasUsableFlux() && Math.abs(near.day() - row.day()) <= HALF_WINDOW)
                            .mapToDouble(Row::flux)
                            .average()
                            .orElse(Double.NaN);
            if (!Double.isNaN(mean)) {
                complete.add(new Row(row.day(), row.flux(), mean, row.ap(), row.observed()));
            }
        }
        return complete;
    }

    /** What the user should know about the values of the days from the first of these to the second. */
    List<Note> notes(long from, long to) {
        int first = (int) Math.max(0, from - firstDay);
        int end = (int) Math.min(days.length, to - firstDay + 1);
        List<Note> notes = new ArrayList<>();
        if (first < end && !missing.get(first, end).isEmpty()) {
            notes.add(Note.warning(
                    "space-weather-gaps",
                    "%s lacks the flux or Ap for %s of the propagation, the first on %s; means stand in for them.",
                    name,
                    Messages.count(missing.get(first, end).cardinality(), "day"),
                    SolarCycles.dateOf(firstDay + missing.nextSetBit(first))));
        }
        if (first < end && ownMeans && (first < HALF_WINDOW || end > days.length - HALF_WINDOW)) {
            notes.add(Note.of(
                    "space-weather-gaps",
                    "%s has no 81-day means, and within 40 days of its ends they are taken over the days that it has.",
                    name));
        }
        return notes;
    }

    String name() {
        return name;
    }

    long firstDay() {
        return firstDay;
    }

    long lastDay() {
        return firstDay + days.length - 1;
    }

    boolean wasObserved(long day) {
        return firstDay <= day && day <= lastObservedDay;
    }

    /** For a day from the first to the last. */
    Activity on(long day) {
        int at = (int) (day - firstDay);
        return new Activity(days[Math.max(0, at - 1)].flux(), days[at].meanFlux(), days[at].ap());
    }
}
