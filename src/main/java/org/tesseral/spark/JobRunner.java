package org.tesseral.spark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.tesseral.model.BadInputException;
import org.tesseral.store.Destination;
import org.tesseral.store.Draft;
import org.tesseral.store.Metadata;
import org.tesseral.store.Plan;
import org.tesseral.store.Receipt;
import org.tesseral.store.Result;

/** Runs a job on Spark and commits its result. Only the receipts of the units come back to the driver. */
public final class JobRunner<S extends Serializable> {
    private static final long HEAD_START_MILLIS = 100;
    private static final long POLL_MILLIS = 500;

    /** The driver spends at most one part in this many of its time on counting the finished units. */
    private static final int POLL_SPACING = 20;

    private final Job<S> job;
    private final RunOptions options;
    private final Destination destination;
    private final DoubleConsumer progress;
    private final Metadata metadata;

    private JobRunner(Job<S> job, RunOptions options, Destination destination, DoubleConsumer progress) {
        this.job = job;
        this.options = options;
        this.destination = destination;
        this.progress = progress;
        this.metadata = job.metadata().withOptions(options.recorded());
    }

    /** Reads and checks a job's input. */
    @FunctionalInterface
    public interface Preparation {
        Job<?> prepare() throws IOException;
    }

    /**
     * Embedded Spark starts beside a preparation that takes a while, such as loading a large model. Most mistakes show
     * before that, and a real cluster is asked for nothing until the input is known to be good.
     */
    public static Job<?> prepareWhileSparkStarts(Cluster cluster, Preparation preparation) throws IOException {
        CompletableFuture<Boolean> slow =
                new CompletableFuture<Boolean>().completeOnTimeout(true, HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
        CompletableFuture<Void> started = slow.thenAccept(isSlow -> {
            if (isSlow && cluster.isEmbedded()) {
                SparkRuntime.start(cluster);
            }
        });
        try {
            return preparation.prepare();
        } finally {
            slow.complete(false);
            started.join();
        }
    }

    /** {@code progress} hears the share of the work that is done: first as the tasks start, then as they go. */
    public static <S extends Serializable> Result run(
            Job<S> job, RunOptions options, Destination destination, DoubleConsumer progress) throws IOException {
        return new JobRunner<>(job, options, destination, progress).run();
    }

    private Result run() throws IOException {
        Optional<Plan> resumed = destination.resumedPlan(metadata);
        Sizing sizing = Sizing.of(job, options);
        sizing.checkHeap(options.cluster());
        if (resumed.isEmpty()) {
            sizing.checkDisk(destination.directory());
        }
        JavaSparkContext spark = SparkRuntime.context(options.cluster());
        int pieces = resumed.map(Plan::pieces).orElseGet(() -> options.pieces(job, slots(spark)));
        List<? extends WorkUnit<S>> units = job.units(pieces);
        double[] costs = units.stream().mapToDouble(WorkUnit::cost).toArray();
        Draft draft =
                destination.begin(metadata, pieces, costs.length + "-" + Integer.toHexString(Arrays.hashCode(costs)));

        List<Receipt> receipts = new ArrayList<>(draft.salvage(metadata.tables()));
        Set<Integer> done = receipts.stream().map(Receipt::unit).collect(Collectors.toSet());
        List<Tasks.Numbered<S>> left = IntStream.range(0, units.size())
                .filter(number -> !done.contains(number))
                .mapToObj(number -> new Tasks.Numbered<S>(number, units.get(number)))
                .toList();
        List<TaskBody.Report> reports;
        try {
            reports = left.isEmpty() ? List.of() : compute(spark, draft, left, costs);
        } catch (ExecutionException | IOException | RuntimeException e) {
            throw failure(draft, e, units.size());
        }
        reports.forEach(report -> receipts.addAll(report.receipts()));
        List<String> fallbacks = reports.stream()
                .filter(report -> !report.fallback().isEmpty())
                .map(report -> "The slower scalar kernel ran: " + report.fallback() + ".")
                .distinct()
                .toList();
        return destination.commit(draft, metadata.withNotes(fallbacks), receipts);
    }

    private int slots(JavaSparkContext spark) {
        Cluster cluster = options.cluster();
        return cluster.isEmbedded()
                ? cluster.slots()
                : Math.max(cluster.slots(), spark.defaultParallelism() / cluster.taskCpus());
    }

    private List<TaskBody.Report> compute(
            JavaSparkContext spark, Draft draft, List<Tasks.Numbered<S>> units, double[] costs)
            throws IOException, ExecutionException {
        List<Tasks.Load<S>> loads = Tasks.deal(
                units,
                options.tasks(job, units.stream().map(Tasks.Numbered::unit).toList(), slots(spark)));
        Shipment<S> shared = Shipment.of(spark, job.share(draft.scratch()));
        try {
            TaskBody<S> body = new TaskBody<>(
                    shared,
                    draft,
                    metadata.toJson(),
                    options.threadsPerTask(),
                    options.unitsAtOnce(job),
                    hadoopSettings(spark));
            spark.setJobDescription(metadata.command() + " to " + destination.directory());
            progress.accept(shareDone(draft, costs));
            return watch(spark.parallelize(loads, loads.size()).map(body).collectAsync(), draft, costs);
        } finally {
            shared.release();
        }
    }

    private <R> R watch(Future<R> running, Draft draft, double[] costs) throws IOException, ExecutionException {
        try {
            for (long wait = POLL_MILLIS; ; ) {
                try {
                    return running.get(wait, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    long start = System.nanoTime();
                    progress.accept(shareDone(draft, costs));
                    wait = Math.max(
                            POLL_MILLIS, POLL_SPACING * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            running.cancel(true);
        }
    }

    private static double shareDone(Draft draft, double[] costs) throws IOException {
        double done =
                draft.finishedUnits().stream().mapToDouble(unit -> costs[unit]).sum();
        return done / Arrays.stream(costs).sum();
    }

    private static Map<String, String> hadoopSettings(JavaSparkContext spark) {
        Map<String, String> settings = new HashMap<>();
        if (!spark.isLocal()) {
            Configuration configuration = spark.hadoopConfiguration();
            for (Map.Entry<String, String> entry : configuration) {
                String[] sources = configuration.getPropertySources(entry.getKey());
                if (sources == null || !sources[0].endsWith("-default.xml")) {
                    settings.put("spark.hadoop." + entry.getKey(), entry.getValue());
                }
            }
        }
        return settings;
    }

    /** Keeps the draft if it holds work that a second run could use. */
    private RuntimeException failure(Draft draft, Exception cause, int units) {
        Optional<BadInputException> badInput = JobFailedException.chain(cause).stream()
                .filter(BadInputException.class::isInstance)
                .map(BadInputException.class::cast)
                .findFirst();
        String outcome = "Nothing was written to " + destination.directory() + ".";
        try {
            if (!draft.exists()) {
                return destination.overtaken();
            }
            int finished = draft.finishedUnits().size();
            if (finished == 0) {
                destination.discard(draft);
            } else {
                outcome += " " + finished + " of " + units + " units of work are kept in " + draft.directory()
                        + "; add --resume to go on from them.";
            }
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        return badInput.isPresent()
                ? badInput.get()
                : new JobFailedException("the job failed: " + JobFailedException.reason(cause) + ". " + outcome, cause);
    }
}
