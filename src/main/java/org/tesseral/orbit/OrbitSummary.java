package org.tesseral.orbit;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.orbit.environment.Segment;
import org.tesseral.orbit.events.Findings;
import org.tesseral.orbit.events.HeightDetector;
import org.tesseral.orbit.events.ImpactDetector;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.text.Message;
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

    static OrbitSummary invalid(
            String name, Message reason, Instant epoch, Spacecraft spacecraft, Optional<Elements> initial) {
        return new OrbitSummary(
                name,
                Status.INVALID,
                reason.toString(),
                epoch,
                spacecraft,
                initial,
                Optional.empty(),
                Optional.empty());
    }

    /** With this text added to the message. */
    public OrbitSummary withCaution(String caution) {
        String both = message.isEmpty() ? caution : message + "; " + caution;
        return new OrbitSummary(name, status, both, epoch, spacecraft, initial, outcome, verification);
    }

    /** With the distance in metres from the end of a finer propagation, which is infinite if that one broke down. */
    OrbitSummary verified(double distance, double tolerance, double seconds) {
        double days = Math.max(1, seconds / Epoch.DAY);
        Verification found = new Verification(distance, 2 * tolerance * days * days);
        OrbitSummary checked =
                new OrbitSummary(name, status, message, epoch, spacecraft, initial, outcome, Optional.of(found));
        return found.isKept() ? checked : checked.withCaution(found.describe().toString());
    }

    /**
     * What a second, finer propagation showed.
     *
     * @param error metres between the two ends; infinite if the finer propagation broke down
     * @param promised metres: twice the tolerance in a day, and growing as the square of the time beyond it
     */
    public record Verification(double error, double promised) {
        public boolean isKept() {
            return error <= promised;
        }

        private Message describe() {
            return Double.isFinite(error)
                    ? Message.of(
                            "a finer flight ends %s away, where {--tolerance} promises %s",
                            Distances.text(error), Distances.text(promised))
                    : Message.of("a finer flight did not reach the end");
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
     * The end of a propagation, and what was found on the way.
     *
     * @param elements osculating at the end, in the output frame
     * @param jacobiDrift the relative change of the Jacobi constant; present for one segment under gravity alone
     * @param evaluations how many times the forces were evaluated
     * @param segments the start, and each restart after an event that changed the state
     */
    public record Outcome(
            OrbitSample last,
            Elements elements,
            OptionalDouble jacobiDrift,
            long evaluations,
            List<Segment> segments,
            Findings findings) {
        /** In metres, between the samples too. */
        public double minHeight() {
            return findings.of(HeightDetector.Extremes.class).orElseThrow().lowest();
        }

        public double maxHeight() {
            return findings.of(HeightDetector.Extremes.class).orElseThrow().highest();
        }

        /** About how many metres the end moves for each metre by which a third body is misplaced. */
        public double ephemerisSensitivity() {
            return findings.all(ImpactDetector.Sensitivity.class)
                    .mapToDouble(ImpactDetector.Sensitivity::ratio)
                    .max()
                    .orElse(0);
        }
    }
}
