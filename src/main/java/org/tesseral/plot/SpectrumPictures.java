package org.tesseral.plot;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tesseral.job.spectrum.SpectrumJob;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;
import org.tesseral.result.ModelFacts;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;

/** A spectrum on a logarithmic axis, from degree 2, with its errors and for the Earth Kaula's rule. */
public final class SpectrumPictures {
    public static final Picture BY_DEGREE = new Picture(Set.of(), SpectrumPictures::draw);

    /** The root mean square of a coefficient of degree n is about this over n². */
    private static final double KAULA = 1e-5;

    private static final int FIRST_DEGREE = 2;

    /** Powers of ten on the axis at most, so that a filter's tail does not flatten the rest. */
    private static final double MOST_DECADES = 12;

    private SpectrumPictures() {}

    private static void draw(StoredResult result, PlotOptions options, PlotDirectory directory) throws IOException {
        ModelFacts model = result.metadata().model();
        boolean relief = result.metadata().details(SpectrumJob.Details.class).relief();
        String prefix = relief ? "" : "geoid_";
        Map<String, double[]> lines = new LinkedHashMap<>();
        lines.put(
                result.metadata().options().containsKey("minus") ? "difference" : "signal",
                logarithms(result, prefix + "amplitude"));
        lines.put("error", logarithms(result, prefix + "error_amplitude"));
        if (!relief) {
            lines.put("cumulative error", logarithms(result, "cumulative_geoid_error_amplitude"));
        }
        lines.values().removeIf(values -> shown(values).findAny().isEmpty());
        if (lines.isEmpty()) {
            return;
        }
        if (Headings.isEarth(result.metadata())) {
            lines.put(
                    "Kaula's rule",
                    IntStream.rangeClosed(0, model.degree())
                            .mapToDouble(n -> Math.log10(model.radius() * KAULA * Math.sqrt(2 * n + 1) / n / n))
                            .toArray());
        }
        Interval range = Interval.of(
                lines.values().stream().flatMapToDouble(SpectrumPictures::shown).summaryStatistics());
        range = new Interval(Math.max(range.low(), range.high() - MOST_DECADES), range.high()).widened(0.2);
        Figure chart = new Figure(
                Headings.of(result.metadata(), "Spectrum", "Amplitude by degree" + (relief ? "" : ", as geoid height")),
                Axis.linear(new Interval(0, model.degree()), "Degree", "", Math.min(10, model.degree())),
                Axis.logarithmic(range, "Amplitude", relief ? "" : "m"),
                0.55,
                new Figure.Legend(List.copyOf(lines.keySet())),
                options.pixels());
        chart.drawGraticule();
        int index = 0;
        for (double[] values : lines.values()) {
            chart.canvas().stroke(path(chart, values), Palette.LINES.get(index++), 1.6);
        }
        directory.add("spectrum", chart);
    }

    private static DoubleStream shown(double[] values) {
        return Arrays.stream(values).skip(FIRST_DEGREE).filter(Double::isFinite);
    }

    private static double[] logarithms(StoredResult result, String column) throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        result.read(TableSchema.MAIN, List.of(column))
                .forEach(batch -> Arrays.stream(batch.doubles(column)).forEach(values::add));
        return values.build().map(Math::log10).toArray();
    }

    /** Degrees with nothing in them, as the odd ones of a zonal field, are passed over. */
    private static Path2D path(Figure chart, double[] values) {
        Path2D path = new Path2D.Double();
        for (int n = FIRST_DEGREE; n < values.length; n++) {
            if (Double.isFinite(values[n]) && path.getCurrentPoint() == null) {
                path.moveTo(chart.x(n), chart.y(values[n]));
            } else if (Double.isFinite(values[n])) {
                path.lineTo(chart.x(n), chart.y(values[n]));
            }
        }
        return path;
    }
}
