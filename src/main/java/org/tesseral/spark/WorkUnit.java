package org.tesseral.spark;

import java.io.IOException;
import java.io.Serializable;

/** A band of latitudes, a batch of orbits or a block of points: a few numbers that say which, and how to compute it. */
public interface WorkUnit<S> extends Serializable {
    /** Positive, and in proportion to the time that it takes. */
    double cost();

    /** Computes the unit and writes its parts. It may run more than once, and must write the same each time. */
    void run(S shared, UnitContext context) throws IOException;
}
