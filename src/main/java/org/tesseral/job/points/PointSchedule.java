package org.tesseral.job.points;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.tesseral.field.Places;
import org.tesseral.field.PointMethod;
import org.tesseral.field.points.PointField;
import org.tesseral.field.points.PointSynthesis;
import org.tesseral.field.points.PointSynthesis.CostEstimate;
import org.tesseral.input.points.PointBlock;
import org.tesseral.input.points.PointTable;
import org.tesseral.job.WorkUnit;

/**
 * How a table's points are summed: by which method, and how many consecutive blocks in one call. It follows from the
 * table and the field alone, so no value depends on the tasks or threads.
 *
 * <p>Rows keep their order, so each batch of interpolated points synthesises the shells that it needs for itself. Batches
 * are therefore as large as memory allows, unless the shells are cheap beside the points.
 *
 * @param secondsPerCall on one core
 */
public record PointSchedule(boolean interpolates, int blocksPerCall, double secondsPerCall) implements Serializable {
    /** What the points of one batch may take while they are interpolated. */
    private static final long BATCH_BYTES = 128L << 20;

    /** Reading and writing a row, whatever the degree, is worth so many operations: a microsecond. */
    private static final double COST_OF_A_ROW = 6e4;

    /** A smaller batch is not worth a task. */
    private static final int FEWEST_ROWS = 1 << 16;

    /**
     * Makes the schedule for a table.
     *
     * @param sample the rows that {@link PointSample} keeps. A table with {@link PointTable#MANY_ROWS} is not asked for
     *     them, since the driver may never read it, and is taken to cover the globe.
     */
    public static PointSchedule of(PointField field, long rows, Supplier<Places> sample) {
        double direct = COST_OF_A_ROW
                + field.syntheses().mapToDouble(PointSynthesis::costPerPoint).sum();
        PointSchedule blockByBlock =
                new PointSchedule(false, 1, PointBlock.ROWS * direct / WorkUnit.OPERATIONS_PER_SECOND);
        if (!field.mayInterpolate(rows)) {
            return blockByBlock;
        }
        Places places = rows < PointTable.MANY_ROWS ? field.sampled(sample.get()) : globe();
        CostEstimate whole = field.estimate(places, (double) rows);
        if (!whole.interpolates()) {
            return blockByBlock;
        }
        // So the repeated shells add no more than a third to the rest of the work.
        double affordable = (whole.cost() - whole.fixed() + rows * COST_OF_A_ROW) / (3 * whole.fixed());
        double batches = Math.max(
                Math.ceil((double) rows * field.bytesPerInterpolatedPoint() / BATCH_BYTES),
                Math.floor(Math.min(affordable, (double) rows / FEWEST_ROWS)));
        CostEstimate batch = field.estimate(places, rows / batches);
        return batch.interpolates()
                ? new PointSchedule(
                        true,
                        (int) Math.ceil(rows / batches / PointBlock.ROWS),
                        (batch.cost() + rows / batches * COST_OF_A_ROW) / WorkUnit.OPERATIONS_PER_SECOND)
                : blockByBlock;
    }

    public PointMethod method() {
        return interpolates ? PointMethod.INTERPOLATED : PointMethod.DIRECT;
    }

    public int rowsPerCall() {
        return blocksPerCall * PointBlock.ROWS;
    }

    /** The field that keeps to this schedule. A batch may still sum its outliers directly. */
    public PointField applyTo(PointField field) {
        return interpolates ? field : field.withMethod(PointMethod.DIRECT);
    }

    /** Points at all latitudes, up to 3 km high, on a raster at sea level. */
    private static Places globe() {
        double[] latitudes = new double[PointSample.MOST];
        Arrays.setAll(latitudes, i -> Math.toDegrees(StrictMath.asin((i + 0.5) / latitudes.length)));
        double[] zeros = new double[latitudes.length];
        return new Places(
                latitudes,
                zeros,
                new Random(0).doubles(latitudes.length, 0, 3000).toArray(),
                zeros);
    }
}
