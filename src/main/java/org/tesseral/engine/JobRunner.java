package org.tesseral.engine;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import org.tesseral.job.FileScratch;
import org.tesseral.job.Job;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.store.commit.CommitPlan;
import org.tesseral.store.commit.CommitRecord;
import org.tesseral.store.commit.Destination;
import org.tesseral.store.commit.LostPartsException;
import org.tesseral.store.commit.StagingArea;
import org.tesseral.table.Compression;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;

/** Runs a job on a platform and commits its result. */
public final class JobRunner<S extends Serializable> {

    private static final long POLL_MILLIS = 500;

    /** The driver spends at most one part in this many of its time on counting the finished units. */
    private static final int POLL_SPACING = 20;

    private final Job<S> job;
    private final RunSettings settings;
    private final Destination destination;
    private final DoubleConsumer progress;
    private final Metadata metadata;

    private JobRunner(Job<S> job, RunSettings settings, Destination destination, DoubleConsumer progress) {
        this.job = job;
        this.settings = settings;
        this.destination = destination;
        this.progress = progress;
        this.metadata = UnusedOptions.notedIn(job, settings.options())
                .withOptions(settings.options().recorded());
    }

    /** {@code progress} is told the share of the work that is done: first as the tasks start, then as they go. */
    public static <S extends Serializable> StoredResult run(
            Job<S> job, RunSettings settings, Destination destination, DoubleConsumer progress) throws IOException {
        Optional<StoredResult> finished = finished(job, settings, destination);
        if (finished.isPresent()) {
            return finished.get();
        }
        try {
            return new JobRunner<>(job, settings, destination, progress).run();
        } finally {
            destination.release();
        }
    }

    /** What an earlier run of the same job left, if that leaves {@code --resume} nothing to do. */
    public static Optional<StoredResult> finished(Job<?> job, RunSettings settings, Destination destination)
            throws IOException {
        return destination.mayBeFinished()
                ? destination.finished(job.metadata(), settings.options())
                : Optional.empty();
    }

    private StoredResult run() throws IOException {
        Optional<CommitPlan> resumed = destination.resumedPlan(metadata, settings.options());
        Sizing sizing = Sizing.of(job, settings);
        sizing.checkHeap(settings.platform());
        // How far a codec shrinks the pages is not known beforehand.
        if (resumed.isEmpty() && metadata.compression() == Compression.NONE) {
            sizing.checkDisk(destination.directory());
        }
        int slots = settings.slots(job, settings.platform().start());
        int forTasks = resumed.map(CommitPlan::pieces).orElseGet(() -> settings.pieces(job, slots));
        boolean warmUp = resumed.isEmpty() && WarmUp.suits(job, forTasks, settings, sizing);
        int pieces = forTasks + (warmUp ? 1 : 0);
        List<Tasks.Numbered<S>> units = Tasks.unitsOf(job, pieces);
        double[] costs = units.stream().mapToDouble(each -> each.unit().cost()).toArray();
        StagingArea staging =
                destination.begin(metadata, pieces, costs.length + "-" + Integer.toHexString(Arrays.hashCode(costs)));

        // Only now is it certain that no other job changes the staging area.
        destination.resumedPlan(metadata, settings.options());
        try {
            return finish(staging, units, costs, slots, warmUp);
        } catch (LostPartsException lost) {
            return finish(staging, units, costs, slots, false);
        }
    }

    /** Computes the units that the staging area lacks, and commits the result. */
    private StoredResult finish(
            StagingArea staging, List<Tasks.Numbered<S>> units, double[] costs, int slots, boolean warmUp)
            throws IOException {
        List<CommitRecord> salvaged = staging.salvage(metadata.tables());
        BitSet finished = new BitSet();
        salvaged.forEach(record -> finished.set(record.unit()));
        List<TaskFunction.Report> reports =
                new ArrayList<>(List.of(new TaskFunction.Report(List.of(), salvaged, List.of())));
        try {
            if (salvaged.size() < units.size()) {
                reports.addAll(compute(slots, staging, units, finished, costs, warmUp));
            }
        } catch (ExecutionException | IOException | RuntimeException e) {
            throw failure(staging, e, units.size(), salvaged.isEmpty());
        }
        try {
            return destination.commit(
                    staging,
                    metadata.withNotes(TaskFunction.finalNotes(job, reports)),
                    reports.stream()
                            .flatMap(report -> report.records().stream())
                            .toList());
        } catch (LostPartsException e) {
            throw e;
        } catch (IOException e) {
            throw new JobFailedException(
                    e,
                    "the commit to %s failed: %s. The work is kept; add {--resume} to finish it.%s",
                    destination.directory(),
                    JobFailedException.reason(e),
                    destination.directory().movesAtomically()
                            ? ""
                            : " Until then, other Parquet readers may find too few or too many parts there.");
        }
    }

    private List<TaskFunction.Report> compute(
            int slots,
            StagingArea staging,
            List<Tasks.Numbered<S>> all,
            BitSet finished,
            double[] costs,
            boolean warmUp)
            throws IOException, ExecutionException {
        Platform platform = settings.platform();
        // With several stages, finished units take part too: they send their checkpoints on.
        boolean oneStage = job.laterStages().isEmpty();
        List<Tasks.Numbered<S>> units = all.stream()
                .filter(unit -> !(oneStage && finished.get(unit.number())))
                .toList();
        int tasks = settings.tasks(job, units.stream().map(Tasks.Numbered::unit).toList(), slots);
        S shared = job.share(new FileScratch(staging.scratch()).onThisMachine(platform.isEmbedded()));
        StoringTaskFunction function = new StoringTaskFunction(
                staging, metadata, finished, settings.threadsFor(job, tasks, slots), settings.unitsAtOnce(job));

        // The first report comes before the warm-up, so that it counts only what an earlier run left.
        report(staging, costs);
        try (WarmUp<S> own = new WarmUp<>(warmUp ? units : List.of(), shared, function)) {
            platform.awaitStart();
            List<Tasks.Numbered<S>> rest = new ArrayList<>(units);
            rest.removeAll(own.taken());
            List<TaskFunction.Report> reports =
                    new ArrayList<>(runTasks(shared, function, Tasks.assign(rest, tasks), costs));
            Optional<List<TaskFunction.Report>> early = own.reports();
            reports.addAll(
                    early.isPresent() ? early.get() : runTasks(shared, function, Tasks.assign(own.taken(), 1), costs));
            return reports;
        }
    }

    private List<TaskFunction.Report> runTasks(
            S shared, StoringTaskFunction function, List<List<Tasks.Task<S>>> stages, double[] costs)
            throws IOException, ExecutionException {
        Platform.Running running = settings.platform()
                .submit(metadata.command() + " to " + destination.directory(), shared, function, stages);
        try {
            return watch(running.reports(), function.staging(), costs);
        } finally {
            running.release().run();
        }
    }

    private <R> R watch(Future<R> running, StagingArea staging, double[] costs) throws IOException, ExecutionException {
        try {
            for (long wait = POLL_MILLIS; ; ) {
                try {
                    return running.get(wait, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    long start = System.nanoTime();
                    destination.checkNotOvertaken();
                    report(staging, costs);
                    wait = Math.max(
                            POLL_MILLIS, POLL_SPACING * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private void report(StagingArea staging, double[] costs) {
        try {
            double done = staging.finishedUnits().stream()
                    .mapToDouble(unit -> costs[unit])
                    .sum();
            progress.accept(done / Arrays.stream(costs).sum());
        } catch (IOException e) {
            // The progress is only for display, so the job goes on without it.
        }
    }

    /**
     * Keeps the staging area if it holds work that a second run could use.
     *
     * @param fresh whether it holds none from an earlier run
     */
    private RuntimeException failure(StagingArea staging, Exception cause, int units, boolean fresh) {
        // The warm-up's one unit is not worth keeping: the user would have to add --resume after mending a setting.
        boolean neverStarted = cause instanceof JobFailedException;
        Optional<BadInputException> badInput = JobFailedException.chain(cause).stream()
                .filter(BadInputException.class::isInstance)
                .map(BadInputException.class::cast)
                .findFirst();
        Message kept = Message.EMPTY;
        try {
            if (!destination.owns(staging)) {
                return destination.overtaken();
            }
            int finished = staging.finishedUnits().size();
            if (finished == 0 || (fresh && neverStarted)) {
                destination.discard(staging);
            } else {
                kept = Message.of(
                        " %s of %s units of work are kept in %s; add {--resume} to go on from them.",
                        finished, units, staging.directory());
            }
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        if (neverStarted) {
            return (JobFailedException) cause;
        }
        return badInput.isPresent()
                ? badInput.get()
                : new JobFailedException(
                        cause,
                        "the job failed: %s. Nothing was written to %s.%s",
                        JobFailedException.reason(cause),
                        destination.directory(),
                        kept);
    }
}
