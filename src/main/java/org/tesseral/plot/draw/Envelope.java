package org.tesseral.plot.draw;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A curve with any number of samples. Only the lowest and highest in each column of pixels show, so only they are kept. */
public final class Envelope {
    private final Interval domain;

    /** For each column: x and y of the lowest sample, then of the highest. */
    private final double[][] columns;

    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();

    public Envelope(Interval domain, int pixels) {
        this.domain = domain;
        columns = new double[pixels][];
        Arrays.setAll(columns, index -> new double[] {0, Double.POSITIVE_INFINITY, 0, Double.NEGATIVE_INFINITY});
    }

    /** Adds a sample, unless it has no value. */
    public void add(double x, double y) {
        if (!Double.isFinite(y)) {
            return;
        }
        double[] column = columns[domain.bin(x, columns.length)];
        if (y < column[1]) {
            column[0] = x;
            column[1] = y;
        }
        if (y > column[3]) {
            column[2] = x;
            column[3] = y;
        }
        values.accept(y);
    }

    /** The least and the greatest value on any of these curves. */
    public static Interval extremes(List<Envelope> curves) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        curves.forEach(curve -> all.combine(curve.values));
        return Interval.of(all);
    }

    /** The samples that are kept, in the order of x. */
    public List<Point2D> points() {
        List<Point2D> points = new ArrayList<>();
        for (double[] column : columns) {
            if (column[1] <= column[3]) {
                int earlier = column[0] <= column[2] ? 0 : 2;
                points.add(new Point2D.Double(column[earlier], column[earlier + 1]));
                points.add(new Point2D.Double(column[2 - earlier], column[3 - earlier]));
            }
        }
        return points;
    }
}
