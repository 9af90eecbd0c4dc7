package org.tesseral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.tesseral.Field;
import org.tesseral.Flight;
import org.tesseral.Internals;
import org.tesseral.field.Band;
import org.tesseral.field.Grid;
import org.tesseral.field.Region;
import org.tesseral.field.Registration;
import org.tesseral.input.orbits.SweepText;
import org.tesseral.model.BadInputException;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.Sweep;
import org.tesseral.orbit.SweepParameter;
import org.tesseral.store.Column;
import org.tesseral.store.ColumnType;

/**
 * Grids, sweeps and quantities at positions as Datasets, on Spark 3.5 and 4. This is the one class of its package that
 * users may rely on.
 *
 * <p>The columns are those that the commands store, each number with its {@code unit} in its metadata. The model is broadcast
 * at once, and the rest is computed by each action, so cache a Dataset that is used twice.
 */
public final class Datasets {
    private static final int TASKS_PER_CORE = 4;

    private Datasets() {}

    /** A global grid of nodes on the field's surface, {@code step} degrees apart. The rows have no fixed order. */
    public static Dataset<Row> grid(SparkSession spark, Field field, double step) {
        return grid(spark, field, Grid.of(null, step, Registration.NODE, 0));
    }

    /** The same in a region, which may cross the date line, and at a height in metres. */
    public static Dataset<Row> grid(
            SparkSession spark,
            Field field,
            double step,
            double west,
            double east,
            double south,
            double north,
            double height) {
        return grid(spark, field, Grid.of(new Region(west, east, south, north), step, Registration.NODE, height));
    }

    /**
     * Adds a column for each of a field's quantities; they are null where a coordinate is.
     *
     * @param positions with the numeric columns {@code lat} and {@code lon} in degrees and, optionally, {@code height}
     *     in metres
     */
    public static Dataset<Row> withQuantities(Dataset<Row> positions, Field field) {
        StructType schema = positions.schema();
        int[] coordinates = PointRows.coordinatesIn(schema);
        for (String quantity : field.quantities()) {
            if (PointRows.find(schema, quantity).isPresent()) {
                throw new BadInputException("the positions already have a column " + quantity + "; drop or rename it");
            }
        }
        return positions.mapPartitions(
                new PointRows(ship(positions.sparkSession(), field), coordinates),
                Encoders.row(extended(schema, quantities(field, true))));
    }

    /**
     * One row for each orbit of a sweep.
     *
     * @param sweep the options of {@code orbits} that make a sweep, without their dashes, such as {@code a} →
     *     {@code 6800km:7800km:10km}; {@code draws} and {@code seed} are among them
     */
    public static Dataset<Row> summary(SparkSession spark, Flight flight, Map<String, String> sweep) {
        return orbits(spark, Internals.withoutSamples(flight), sweep, OrbitColumns.SUMMARY.columns());
    }

    /** One row for each sample of each orbit of a sweep, which is given as for {@link #summary}. */
    public static Dataset<Row> states(SparkSession spark, Flight flight, Map<String, String> sweep) {
        return orbits(spark, Internals.withSamples(flight), sweep, OrbitColumns.STATES.columns());
    }

    private static Dataset<Row> grid(SparkSession spark, Field field, Grid grid) {
        GridField shared = new GridField(Internals.model(field), Internals.spec(field), grid);
        List<Band> bands = shared.synthesis().bands(tasks(spark));
        StructType coordinates = extended(
                new StructType(),
                List.of(Column.of("lat", ColumnType.DOUBLE, "degree"), Column.of("lon", ColumnType.DOUBLE, "degree")));
        return rows(
                spark,
                bands.size(),
                new BandRows(ship(spark, shared), bands),
                extended(coordinates, quantities(field, false)));
    }

    private static Dataset<Row> orbits(
            SparkSession spark, Propagator propagator, Map<String, String> options, List<Column> columns) {
        Map<String, String> parameters = new HashMap<>(options);
        long draws = take(parameters, "draws", 1);
        long seed = take(parameters, "seed", 0);
        Sweep sweep =
                SweepText.parse(parameters, draws, seed, propagator.model().radius());
        if (!sweep.has(SweepParameter.A)) {
            throw new BadInputException("the sweep has no semi-major axis; add the key a, with a value such as 7000km");
        }
        List<CostProfile.Batch> batches =
                OrbitSurvey.of(sweep, propagator).costs().cut(tasks(spark));
        Dataset<Row> rows = rows(
                spark,
                batches.size(),
                new OrbitRows(ship(spark, propagator), sweep, batches),
                extended(new StructType(), columns));
        // The class that a Row must hold for a timestamp depends on Spark's version and settings, and a long does not.
        for (Column column : columns) {
            if (column.type() == ColumnType.TIMESTAMP) {
                rows = rows.withColumn(column.name(), functions.expr("timestamp_micros(`" + column.name() + "`)"));
            }
        }
        return rows;
    }

    private static long take(Map<String, String> options, String name, long otherwise) {
        String text = options.remove(name);
        try {
            return text == null ? otherwise : Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new BadInputException(name + " is '" + text + "'; give a whole number", e);
        }
    }

    /** Only the tasks' numbers are Spark's data, so that it does not matter which serialiser the user has set. */
    private static Dataset<Row> rows(
            SparkSession spark, int tasks, FlatMapFunction<Integer, Row> task, StructType schema) {
        return spark.createDataFrame(
                context(spark)
                        .parallelize(IntStream.range(0, tasks).boxed().toList(), tasks)
                        .flatMap(task),
                schema);
    }

    private static int tasks(SparkSession spark) {
        return TASKS_PER_CORE * context(spark).defaultParallelism();
    }

    /** Tasks unpack it for themselves, so Spark frees it along with the Dataset. */
    private static <T extends Serializable> Shipment<T> ship(SparkSession spark, T value) {
        try {
            return Shipment.inPieces(context(spark), value, Shipment.PIECE_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JavaSparkContext context(SparkSession spark) {
        return JavaSparkContext.fromSparkContext(spark.sparkContext());
    }

    private static List<Column> quantities(Field field, boolean nullable) {
        return Internals.spec(field).quantities().stream()
                .map(quantity -> nullable
                        ? Column.optional(quantity.column(), ColumnType.DOUBLE, quantity.unit())
                        : Column.of(quantity.column(), ColumnType.DOUBLE, quantity.unit()))
                .toList();
    }

    private static StructType extended(StructType start, List<Column> columns) {
        StructType schema = start;
        for (Column column : columns) {
            DataType type = switch (column.type()) {
                case LONG, TIMESTAMP -> DataTypes.LongType;
                case STRING -> DataTypes.StringType;
                default -> DataTypes.DoubleType;
            };
            schema = schema.add(
                    column.name(),
                    type,
                    column.nullable(),
                    new MetadataBuilder().putString("unit", column.unit()).build());
        }
        return schema;
    }
}
