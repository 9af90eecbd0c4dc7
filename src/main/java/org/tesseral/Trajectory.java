package org.tesseral;

import java.util.List;

/** An orbit that has been flown. */
public final class Trajectory {
    private final List<Sample> samples;
    private final boolean impacted;
    private final String message;

    Trajectory(List<Sample> samples, boolean impacted, String message) {
        this.samples = List.copyOf(samples);
        this.impacted = impacted;
        this.message = message;
    }

    /** In the order flown, from the start to the end. */
    public List<Sample> samples() {
        return samples;
    }

    public Sample last() {
        return samples.get(samples.size() - 1);
    }

    /** Whether the orbit ended early, at the surface or by re-entry; {@link #last} then says when and where. */
    public boolean impacted() {
        return impacted;
    }

    /** Why the orbit ended early, or a caution about it; otherwise empty. */
    public String message() {
        return message;
    }
}
