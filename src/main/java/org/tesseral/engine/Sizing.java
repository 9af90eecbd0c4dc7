package org.tesseral.engine;

import java.io.IOException;
import java.util.OptionalLong;
import org.tesseral.io.Location;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * A job's size beside what it has to run on.
 *
 * @param heapBytes what one executor needs
 */
public record Sizing(Estimate estimate, int tasks, int threads, long heapBytes) {
    /** Spark's own objects, and the room that the collector needs to work in. */
    private static final long SPARK_BYTES = 200_000_000;

    /** Works it out without Spark. */
    public static Sizing of(Job<?> job, RunSettings settings) {
        int slots = settings.slots(job, settings.platform().slots());
        int tasks = settings.tasks(job, job.units(settings.pieces(job, slots)), slots);
        int threads = settings.threadsFor(job, tasks, slots);
        Estimate estimate = job.estimate(threads);
        long running = Math.min(tasks, settings.platform().slotsPerExecutor());
        // Spark keeps the serialised blocks of a broadcast too, and spills only those that pass its share of the heap.
        long shared = settings.platform().isEmbedded() ? estimate.sharedBytes() : estimate.sharedBytes() * 3 / 2;
        long heap = SPARK_BYTES + shared + running * estimate.taskBytes();
        return new Sizing(estimate, tasks, threads, heap);
    }

    /** Refuses a job that the heap cannot hold. */
    public void checkHeap(Platform platform) {
        if (heapBytes > platform.executorHeap()) {
            // A fifth more, since the collector keeps part of the heap to itself.
            long gigabytes = ((heapBytes + heapBytes / 5) >> 30) + 1;

            throw Refusal.TOO_LARGE.of(
                    "this job needs about %s of heap and has %s; %s, or lower {--degree}",
                    Messages.bytes(heapBytes), Messages.bytes(platform.executorHeap()), platform.heapRemedy(gigabytes));
        }
    }

    /** Whether the heap could hold one more running task. */
    boolean leavesRoomForATask(Platform platform) {
        return heapBytes + estimate.taskBytes() <= platform.executorHeap();
    }

    /** Refuses a job that is sure to fill the disk. */
    void checkDisk(Location output) throws IOException {
        OptionalLong free = output.freeSpace();
        if (estimate.exact() && free.isPresent() && estimate.storedBytes() > free.getAsLong()) {
            throw Refusal.TOO_LARGE.of(
                    "the result would take %s, and the disk of %s has %s free; ask for less, or choose another"
                            + " {--output}",
                    Messages.bytes(estimate.storedBytes()), output, Messages.bytes(free.getAsLong()));
        }
    }
}
