package org.tesseral.job;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;

/**
 * What a query reads of a job. The job may leave the rest out, and need not.
 *
 * @param ranges for some columns, the values outside which no row is wanted
 */
public record Pushdown(String table, Set<String> columns, Map<String, Range> ranges) {
    /** The numbers from the least to the greatest, both included. */
    public record Range(double least, double greatest) implements Serializable {
        public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        public boolean contains(double value) {
            return least <= value && value <= greatest;
        }

        public Range intersection(Range other) {
            return new Range(Math.max(least, other.least), Math.min(greatest, other.greatest));
        }

        /** The least range that holds both. */
        public Range hull(Range other) {
            return new Range(Math.min(least, other.least), Math.max(greatest, other.greatest));
        }
    }

    public Range range(String column) {
        return ranges.getOrDefault(column, Range.ALL);
    }
}
