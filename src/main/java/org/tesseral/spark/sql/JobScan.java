package org.tesseral.spark.sql;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.Statistics;
import org.apache.spark.sql.connector.read.SupportsReportStatistics;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.MemoryTaskFunction;
import org.tesseral.engine.TaskFunction;
import org.tesseral.engine.Tasks;
import org.tesseral.io.HadoopSettings;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.RunOptions;
import org.tesseral.job.Scratch;
import org.tesseral.job.Stage;
import org.tesseral.job.WorkUnit;
import org.tesseral.options.Caller;
import org.tesseral.options.Options;
import org.tesseral.result.Metadata;
import org.tesseral.spark.tasks.ChunkedBroadcast;
import org.tesseral.spark.tasks.SparkTasks;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Note;

/** One query's reading of a job: a partition for each unit of work, in the order of the units. */
final class JobScan<S extends Serializable> implements Scan, Batch, SupportsReportStatistics {
    private static final int TASKS_PER_CORE = 4;

    private final JavaSparkContext spark;
    private final Job<S> job;
    private final Options options;
    private final String table;
    private final StructType schema;
    private @Nullable Readers<S> readers;

    JobScan(SparkSession session, Job<S> job, Options options, String table, StructType schema) {
        spark = JavaSparkContext.fromSparkContext(session.sparkContext());
        this.job = job;
        this.options = options;
        this.table = table;
        this.schema = schema;
    }

    @Override
    public StructType readSchema() {
        return schema;
    }

    @Override
    public String description() {
        return "tesseral " + job.metadata().command() + " " + table;
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public Statistics estimateStatistics() {
        Estimate estimate = job.estimate(1);
        return new Size(OptionalLong.of(estimate.rows() * (Long.BYTES + schema.defaultSize())), OptionalLong.empty());
    }

    @Override
    public InputPartition[] planInputPartitions() {
        return job.units(pieces()).stream().map(Partition::new).toArray(InputPartition[]::new);
    }

    private int pieces() {
        return options.find(RunOptions.PARTITIONS).orElse(TASKS_PER_CORE * spark.defaultParallelism());
    }

    /** This scan; or, if a later stage fills the table, one that runs the stages up to that one. */
    Scan plan() {
        List<Stage<S, ?>> later = job.laterStages();
        return IntStream.range(0, later.size())
                .filter(i -> later.get(i).tables().contains(table))
                .<Scan>mapToObj(i -> new ComputedTables.RddScan(schema, () -> rowsOfStage(i + 1), true))
                .findFirst()
                .orElse(this);
    }

    private RDD<InternalRow> rowsOfStage(int stage) {
        List<List<Tasks.Task<S>>> stages = oneUnitToATask().subList(0, stage + 1);
        List<Tasks.Task<S>> last = stages.get(stage);
        Readers<S> reading = createReaderFactory();
        return tasksWithoutRows()
                .receivedBy(spark, stages)
                .mapPartitionsWithIndex(
                        (task, sent) ->
                                reading.rows(last.get(task).units().get(0).receiving(SparkTasks.reports(sent))),
                        false)
                .rdd();
    }

    /** Runs the whole job and drops its rows, for the notes that only its end can give. */
    List<Note> finalNotes() {
        if (!job.mayHaveFinalNotes()) {
            return List.of();
        }
        List<byte[]> reports =
                tasksWithoutRows().sentBy(spark, oneUnitToATask()).values().collect();
        return job.notesOn(TaskFunction.tallies(SparkTasks.reports(reports.iterator())));
    }

    private List<List<Tasks.Task<S>>> oneUnitToATask() {
        return Tasks.assign(Tasks.unitsOf(job, pieces()), Integer.MAX_VALUE);
    }

    private SparkTasks<S> tasksWithoutRows() {
        Readers<S> reading = createReaderFactory();
        return new SparkTasks<>(
                reading.shared()::borrow,
                new MemoryTaskFunction(job.metadata(), false, reading.threads(), 1),
                reading.hadoop());
    }

    /** Spark asks more than once, and the model is broadcast only the first time. */
    @Override
    public synchronized Readers<S> createReaderFactory() {
        if (readers == null) {
            Metadata metadata = job.metadata();
            List<Column> columns = Arrays.stream(schema.fieldNames())
                    .map(metadata.table(table)::column)
                    .toList();
            readers = new Readers<>(
                    Caller.SQL.call(
                            () -> ChunkedBroadcast.of(spark, job.share(Scratch.MEMORY.onThisMachine(spark.isLocal())))),
                    HadoopSettings.of(spark.hadoopConfiguration()),
                    options.find(RunOptions.THREADS).orElse(1),
                    metadata.tables(),
                    new TableSchema(table, columns));
        }
        return readers;
    }

    private record Size(OptionalLong sizeInBytes, OptionalLong numRows) implements Statistics {}

    private record Partition(WorkUnit<?> unit) implements InputPartition {}

    record Readers<S extends Serializable>(
            ChunkedBroadcast<S> shared,
            HadoopSettings hadoop,
            int threads,
            List<TableSchema> tables,
            TableSchema wanted)
            implements PartitionReaderFactory {
        @Override
        public boolean supportColumnarReads(InputPartition partition) {
            return true;
        }

        @Override
        @SuppressWarnings("unchecked")
        public UnitReader createColumnarReader(InputPartition partition) {
            hadoop.install();
            return UnitReader.start(
                    (WorkUnit<S>) ((Partition) partition).unit(), shared.borrow(), threads, tables, wanted);
        }

        /** The rows of a unit one by one, each valid until the next is asked for. */
        Iterator<InternalRow> rows(WorkUnit<S> unit) {
            UnitReader reader = createColumnarReader(new Partition(unit));
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> reader.close());
            return Blocks.flatten(
                    () -> Caller.SQL.call(reader::next), () -> reader.get().rowIterator());
        }

        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            throw new UnsupportedOperationException("a job is read by columns");
        }
    }
}
