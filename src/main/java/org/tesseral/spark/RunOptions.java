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
    /** Beyond this, Spark's scheduler takes more of the driver's heap than the job does. */
    public static final int MOST_TASKS = 100_000;

    /** Several tasks for each core even out the errors in their costs, and make the progress smooth. */
    private static final int TASKS_PER_SLOT = 4;

    int threadsPerTask() {
        return threads.orElseGet(cluster::taskCpus);
    }

    /** How many of a job's units one task runs at once. */
    int unitsAtOnce(Job<?> job) {
        return job.runsUnitsSideBySide() ? threadsPerTask() : 1;
    }

    /** How many units to ask a job for when this many tasks run at once. */
    int pieces(Job<?> job, int slots) {
        return partitions.orElse(TASKS_PER_SLOT * slots) * unitsAtOnce(job);
    }

    /** As many tasks as the units can keep busy, unless the user asked for fewer. */
    int tasks(Job<?> job, int units) {
        return Math.min((units + unitsAtOnce(job) - 1) / unitsAtOnce(job), partitions.orElse(MOST_TASKS));
    }
}
