package org.tesseral.spark;

import java.util.List;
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

    /** A core stands idle for some 10 ms between two tasks. */
    static final double SHORTEST_TASK_SECONDS = 0.2;

    /** Several tasks for each core even out the errors in their costs, and make the progress smooth. */
    private static final int TASKS_PER_SLOT = 4;

    /** A job that keeps each core busy for less has too few tasks to even anything out. */
    private static final double SHORT_JOB_SECONDS = 2;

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

    /**
     * As many tasks as the units can keep busy, unless the user asked for fewer or they would be very short. A task
     * that has the whole laptop to itself takes all the units, since its threads would wait for each other at its end.
     */
    int tasks(Job<?> job, List<? extends WorkUnit<?>> units, int slots) {
        int busy = (units.size() + unitsAtOnce(job) - 1) / unitsAtOnce(job);
        double secondsPerSlot = units.stream().mapToDouble(WorkUnit::cost).sum() / (slots * threadsPerTask());
        boolean oneRound = secondsPerSlot < SHORT_JOB_SECONDS || (slots == 1 && cluster.isEmbedded());
        double worthStarting = slots * (oneRound ? 1 : Math.floor(secondsPerSlot / SHORTEST_TASK_SECONDS));
        return Math.min(busy, partitions.orElse((int) Math.min(MOST_TASKS, worthStarting)));
    }
}
