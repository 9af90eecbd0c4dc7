package org.tesseral.plot;

import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.DisplayUnit;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Numbers;
import org.tesseral.store.Captions;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;

/** A summary column cut into cells: one for each value of a list or a range, or equal ones for random draws. */
final class SweepAxis {
    private static final double SECONDS_PER_YEAR = 365.2425 * 86_400;
    static final int MOST_VALUES = 400;
    private static final int MOST_LABELLED_VALUES = 8;

    final Column column;
    private final DisplayUnit displayUnit;

    /** The values that have a cell each; none if the cells are equal parts of the range. */
    private final double[] values;

    private final double[] edges;

    /** Whether the axis counts cells, so that a short list such as 0.001, 0.01, 1 gets equal ones on a heat map. */
    private final boolean countsCells;

    /** For values with these statistics, and their distinct values up to one more than {@link #MOST_VALUES}. */
    SweepAxis(Column column, DoubleSummaryStatistics all, Set<Double> different, int dimensions) {
        this.column = column;
        Interval range = Interval.of(all);
        displayUnit = DisplayUnit.of(Headings.unit(column), range);
        long orbits = all.getCount();
        int distinct = different.size();
        boolean repeats = dimensions == 1 || 2L * distinct <= orbits || distinct <= MOST_LABELLED_VALUES;
        if (distinct > 1
                && distinct <= MOST_VALUES
                && repeats
                && range.drawable().equals(range)) {
            values = different.stream().mapToDouble(Double::doubleValue).toArray();
            edges = new double[distinct + 1];
            for (int edge = 1; edge < distinct; edge++) {
                edges[edge] = (values[edge - 1] + values[edge]) / 2;
            }
            edges[0] = 2 * values[0] - edges[1];
            edges[distinct] = 2 * values[distinct - 1] - edges[distinct - 1];
        } else {
            // About four orbits to a cell, so that few cells stay empty.
            int cells = (int) Math.max(distinct > 1 ? 4 : 1, Math.min(200, Math.pow(orbits / 4.0, 1.0 / dimensions)));
            values = new double[0];
            edges = IntStream.rangeClosed(0, cells)
                    .mapToDouble(edge -> range.drawable().at((double) edge / cells))
                    .toArray();
        }
        countsCells = dimensions == 2 && values.length > 0 && values.length <= MOST_LABELLED_VALUES;
    }

    int cells() {
        return edges.length - 1;
    }

    int cellOf(double stored) {
        int found = Arrays.binarySearch(edges, stored);
        return Math.max(0, Math.min(cells() - 1, found >= 0 ? found : -found - 2));
    }

    int cellAtAxisValue(double shown) {
        return countsCells ? new Interval(0, cells()).bin(shown, cells()) : cellOf(shown);
    }

    /** Where a cell's orbits lie on the axis. */
    double centre(int cell) {
        return values.length > 0 ? values[cell] : (edges[cell] + edges[cell + 1]) / 2;
    }

    private String text(double shown) {
        if (column.type() != ColumnType.TIMESTAMP) {
            return Numbers.significant(shown, 8);
        }
        return Instant.ofEpochSecond(Math.round((shown - 1970) * SECONDS_PER_YEAR))
                .toString()
                .replaceFirst("T00:00:00Z|:00Z", "");
    }

    /** Dates are drawn as years with a fraction. */
    static double year(Instant date) {
        return 1970 + date.toEpochMilli() / 1e3 / SECONDS_PER_YEAR;
    }

    Axis axis() {
        if (!countsCells) {
            return displayUnit.axis(new Interval(edges[0], edges[cells()]), Captions.title(column), 10);
        }
        return new Axis(
                new Interval(0, cells()),
                Axis.label(Captions.title(column), displayUnit.unit()),
                IntStream.range(0, cells())
                        .mapToObj(cell -> new Axis.Tick(cell + 0.5, text(displayUnit.factor() * centre(cell))))
                        .toList());
    }
}
