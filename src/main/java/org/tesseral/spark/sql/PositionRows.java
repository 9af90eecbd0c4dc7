package org.tesseral.spark.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.engine.UnusedOptions;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Quantity;
import org.tesseral.field.points.PointField;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.input.points.Plausibility;
import org.tesseral.input.points.PointBlock;
import org.tesseral.input.points.PointColumns;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.job.RasterGaps;
import org.tesseral.job.points.PointOptions;
import org.tesseral.job.points.PointSchedule;
import org.tesseral.model.TerrainRaster;
import org.tesseral.options.Caller;
import org.tesseral.options.Options;
import org.tesseral.spark.tasks.ChunkedBroadcast;
import org.tesseral.table.Column;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** A user's rows of positions, to which a field's quantities are added where the rows are. */
public final class PositionRows {
    private static final String NAME = "the table of positions";

    /** 128 MB of heights. */
    private static final long MOST_NODES_SENT = 1 << 25;

    private final Dataset<Row> positions;
    private final PointField evaluator;
    private final Options options;
    private final Caller caller;
    private final PointColumns columns;
    private final TableNotes notes;

    /** The options are those of {@code points}. */
    public PositionRows(Dataset<Row> positions, Options options, ModelProvider models, Caller caller) {
        this.positions = positions;
        this.options = options;
        this.caller = caller;
        List<String> names = List.of(positions.schema().fieldNames());
        Header header = ViewColumns.header(NAME, positions.schema(), options);
        if (!PointColumns.LAYOUT.suffices().test(header.names()) || (caller == Caller.JAVA && !namesOutright(names))) {
            throw Refusal.MISSING.of(
                    "the positions need the columns lat and lon, or x, y and z, and have %s; say which they are with"
                            + " {--columns}%s",
                    String.join(", ", names), caller == Caller.JAVA ? ", or rename them with withColumnRenamed" : "");
        }
        evaluator = PointOptions.field(options, models.model(ModelRequest.of(options)));
        List<Note> guesses = new ArrayList<>();
        columns = PointColumns.in(
                NAME, header, ViewColumns.sample(positions), PointOptions.request(options, evaluator), guesses);
        for (FoundColumn found : columns.found()) {
            if (!(positions.schema().fields()[found.column()].dataType() instanceof NumericType)) {
                throw Refusal.BAD_VALUE.of(
                        "the column %s does not hold numbers; cast it to double", names.get(found.column()));
            }
        }
        for (Quantity quantity : evaluator.spec().quantities()) {
            if (names.stream().anyMatch(quantity.column()::equalsIgnoreCase)) {
                throw Refusal.CONFLICT.of(
                        "the positions already have a column %s; drop or rename it", quantity.column());
            }
        }
        if (columns.cartesian() && !positions.isStreaming()) {
            Plausibility plausibility = new Plausibility(columns);
            positions.takeAsList(PointBlock.ROWS).stream()
                    .filter(row -> PointRows.hasPosition(row, columns))
                    .forEach(row -> plausibility.observe(PointRows.place(row, columns)));
            plausibility.conclude(NAME, header, guesses);
        }
        List<Note> known = Stream.of(
                        evaluator.model().notes(),
                        evaluator.notes(),
                        guesses,
                        UnusedOptions.of(evaluator.spec(), options))
                .flatMap(List::stream)
                .toList();
        notes = TableNotes.of(positions.sparkSession().sparkContext(), caller, known, this::notesOnGaps)
                .logged();
    }

    /** A program's columns are not looked for under other headings, as those of a user's table are. */
    private boolean namesOutright(List<String> names) {
        List<String> folded =
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        return options.has(TableOptions.COLUMNS)
                || folded.containsAll(List.of("lat", "lon"))
                || folded.containsAll(List.of("x", "y", "z"));
    }

    static PositionRows ofView(SparkSession spark, String view, JobType type, Options options) {
        if (!type.equals(JobTypes.POINTS)) {
            throw Refusal.CONFLICT.of(
                    "{--view} is for the job points only; save the rows as Parquet, and name them as {--input}");
        }
        if (options.has(PointOptions.INPUT)) {
            throw Refusal.CONFLICT.of(
                    "{--view} gives the job points its positions, in place of {--input}; leave one of them out");
        }
        return new PositionRows(spark.table(view), options, ModelProvider.FILES, Caller.SQL);
    }

    TableNotes notes() {
        return notes;
    }

    /** A row with a position lacks a value only where the raster lacks a height. */
    private List<Note> notesOnGaps() {
        if (!evaluator.readsRaster() || positions.isStreaming()) {
            return List.of();
        }
        PointColumns found = columns;
        int first = positions.schema().size();
        Function<Row, Boolean> placed = row -> PointRows.hasPosition(row, found);
        long gaps = withQuantities()
                .javaRDD()
                .filter(placed)
                .filter(row -> IntStream.range(first, row.size()).anyMatch(row::isNullAt))
                .count();
        return RasterGaps.notes(
                gaps, gaps == 0 ? 0 : positions.javaRDD().filter(placed).count(), "points");
    }

    /** The rows with all the quantities, computed in the partitions that they are in. */
    public Dataset<Row> withQuantities() {
        Dataset<Row> rows = inPlace(positions, evaluator);
        // An encoder drops the metadata of its columns.
        StructField[] fields = schema(evaluator.spec()).fields();
        for (int i = positions.schema().size(); i < fields.length; i++) {
            rows = rows.withMetadata(fields[i].name(), fields[i].metadata());
        }
        return rows;
    }

    /** The same with values bitwise identical to the command's, and with only the quantities that a query reads. */
    ComputedTable asTable() {
        return ComputedTables.ofPlan(
                "tesseral points",
                schema(evaluator.spec()),
                notes,
                wanted -> scheduled(evaluator.keeping(wanted::contains)));
    }

    private Dataset<Row> scheduled(PointField wanted) {
        WholeBlocks blocks = new WholeBlocks(positions);
        long count = evaluator.mayInterpolate(Long.MAX_VALUE) ? positions.count() : 0;
        PointSchedule schedule = caller.call(
                () -> PointSchedule.of(evaluator, count, () -> PointRows.sampleOf(blocks.sample(count), columns)));
        Dataset<Row> cut = blocks.cut(schedule, count);
        if (!schedule.interpolates()) {
            return inPlace(cut, schedule.applyTo(wanted));
        }
        PointRows extender = extender(wanted);
        JavaRDD<Row> rows = cut.javaRDD();
        return positions
                .sparkSession()
                .createDataFrame(
                        rows.zipPartitions(rows, (ahead, own) -> extender.extend(ahead, own, schedule.rowsPerCall())),
                        schema(wanted.spec()));
    }

    private Dataset<Row> inPlace(Dataset<Row> rows, PointField wanted) {
        MapPartitionsFunction<Row, Row> extend = extender(wanted)::extend;
        return rows.mapPartitions(extend, Encoders.row(schema(wanted.spec())));
    }

    /** Nobody knows beforehand where the rows lie, so executors get a raster whole, or else read it themselves. */
    private PointRows extender(PointField wanted) {
        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(positions.sparkSession().sparkContext());
        TerrainRaster raster = wanted.readsRaster() ? wanted.model().raster() : null;
        ChunkedBroadcast<PointField> field = caller.call(() -> ChunkedBroadcast.of(
                spark,
                wanted.withRaster(raster == null || spark.isLocal() ? raster : raster.inMemoryUpTo(MOST_NODES_SENT))));
        return new PointRows(field, columns, options.get(FieldOptions.PRECISION), notes);
    }

    private StructType schema(FieldSpec wanted) {
        List<Column> added = wanted.columns(options.get(FieldOptions.PRECISION)).stream()
                .map(column -> Column.optional(column.name(), column.type(), column.unit()))
                .toList();
        return SparkTypes.extended(positions.schema(), added, notes);
    }
}
