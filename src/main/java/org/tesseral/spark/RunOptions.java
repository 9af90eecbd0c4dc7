package org.tesseral.spark;

import java.util.Map;
import java.util.OptionalInt;

/**
 * How a job is run.
 *
 * @param partitions the number of Spark tasks, if the user chose
 * @param threads in each task, if the user chose
 * @param recorded every option of the command, for the metadata
 */
public record RunOptions(Cluster cluster, OptionalInt partitions, OptionalInt threads, Map<String, String> recorded) {
    /** Several units for each core even out the errors in their costs, and make the progress smooth. */
    private static final int UNITS_PER_SLOT = 4;

    int threadsPerTask() {
        return threads.orElseGet(cluster::taskCpus);
    }

    /** How many units to ask the job for when this many tasks run at once. */
    int pieces(int slots) {
        return partitions.orElse(UNITS_PER_SLOT * slots);
    }
}
