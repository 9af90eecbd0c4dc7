package org.tesseral.plot;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;

/** A curve of any length, kept as its lowest and highest sample in each column of pixels, which is all that shows. */
final class Envelope {
    private final Interval domain;

    /** For each column: x and y of the lowest sample, then of the highest. */
    private final double[][] columns;

    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();

    Envelope(Interval domain, int pixels) {
        this.domain = domain;
        columns = new double[pixels][];
        Arrays.setAll(columns, index -> new double[] {0, Double.POSITIVE_INFINITY, 0, Double.NEGATIVE_INFINITY});
    }

    void add(double x, double y) {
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

    DoubleSummaryStatistics values() {
        return values;
    }

    /** The curve on a figure whose axes are in these units. */
    Path2D path(Figure figure, Measure across, Measure up) {
        Path2D path = new Path2D.Double();
        for (double[] column : columns) {
            if (column[1] > column[3]) {
                continue;
            }
            int earlier = column[0] <= column[2] ? 0 : 2;
            for (int at : new int[] {earlier, 2 - earlier}) {
                double x = figure.x(column[at] * across.factor());
                double y = figure.y(column[at + 1] * up.factor());
                if (path.getCurrentPoint() == null) {
                    path.moveTo(x, y);
                }
                path.lineTo(x, y);
            }
        }
        return path;
    }
}
