package org.tesseral.orbit.formula;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.Kernel;

/**
 * A list of instructions, compiled as a loop over the lanes, in a scalar and a vector form that give bitwise identical results. Constants are not part of
 * it, so all the jobs and threads of a JVM that have the same forces share it, and it is compiled once.
 *
 * <p>Vector code is tens of times slower than scalar code until the JVM has optimised it. So the scalar form does the work at
 * first, while the vector form is tried for a small share of the time, until it proves the faster. Threads may race for these
 * timings, since either form is right.
 */
final class Loop extends Part {
    /** How many lanes are run before the vector form is first tried. A short job is over by then, and a long one has its other kernels compiled. */
    private static final int HEAD_START = 300_000;

    /** The wait after a trial that failed, in lengths of that trial. A step has some twenty loops, which are tried side by side. */
    private static final int WAIT = 300;

    /** The longest wait, since a trial may have been paused by the garbage collector. */
    private static final long LONGEST_WAIT_NANOS = 20_000_000;

    /** The JVM optimises a method after some thousands of calls, and calls on no lanes count as well as slow ones. */
    private static final int IDLE_CALLS = 120;

    private record Key(List<Instruction> lines, Kernel kernel) {}

    private static final Map<Key, Loop> KNOWN = new ConcurrentHashMap<>();

    final Part scalar;
    private final List<Instruction> lines;
    private @Nullable Part vector;
    private @Nullable Part proven;
    private int lanesRun;
    private long nextTrial = System.nanoTime();

    /** The shortest time that the scalar form has taken for a lane. */
    private double scalarNanos = Double.POSITIVE_INFINITY;

    private Loop(List<Instruction> lines, Kernel kernel) {
        this.lines = lines;

        scalar = LoopWriter.scalar(lines, kernel == Kernel.VECTOR);
    }

    static Loop of(List<Instruction> lines, Kernel kernel) {
        return KNOWN.computeIfAbsent(new Key(lines, kernel), key -> new Loop(lines, kernel));
    }

    /** The vector form if it has proved the faster, and otherwise this. */
    Part best() {
        return Objects.requireNonNullElse(proven, this);
    }

    @Override
    void run(double[] data, double[] constants, int count, int width) {
        if (lanesRun < HEAD_START) {
            lanesRun += count;
            scalar.run(data, constants, count, 1);
            return;
        }
        long start = System.nanoTime();
        if (start - nextTrial < 0 || scalarNanos == Double.POSITIVE_INFINITY) {
            scalar.run(data, constants, count, 1);
            scalarNanos = Math.min(scalarNanos, (System.nanoTime() - start + 1.0) / count);
            return;
        }
        Part candidate = Objects.requireNonNullElseGet(vector, () -> LoopWriter.vector(lines));
        vector = candidate;
        candidate.run(data, constants, count, width);
        long nanos = System.nanoTime() - start;
        if (nanos < scalarNanos * count) {
            proven = candidate;
        } else {
            nextTrial = start + Math.min(LONGEST_WAIT_NANOS, WAIT * nanos);
            for (int call = 0; call < IDLE_CALLS; call++) {
                candidate.run(data, constants, 0, width);
            }
        }
    }
}
