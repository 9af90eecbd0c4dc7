package org.tesseral.orbit;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.orbit.events.Lighting;
import org.tesseral.orbit.events.Nodes;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Spacecraft;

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
        Optional<Outcome> outcome) {

    public enum Status {
        COMPLETED,
        /** It reached the surface or, with drag, re-entered. */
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
     * @param lighting present about the Earth
     * @param evaluations of the forces
     */
    public record Outcome(
            OrbitSample last,
            Elements elements,
            double minHeight,
            double maxHeight,
            Optional<Nodes> nodes,
            OptionalDouble jacobiDrift,
            Optional<Lighting> lighting,
            long evaluations) {}
}
