package org.tesseral.spark.tasks;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.FlatMapFunction2;
import org.apache.spark.api.java.function.Function0;
import org.tesseral.engine.Platform;
import org.tesseral.engine.TaskFunction;
import org.tesseral.engine.Tasks;
import org.tesseral.io.HadoopSettings;
import org.tesseral.job.Serialised;
import scala.Tuple2;

/**
 * A job's tasks as a Spark job, with Spark's shuffle between its stages. Tasks and reports travel as bytes, since Kryo
 * cannot write records, and may be set to refuse every class that it was not told of.
 *
 * @param shared gives an executor the value that all units read
 */
public record SparkTasks<S>(Function0<S> shared, TaskFunction function, HadoopSettings hadoop)
        implements FlatMapFunction<Iterator<byte[]>, Tuple2<Integer, byte[]>>,
                FlatMapFunction2<Iterator<byte[]>, Iterator<byte[]>, Tuple2<Integer, byte[]>> {
    private static final String DESCRIPTION = "spark.job.description";

    /** Starts the tasks of a job whose result is stored. */
    public static <S extends Serializable> Platform.Running submit(
            JavaSparkContext spark,
            String description,
            S value,
            TaskFunction function,
            List<List<Tasks.Task<S>>> stages)
            throws IOException {
        ChunkedBroadcast<S> shared = ChunkedBroadcast.of(spark, value);
        Configuration hadoop = spark.isLocal() ? new Configuration(false) : HadoopSettings.configuration();
        String hostsDescription = spark.getLocalProperty(DESCRIPTION);
        spark.setJobDescription(description);
        Future<List<byte[]>> sent = new SparkTasks<S>(shared::get, function, HadoopSettings.of(hadoop))
                .sentBy(spark, stages)
                .values()
                .collectAsync();
        spark.setJobDescription(hostsDescription);
        FutureTask<List<TaskFunction.Report>> reports =
                new FutureTask<>(() -> reports(sent.get().iterator()));
        new Thread(reports, description).start();
        return new Platform.Running(reports, () -> {
            reports.cancel(true);
            sent.cancel(true);
            shared.release();
        });
    }

    /** The reports of the last of these stages, each with the number of the task that it is meant for. */
    public JavaPairRDD<Integer, byte[]> sentBy(JavaSparkContext spark, List<List<Tasks.Task<S>>> stages) {
        List<Tasks.Task<S>> last = stages.get(stages.size() - 1);
        JavaRDD<byte[]> tasks =
                spark.parallelize(last.stream().map(Serialised::bytesOf).toList(), Math.max(1, last.size()));
        return JavaPairRDD.fromJavaRDD(
                stages.size() == 1 ? tasks.mapPartitions(this) : tasks.zipPartitions(receivedBy(spark, stages), this));
    }

    /** What the tasks of the last of these stages receive, in a partition for each. */
    public JavaRDD<byte[]> receivedBy(JavaSparkContext spark, List<List<Tasks.Task<S>>> stages) {
        int last = stages.size() - 1;
        // An Integer is its own hash, so each report reaches the partition of its task.
        return sentBy(spark, stages.subList(0, last))
                .partitionBy(new HashPartitioner(stages.get(last).size()))
                .values();
    }

    public static List<TaskFunction.Report> reports(Iterator<byte[]> bytes) {
        List<TaskFunction.Report> reports = new ArrayList<>();
        bytes.forEachRemaining(report -> reports.add(Serialised.valueOf(report, TaskFunction.Report.class)));
        return reports;
    }

    @Override
    public Iterator<Tuple2<Integer, byte[]>> call(Iterator<byte[]> task) throws Exception {
        return call(task, Collections.emptyIterator());
    }

    @Override
    @SuppressWarnings("unchecked")
    public Iterator<Tuple2<Integer, byte[]>> call(Iterator<byte[]> task, Iterator<byte[]> received) throws Exception {
        if (!task.hasNext()) {
            return Collections.emptyIterator();
        }
        hadoop.install();
        Tasks.Task<S> own = Serialised.valueOf(task.next(), Tasks.Task.class);
        // Any of the task's threads may call this, and it stops them once Spark has killed the task.
        TaskContext context = TaskContext.get();
        Runnable checkCancelled = () -> {
            if (context.isInterrupted() || Thread.currentThread().isInterrupted()) {
                throw new TaskKilledException();
            }
        };
        return function.run(shared.call(), own, reports(received), checkCancelled).entrySet().stream()
                .map(report -> new Tuple2<>(report.getKey(), Serialised.bytesOf(report.getValue())))
                .iterator();
    }
}
