package org.tesseral.orbit;

import java.util.List;
import java.util.Optional;
import org.tesseral.orbit.state.OrbitSample;

/** Takes the results of a batch in order: all of one orbit's samples, then its summary, then the next orbit's. */
public interface OrbitSink {
    default void sample(OrbitSample sample) {}

    void summary(OrbitSummary summary);

    /** A row of a detector's table, which has this name. */
    record Event(String table, List<Optional<?>> values) {}

    /** Comes before its orbit's summary. */
    default void event(Event event) {}
}
