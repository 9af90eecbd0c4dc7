package org.tesseral.orbit.weather;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.tesseral.text.Refusal;

/** The daily values of a space weather file, observed and then predicted. Days count from 2000-01-01. */
public final class WeatherRecord implements Serializable {
    /** The most days between two rows. Monthly predictions are the coarsest that any file has. */
    private static final int LONGEST_GAP = 62;

    /** A daily F10.7 above this is caused by a flare, so the 81-day mean is used in its place. */
    private static final double HIGHEST_FLUX = 400;

    private static final long serialVersionUID = 1L;

    private final String name;
    private final long firstDay;
    private final long lastObservedDay;

    /** For each day, with the flux of that day itself. */
    private final Activity[] days;

    /** One row of a file, with the flux of the day itself. A prediction may lack its Ap. */
    record Row(long day, double flux, double meanFlux, OptionalDouble ap, boolean observed) {
        Row {
            if (!(flux >= 40 && flux <= 2000 && meanFlux >= 50 && meanFlux <= HIGHEST_FLUX)) {
                throw Refusal.BAD_VALUE.of(
                        "a flux of %s with a mean of %s is not F10.7 in solar flux units", flux, meanFlux);
            }
            ap.ifPresent(Activity::checkedAp);
        }

        Activity activity() {
            return new Activity(
                    flux > HIGHEST_FLUX ? meanFlux : flux,
                    meanFlux,
                    ap.orElseGet(() -> SolarCycles.meanOn(day).ap()));
        }
    }

    /** The rows are in the order of their days, and the days between them are filled in by straight lines. */
    WeatherRecord(String name, List<Row> rows) {
        this.name = name;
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
            }
        }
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
