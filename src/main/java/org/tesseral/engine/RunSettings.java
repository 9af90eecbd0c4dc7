package org.tesseral.engine;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tesseral.job.Job;
import org.tesseral.job.RunOptions;
import org.tesseral.job.WorkUnit;
import org.tesseral.options.Options;
import org.tesseral.store.commit.Destination;

/** How a job is cut into tasks and threads on a platform, given all its options. */
public record RunSettings(Platform platform, Options options) {

    /** Several tasks for each core even out the errors in their costs, and make the progress smooth. */
    private static final int TASKS_PER_SLOT = 4;

    /** A job that keeps each core busy for less has too few tasks to even anything out. */
    private static final double SHORT_JOB_SECONDS = 2;

    /** A unit builds its own tables and files, which is much of the work of a shorter one. */
    private static final double SHORTEST_UNIT_SECONDS = 0.05;

    /** A core that a growing cluster adds should find this much work, since it takes a while to arrive. */
    private static final double SECONDS_PER_ADDED_CORE = 5;

    /** What a core writes to a cluster's storage, which the costs of the units leave out. */
    private static final double BYTES_PER_SECOND = 1e8;

    private static final int MOST_ADDED_SLOTS = 2000;
    private static final int MOST_SLOTS_PER_TASK = 8;

    /** Beyond this, Spark's start of a second or two is a small share of a job's time, and its retries are worth having. */
    private static final double SMALL_JOB_SECONDS = 60;

    int threadsPerTask() {
        return options.find(RunOptions.THREADS).orElseGet(platform::taskCpus);
    }

    /** On one machine, a job with fewer tasks than cores lends its tasks the cores that would stand idle. */
    int threadsFor(Job<?> job, int tasks, int slots) {
        boolean lends = platform.isEmbedded()
                && job.usesIdleCores()
                && !job.runsUnitsSideBySide()
                && !options.has(RunOptions.THREADS)
                && !options.has(RunOptions.PARTITIONS);
        return threadsPerTask() * (lends ? Math.max(1, Math.min(MOST_SLOTS_PER_TASK, slots / Math.max(1, tasks))) : 1);
    }

    /** How many of a job's units one task runs at once. */
    int unitsAtOnce(Job<?> job) {
        return job.runsUnitsSideBySide() ? threadsPerTask() : 1;
    }

    /** How many simultaneous tasks to plan for, on a platform that can run {@code present} of them now. */
    int slots(Job<?> job, int present) {
        if (!platform.growsWithTheWork()) {
            return present;
        }
        double wanted = coreSeconds(job, present) / (SECONDS_PER_ADDED_CORE * threadsPerTask());
        return Math.max(present, (int) Math.min(MOST_ADDED_SLOTS, wanted));
    }

    /** Whether a job is so short on this platform's cores that starting Spark for it would be a noticeable delay. */
    public boolean isSmall(Job<?> job) {
        return coreSeconds(job, platform.slots()) <= SMALL_JOB_SECONDS * platform.slots() * platform.taskCpus();
    }

    private double coreSeconds(Job<?> job, int slots) {
        return secondsOf(job.units(pieces(job, slots)))
                + job.estimate(threadsPerTask()).storedBytes() / BYTES_PER_SECOND;
    }

    /** How many units to ask a job for when this many tasks run at once. */
    int pieces(Job<?> job, int slots) {
        Optional<Integer> asked = options.find(RunOptions.PARTITIONS);
        if (asked.isPresent()) {
            return asked.get() * unitsAtOnce(job);
        }
        int pieces = TASKS_PER_SLOT * slots * unitsAtOnce(job);
        return secondsOf(job.units(pieces)) < SHORTEST_UNIT_SECONDS * pieces ? pieces / 2 : pieces;
    }

    private static double secondsOf(List<? extends WorkUnit<?>> units) {
        return units.stream().mapToDouble(WorkUnit::cost).sum();
    }

    /**
     * As many tasks as the units can keep busy, unless the user asked for fewer or they would be very short. A task
     * that has the whole machine to itself takes all the units, since its threads would wait for each other at its end.
     */
    int tasks(Job<?> job, List<? extends WorkUnit<?>> units, int slots) {
        int busy = (units.size() + unitsAtOnce(job) - 1) / unitsAtOnce(job);
        double secondsPerSlot = secondsOf(units) / (slots * threadsPerTask());
        boolean oneRound = secondsPerSlot < SHORT_JOB_SECONDS || (slots == 1 && platform.isEmbedded());
        double rounds = oneRound ? 1 : Math.floor(secondsPerSlot / WorkUnit.SHORTEST_TASK_SECONDS);
        // Cores that are yet to come find work only if tasks are still waiting then.
        double worthStarting = slots
                * (slots > platform.slots() && platform.growsWithTheWork() ? Math.max(TASKS_PER_SLOT, rounds) : rounds);
        return Math.min(
                busy, options.find(RunOptions.PARTITIONS).orElse((int) Math.min(RunOptions.MOST_TASKS, worthStarting)));
    }

    /** Checks that the job may write to its {@code --output}, if it has one. */
    public Optional<Destination> destination() throws IOException {
        Optional<String> output = options.find(RunOptions.OUTPUT);
        return output.isEmpty()
                ? Optional.empty()
                : Optional.of(Destination.at(
                        output.get(), options.get(RunOptions.OVERWRITE), options.get(RunOptions.RESUME)));
    }
}
