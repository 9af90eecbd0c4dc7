package org.tesseral.orbit;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.orbit.events.Lighting;
import org.tesseral.orbit.events.Nodes;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.time.Epoch;

/**
 * What became of one orbit.
 *
 * @param message why it did not complete, or a caution; otherwise empty
 * @param initial its elements at the start, in the job's frame; for an invalid orbit, those given, if any
 * @param outcome present for an orbit that completed or impacted
 */
public record OrbitSummary(
        String name,
        Status status,
        String message,
        Instant epoch,
        Spacecraft spacecraft,
        Optional<Elements> initial,
        Optional<Outcome> outcome,
        Optional<Verification> verification) {

    /** With the distance in metres from the end of a finer flight, which is infinite if that one broke down. */
    OrbitSummary verified(double distance, double tolerance, double flown) {
        double days = Math.max(1, flown / Epoch.DAY);
        Verification found = new Verification(distance, 2 * tolerance * days * days);
        String caution = found.isKept() ? "" : found.describe();
        return new OrbitSummary(
                name,
                status,
                message.isEmpty() || caution.isEmpty() ? message + caution : message + "; " + caution,
                epoch,
                spacecraft,
                initial,
                outcome,
                Optional.of(found));
    }

    /**
     * What a second, finer flight showed.
     *
     * @param error metres between the two ends; infinite if the finer flight broke down
     * @param promised metres: twice the tolerance in a day, and growing as the square of the time beyond it
     */
    public record Verification(double error, double promised) {
        public boolean isKept() {
            return error <= promised;
        }

        private String describe() {
            return Double.isFinite(error)
                    ? "a finer flight ends " + Distances.text(error) + " away, where --tolerance promises "
                            + Distances.text(promised)
                    : "a finer flight did not reach the end";
        }
    }

    public enum Status {
        COMPLETED,
        /** It reached the surface, another body or, with drag, re-entered. */
        IMPACTED,
        /** It could not start. */
        INVALID,
        /** The integration broke down on the way. */
        FAILED
    }

    /**
     * The end of a flight, and what was seen on the way.
     *
     * @param elements osculating at the end, in the output frame
     * @param minHeight metres, between the samples too
     * @param nodes present after two ascending nodes or more, unless the orbit is equatorial
     * @param jacobiDrift the relative change of the Jacobi constant; present under gravity alone
     * @param lighting present where the Sun's place is known
     * @param evaluations of the forces
     * @param ephemerisSensitivity about how far the end moves for each metre by which a third body is misplaced; it is
     *     followed only far from the central body
     * @param detected the values of the columns that the job's own detectors add
     */
    public record Outcome(
            OrbitSample last,
            Elements elements,
            double minHeight,
            double maxHeight,
            Optional<Nodes> nodes,
            OptionalDouble jacobiDrift,
            Optional<Lighting> lighting,
            long evaluations,
            double ephemerisSensitivity,
            List<Optional<?>> detected) {}
}
