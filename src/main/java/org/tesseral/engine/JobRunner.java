package org.tesseral.engine;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tesseral.job.FileScratch;
import org.tesseral.job.Job;
import org.tesseral.job.WorkUnit;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.store.commit.CommitPlan;
import org.tesseral.store.commit.CommitRecord;
import org.tesseral.store.commit.Destination;
import org.tesseral.store.commit.LostPartsException;
import org.tesseral.store.commit.StagingArea;
import org.tesseral.table.Compression;
import org.tesseral.table.Tallies;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;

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
        this.metadata = job.metadata().withOptions(settings.options().recorded());
    }

    /** {@code progress} hears the share of the work that is done: first as the tasks start, then as they go. */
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
        boolean headStart = resumed.isEmpty() && HeadStart.suits(job, forTasks, settings, sizing);
        int pieces = forTasks + (headStart ? 1 : 0);
        List<? extends WorkUnit<S>> units = job.units(pieces);
        double[] costs = units.stream().mapToDouble(WorkUnit::cost).toArray();
        StagingArea staging =
                destination.begin(metadata, pieces, costs.length + "-" + Integer.toHexString(Arrays.hashCode(costs)));

        // Only now is it certain that no other job changes the draft.
        destination.resumedPlan(metadata, settings.options());
        try {
            return finish(staging, units, slots, headStart);
        } catch (LostPartsException lost) {
            return finish(staging, units, slots, false);
        }
    }

    /** Computes what the draft lacks, and commits it. */
    private StoredResult finish(StagingArea staging, List<? extends WorkUnit<S>> units, int slots, boolean headStart)
            throws IOException {
        double[] costs = units.stream().mapToDouble(WorkUnit::cost).toArray();
        List<CommitRecord> receipts = new ArrayList<>(staging.salvage(metadata.tables()));
        Set<Integer> done = receipts.stream().map(CommitRecord::unit).collect(Collectors.toSet());
        List<Tasks.Numbered<S>> left = IntStream.range(0, units.size())
                .filter(number -> !done.contains(number))
                .mapToObj(number -> new Tasks.Numbered<S>(number, units.get(number)))
                .toList();
        List<TaskBody.Report> reports;
        try {
            reports = left.isEmpty() ? List.of() : compute(slots, staging, left, costs, headStart);
        } catch (ExecutionException | IOException | RuntimeException e) {
            throw failure(staging, e, units.size(), done.isEmpty());
        }
        reports.forEach(report -> receipts.addAll(report.records()));
        List<Note> fallbacks = reports.stream()
                .flatMap(report -> report.notes().stream())
                .distinct()
                .toList();
        Tallies tallies = new Tallies();
        receipts.forEach(receipt -> receipt.totals().addTo(tallies));
        try {
            return destination.commit(
                    staging, metadata.withNotes(job.notesOn(tallies)).withNotes(fallbacks), receipts);
        } catch (LostPartsException e) {
            throw e;
        } catch (IOException e) {
            throw new JobFailedException(
                    "the commit to " + destination.directory() + " failed: " + JobFailedException.reason(e)
                            + ". The work is kept; add --resume to finish it."
                            + (destination.directory().movesAtomically()
                                    ? ""
                                    : " Until then, other Parquet readers may find too few or too many parts there."),
                    e);
        }
    }

    private List<TaskBody.Report> compute(
            int slots, StagingArea staging, List<Tasks.Numbered<S>> units, double[] costs, boolean headStart)
            throws IOException, ExecutionException {
        Platform platform = settings.platform();
        int tasks = settings.tasks(job, units.stream().map(Tasks.Numbered::unit).toList(), slots);
        S shared = job.share(new FileScratch(staging.scratch()).onThisMachine(platform.isEmbedded()));
        TaskBody body = new TaskBody(
                staging, metadata.toJson(), settings.threadsFor(job, tasks, slots), settings.unitsAtOnce(job));

        // What is done before the head start is what an earlier run left.
        report(staging, costs);
        try (HeadStart<S> own = new HeadStart<>(headStart ? units : List.of(), shared, body)) {
            platform.awaitStart();
            List<Tasks.Numbered<S>> rest = new ArrayList<>(units);
            rest.removeAll(own.taken());
            List<TaskBody.Report> reports = new ArrayList<>(runTasks(shared, body, Tasks.deal(rest, tasks), costs));
            Optional<List<TaskBody.Report>> early = own.reports();
            reports.addAll(early.isPresent() ? early.get() : runTasks(shared, body, Tasks.deal(own.taken(), 1), costs));
            return reports;
        }
    }

    private List<TaskBody.Report> runTasks(S shared, TaskBody body, List<Tasks.Load<S>> loads, double[] costs)
            throws IOException, ExecutionException {
        Platform.Running running =
                settings.platform().submit(metadata.command() + " to " + destination.directory(), shared, body, loads);
        try {
            return watch(running.reports(), body.staging(), costs);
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
            // No job fails for want of a percentage.
        }
    }

    /**
     * Keeps the draft if it holds work that a second run could use.
     *
     * @param fresh whether it holds none from an earlier run
     */
    private RuntimeException failure(StagingArea staging, Exception cause, int units, boolean fresh) {
        // A head start alone is not worth making the user add --resume after mending a setting.
        boolean neverStarted = cause instanceof JobFailedException;
        Optional<BadInputException> badInput = JobFailedException.chain(cause).stream()
                .filter(BadInputException.class::isInstance)
                .map(BadInputException.class::cast)
                .findFirst();
        String outcome = "Nothing was written to " + destination.directory() + ".";
        try {
            if (!destination.owns(staging)) {
                return destination.overtaken();
            }
            int finished = staging.finishedUnits().size();
            if (finished == 0 || (fresh && neverStarted)) {
                destination.discard(staging);
            } else {
                outcome += " " + finished + " of " + units + " units of work are kept in " + staging.directory()
                        + "; add --resume to go on from them.";
            }
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        if (neverStarted) {
            return (JobFailedException) cause;
        }
        return badInput.isPresent()
                ? badInput.get()
                : new JobFailedException("the job failed: " + JobFailedException.reason(cause) + ". " + outcome, cause);
    }
}
