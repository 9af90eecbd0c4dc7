package org.tesseral.job;

import java.io.IOException;
import java.io.Serializable;

/** A band of latitudes, a batch of orbits or a block of points: a few numbers that say which, and how to compute it. */
public interface WorkUnit<S> extends Serializable {
    /** Lane operations in a second, on a core with 512-bit vectors. */
    double OPERATIONS_PER_SECOND = 6e10;

    /** A core stands idle for some 10 ms between two tasks. */
    double SHORTEST_TASK_SECONDS = 0.2;

    /** About how many seconds it takes on one core; above zero. */
    double cost();

    /** Computes the unit and writes its parts. It may run more than once, and must write the same each time. */
    void run(S shared, UnitContext context) throws IOException;
}
