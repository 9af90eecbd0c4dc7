package org.tesseral.orbit.events;

import java.util.Optional;
import org.tesseral.orbit.state.OrbitSample;

/** Looks for one kind of event along one propagation. It may record what it finds, or return an {@link Action}. */
public interface Detector {
    /**
     * Starts a segment.
     *
     * @param state the inertial position and velocity at that time
     * @return an action that is due at once
     */
    Optional<Action> begin(double time, double[] state);

    /**
     * Follows the latest {@link Step}.
     *
     * @return the first action within it. A later detector may find an earlier action, and then this one is not taken.
     */
    Optional<Action> follow();

    /** Ends the propagation, and gives a record for its {@link Findings}, if there is anything to report. */
    default Optional<?> finish(OrbitSample last, double[] state) {
        return Optional.empty();
    }
}
