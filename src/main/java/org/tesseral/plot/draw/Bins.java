package org.tesseral.plot.draw;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The mean of the values that fall in each cell of a table. This is how a result of any size fits in memory. */
public final class Bins {
    public final int columns;
    public final int rows;

    /** The means, row by row. A cell in which nothing fell has NaN. */
    public final double[] means;

    /** The count and extremes of the values themselves, before any mean was taken. */
    public final DoubleSummaryStatistics all = new DoubleSummaryStatistics();

    private final int[] counts;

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

    /** NaN for a cell in which nothing fell. */
    public double mean(int column, int row) {
        return means[row * columns + column];
    }
}
