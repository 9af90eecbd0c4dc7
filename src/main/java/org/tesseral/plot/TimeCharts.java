package org.tesseral.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.time.Duration;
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
import org.tesseral.store.QuantityColumns;
import org.tesseral.store.RowCursor;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Messages;

/** Each quantity of a series against time, with a line for each of the first regions or points. Gaps stay open. */
final class TimeCharts {
    /** A step this many times the usual one has a date missing. */
    private static final double GAP = 1.6;

    private static final int MOST_DOTS = 300;

    private final StoredResult result;
    private final PlotOptions options;
    private final List<Instant> dates;
    private final long rowsPerDate;
    private final List<String> names;

    private TimeCharts(StoredResult result, PlotOptions options, SeriesLayout layout) throws IOException {
        this.result = result;
        this.options = options;
        dates = layout.times();
        rowsPerDate = result.totals().rows(TableSchema.MAIN) / dates.size();
        int shown = (int) Math.min(rowsPerDate, Palette.LINES.size());
        List<String> regions = layout.regions();
        names = regions == null ? pointNames(shown) : regions.subList(0, shown);
    }

    static void draw(StoredResult result, PlotOptions options, PlotDirectory directory) throws IOException {
        SeriesLayout layout = SeriesLayout.of(result.metadata());
        if (layout.times().isEmpty()) {
            return;
        }
        directory.addEach(
                QuantityColumns.chosen(result, options.quantities()),
                options.pixels(),
                new TimeCharts(result, options, layout)::chart);
    }

    /** Such as "24 dates, 2007-01-16 to 2008-12-16". */
    static String span(List<Instant> dates) {
        return Messages.count(dates.size(), "date") + ", " + LocalDate.ofInstant(dates.get(0), ZoneOffset.UTC) + " to "
                + LocalDate.ofInstant(dates.get(dates.size() - 1), ZoneOffset.UTC);
    }

    private List<String> pointNames(int count) throws IOException {
        List<String> places = new ArrayList<>();
        try (RowCursor rows = new RowCursor(result, TableSchema.MAIN, List.of("lat", "lon"))) {
            while (places.size() < count && rows.next()) {
                places.add(Numbers.significant(rows.number("lat"), 6) + "°, "
                        + Numbers.significant(rows.number("lon"), 6) + "°");
            }
        }
        return places;
    }

    private Figure chart(Column column) throws IOException {
        double[][] lines = new double[names.size()][dates.size()];
        try (RowCursor rows = new RowCursor(result, TableSchema.MAIN, List.of(column.name()))) {
            for (long row = 0; rows.next(); row++) {
                if (row % rowsPerDate < lines.length) {
                    lines[(int) (row % rowsPerDate)][(int) (row / rowsPerDate)] = rows.number(column.name());
                }
            }
        }
        double[] years = dates.stream().mapToDouble(TimeCharts::year).toArray();
        Interval times = years.length == 1
                ? new Interval(years[0], years[0]).widened(0.5)
                : new Interval(years[0], years[years.length - 1]);
        Interval values = Interval.of(Arrays.stream(lines)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .drawable();
        String note = span(dates)
                + (rowsPerDate > names.size()
                        ? Headings.SEPARATOR + "the first " + names.size() + " of " + rowsPerDate
                        : "");
        Figure chart = new Figure(
                Headings.of(result.metadata(), Captions.title(column), note),
                Axis.linear(times.widened(times.span() / 40), "Year", "", 10),
                Axis.linear(
                        options.range().orElse(values.widened(values.span() / 20)),
                        Captions.symbol(column),
                        Headings.unit(column),
                        9),
                0.46,
                new Figure.Legend(names),
                options.pixels());
        chart.drawGraticule();
        double[] steps = IntStream.range(1, years.length)
                .mapToDouble(i -> years[i] - years[i - 1])
                .sorted()
                .toArray();
        for (int line = 0; line < lines.length; line++) {
            drawLine(
                    chart,
                    years,
                    lines[line],
                    steps.length == 0 ? 0 : GAP * steps[(steps.length - 1) / 2],
                    Palette.LINES.get(line));
        }
        return chart;
    }

    private static void drawLine(Figure chart, double[] years, double[] values, double longestStep, Color colour) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < years.length; i++) {
            if (Double.isNaN(values[i])) {
                continue;
            }
            double x = chart.x(years[i]);
            double y = chart.y(values[i]);
            boolean joined = i > 0 && years[i] - years[i - 1] <= longestStep && !Double.isNaN(values[i - 1]);
            if (joined) {
                path.lineTo(x, y);
            } else {
                path.moveTo(x, y);
            }
            if (!joined || years.length <= MOST_DOTS) {
                chart.canvas().dot(x, y, 2.2, colour);
            }
        }
        chart.canvas().stroke(path, colour, 1.6);
    }

    private static double year(Instant date) {
        LocalDate first = LocalDate.ofInstant(date, ZoneOffset.UTC).withDayOfYear(1);
        double days = Duration.between(first.atStartOfDay().toInstant(ZoneOffset.UTC), date)
                        .toMillis()
                / 86_400e3;
        return first.getYear() + days / first.lengthOfYear();
    }
}
