package org.tesseral.input.orbits;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.State;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.time.UtcDate;

/**
 * The rows of an ephemeris that lie nearest to the date at which an orbit is to start, within one arc: a stretch with no
 * known manoeuvre or gap. Rows are added in order of time, and only a few are kept, however long the file is.
 */
final class EphemerisArc {
    /** Through this many positions, a polynomial gives a GNSS orbit's velocity as well as their millimetres allow. */
    private static final int KEPT_ROWS = 11;

    /** Seconds. Timestamps are rounded to microseconds. */
    static final double SAME_TIME = 1e-6;

    /** An interpolated state is used if its estimated error is below this, in metres. */
    private static final double LARGEST_ERROR = 3;

    /** An error of velocity counts as the error of position that it causes in this many seconds. */
    private static final double VELOCITY_WEIGHT = 100;

    /** A position in metres, followed by a velocity in m/s if the file gives one. */
    @SuppressWarnings("ArrayRecordComponent")
    record Row(UtcDate date, double[] values) {}

    private final UtcDate wanted;
    private final List<Row> rows = new ArrayList<>();

    EphemerisArc(UtcDate wanted) {
        this.wanted = wanted;
    }

    UtcDate wanted() {
        return wanted;
    }

    List<Row> rows() {
        return rows;
    }

    /** Whether later rows can no longer matter, because enough of them follow the wanted date. */
    boolean isComplete() {
        return rows.size() == KEPT_ROWS && secondsTo(rows.get(KEPT_ROWS / 2)) >= 0;
    }

    /** Whether a row of this date would continue the arc. Files repeat a date where the velocity jumps. */
    boolean isContinuedBy(UtcDate date) {
        return rows.isEmpty() || date.secondsAfter(rows.get(rows.size() - 1).date()) > 0;
    }

    void add(Row row) {
        if (isComplete()) {
            return;
        }
        if (rows.size() == KEPT_ROWS) {
            rows.remove(0);
        }
        rows.add(row);
    }

    /** The seconds by which the wanted date lies outside the arc: zero inside it, and infinite if it has no rows. */
    double secondsOutside() {
        return rows.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.max(0, Math.max(secondsTo(rows.get(0)), -secondsTo(rows.get(rows.size() - 1))));
    }

    /** Seconds from the wanted date to a row. */
    double secondsTo(Row row) {
        return row.date().secondsAfter(wanted);
    }

    /** The rows in order of their distance from the wanted date. */
    List<Row> nearestFirst() {
        return rows.stream()
                .sorted(Comparator.comparingDouble(row -> Math.abs(secondsTo(row))))
                .toList();
    }

    /** The state at the wanted date if the rows determine it, or else the nearest row. All rows must have velocities. */
    Row start() {
        List<Row> nearest = nearestFirst();
        if (Math.abs(secondsTo(nearest.get(0))) < SAME_TIME || secondsOutside() > 0) {
            return nearest.get(0);
        }
        return interpolate(nearest).map(state -> new Row(wanted, state)).orElse(nearest.get(0));
    }

    /**
     * Hermite's polynomial suits rows that are far apart, and Lagrange's, for position and velocity separately, suits rows
     * so close that their rounding matters. Each takes in one row after another, and the change that a row makes
     * estimates the error. The estimate with the smallest change wins, which also leaves out rows beyond a manoeuvre that
     * the file does not mark.
     */
    private Optional<double[]> interpolate(List<Row> nearest) {
        Optional<double[]> best = Optional.empty();
        double smallestChange = LARGEST_ERROR;
        for (boolean hermite : new boolean[] {false, true}) {
            HermiteInterpolator path = new HermiteInterpolator();
            double[] previous = new double[6];
            for (Row row : nearest) {
                double[] state;
                if (hermite) {
                    path.addSamplePoint(
                            secondsTo(row), Arrays.copyOf(row.values(), 3), Arrays.copyOfRange(row.values(), 3, 6));
                    state = Arrays.stream(path.derivatives(0, 1))
                            .flatMapToDouble(Arrays::stream)
                            .toArray();
                } else {
                    path.addSamplePoint(secondsTo(row), row.values());
                    state = path.value(0);
                }
                double change = State.of(state).distanceTo(State.of(previous))
                        + VELOCITY_WEIGHT
                                * Vectors.norm(state[3] - previous[3], state[4] - previous[4], state[5] - previous[5]);
                if (change < smallestChange) {
                    smallestChange = change;
                    best = Optional.of(state);
                }
                previous = state;
            }
        }
        return best;
    }

    /** Warns if an orbit starts from a row that is not at the job's epoch, and so has to be propagated there. */
    static void warnIfPropagated(String name, UtcDate start, Entries entries) {
        Optional<Instant> epoch = entries.conversion().epoch();
        double seconds = epoch.map(date -> Math.abs(start.secondsAfter(UtcDate.of(date))))
                .orElse(0.0);
        if (seconds >= SAME_TIME) {
            entries.note(Note.warning(
                    "ephemeris-propagated",
                    "The ephemeris of %s does not cover {--epoch}, or its rows there cannot be interpolated to a few"
                            + " metres. Its state of %s, %s s away, is propagated there under this job's forces.",
                    Messages.quote(name),
                    start.instant(),
                    Messages.plain(seconds)));
        }
    }
}
