package org.tesseral.plot.draw;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The mean of the values that fall in each cell of a table. This is how a result of any size fits in memory. */
public final class Bins {
    private final int columns;
    private final int rows;
    private final double[] means;
    private final int[] counts;
    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();

    public Bins(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        means = new double[columns * rows];
        counts = new int[columns * rows];
        Arrays.fill(means, Double.NaN);
    }

    /** Adds a value, unless it is missing. */
    public void add(int column, int row, double value) {
        if (Double.isFinite(value)) {
            int cell = row * columns + column;
            int count = ++counts[cell];
            means[cell] = count == 1 ? value : means[cell] + (value - means[cell]) / count;
            all.accept(value);
        }
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** NaN for a cell in which nothing fell. */
    public double mean(int column, int row) {
        return means[row * columns + column];
    }

    /** The means, row by row. Not a copy. */
    public double[] means() {
        return means;
    }

    /** The count and extremes of the values themselves, before any mean was taken. */
    public DoubleSummaryStatistics all() {
        return all;
    }
}
