package org.tesseral.spark.sql;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.apache.spark.api.java.JavaSparkContext;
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
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.HadoopSettings;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.RunOptions;
import org.tesseral.job.Scratch;
import org.tesseral.job.WorkUnit;
import org.tesseral.options.Caller;
import org.tesseral.options.Options;
import org.tesseral.result.Metadata;
import org.tesseral.spark.ChunkedBroadcast;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;

/** One query's reading of a job: a partition for each unit of work, in the order of the units. */
final class JobScan<S extends Serializable> implements Scan, Batch, SupportsReportStatistics {
    private static final int TASKS_PER_CORE = 4;

    private final JavaSparkContext spark;
    private final Job<S> job;
    private final Options options;
    private final String table;
    private final StructType schema;
    private @Nullable PartitionReaderFactory readers;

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
        int pieces = options.find(RunOptions.PARTITIONS).orElse(TASKS_PER_CORE * spark.defaultParallelism());
        return job.units(pieces).stream().map(Partition::new).toArray(InputPartition[]::new);
    }

    /** Spark asks more than once, and the model is broadcast only the first time. */
    @Override
    public synchronized PartitionReaderFactory createReaderFactory() {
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

    private record Readers<S extends Serializable>(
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
        public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition partition) {
            hadoop.install();
            return UnitReader.start(
                    (WorkUnit<S>) ((Partition) partition).unit(), shared.borrow(), threads, tables, wanted);
        }

        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            throw new UnsupportedOperationException("a job is read by columns");
        }
    }
}
