package org.tesseral.job.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.tesseral.job.WorkUnit;

/** How the cost is spread along a job's orbits, from a sample whose size does not grow with the job. */
final class CostProfile {
    private static final int MOST_STRATA = 1024;

    /** This many orbits share a vector; a smaller batch would leave lanes empty. */
    private static final int FEWEST_IN_BATCH = 8;

    /** Long propagations are cut into more batches than asked for only down to this many orbits. */
    private static final int FULL_BATCH = 32;

    /** A step of 8 orbits costs half that of 32, so a few long propagations get one batch for each core and no more. */
    private static final double LONG_FLIGHT_SECONDS = 0.05;

    private static final int PIECES_PER_CORE = 4;
    private static final double SECONDS_PER_BATCH = 20;
    private static final int MOST_BATCHES = 100_000;

    /** A fine cut splits each piece in four, or a job of a few pieces in 32. */
    private static final int FINE_SPLIT = 4;

    private static final int FINE_BATCHES = 32;

    private final long count;
    private final long stratum;
    private final double[] costs;

    /** The orbits from {@code first} to below {@code end}, and their cost in seconds. */
    record Batch(long first, long end, double cost) {}

    private CostProfile(long count, long stratum, double[] costs) {
        this.count = count;
        this.stratum = stratum;
        this.costs = costs;
    }

    /** For orbits that can be reached by their number. */
    static CostProfile sampled(long count, LongToDoubleFunction cost) {
        long stratum = (count + MOST_STRATA - 1) / MOST_STRATA;
        double[] costs = new double[(int) ((count + stratum - 1) / stratum)];
        for (int i = 0; i < costs.length; i++) {
            // The golden ratio keeps the sample from falling in step with a list that repeats.
            long within = (long) (i * 0.6180339887498949 % 1 * stratum);
            costs[i] = cost.applyAsDouble(Math.min(count - 1, i * stratum + within));
        }
        return new CostProfile(count, stratum, costs);
    }

    /** Samples orbits that come one by one, in a number not yet known. */
    static final class Recorder<T> {
        private final ToDoubleFunction<T> cost;
        private final List<T> sample = new ArrayList<>();

        private final double[] costs = new double[MOST_STRATA];
        private long count;
        private long stratum = 1;

        Recorder(ToDoubleFunction<T> cost) {
            this.cost = cost;
        }

        void add(T orbit) {
            if (count == stratum * MOST_STRATA) {
                for (int i = 0; i < MOST_STRATA / 2; i++) {
                    costs[i] = (costs[2 * i] + costs[2 * i + 1]) / 2;
                    sample.set(i, sample.get(2 * i + i % 2));
                }
                sample.subList(MOST_STRATA / 2, MOST_STRATA).clear();
                stratum *= 2;
            }
            if (count % stratum == 0) {
                costs[(int) (count / stratum)] = cost.applyAsDouble(orbit);
                sample.add(orbit);
            }
            count++;
        }

        /** One orbit from each stratum. */
        List<T> sample() {
            return List.copyOf(sample);
        }

        /** The profile when each orbit is propagated so many times in a row. */
        CostProfile repeated(long times) {
            return new CostProfile(count * times, stratum * times, costs.clone());
        }
    }

    /** The profile when every orbit costs so many times as much. */
    CostProfile scaled(double factor) {
        return new CostProfile(
                count, stratum, Arrays.stream(costs).map(cost -> cost * factor).toArray());
    }

    /** A whole number of batches for each piece. A batch costs little to start, and a faster core can take more. */
    List<Batch> cutFinely(int pieces) {
        if (count < (long) FULL_BATCH * pieces && total() > LONG_FLIGHT_SECONDS * count) {
            return cut((int) Math.max(count / FULL_BATCH, (pieces + PIECES_PER_CORE - 1) / PIECES_PER_CORE));
        }
        long worthStarting = Math.min((long) (total() / WorkUnit.SHORTEST_TASK_SECONDS), count / FULL_BATCH);
        long most = Math.min(MOST_BATCHES, Math.max(FINE_BATCHES, (long) FINE_SPLIT * pieces));
        return cut(pieces * (int) Math.max(1, Math.min(worthStarting, most) / pieces));
    }

    /** Batches of about equal cost that cover all the orbits in order. */
    List<Batch> cut(int pieces) {
        double total = total();
        long forLength = Math.min((long) (total / SECONDS_PER_BATCH), Math.min(count / FULL_BATCH, MOST_BATCHES));
        long wanted = Math.max(Math.max(1, forLength), Math.min(pieces, count / FEWEST_IN_BATCH));
        List<Batch> batches = new ArrayList<>();
        long first = 0;
        double left = total;
        while (first < count) {
            long remaining = wanted - batches.size();
            Batch batch = take(first, remaining > 1 ? left / remaining : Double.POSITIVE_INFINITY);
            batches.add(batch);
            left -= batch.cost();
            first = batch.end();
        }
        return batches;
    }

    private double total() {
        double total = 0;
        for (int i = 0; i * stratum < count; i++) {
            total += costs[i] * (Math.min(count, (i + 1) * stratum) - i * stratum);
        }
        return total;
    }

    /** At least one orbit, and as many as come nearest to the cost. */
    private Batch take(long first, double target) {
        long end = first;
        double cost = 0;
        while (end < count) {
            int i = (int) (end / stratum);
            long available = Math.min(count, (i + 1) * stratum) - end;
            long taken = Math.min(available, Math.max(end == first ? 1 : 0, Math.round((target - cost) / costs[i])));
            end += taken;
            cost += taken * costs[i];
            if (taken < available) {
                break;
            }
        }
        return new Batch(first, end, cost);
    }
}
