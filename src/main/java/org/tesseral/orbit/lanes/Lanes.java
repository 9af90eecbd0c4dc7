package org.tesseral.orbit.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.Kernel;
import org.tesseral.orbit.formula.Program;
import org.tesseral.orbit.formula.Recording;

/**
 * The numbers of a batch of orbits that one thread propagates side by side, and the step that advances them. Each
 * quantity has a row, and each orbit has a lane, which is its place in every row.
 *
 * <p>The step is described once, by formulas of {@link LaneScalar}s and by ordinary code in between, and is then
 * {@link #step run} again and again. No formula mixes lanes, so an orbit's results depend neither on the rest of its
 * batch nor on the width of the vectors.
 */
public final class Lanes {
    /** The most orbits in a batch. It is several vectors at any width, so the gravity kernel can group orbits of like degree. */
    public static final int CAPACITY = 48;

    /** The distance between rows. With a power of two they would compete for a few sets of the cache. */
    public static final int PITCH = CAPACITY + 8;

    /** The rows, one after another. It is allocated when the step has been described and the rows are counted. */
    double[] data = {};

    public final Kernel kernel;
    final Recording recording = new Recording();
    private final List<LaneObjects<?>> objects = new ArrayList<>();
    private @Nullable Program step;
    private int count;
    private int rows;

    public Lanes(Kernel kernel) {
        this.kernel = kernel;
    }

    /** The orbits of a batch, which fill the lanes from 0. */
    public int count() {
        return count;
    }

    /** The array that holds the rows, for a kernel that is {@link #call called} in the step. */
    public double[] data() {
        return data;
    }

    public LaneRow newRow() {
        return newRows(1);
    }

    public VectorRows newVector() {
        return newRows(3).asVector();
    }

    /** The first of so many rows that follow one another. */
    public LaneRow newRows(int wanted) {
        if (step != null) {
            throw new IllegalStateException("rows must be taken before the first orbit is added");
        }
        rows += wanted;
        return new LaneRow(this, (rows - wanted) * PITCH);
    }

    public <T> LaneObjects<T> newObjects() {
        LaneObjects<T> row = new LaneObjects<>();
        objects.add(row);
        return row;
    }

    public LaneScalar constant(double value) {
        return LaneScalar.of(this, recording.constant(value));
    }

    /**
     * At this point of each step, runs a kernel on the number of lanes. It is compiled apart from the others: inlined together,
     * they would leave Java 17 no room, and it would put their vectors on the heap.
     */
    public void call(IntConsumer code) {
        recording.call(code);
    }

    /** At this point of each step, visits each lane. */
    public void forEach(IntConsumer visitor) {
        call(lanes -> {
            for (int lane = 0; lane < lanes; lane++) {
                visitor.accept(lane);
            }
        });
    }

    /** At this point of each step, visits the lanes in which a condition fails. They should be few. */
    public void unless(LaneCondition condition, IntConsumer visitor) {
        recording.visit(condition.margin().stored().at, visitor);
    }

    /** Runs the step once, for all the lanes. */
    public void step() {
        compiled().run(data, count);
    }

    /** Opens a lane whose numbers are all zero. The first ends the description of the step. */
    public int add() {
        compiled();
        Objects.checkIndex(count, CAPACITY);
        for (int row = 0; row < rows; row++) {
            data[row * PITCH + count] = 0;
        }
        return count++;
    }

    /** Closes a lane, and the last orbit takes its place. Running the result opens a new lane with all that it held. */
    public Runnable remove(int lane) {
        count--;
        double[] numbers = new double[rows];
        for (int row = 0; row < rows; row++) {
            numbers[row] = data[row * PITCH + lane];
            data[row * PITCH + lane] = data[row * PITCH + count];
            // A vector runs over the empty lanes too, where leftovers could decay into slow denormal numbers.
            data[row * PITCH + count] = Double.NaN;
        }
        List<IntConsumer> held =
                objects.stream().map(row -> row.remove(lane, count)).toList();
        return () -> restore(numbers, held);
    }

    private void restore(double[] numbers, List<IntConsumer> held) {
        int lane = count++;
        for (int row = 0; row < rows; row++) {
            data[row * PITCH + lane] = numbers[row];
        }
        held.forEach(object -> object.accept(lane));
    }

    private Program compiled() {
        if (step == null) {
            step = recording.compile(kernel, () -> newRow().at);
            data = new double[rows * PITCH];
        }
        return step;
    }
}
