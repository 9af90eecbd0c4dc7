package org.tesseral.spark.sql;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.read.LocalScan;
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

/** The kinds of table that the data source serves. */
final class ComputedTables {
    private ComputedTables() {}

    /** One of a job's tables, whose first column lists the notes. */
    static ComputedTable ofJob(SparkSession spark, Job<?> whole, Options options, String table, List<String> notes) {
        Metadata metadata = whole.metadata();
        StructType schema =
                SparkTypes.extended(new StructType(), metadata.table(table).columns(), notes);
        return new ComputedTable(
                ("tesseral " + metadata.command() + " " + table).strip(), schema, (columns, ranges) -> {
                    Job<?> job = whole.narrowed(new Pushdown(table, Set.of(columns.fieldNames()), ranges));
                    return new JobScan<>(spark, job, options, table, columns);
                });
    }

    /** A row for each note. */
    static ComputedTable ofNotes(List<String> notes) {
        StructType schema = new StructType().add("note", DataTypes.StringType, false);
        return new ComputedTable("tesseral notes", schema, (columns, ranges) -> new Texts(schema, notes));
    }

    /** Rows that Spark computes by a plan of its own, which is made anew for the columns that each query reads. */
    static ComputedTable ofPlan(String name, StructType schema, Function<Set<String>, Dataset<Row>> plan) {
        return new ComputedTable(
                name,
                schema,
                (columns, ranges) -> new Planned(plan.apply(Set.of(columns.fieldNames()))
                        .select(Arrays.stream(columns.fieldNames())
                                .map(column -> functions.col("`" + column.replace("`", "``") + "`"))
                                .toArray(org.apache.spark.sql.Column[]::new))));
    }

    private record Texts(StructType readSchema, List<String> texts) implements LocalScan {
        @Override
        public InternalRow[] rows() {
            return texts.stream()
                    .map(text -> new GenericInternalRow(new Object[] {UTF8String.fromString(text)}))
                    .toArray(InternalRow[]::new);
        }
    }

    private record Planned(Dataset<Row> rows) implements V1Scan {
        @Override
        public StructType readSchema() {
            return rows.schema();
        }

        @Override
        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
        public <T extends BaseRelation & TableScan> T toV1TableScan(SQLContext context) {
            return (T) new Relation(context, rows);
        }
    }

    private static final class Relation extends BaseRelation implements TableScan {
        private final SQLContext context;
        private final Dataset<Row> rows;

        Relation(SQLContext context, Dataset<Row> rows) {
            this.context = context;
            this.rows = rows;
        }

        @Override
        public SQLContext sqlContext() {
            return context;
        }

        @Override
        public StructType schema() {
            return rows.schema();
        }

        @Override
        public RDD<Row> buildScan() {
            return rows.rdd();
        }
    }
}
