package org.tesseral.orbit.frames;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.time.Epoch;

/**
 * X, Y and s + XY/2 of the IAU 2006/2000A theory, in radians. The series has thousands of terms, so it is summed only at
 * midnights. Lagrange's polynomial through 24 of them follows its shortest periods, of some days, to 10⁻¹³.
 */
final class CelestialPole {
    private static final int NODES = 24;

    /** Read on first use: the series are large, and executors that were sent a table never need them. */
    private static final PoleSeries SERIES = new PoleSeries();

    /** The denominators of Lagrange's weights. */
    private static final double[] DENOMINATORS =
            IntStream.range(0, NODES).mapToDouble(node -> products(node)[node]).toArray();

    private record Midnight(long day, double x, double y, double s) {}

    /** A cache, indexed by the day modulo its length, since consecutive days are asked for. */
    private static final AtomicReferenceArray<@Nullable Midnight> RECENT = new AtomicReferenceArray<>(1024);

    private CelestialPole() {}

    static double[] at(Epoch date) {
        double whole = Math.floor(date.second() / Epoch.DAY);
        long first = date.day() + (long) whole - (NODES / 2 - 1);
        double place = date.second() / Epoch.DAY - whole + (NODES / 2 - 1);
        double[] sums = new double[3];
        double[] numerators = products(place);
        for (int node = 0; node < NODES; node++) {
            if (numerators[node] != 0) {
                Midnight values = midnight(first + node);
                double weight = numerators[node] / DENOMINATORS[node];
                sums[0] += weight * values.x();
                sums[1] += weight * values.y();
                sums[2] += weight * values.s();
            }
        }
        return sums;
    }

    /** For each node, the product of a place's distances from all the others. */
    private static double[] products(double place) {
        double[] products = new double[NODES];
        double before = 1;
        for (int node = 0; node < NODES; node++) {
            products[node] = before;
            before *= place - node;
        }
        double after = 1;
        for (int node = NODES - 1; node >= 0; node--) {
            products[node] *= after;
            after *= place - node;
        }
        return products;
    }

    private static Midnight midnight(long day) {
        int slot = Math.floorMod(day, RECENT.length());
        Midnight known = RECENT.get(slot);
        if (known == null || known.day() != day) {
            double[] values = SERIES.at(new Epoch(day, 0));
            known = new Midnight(day, values[0], values[1], values[2]);
            RECENT.set(slot, known);
        }
        return known;
    }
}
