package org.tesseral.plot;

import static org.tesseral.result.StoredNames.LAT;
import static org.tesseral.result.StoredNames.LON;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Numbers;
import org.tesseral.plot.draw.Palette;
import org.tesseral.result.SeriesLayout;
import org.tesseral.store.Captions;
import org.tesseral.store.RowCursor;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Messages;

/** Each quantity of a series against time, with a line for each of the first regions or points. Gaps stay open. */
final class TimeCharts {
    /** A step this many times the median step means that a date is missing, and the line breaks there. */
    private static final double GAP = 1.6;

    private static final int MOST_DOTS = 300;

    private final Plots plots;
    private final List<Instant> dates;
    private final long rowsPerDate;
    private final List<String> names;

    private TimeCharts(Plots plots, SeriesLayout layout) throws IOException {
        this.plots = plots;
        dates = layout.times();
        rowsPerDate = plots.result.totals().rows(TableSchema.MAIN) / dates.size();
        int shown = (int) Math.min(rowsPerDate, Palette.LINES.size());
        List<String> regions = layout.regions();
        names = regions == null ? pointNames(shown) : regions.subList(0, shown);
    }

    static void draw(Plots plots) throws IOException {
        SeriesLayout layout = SeriesLayout.of(plots.metadata);
        if (!layout.times().isEmpty()) {
            plots.addEachQuantity("", new TimeCharts(plots, layout)::chart);
        }
    }

    /** Such as "24 dates, 2007-01-16 to 2008-12-16". */
    static String span(List<Instant> dates) {
        return Messages.count(dates.size(), "date") + ", " + LocalDate.ofInstant(dates.get(0), ZoneOffset.UTC) + " to "
                + LocalDate.ofInstant(dates.get(dates.size() - 1), ZoneOffset.UTC);
    }

    private List<String> pointNames(int count) throws IOException {
        List<String> places = new ArrayList<>();
        try (RowCursor rows = new RowCursor(plots.result, TableSchema.MAIN, List.of(LAT, LON))) {
            while (places.size() < count && rows.next()) {
                places.add(Numbers.significant(rows.number(LAT), 6) + "°, " + Numbers.significant(rows.number(LON), 6)
                        + "°");
            }
        }
        return places;
    }

    private Figure chart(Column column) throws IOException {
        double[][] lines = new double[names.size()][dates.size()];
        try (RowCursor rows = new RowCursor(plots.result, TableSchema.MAIN, List.of(column.name()))) {
            for (long row = 0; rows.next(); row++) {
                if (row % rowsPerDate < lines.length) {
                    lines[(int) (row % rowsPerDate)][(int) (row / rowsPerDate)] = rows.number(column.name());
                }
            }
        }
        double[] years = dates.stream().mapToDouble(SweepAxis::year).toArray();
        Interval times = years.length == 1
                ? new Interval(years[0], years[0]).widened(0.5)
                : new Interval(years[0], years[years.length - 1]);
        Interval values = Interval.of(Arrays.stream(lines)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .drawable();
        String omitted = rowsPerDate > names.size() ? "the first " + names.size() + " of " + rowsPerDate : "";
        Interval range = plots.range().orElse(values.widened(values.span() / 20));
        Figure chart = plots.chart(
                Captions.title(column),
                Headings.join(span(dates), omitted),
                Axis.linear(times.widened(times.span() / 40), "Year", "", 10),
                Axis.linear(range, Captions.symbol(column), Headings.unit(column), 9),
                names);
        double[] steps = IntStream.range(1, years.length)
                .mapToDouble(i -> years[i] - years[i - 1])
                .sorted()
                .toArray();
        for (int line = 0; line < lines.length; line++) {
            List<Point2D> points = new ArrayList<>();
            for (int i = 0; i < years.length; i++) {
                if (i > 0 && years[i] - years[i - 1] > GAP * steps[(steps.length - 1) / 2]) {
                    points.add(new Point2D.Double(years[i], Double.NaN));
                }
                points.add(new Point2D.Double(years[i], lines[line][i]));
            }
            chart.drawCurve(points, line, years.length <= MOST_DOTS ? 2.2 : 0);
        }
        return chart;
    }
}
