package org.tesseral.orbit.events;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tesseral.orbit.environment.Segment;
import org.tesseral.orbit.state.OrbitSample;

/** What an event does to its propagation. */
public sealed interface Action {
    /** When it happens, in seconds from the orbit's epoch. */
    double time();

    /**
     * Ends the propagation.
     *
     * @param impact whether the spacecraft is lost; otherwise the propagation counts as completed
     * @param message words the summary's message, given the last sample
     */
    record Stop(double time, boolean impact, Function<OrbitSample, String> message) implements Action {}

    /**
     * Ends the segment, and restarts the integrator.
     *
     * @param change is given the state and the spacecraft just before the event, and returns those just after it
     */
    record Restart(double time, UnaryOperator<Segment> change) implements Action {}
}
