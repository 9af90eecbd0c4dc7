package org.tesseral.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.tesseral.io.IoWork;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.RunOptions;
import org.tesseral.job.Scratch;
import org.tesseral.options.Caller;
import org.tesseral.options.Options;
import org.tesseral.plot.PlotOptions;
import org.tesseral.plot.Plots;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.store.commit.Destination;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Runs a job without Spark, on this JVM's threads: into {@code --output} if there is one, and else into memory. */
public final class LocalRun {
    private LocalRun() {}

    public static JobOutput of(JobType type, Options options, IoWork<? extends Job<?>> preparation) throws IOException {
        int threads =
                options.find(RunOptions.THREADS).orElse(Runtime.getRuntime().availableProcessors());
        OwnThreads platform = new OwnThreads(threads);
        RunSettings settings = new RunSettings(platform, options);
        if (options.get(RunOptions.DRY_RUN)) {
            Job<?> job = preparation.run();
            Sizing sizing = Sizing.of(job, settings);
            sizing.checkHeap(settings.platform());
            return new JobOutput(
                    UnusedOptions.notedIn(job, options).withNotes(List.of(dryRunNote(sizing))),
                    (table, column) -> List.of());
        }
        Optional<Destination> destination = settings.destination();
        if (destination.isEmpty()) {
            if (options.get(RunOptions.PLOT)) {
                throw Refusal.MISSING.of("{--plot} draws into the directory of a stored result; give {--output} too");
            }
            return inMemory(preparation.run(), platform, settings);
        }
        StoredResult result;
        try {
            result = JobRunner.run(preparation.run(), settings, destination.get(), share -> {});
        } catch (JobFailedException e) {
            throw e.spelledFor(Caller.JAVA);
        }
        if (options.get(RunOptions.PLOT)) {
            Plots.draw(result, type.pictures(), PlotOptions.DEFAULTS);
        }
        return JobOutput.of(result);
    }

    private static Note dryRunNote(Sizing sizing) {
        Estimate estimate = sizing.estimate();
        return Note.of(
                "dry-run",
                "This was a dry run of %s%s rows, about %s: nothing was computed or written.",
                estimate.exact() ? "" : "at most ",
                Messages.count(estimate.rows()),
                Messages.bytes(estimate.storedBytes()));
    }

    private static <S extends Serializable> JobOutput inMemory(Job<S> job, OwnThreads platform, RunSettings settings)
            throws IOException {
        Metadata metadata = UnusedOptions.notedIn(job, settings.options());
        checkRoom(job.estimate(settings.threadsPerTask()), metadata);
        MemoryTaskFunction function =
                new MemoryTaskFunction(metadata, true, settings.threadsPerTask(), settings.unitsAtOnce(job));
        List<TaskFunction.Report> reports = platform.run(
                job.share(Scratch.MEMORY.onThisMachine(true)),
                function,
                Tasks.assign(Tasks.unitsOf(job, settings.pieces(job, 1)), 1));
        return new JobOutput(
                metadata.withNotes(TaskFunction.finalNotes(job, reports)), (table, column) -> function.rowsOf(table));
    }

    /** Nearly all the rows of a large job are in its first table, and each value takes 8 bytes here. */
    private static void checkRoom(Estimate estimate, Metadata metadata) {
        double bytes =
                (double) estimate.rows() * metadata.tables().get(0).columns().size() * Double.BYTES;
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes + estimate.sharedBytes() > heap || estimate.rows() >= Integer.MAX_VALUE) {
            throw Refusal.TOO_LARGE.of(
                    "the result would take about %s in memory, and the heap has %s; give {--output} to store it on"
                            + " disk, or ask for less",
                    Messages.bytes((long) bytes), Messages.bytes(heap));
        }
    }
}
