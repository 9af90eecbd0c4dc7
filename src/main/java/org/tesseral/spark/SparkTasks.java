package org.tesseral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.tesseral.engine.Platform;
import org.tesseral.engine.TaskBody;
import org.tesseral.engine.Tasks;
import org.tesseral.io.HadoopSettings;
import org.tesseral.job.Serialised;

/**
 * A stored job's tasks as a Spark job. Only their reports come back to the driver. Both travel as bytes, since Kryo
 * cannot write records, and may be set to refuse every class that it was not told of.
 */
final class SparkTasks {
    private static final String DESCRIPTION = "spark.job.description";

    private SparkTasks() {}

    static <S extends Serializable> Platform.Running submit(
            JavaSparkContext spark, String description, S value, TaskBody body, List<Tasks.Load<S>> loads)
            throws IOException {
        ChunkedBroadcast<S> shared = ChunkedBroadcast.of(spark, value);
        Configuration hadoop = spark.isLocal() ? new Configuration(false) : HadoopSettings.configuration();
        String hostsDescription = spark.getLocalProperty(DESCRIPTION);
        spark.setJobDescription(description);
        Future<List<byte[]>> sent = spark.parallelize(
                        loads.stream().map(Serialised::bytesOf).toList(), loads.size())
                .map(new OnExecutor<>(shared, body, HadoopSettings.of(hadoop)))
                .collectAsync();
        spark.setJobDescription(hostsDescription);
        FutureTask<List<TaskBody.Report>> reports = new FutureTask<>(() -> sent.get().stream()
                .map(bytes -> Serialised.valueOf(bytes, TaskBody.Report.class))
                .toList());
        new Thread(reports, description).start();
        return new Platform.Running(reports, () -> {
            reports.cancel(true);
            sent.cancel(true);
            shared.release();
        });
    }

    /** What stops the present task's work by throwing, on any of its threads, once Spark has killed the task. */
    static Runnable cancellation() {
        TaskContext task = TaskContext.get();
        return () -> {
            if (task.isInterrupted() || Thread.currentThread().isInterrupted()) {
                throw new TaskKilledException();
            }
        };
    }

    private record OnExecutor<S extends Serializable>(ChunkedBroadcast<S> shared, TaskBody body, HadoopSettings hadoop)
            implements Function<byte[], byte[]> {
        @Override
        @SuppressWarnings("unchecked")
        public byte[] call(byte[] load) throws IOException {
            hadoop.install();
            return Serialised.bytesOf(
                    body.run(shared.get(), (Tasks.Load<S>) Serialised.valueOf(load, Tasks.Load.class), cancellation()));
        }
    }
}
