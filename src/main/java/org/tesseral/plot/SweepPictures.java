package org.tesseral.plot;

import static org.tesseral.result.StoredNames.COMPLETED;
import static org.tesseral.result.StoredNames.EPOCH;
import static org.tesseral.result.StoredNames.STATUS;
import static org.tesseral.result.StoredNames.SUMMARY;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.Bins;
import org.tesseral.plot.draw.ColourScale;
import org.tesseral.plot.draw.DisplayUnit;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;
import org.tesseral.store.Captions;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;

/** Columns of a sweep's summary: as heat maps over two parameters, or as curves over one. */
final class SweepPictures {
    /** The columns that are drawn by default, each only if it varies. */
    private static final List<String> USUAL = List.of(
            STATUS,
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

    private final Plots plots;
    private final List<SweepAxis> axes = new ArrayList<>();

    private SweepPictures(Plots plots, List<Column> over) throws IOException {
        this.plots = plots;
        for (Column column : over) {
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            Set<Double> different = new TreeSet<>();
            plots.result.read(SUMMARY, List.of(column.name())).forEach(batch -> {
                for (double value : Arrays.stream(numbers(batch, column))
                        .filter(Double::isFinite)
                        .toArray()) {
                    all.accept(value);
                    if (different.size() <= SweepAxis.MOST_VALUES) {
                        different.add(value + 0.0);
                    }
                }
            });
            axes.add(new SweepAxis(column, all, different, over.size()));
        }
    }

    static void draw(Plots plots) throws IOException {
        TableSchema summary = plots.metadata.table(SUMMARY);
        boolean asked = !plots.list(PlotOptions.QUANTITIES).isEmpty();
        List<Column> columns = asked
                ? numeric(summary, plots.list(PlotOptions.QUANTITIES))
                : summary.columns().stream()
                        .filter(column -> USUAL.contains(column.name()))
                        .toList();
        List<String> over = plots.list(PlotOptions.OVER).isEmpty()
                ? plots.orbitLayout().swept().stream().limit(2).toList()
                : plots.list(PlotOptions.OVER).stream()
                        .map(name -> asGiven(summary, name))
                        .toList();
        if (over.isEmpty()) {
            if (asked) {
                throw Refusal.MISSING.of("nothing was swept in this result; name the axes, such as {--over} a,i");
            }
            return;
        }
        SweepPictures pictures = new SweepPictures(plots, numeric(summary, over));
        for (Column column : columns) {
            Bins bins = pictures.reduce(column);
            if (asked && bins.all.getCount() == 0) {
                throw Refusal.MISSING.of("no orbit of this result has a %s; choose another column", column.name());
            }
            Interval values = Interval.of(bins.all);
            if (asked || values.span() > ROUNDING * values.peak()) {
                plots.add(
                        "sweep_" + column.name(),
                        over.size() == 2 ? pictures.heatMap(column, bins) : pictures.curve(column, bins));
            }
        }
    }

    /** An axis shows a parameter as it was given: {@code height} is then the sweep's, and not that at the end. */
    private static String asGiven(TableSchema summary, String name) {
        String given = Sweep.GIVEN + name;
        return summary.columns().stream().anyMatch(column -> column.name().equals(given)) ? given : name;
    }

    private static List<Column> numeric(TableSchema summary, List<String> names) {
        List<Column> columns = names.stream().map(summary::column).toList();
        for (Column column : columns) {
            if (!Set.of(ColumnType.DOUBLE, ColumnType.FLOAT, ColumnType.LONG).contains(column.type())
                    && !Set.of(STATUS, EPOCH).contains(column.name())) {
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
                        .mapToDouble(status -> status.equals(COMPLETED) ? 100 : 0)
                        .toArray();
            case TIMESTAMP ->
                Arrays.stream(batch.longs(column.name()))
                        .mapToDouble(micros -> SweepAxis.year(Dates.ofMicros(micros)))
                        .toArray();
            case LONG ->
                Arrays.stream(batch.longs(column.name())).asDoubleStream().toArray();
            default -> batch.doubles(column.name());
        };
    }

    private Bins reduce(Column column) throws IOException {
        SweepAxis across = axes.get(0);
        SweepAxis up = axes.get(axes.size() - 1);
        boolean flat = axes.size() == 1;
        Bins bins = new Bins(across.cells(), flat ? 1 : up.cells());
        double period = PERIODS.getOrDefault(column.name().replace("final_", ""), 0.0);
        plots.result
                .read(SUMMARY, List.of(across.column.name(), up.column.name(), column.name()))
                .forEach(batch -> {
                    double[] x = numbers(batch, across.column);
                    double[] y = numbers(batch, up.column);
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
            Arrays.setAll(bins.means, cell -> bins.means[cell] - period * Math.floor(bins.means[cell] / period));
        }
        return bins;
    }

    private Figure heatMap(Column column, Bins bins) {
        Interval extremes = extremesOfMeans(bins);
        DisplayUnit unit = displayUnit(column, extremes);
        Interval range = plots.range().orElse(extremes);
        boolean logarithmic =
                extremes.low() > 0 && range.low() > 0 && LOGARITHMIC_RATIOS.contains(range.high() / range.low());
        DoubleUnaryOperator shown =
                logarithmic ? value -> Math.log10(value * unit.factor()) : value -> value * unit.factor();
        ColourScale scale = logarithmic
                ? new ColourScale(Palette.SEQUENTIAL, range.map(shown), extremes.map(shown))
                : ColourScale.ofAll(extremes.map(shown), plots.range().map(chosen -> chosen.map(shown)));
        Axis bar = logarithmic
                ? Axis.logarithmic(scale.range(), title(column), unit.unit())
                : Axis.linear(scale.range(), title(column), unit.unit(), 10);
        SweepAxis across = axes.get(0);
        SweepAxis up = axes.get(1);
        Figure.Heading heading = Headings.of(plots.metadata, title(column), note(column, bins));
        Figure figure =
                new Figure(heading, across.axis(), up.axis(), 0.62, new Figure.ColourBar(scale, bar), plots.pixels);
        figure.shade((x, y) -> shown.applyAsDouble(bins.mean(across.cellAtAxisValue(x), up.cellAtAxisValue(y))), scale);
        return figure;
    }

    private Figure curve(Column column, Bins bins) {
        Interval extremes = extremesOfMeans(bins).drawable();
        Interval range = plots.range().orElse(extremes.widened(extremes.span() / 25));
        SweepAxis across = axes.get(0);
        Axis up = displayUnit(column, extremes).axis(range, title(column), 9);
        Figure chart = plots.chart(title(column), note(column, bins), across.axis(), up, List.of());
        Stream<Point2D> points = IntStream.range(0, across.cells())
                .mapToObj(cell -> new Point2D.Double(across.centre(cell), bins.mean(cell, 0)));
        // Random draws, or the orbits of a file, are separate cases: a line from one to the next would mean nothing.
        if (plots.isRandom(across.column.name()) || !plots.orbitLayout().swept().contains(across.column.name())) {
            points = points.flatMap(point -> Stream.of(point, new Point2D.Double(0, Double.NaN)));
        }
        chart.drawCurve(points.toList(), 0, across.cells() > 60 ? 1.6 : 3.2);
        return chart;
    }

    private static Interval extremesOfMeans(Bins bins) {
        return Interval.of(Arrays.stream(bins.means).filter(Double::isFinite).summaryStatistics());
    }

    private static DisplayUnit displayUnit(Column column, Interval values) {
        return column.type() == ColumnType.STRING
                ? new DisplayUnit("%", 1)
                : DisplayUnit.of(Headings.unit(column), values);
    }

    private static String title(Column column) {
        return column.type() == ColumnType.STRING ? "Orbits completed" : Captions.title(column);
    }

    private String note(Column column, Bins bins) {
        long stillUp = column.name().equals("time_to_reentry")
                ? plots.result.totals().counts().getOrDefault(COMPLETED, 0L)
                : 0;
        long filled = Arrays.stream(bins.means).filter(Double::isFinite).count();
        boolean heatMap = axes.size() == 2;
        List<String> hidden = plots.orbitLayout().swept().stream()
                .filter(name ->
                        axes.stream().noneMatch(axis -> axis.column.name().equals(name)))
                .toList();
        String mean = hidden.isEmpty() ? "the mean " : "the mean over " + String.join(", ", hidden) + " ";
        return Headings.join(
                Messages.count(plots.result.totals().rows(SUMMARY), "orbit"),
                bins.all.getCount() > filled ? mean + (heatMap ? "in each cell" : "at each point") : "",
                stillUp > 0 ? "without the " + Messages.count(stillUp) + " still up at the end" : "",
                heatMap && filled < bins.means.length ? "grey: no value" : "");
    }
}
