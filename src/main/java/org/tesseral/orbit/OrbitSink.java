package org.tesseral.orbit;

/** Takes the results of a batch in order: all of one orbit's samples, then its summary, then the next orbit's. */
public interface OrbitSink {
    void sample(Sample sample);

    void summary(OrbitSummary summary);
}
