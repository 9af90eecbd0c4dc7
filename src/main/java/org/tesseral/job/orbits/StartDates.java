package org.tesseral.job.orbits;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.tesseral.input.orbits.OrbitInput;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.state.Start;

/** The dates at which a job's orbits start, in memory that grows only with the days that they cover. */
final class StartDates {
    /** A month moves the seasonal terms of a model by half their size. */
    private static final Duration WIDE = Duration.ofDays(30);

    /** The first date seen on each day, and how many there were. */
    private record Day(Instant first, long count) {}

    private final NavigableMap<LocalDate, Day> days = new TreeMap<>();

    void add(Instant date) {
        days.merge(
                LocalDate.ofInstant(date, ZoneOffset.UTC),
                new Day(date, 1),
                (day, more) -> new Day(day.first(), day.count() + 1));
    }

    void addAll(OrbitInput input) {
        input.read(orbit -> {
            if (!(orbit.start() instanceof Start.Invalid)) {
                add(Objects.requireNonNullElse(orbit.epoch(), PropagationSettings.DEFAULT_EPOCH));
            }
        });
    }

    /** A start on the day of the middle one, which a catalogue's few stale entries do not move. */
    Optional<Instant> median() {
        long left = (days.values().stream().mapToLong(Day::count).sum() + 1) / 2;
        for (Day day : days.values()) {
            left -= day.count();
            if (left <= 0) {
                return Optional.of(day.first());
            }
        }
        return Optional.empty();
    }

    boolean spreadWidely() {
        return !days.isEmpty() && days.firstKey().plusDays(WIDE.toDays()).isBefore(days.lastKey());
    }

    @Override
    public String toString() {
        return days.isEmpty() ? "no date" : days.firstKey() + " to " + days.lastKey();
    }
}
