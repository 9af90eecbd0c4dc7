package org.tesseral.orbit.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesseral.harmonics.Kernel;

/**
 * The numbers of the orbits that fly side by side on one thread: a row for each quantity, and a lane for each orbit.
 *
 * <p>Rows are either kept, and move with their orbit, or temporary: each operation of {@link LaneScalar} and
 * {@link LaneVector} takes the next free ones, until they are {@link #release released}. No operation mixes lanes, so an
 * orbit's bits depend neither on its company nor on the width of the vectors.
 */
public final class Lanes {
    /** Several vectors' worth, so that the gravity kernel can group orbits that need like degrees. */
    public static final int CAPACITY = 64;

    /** The distance between rows. With a power of two they would compete for a few sets of the cache. */
    public static final int PITCH = CAPACITY + 8;

    private static final int TEMPORARY_ROWS = 160;
    private static final int ROWS = 512;

    /** The rows, one after another, for kernels of their own. */
    public final double[] data = new double[ROWS * PITCH];

    public final Kernel kernel;

    int count;
    final LaneOperations operations;

    private final LaneScalar[] scalars = new LaneScalar[ROWS];
    private final LaneVector[] vectors = new LaneVector[ROWS - 2];
    private final List<LaneObjects<?>> objects = new ArrayList<>();
    private int kept = TEMPORARY_ROWS;
    private int temporaries;

    /** All that was kept of an orbit that has left its lane. */
    public static final class Parked {
        private final double[] numbers;
        private final List<Object> objects;

        private Parked(double[] numbers, List<Object> objects) {
            this.numbers = numbers;
            this.objects = objects;
        }
    }

    public Lanes(Kernel kernel) {
        this.kernel = kernel;
        operations = new LaneOperations(data, kernel);
        Arrays.setAll(scalars, row -> new LaneScalar(this, row * PITCH));
        Arrays.setAll(vectors, row -> new LaneVector(this, scalars[row], scalars[row + 1], scalars[row + 2]));
    }

    /** The orbits in flight, which fill the lanes from 0. */
    public int count() {
        return count;
    }

    public LaneScalar newScalar() {
        return newRows(1);
    }

    public LaneVector newVector() {
        return newRows(3).asVector();
    }

    /** The first of so many kept rows that follow one another. */
    public LaneScalar newRows(int rows) {
        if (kept + rows > ROWS) {
            throw new IllegalStateException("the lanes have only " + ROWS + " rows");
        }
        kept += rows;
        return scalars[kept - rows];
    }

    public <T> LaneObjects<T> newObjects() {
        LaneObjects<T> row = new LaneObjects<>();
        objects.add(row);
        return row;
    }

    /** A row with any values, for a loop over the lanes to fill. */
    public LaneScalar temporary() {
        return scalars[take(1)];
    }

    public LaneVector temporaryVector() {
        return vectors[take(3)];
    }

    /** Runs a vector kernel so that it is compiled apart from its caller, for the reason in {@link LaneOperations}. */
    public void runApart(Runnable vectorKernel) {
        vectorKernel.run();
    }

    /** What {@link #release} goes back to. */
    public int mark() {
        return temporaries;
    }

    /** Frees the temporary rows that were taken since the mark. */
    public void release(int mark) {
        temporaries = mark;
    }

    /** Opens a lane whose kept numbers are all zero. */
    public int add() {
        for (int row = TEMPORARY_ROWS; row < kept; row++) {
            data[row * PITCH + count] = 0;
        }
        resize(count + 1);
        return count - 1;
    }

    /** Closes a lane; the last orbit takes its place. */
    public Parked remove(int lane) {
        resize(count - 1);
        double[] numbers = new double[kept - TEMPORARY_ROWS];
        for (int row = TEMPORARY_ROWS; row < kept; row++) {
            numbers[row - TEMPORARY_ROWS] = data[row * PITCH + lane];
            data[row * PITCH + lane] = data[row * PITCH + count];
            // A vector runs over the empty lanes too, where leftovers could decay into slow denormal numbers.
            data[row * PITCH + count] = Double.NaN;
        }
        return new Parked(
                numbers, objects.stream().map(row -> row.remove(lane, count)).toList());
    }

    /** Opens a lane for an orbit that left one. */
    public void restore(Parked orbit) {
        int lane = add();
        for (int row = TEMPORARY_ROWS; row < kept; row++) {
            data[row * PITCH + lane] = orbit.numbers[row - TEMPORARY_ROWS];
        }
        for (int row = 0; row < objects.size(); row++) {
            objects.get(row).restore(lane, orbit.objects.get(row));
        }
    }

    LaneScalar scalarAt(int at) {
        return scalars[at / PITCH];
    }

    LaneVector vectorAt(int at) {
        return vectors[at / PITCH];
    }

    private int take(int rows) {
        int first = temporaries;
        temporaries = first + rows;
        if (temporaries > TEMPORARY_ROWS) {
            throw new IllegalStateException("temporary rows were not released");
        }
        return first;
    }

    private void resize(int orbits) {
        count = orbits;
        operations.resize(orbits);
    }
}
