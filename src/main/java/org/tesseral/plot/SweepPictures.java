package org.tesseral.plot;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.Bins;
import org.tesseral.plot.draw.ColourScale;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Figure.Heading;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;
import org.tesseral.result.OrbitLayout;
import org.tesseral.store.Captions;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** Columns of a sweep's summary: as heat maps over two parameters, or as curves over one. */
final class SweepPictures {
    /** Drawn unasked, if they vary. */
    private static final List<String> USUAL = List.of(
            "status",
            "min_height",
            "max_height",
            "node_drift",
            "perigee_drift",
            "time_to_reentry",
            "shadow_fraction",
            "contact_fraction",
            "longest_gap");

    /** The periods of the columns that wrap, initial or final. Their mean is taken the short way round. */
    private static final Map<String, Double> PERIODS =
            Map.of("raan", 360.0, "argp", 360.0, "true_anomaly", 360.0, "mean_anomaly", 360.0, "ltan", 24.0);

    /**
     * Positive values whose greatest and least are in such a ratio, as lifetimes are, get a logarithmic colour scale.
     * Beyond it the least is likely to be a rounded zero, such as the height at an impact.
     */
    private static final Interval LOGARITHMIC_RATIOS = new Interval(50, 1e6);

    /** A column that varies by a smaller share than this, such as the height of re-entry, shows only rounding. */
    private static final double ROUNDING = 1e-7;

    private final StoredResult result;
    private final PlotOptions options;
    private final List<SweepAxis> axes = new ArrayList<>();

    private SweepPictures(StoredResult result, PlotOptions options, List<Column> over) throws IOException {
        this.result = result;
        this.options = options;
        for (Column column : over) {
            SweepAxis.Survey survey = new SweepAxis.Survey();
            result.read("summary", List.of(column.name()))
                    .forEach(batch -> Arrays.stream(numbers(batch, column)).forEach(survey::add));
            axes.add(new SweepAxis(column, survey, over.size()));
        }
    }

    static void draw(StoredResult result, PlotOptions options, PlotDirectory directory) throws IOException {
        TableSchema summary = result.metadata().table("summary");
        boolean asked = !options.quantities().isEmpty();
        List<Column> columns = asked
                ? numeric(summary, options.quantities())
                : summary.columns().stream()
                        .filter(column -> USUAL.contains(column.name()))
                        .toList();
        List<String> over = options.over().isEmpty()
                ? result.metadata().details(OrbitLayout.class).swept().stream()
                        .limit(2)
                        .toList()
                : options.over().stream().map(name -> asGiven(summary, name)).toList();
        if (over.isEmpty()) {
            if (asked) {
                throw Refusal.BAD_VALUE.of("nothing was swept in this result; name the axes, such as {--over} a,i");
            }
            return;
        }
        SweepPictures pictures = new SweepPictures(result, options, numeric(summary, over));
        for (Column column : columns) {
            Bins bins = pictures.reduce(column);
            if (asked && bins.all().getCount() == 0) {
                throw Refusal.BAD_VALUE.of("no orbit of this result has a %s; choose another column", column.name());
            }
            Interval values = Interval.of(bins.all());
            if (asked || values.span() > ROUNDING * values.peak()) {
                directory.add(
                        "sweep_" + column.name(),
                        over.size() == 2 ? pictures.heatMap(column, bins) : pictures.curve(column, bins));
            }
        }
    }

    /** An axis shows a parameter as it was given: {@code height} is then the sweep's, and not that at the end. */
    private static String asGiven(TableSchema summary, String name) {
        return summary.columns().stream()
                .map(Column::name)
                .filter((Sweep.GIVEN + name)::equals)
                .findFirst()
                .orElse(name);
    }

    private static List<Column> numeric(TableSchema summary, List<String> names) {
        List<Column> columns = names.stream().map(summary::column).toList();
        for (Column column : columns) {
            if (!Set.of(ColumnType.DOUBLE, ColumnType.FLOAT, ColumnType.LONG).contains(column.type())
                    && !Set.of("status", "epoch").contains(column.name())) {
                throw Refusal.BAD_VALUE.of("%s does not hold numbers; choose another column", column.name());
            }
        }
        return columns;
    }

    /** NaN where a value is missing. The status counts as 100 for a completed orbit, so that its mean is a share. */
    private static double[] numbers(ColumnBatch batch, Column column) {
        return switch (column.type()) {
            case STRING ->
                Arrays.stream(batch.strings(column.name()))
                        .mapToDouble(status -> status.equals("completed") ? 100 : 0)
                        .toArray();
            case TIMESTAMP ->
                Arrays.stream(batch.longs(column.name()))
                        .mapToDouble(SweepAxis::year)
                        .toArray();
            case LONG ->
                Arrays.stream(batch.longs(column.name())).asDoubleStream().toArray();
            default -> batch.doubles(column.name());
        };
    }

    private Bins reduce(Column column) throws IOException {
        TableSchema summary = result.metadata().table("summary");
        SweepAxis across = axes.get(0);
        SweepAxis up = axes.get(axes.size() - 1);
        boolean flat = axes.size() == 1;
        Bins bins = new Bins(across.cells(), flat ? 1 : up.cells());
        double period = PERIODS.getOrDefault(column.name().replace("final_", ""), 0.0);
        result.read("summary", List.of(across.name(), up.name(), column.name())).forEach(batch -> {
            double[] x = numbers(batch, summary.column(across.name()));
            double[] y = numbers(batch, summary.column(up.name()));
            double[] values = numbers(batch, column);
            for (int row = 0; row < batch.rows(); row++) {
                if (Double.isFinite(x[row]) && Double.isFinite(y[row])) {
                    int i = across.cellOf(x[row]);
                    int j = flat ? 0 : up.cellOf(y[row]);
                    double mean = bins.mean(i, j);
                    boolean wrap = period > 0 && !Double.isNaN(mean);
                    bins.add(i, j, wrap ? mean + Math.IEEEremainder(values[row] - mean, period) : values[row]);
                }
            }
        });
        if (period > 0) {
            Arrays.setAll(bins.means(), cell -> bins.means()[cell] - period * Math.floor(bins.means()[cell] / period));
        }
        return bins;
    }

    private Figure heatMap(Column column, Bins bins) {
        Interval extremes = extremesOfMeans(bins);
        Measure measure = measure(column, extremes);
        Interval range = options.range().orElse(extremes);
        boolean logarithmic =
                extremes.low() > 0 && range.low() > 0 && LOGARITHMIC_RATIOS.contains(range.high() / range.low());
        DoubleUnaryOperator shown =
                logarithmic ? value -> Math.log10(value * measure.factor()) : value -> value * measure.factor();
        ColourScale scale = logarithmic
                ? new ColourScale(Palette.SEQUENTIAL, range.map(shown), extremes.map(shown))
                : ColourScale.ofAll(extremes.map(shown), options.range().map(chosen -> chosen.map(shown)));
        Axis bar = logarithmic
                ? Axis.logarithmic(scale.range(), title(column), measure.unit())
                : Axis.linear(scale.range(), title(column), measure.unit(), 10);
        SweepAxis across = axes.get(0);
        SweepAxis up = axes.get(1);
        Figure figure = new Figure(
                heading(column, bins),
                across.axis(),
                up.axis(),
                0.62,
                new Figure.ColourBar(scale, bar),
                options.pixels());
        figure.shade((x, y) -> shown.applyAsDouble(bins.mean(across.cellAtAxisValue(x), up.cellAtAxisValue(y))), scale);
        return figure;
    }

    private Figure curve(Column column, Bins bins) {
        Interval extremes = extremesOfMeans(bins).drawable();
        Measure measure = measure(column, extremes);
        Interval range =
                options.range().orElse(extremes.widened(extremes.span() / 25)).times(measure.factor());
        SweepAxis across = axes.get(0);
        Figure figure = new Figure(
                heading(column, bins),
                across.axis(),
                Axis.linear(range, title(column), measure.unit(), 9),
                0.46,
                Figure.Legend.NONE,
                options.pixels());
        figure.drawGraticule();
        Path2D line = new Path2D.Double();
        for (int cell = 0; cell < across.cells(); cell++) {
            double x = figure.x(across.axisValue(cell));
            double y = figure.y(bins.mean(cell, 0) * measure.factor());
            if (Double.isNaN(y)) {
                continue;
            }
            if (cell == 0 || Double.isNaN(bins.mean(cell - 1, 0))) {
                line.moveTo(x, y);
            }
            line.lineTo(x, y);
            figure.canvas().dot(x, y, across.cells() > 60 ? 1.6 : 3.2, Palette.LINES.get(0));
        }
        figure.canvas().stroke(line, Palette.LINES.get(0), 1.6);
        return figure;
    }

    private static Interval extremesOfMeans(Bins bins) {
        return Interval.of(Arrays.stream(bins.means()).filter(Double::isFinite).summaryStatistics());
    }

    private static Measure measure(Column column, Interval values) {
        return column.type() == ColumnType.STRING ? new Measure("%", 1) : Measure.of(column, values);
    }

    private static String title(Column column) {
        return column.type() == ColumnType.STRING ? "Orbits completed" : Captions.title(column);
    }

    private Heading heading(Column column, Bins bins) {
        long filled = Arrays.stream(bins.means()).filter(Double::isFinite).count();
        boolean heatMap = axes.size() == 2;
        List<String> notes = Stream.of(
                        Messages.count(result.totals().rows("summary"), "orbit"),
                        bins.all().getCount() > filled
                                ? "the mean " + (heatMap ? "in each cell" : "at each point")
                                : "",
                        heatMap && filled < bins.means().length ? "grey: no value" : "")
                .filter(note -> !note.isEmpty())
                .toList();
        return Headings.of(result.metadata(), title(column), String.join(Headings.SEPARATOR, notes));
    }
}
