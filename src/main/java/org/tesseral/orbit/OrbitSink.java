package org.tesseral.orbit;

import org.tesseral.orbit.state.OrbitSample;

/** Takes the results of a batch in order: all of one orbit's samples, then its summary, then the next orbit's. */
public interface OrbitSink {
    void sample(OrbitSample sample);

    void summary(OrbitSummary summary);
}
