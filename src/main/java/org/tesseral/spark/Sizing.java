package org.tesseral.spark;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalLong;
import org.tesseral.model.BadInputException;
import org.tesseral.store.Place;

/**
 * A job's size beside what it has to run on.
 *
 * @param heapBytes what one executor needs
 */
public record Sizing(Estimate estimate, int tasks, int threads, long heapBytes) {
    /** Spark's own objects, and the room that the collector needs to work in. */
    private static final long SPARK_BYTES = 200_000_000;

    /** Works it out without Spark. */
    public static Sizing of(Job<?> job, RunOptions options) {
        int slots = options.cluster().slots();
        int tasks = options.tasks(job, job.units(options.pieces(job, slots)), slots);
        Estimate estimate = job.estimate(options.threadsPerTask());
        long running = Math.min(tasks, options.cluster().slotsPerExecutor());
        // Spark keeps the serialised blocks of a broadcast too, and spills only those that pass its share of the heap.
        long shared = options.cluster().isEmbedded() ? estimate.sharedBytes() : estimate.sharedBytes() * 3 / 2;
        long heap = SPARK_BYTES + shared + running * estimate.taskBytes();
        return new Sizing(estimate, tasks, options.threadsPerTask(), heap);
    }

    /** Such as {@code 1.05 GB}, in powers of 1000. */
    public static String format(long bytes) {
        double value = bytes;
        int unit = 0;
        for (; value >= 999.5; unit++) {
            value /= 1000;
        }
        return unit == 0 ? bytes + " bytes" : String.format(Locale.ROOT, "%.3g %cB", value, " kMGTPE".charAt(unit));
    }

    /** Refuses a job that the heap cannot hold. */
    public void checkHeap(Cluster cluster) {
        if (heapBytes > cluster.executorHeap()) {
            // A fifth more, since the collector keeps part of the heap to itself.
            long gigabytes = ((heapBytes + heapBytes / 5) >> 30) + 1;
            String remedy = cluster.isEmbedded()
                    ? "add --conf spark.driver.memory=" + gigabytes + "g, run fewer tasks at once (--master 'local[1]')"
                    : "add --conf spark.executor.memory=" + gigabytes + "g, give each executor fewer cores";
            throw new BadInputException("this job needs about " + format(heapBytes) + " of heap and has "
                    + format(cluster.executorHeap()) + "; " + remedy + ", or lower --degree");
        }
    }

    /** Refuses a job that is sure to fill the disk. */
    public void checkDisk(Place output) throws IOException {
        OptionalLong free = output.freeSpace();
        if (estimate.exact() && free.isPresent() && estimate.storedBytes() > free.getAsLong()) {
            throw new BadInputException("the result would take " + format(estimate.storedBytes()) + ", and the disk of "
                    + output + " has " + format(free.getAsLong()) + " free; ask for less, or choose another --output");
        }
    }
}
