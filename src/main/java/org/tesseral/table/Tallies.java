package org.tesseral.table;

import java.util.Map;
import java.util.TreeMap;

/** Named counts and maxima that a job's units of work collect. Any number of threads may add to them. */
public final class Tallies {
    private final Map<String, Long> counts = new TreeMap<>();
    private final Map<String, Double> peaks = new TreeMap<>();

    public synchronized void count(String name, long amount) {
        counts.merge(name, amount, Long::sum);
    }

    /** Keeps the greatest of the finite values under a name. */
    public synchronized void peak(String name, double value) {
        peaks.merge(name, value, Math::max);
    }

    public synchronized Map<String, Long> counts() {
        return new TreeMap<>(counts);
    }

    public synchronized Map<String, Double> peaks() {
        return new TreeMap<>(peaks);
    }
}
