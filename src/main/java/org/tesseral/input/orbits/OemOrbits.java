package org.tesseral.input.orbits;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.orbits.EphemerisArc.Row;
import org.tesseral.input.orbits.ccsds.CcsdsMessage;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.sweep.Dispersion;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Refusal;
import org.tesseral.time.UtcDate;

/**
 * Makes one orbit of each object in a CCSDS Orbit Ephemeris Message: its state at the job's epoch, or else its first usable
 * state, with the covariance of that date.
 */
final class OemOrbits {
    /** A covariance on the orbit's own axes changes little while the orbit advances by this angle, in radians. */
    private static final double NEARBY_ANGLE = Trig.TURN / 100;

    private final Entries entries;

    /** For each object, the segment that comes nearest to the job's epoch. */
    private final Map<String, Segment> chosen = new LinkedHashMap<>();

    private @Nullable Segment current;

    OemOrbits(Entries entries) {
        this.entries = entries;
    }

    /** Takes a segment's metadata, and then its states and covariances. */
    void accept(CcsdsMessage part) {
        if (part.kind() == CcsdsMessage.Kind.OEM) {
            endSegment();
            current = new Segment(part);
        } else if (current != null) {
            current.accept(part);
        }
    }

    /** Adds the orbits of the objects read so far. */
    void finish() {
        endSegment();
        chosen.values().forEach(segment -> MessageOrbits.add(segment.metadata, entries, segment::orbit));
        chosen.clear();
    }

    /** Where two segments meet at the epoch, the later one has the state after the manoeuvre. */
    private void endSegment() {
        if (current != null) {
            current.endArc();
            chosen.merge(
                    current.metadata.name() + current.metadata.text("OBJECT_ID"),
                    current,
                    (earlier, later) -> epoch().isPresent() && later.distance <= earlier.distance ? later : earlier);
            current = null;
        }
    }

    private Optional<UtcDate> epoch() {
        return entries.conversion().epoch().map(UtcDate::of);
    }

    /** One block of metadata, with the state and the covariance that are nearest to the start among those read so far. */
    private final class Segment {
        final CcsdsMessage metadata;

        /** Seconds from the job's epoch to the nearest date that this segment covers. */
        double distance = Double.POSITIVE_INFINITY;

        private @Nullable EphemerisArc arc;
        private @Nullable Row start;
        private @Nullable UtcDate wanted;
        private @Nullable CcsdsMessage covariance;
        private @Nullable BadInputException fault;
        private boolean startsExactly;

        Segment(CcsdsMessage metadata) {
            this.metadata = metadata;
        }

        void accept(CcsdsMessage part) {
            if (part.kind() == CcsdsMessage.Kind.OEM_COVARIANCE) {
                if (covariance == null || secondsFromStart(part) < secondsFromStart(covariance)) {
                    covariance = part;
                }
            } else if (!startsExactly && (arc == null || !arc.isComplete())) {
                try {
                    addState(part);
                } catch (BadInputException e) {
                    // Rows on either side of an unreadable one are not joined. It matters only if it is needed.
                    fault = fault != null ? fault : Refusal.DAMAGED.of("in %s, %s", part.place(), e);
                    endArc();
                    startsExactly = epoch().isEmpty();
                }
            }
        }

        private void addState(CcsdsMessage state) {
            UtcDate date = state.date("EPOCH");
            wanted = wanted != null ? wanted : usable(epoch().orElse(date));
            if (arc != null && !arc.isContinuedBy(date)) {
                endArc();
            }
            arc = arc != null ? arc : new EphemerisArc(wanted);
            arc.add(new Row(date, StateMessage.coordinates(state)));
            startsExactly = epoch().isEmpty() && date.equals(wanted);
        }

        /** The nearest date in the usable span. Rows outside that span serve only for interpolation. */
        private UtcDate usable(UtcDate date) {
            if (metadata.has("USEABLE_START_TIME") && date.secondsAfter(metadata.date("USEABLE_START_TIME")) < 0) {
                return metadata.date("USEABLE_START_TIME");
            }
            if (epoch().isPresent()
                    && metadata.has("USEABLE_STOP_TIME")
                    && date.secondsAfter(metadata.date("USEABLE_STOP_TIME")) > 0) {
                return metadata.date("USEABLE_STOP_TIME");
            }
            return date;
        }

        void endArc() {
            if (arc != null && !arc.rows().isEmpty()) {
                UtcDate date = arc.wanted();
                double seconds = arc.secondsOutside() + Math.abs(date.secondsAfter(epoch().orElse(date)));
                if (seconds <= distance) {
                    distance = seconds;
                    start = arc.start();
                }
            }
            arc = null;
        }

        InitialOrbit orbit() {
            if (start == null || (fault != null && distance > 0)) {
                throw fault != null ? fault : Refusal.DAMAGED.of("the segment has no states");
            }
            Row row = start;
            EphemerisArc.warnIfPropagated(metadata.name(), row.date(), entries);
            return new StateMessage(metadata, entries)
                    .orbit(
                            row.values(),
                            row.date(),
                            Optional.ofNullable(covariance).map(own -> dispersion(own, row)));
        }

        private double secondsFromStart(CcsdsMessage matrix) {
            try {
                return wanted == null ? 0 : Math.abs(matrix.date("EPOCH").secondsAfter(wanted));
            } catch (BadInputException undated) {
                return Double.POSITIVE_INFINITY;
            }
        }

        private Dispersion dispersion(CcsdsMessage matrix, Row row) {
            try {
                UtcDate date = matrix.date("EPOCH");
                double seconds = Math.abs(date.secondsAfter(row.date()));
                double[] state = row.values();
                double rate = Vectors.norm(state[3], state[4], state[5]) / Math.sqrt(Vectors.dot(state, state));
                Dispersion found = new StateMessage(matrix, entries).covariance();
                // Producers round the dates of states and of covariances differently.
                return seconds < 1e-3 || (found instanceof Dispersion.Local && seconds * rate < NEARBY_ANGLE)
                        ? found
                        : new Dispersion.Unusable(Message.of(
                                "the ephemeris has no covariance at the start, and the nearest is at {--epoch} %s",
                                date.instant()));
            } catch (BadInputException e) {
                return new Dispersion.Unusable(e.message());
            }
        }
    }
}
