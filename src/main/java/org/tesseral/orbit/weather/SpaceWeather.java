package org.tesseral.orbit.weather;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.math.RandomBits;
import org.tesseral.text.Message;
import org.tesseral.text.Note;

/**
 * The solar and geomagnetic activity on any day. It comes from a file where the file covers the day, and otherwise from
 * the mean solar cycle or a past one.
 *
 * @param file absent for the mean cycle alone
 * @param ap a constant Ap that replaces the daily values
 */
public record SpaceWeather(
        @Nullable WeatherRecord file, @Nullable Double ap) implements Serializable {
    /** Cycles have lasted from 10 to 12.3 years, so a coming one is up to this share of a cycle early or late. */
    private static final double PHASE_SPREAD = 0.1;

    /** The activity of one orbit's days, which count from 2000-01-01. */
    @FunctionalInterface
    public interface History {
        Activity on(long day);

        /** At a time in days; each day's values hold at its noon, with straight lines between. */
        default Activity at(double time) {
            long day = (long) Math.floor(time - 0.5);
            return on(day).towards(on(day + 1), time - 0.5 - day);
        }
    }

    /** The history that follows the mean cycle wherever the file has no values. */
    public History mean() {
        return withAp(day -> file != null && file.firstDay() <= day && day <= file.lastDay()
                ? file.on(day)
                : SolarCycles.meanOn(day));
    }

    /**
     * The history of one random draw, which repeats past cycles after the file's last day. Consecutive draws continue with
     * different cycles, each a little early or late, and the draw's key chooses the cycles after that at random.
     */
    public History draw(long draw, long key) {
        WeatherRecord record = file;
        History mean = mean();
        if (record == null) {
            return mean;
        }

        double shift = PHASE_SPREAD * ((RandomBits.scramble(key) >>> 11) * 0x1p-52 - 1);
        long first = (long) Math.floor(SolarCycles.phaseOf(record.lastDay()) + shift);
        return withAp(day -> {
            if (day <= record.lastDay()) {
                return mean.on(day);
            }
            double phase = SolarCycles.phaseOf(day) + shift;
            long coming = (long) Math.floor(phase);
            long choice = coming == first ? draw : RandomBits.scramble(key + coming);
            return past(record, Math.floorMod(choice, SolarCycles.COMPLETE), phase - coming);
        });
    }

    /** What the user should know about a propagation between two dates, in either order. */
    public List<Note> notes(Instant from, Instant to, boolean drawn) {
        if (file == null) {
            return List.of();
        }
        long[] days = Stream.of(from, to)
                .mapToLong(time -> SolarCycles.dayOf(LocalDate.ofInstant(time, ZoneOffset.UTC)))
                .sorted()
                .toArray();
        List<Note> notes = new ArrayList<>(file.notes(days[0], days[1]));
        if (days[0] < file.firstDay()) {
            notes.add(Note.of(
                    "space-weather-dates",
                    "%s begins on %s, and a mean solar cycle stands for the days before.",
                    file.name(),
                    SolarCycles.dateOf(file.firstDay())));
        }
        if (days[1] > file.lastDay()) {
            notes.add(
                    Note.of(
                            "space-weather-dates",
                            "%s ends on %s, and %s.",
                            file.name(),
                            SolarCycles.dateOf(file.lastDay()),
                            drawn
                                    ? "each draw goes on from there with a different past solar cycle"
                                    : Message.of(
                                            "a mean solar cycle follows; with {--draws}, each draw goes on with a different past one")));
        }
        return notes;
    }

    /** The activity at a fraction of a past cycle: as observed if the file has that day, and otherwise smoothed. */
    private static Activity past(WeatherRecord record, int cycle, double share) {
        long day = SolarCycles.dayIn(cycle, share);
        return record.wasObserved(day) ? record.on(day) : SolarCycles.smoothed(cycle, share);
    }

    private History withAp(History history) {
        Double constant = ap;
        return constant == null ? history : day -> history.on(day).withAp(constant);
    }
}
