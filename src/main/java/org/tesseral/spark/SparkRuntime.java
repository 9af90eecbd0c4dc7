package org.tesseral.spark;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobFailedException;
import org.tesseral.io.IoWork;

/** The JVM's one Spark context. The jobs need no SQL session, which would double the time to start. */
public final class SparkRuntime {
    private record Started(Cluster cluster, CompletableFuture<JavaSparkContext> context) {}

    private static final long HEAD_START_MILLIS = 100;
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

    private static @Nullable Started current;

    private SparkRuntime() {}

    /** Starts Spark in the background, unless it is running with these settings. */
    public static synchronized void start(Cluster cluster) {
        if (current != null && current.cluster().equals(cluster) && isUsable(current.context())) {
            return;
        }
        stop();
        current = new Started(
                cluster,
                CompletableFuture.supplyAsync(() -> create(cluster), task -> new Thread(task, "spark-start").start()));
    }

    /**
     * Embedded Spark starts beside a preparation that takes a while, such as loading a large model. Most mistakes show
     * before that, and a real cluster is asked for nothing until the input is known to be good.
     */
    public static <R> R startBeside(Cluster cluster, IoWork<R> preparation) throws IOException {
        CompletableFuture<Boolean> slow =
                new CompletableFuture<Boolean>().completeOnTimeout(true, HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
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
        try {
            return Objects.requireNonNull(current).context().join();
        } catch (CompletionException e) {
            throw new JobFailedException(
                    "Spark did not start on " + cluster.master() + ": " + JobFailedException.reason(e)
                            + "; check --master and --conf, or add --verbose to see Spark's log",
                    e);
        }
    }

    /** Stops Spark if this class started it. */
    public static synchronized void stop() {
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
        return JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(conf));
    }

    private static void prepareExecutors(SparkConf conf) {
        // Spark 4 adds the vector module by itself, and Spark 3.5 does not.
        String options = conf.get(EXECUTOR_OPTIONS, "");
        if (!options.contains("jdk.incubator.vector")) {
            conf.set(EXECUTOR_OPTIONS, (options + " --add-modules=jdk.incubator.vector").strip());
        }
        // spark-submit ships the jar; after the launcher, that is left to do.
        if (!conf.contains("spark.submit.deployMode") && !conf.contains("spark.jars")) {
            conf.setJars(JavaSparkContext.jarOfClass(SparkRuntime.class));
        }
    }
}
