package org.tesseral.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The mean of the values that fall in each cell of a table. This is how a result of any size fits in memory. */
final class Bins {
    private final int columns;
    private final int rows;
    private final double[] means;
    private final int[] counts;
    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();

    Bins(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        means = new double[columns * rows];
        counts = new int[columns * rows];
        Arrays.fill(means, Double.NaN);
    }

    /** Adds a value, unless it is missing. */
    void add(int column, int row, double value) {
        if (Double.isFinite(value)) {
            int cell = row * columns + column;
            int count = ++counts[cell];
            means[cell] = count == 1 ? value : means[cell] + (value - means[cell]) / count;
            all.accept(value);
        }
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** NaN for a cell in which nothing fell. */
    double mean(int column, int row) {
        return means[row * columns + column];
    }

    /** The means, row by row. Not a copy. */
    double[] means() {
        return means;
    }

    /** The count and extremes of the values themselves, before any mean was taken. */
    DoubleSummaryStatistics all() {
        return all;
    }
}
