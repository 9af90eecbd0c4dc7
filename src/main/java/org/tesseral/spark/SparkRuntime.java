package org.tesseral.spark;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tesseral.engine.JobFailedException;
import org.tesseral.harmonics.Kernel;
import org.tesseral.io.HadoopSettings;
import org.tesseral.io.IoWork;
import org.tesseral.text.CommaList;

/**
 * The JVM's one Spark context. The jobs need no SQL session, which would double the time to start. A context that the
 * host program made, such as a notebook's, is used as it is and never stopped.
 */
public final class SparkRuntime {
    private record Started(Cluster cluster, CompletableFuture<JavaSparkContext> context) {
        /** YARN allows an application one context, and adds to the settings while it starts. */
        boolean serves(Cluster wanted) {
            return (cluster.equals(wanted) || cluster.mustStartAtOnce()) && isUsable(context);
        }
    }

    private static final long QUICK_PREPARATION_MILLIS = 100;
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

    private static @Nullable Started current;

    private static CompletableFuture<?> preloading = CompletableFuture.completedFuture(true);

    private SparkRuntime() {}

    /** Does in the background the third of Spark's start that no setting changes, once its log has been chosen. */
    public static synchronized void preload() {
        if (current == null && preloading.isDone()) {
            // Were two threads to find the log at once, it would complain.
            LoggerFactory.getILoggerFactory();
            preloading = inBackground(SparkConf::new).exceptionally(showsAgainAtTheStart -> null);
        }
    }

    private static <R> CompletableFuture<R> inBackground(Supplier<R> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task, "spark-start").start());
    }

    /** Whether a start is under way. */
    static synchronized boolean isStarting() {
        return current != null && !current.context().isDone();
    }

    /** The running context, if it is not this class's own. */
    static synchronized Optional<SparkContext> host() {
        if ((current != null && isUsable(current.context())) || SparkEnv.get() == null) {
            return Optional.empty();
        }
        var active = SparkContext$.MODULE$.getActive();
        return active.isDefined() ? Optional.of(active.get()) : Optional.empty();
    }

    /** Whether a program with a Spark context of its own has called the command. */
    public static boolean isGuest() {
        return host().isPresent();
    }

    /** Lets a guest reach files as its host does. */
    public static void followHost() {
        host().ifPresent(context -> HadoopSettings.use(context.hadoopConfiguration()));
    }

    /** Starts Spark in the background, unless it is running with these settings, or for the host. */
    public static synchronized void start(Cluster cluster) {
        if (isGuest() || (current != null && current.serves(cluster))) {
            return;
        }
        stopContext();
        CompletableFuture<?> before = preloading;
        current = new Started(cluster, inBackground(() -> {
            before.join();
            return create(cluster);
        }));
    }

    /**
     * Embedded Spark starts beside a preparation that takes a while, such as loading a large model. Most mistakes show
     * before that, and a real cluster is asked for nothing until the input is known to be good.
     */
    public static <R> R startBeside(Cluster cluster, IoWork<R> preparation) throws IOException {
        CompletableFuture<Boolean> slow = new CompletableFuture<Boolean>()
                .completeOnTimeout(true, QUICK_PREPARATION_MILLIS, TimeUnit.MILLISECONDS);
        CompletableFuture<Void> started = slow.thenAccept(isSlow -> {
            if (isSlow && cluster.isEmbedded()) {
                start(cluster);
            }
        });
        try {
            return preparation.run();
        } finally {
            slow.complete(false);
            started.join();
        }
    }

    /** Spark, once it is up. */
    public static synchronized JavaSparkContext context(Cluster cluster) {
        start(cluster);
        Optional<SparkContext> host = host();
        if (host.isPresent()) {
            return JavaSparkContext.fromSparkContext(host.get());
        }
        try {
            return Objects.requireNonNull(current).context().join();
        } catch (CompletionException e) {
            throw new JobFailedException(
                    e,
                    "Spark did not start on %s: %s; check {--master} and {--conf}, or add {--verbose} to see Spark's log",
                    cluster.master(),
                    JobFailedException.reason(e));
        }
    }

    /** Stops Spark if this class started it. */
    public static synchronized void stop() {
        // The log complains if Java exits while it is being set up.
        preloading.join();
        stopContext();
    }

    private static void stopContext() {
        if (current != null) {
            CompletableFuture<JavaSparkContext> context = current.context();
            current = null;
            context.exceptionally(failedToStart -> null).join();
            if (isUsable(context)) {
                context.join().stop();
            }
        }
    }

    private static boolean isUsable(CompletableFuture<JavaSparkContext> context) {
        return !context.isDone()
                || (!context.isCompletedExceptionally() && !context.join().sc().isStopped());
    }

    private static JavaSparkContext create(Cluster cluster) {
        SparkConf conf = new SparkConf();
        cluster.settings().forEach(conf::set);
        if (!cluster.isEmbedded()) {
            prepareExecutors(conf);
        }
        SparkContext context = SparkContext.getOrCreate(conf);
        if (!cluster.isEmbedded()) {
            // Spark adds settings of its own, such as keys from the environment, and the executors need them.
            HadoopSettings.use(context.hadoopConfiguration());
        }
        return JavaSparkContext.fromSparkContext(context);
    }

    private static void prepareExecutors(SparkConf conf) {
        // Spark 4 adds the vector module by itself, and Spark 3.5 does not.
        String options = conf.get(EXECUTOR_OPTIONS, "");
        if (!options.contains(Kernel.MODULE)) {
            conf.set(EXECUTOR_OPTIONS, (options + " --add-modules=" + Kernel.MODULE).strip());
        }
        // spark-submit ships the jars; after the launcher, that is left to do.
        if (!conf.contains("spark.submit.deployMode")) {
            List<String> jars = new ArrayList<>(CommaList.items(conf.get("spark.jars", "")));
            jars.addAll(List.of(JavaSparkContext.jarOfClass(SparkRuntime.class)));
            jars.addAll(List.of(System.getProperty("tesseral.jars", "").split(File.pathSeparator, -1)));
            conf.setJars(jars.stream().filter(jar -> !jar.isEmpty()).distinct().toArray(String[]::new));
        }
    }
}
