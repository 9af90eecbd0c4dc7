package org.tesseral.orbit.environment;

import java.util.Optional;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.time.Epoch;

/** What the forces, the integrator and the detectors know about one propagation. */
public final class OrbitContext {
    public final InitialState start;
    public final Epoch epoch;

    /** 1 for forwards, and −1 for backwards. */
    public final double direction;

    /** Whether this is the second, finer propagation of an orbit that is verified. */
    public final boolean verifying;

    /** The segment that is being integrated. */
    public Segment segment;

    private Optional<String> fault = Optional.empty();

    public OrbitContext(InitialState start, double direction, boolean verifying) {
        this.start = start;

        this.direction = direction;
        this.verifying = verifying;
        epoch = Epoch.of(start.epoch());
        segment = Segment.first(start);
    }

    /** Says why the propagation cannot go on; the first reason stands. */
    public void fail(String reason) {
        fault = fault.or(() -> Optional.of(reason));
    }

    public Optional<String> fault() {
        return fault;
    }
}
