package org.tesseral.spark.sql;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.read.LocalScan;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.V1Scan;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.tesseral.job.Job;
import org.tesseral.job.Pushdown;
import org.tesseral.options.Options;
import org.tesseral.result.Metadata;
import org.tesseral.text.Names;

/** The kinds of table that the data source serves. */
final class ComputedTables {
    private ComputedTables() {}

    /** One of a job's tables, whose first column lists the notes. */
    static ComputedTable ofJob(SparkSession spark, Job<?> whole, Options options, String table, TableNotes notes) {
        Metadata metadata = whole.metadata();
        StructType schema =
                SparkTypes.extended(new StructType(), metadata.table(table).columns(), notes);
        return new ComputedTable(
                ("tesseral " + metadata.command() + " " + table).strip(), schema, notes, (columns, ranges) -> {
                    Job<?> job = whole.narrowed(new Pushdown(table, Set.of(columns.fieldNames()), ranges));
                    return new JobScan<>(spark, job, options, table, columns).plan();
                });
    }

    /** A row for each note. */
    static ComputedTable ofNotes(TableNotes notes) {
        StructType schema = new StructType();
        for (String column : List.of("note", "code", "level")) {
            schema = schema.add(column, DataTypes.StringType, false);
        }
        Scan scan = new NoteRows(schema, notes);
        return new ComputedTable("tesseral notes", schema, notes, (columns, ranges) -> scan);
    }

    /** Rows that Spark computes by a plan of its own, which is made anew for the columns that each query reads. */
    static ComputedTable ofPlan(
            String name, StructType schema, TableNotes notes, Function<Set<String>, Dataset<Row>> plan) {
        return new ComputedTable(
                name,
                schema,
                notes,
                (columns, ranges) -> planned(plan.apply(Set.of(columns.fieldNames()))
                        .select(Arrays.stream(columns.fieldNames())
                                .map(column -> functions.col("`" + column.replace("`", "``") + "`"))
                                .toArray(org.apache.spark.sql.Column[]::new))));
    }

    private record NoteRows(StructType readSchema, TableNotes notes) implements LocalScan {
        @Override
        public InternalRow[] rows() {
            return notes.all().stream()
                    .map(note ->
                            Stream.of(notes.caller().render(List.of(note)).get(0), note.code(), Names.of(note.level())))
                    .map(texts -> new GenericInternalRow(
                            texts.map(UTF8String::fromString).toArray()))
                    .toArray(InternalRow[]::new);
        }
    }

    private static Scan planned(Dataset<Row> rows) {
        return new RddScan(rows.schema(), rows::rdd, false);
    }

    /**
     * A scan whose rows come from an RDD, which unlike a source's own partitions may depend on a shuffle.
     *
     * @param internal whether the rows are in Spark's internal form already
     */
    record RddScan(StructType readSchema, Supplier<RDD<?>> rows, boolean internal) implements V1Scan {
        @Override
        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
        public <T extends BaseRelation & TableScan> T toV1TableScan(SQLContext context) {
            return (T) new Relation(context, this);
        }
    }

    private static final class Relation extends BaseRelation implements TableScan {
        private final SQLContext context;
        private final RddScan scan;

        Relation(SQLContext context, RddScan scan) {
            this.context = context;
            this.scan = scan;
        }

        @Override
        public SQLContext sqlContext() {
            return context;
        }

        @Override
        public StructType schema() {
            return scan.readSchema();
        }

        @Override
        public boolean needConversion() {
            return !scan.internal();
        }

        @Override
        @SuppressWarnings("unchecked")
        public RDD<Row> buildScan() {
            return (RDD<Row>) scan.rows().get();
        }
    }
}
