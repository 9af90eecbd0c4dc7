package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep does beside multiplying out its parameters.
 *
 * @param epochs the dates at which each combination starts; empty for the job's one date
 * @param meanElements whether elements are read as mean ones
 * @param sigma what every start is scattered by, in place of its own covariance
 */
public record SweepDesign(
        List<Instant> epochs,
        boolean meanElements,
        @Nullable Walker walker,
        @Nullable Dispersion sigma) implements Serializable {
    public SweepDesign {
        epochs = List.copyOf(epochs);
    }

    long satellites() {
        return walker == null ? 1 : walker.satellites();
    }

    /** Whether an orbit's osculating elements can differ from those that were given. */
    boolean changesElements() {
        return meanElements || walker != null || sigma != null;
    }
}
