package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a sweep other than its parameters' values.
 *
 * @param epochs the dates at which each combination starts; empty for the job's one date
 * @param meanElements whether elements are read as mean ones
 * @param sigma the random error of every initial state, which replaces an input's own covariance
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
