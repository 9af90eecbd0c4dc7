package org.tesseral.spark;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.tesseral.Field;
import org.tesseral.Flight;
import org.tesseral.engine.JobInputs;
import org.tesseral.engine.JobTypes;
import org.tesseral.options.Caller;
import org.tesseral.spark.sql.PositionRows;
import org.tesseral.spark.sql.TesseralSource;
import org.tesseral.table.TableSchema;

/**
 * Grids, sweeps and quantities at positions as Datasets, on Spark 3.5 and 4. This is the one class of its package that
 * users may rely on.
 *
 * <p>The columns are those that the commands store, each number with its {@code unit} in its metadata. The model is broadcast
 * at once, and the rest is computed by each action, so cache a Dataset that is used twice.
 */
public final class Datasets {

    private Datasets() {}

    /** The grid that the field's options describe. The rows have no fixed order. */
    public static Dataset<Row> grid(SparkSession spark, Field field) {
        return TesseralSource.read(spark, JobInputs.of(JobTypes.GRID, field), TableSchema.MAIN);
    }

    /** A global grid of nodes on the field's surface, {@code step} degrees apart. The rows have no fixed order. */
    public static Dataset<Row> grid(SparkSession spark, Field field, double step) {
        return grid(spark, field.with("step", Double.toString(step)));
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
        return grid(
                spark,
                field.with("region", west + "/" + east + "/" + south + "/" + north)
                        .with("height", Double.toString(height)),
                step);
    }

    /**
     * Adds a column for each of a field's quantities; they are null where a coordinate is null or NaN.
     *
     * @param positions with the numeric columns {@code lat} and {@code lon} in degrees and, optionally, {@code height}
     *     in metres
     */
    public static Dataset<Row> withQuantities(Dataset<Row> positions, Field field) {
        JobInputs inputs = JobInputs.of(JobTypes.POINTS, field);
        return Caller.JAVA.call(
                () -> new PositionRows(positions, inputs.options(), inputs.models(), Caller.JAVA).withQuantities());
    }

    /**
     * One row for each orbit of a sweep.
     *
     * @param sweep more options of {@code orbits}, without their dashes, such as {@code a} →
     *     {@code 6800km:7800km:10km}
     */
    public static Dataset<Row> summary(SparkSession spark, Flight flight, Map<String, String> sweep) {
        return orbits(spark, flight, sweep, "summary");
    }

    /** One row for each sample of each orbit of a sweep, which is given as for {@link #summary}. */
    public static Dataset<Row> states(SparkSession spark, Flight flight, Map<String, String> sweep) {
        return orbits(spark, flight, sweep, "states");
    }

    /**
     * The notes that the command would print, for a Dataset of this class or of the data source. Some are known only at the
     * end of a job, so for orbits, and for quantities that need a raster, this runs the whole job once.
     */
    public static List<String> notes(Dataset<Row> rows) {
        return TesseralSource.notes(rows);
    }

    private static Dataset<Row> orbits(SparkSession spark, Flight flight, Map<String, String> sweep, String table) {
        Flight swept = flight;
        for (Map.Entry<String, String> option : sweep.entrySet()) {
            swept = swept.with(option.getKey(), option.getValue());
        }
        return TesseralSource.read(spark, JobInputs.of(JobTypes.ORBITS, swept), table);
    }
}
