package org.tesseral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.tesseral.engine.Platform;
import org.tesseral.engine.TaskBody;
import org.tesseral.engine.Tasks;

/** A stored job's tasks as a Spark job. Only their reports come back to the driver. */
final class SparkTasks {
    private SparkTasks() {}

    static <S extends Serializable> Platform.Running submit(
            JavaSparkContext spark, String description, S value, TaskBody body, List<Tasks.Load<S>> loads)
            throws IOException {
        ChunkedBroadcast<S> shared = ChunkedBroadcast.of(spark, value);
        spark.setJobDescription(description);
        Future<List<TaskBody.Report>> reports = spark.parallelize(loads, loads.size())
                .map(new OnExecutor<>(shared, body, hadoopSettings(spark)))
                .collectAsync();
        return new Platform.Running(reports, () -> {
            reports.cancel(true);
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

    /** The Hadoop settings are the driver's, since an executor may have no Hadoop files of its own. */
    private record OnExecutor<S extends Serializable>(
            ChunkedBroadcast<S> shared, TaskBody body, Map<String, String> hadoopSettings)
            implements Function<Tasks.Load<S>, TaskBody.Report> {
        @Override
        public TaskBody.Report call(Tasks.Load<S> load) throws IOException {
            hadoopSettings.forEach(System::setProperty);
            return body.run(shared.get(), load, cancellation());
        }
    }
}
