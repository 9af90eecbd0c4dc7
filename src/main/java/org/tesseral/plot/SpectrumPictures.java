package org.tesseral.plot;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.job.spectrum.SpectrumJob;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.result.ModelFacts;
import org.tesseral.table.TableSchema;

/** A spectrum on a logarithmic axis, from degree 2, with its errors and for the Earth Kaula's rule. */
public final class SpectrumPictures {
    public static final Picture BY_DEGREE = new Picture(SpectrumPictures::draw);

    /** The root mean square of a coefficient of degree n is about this over n². */
    private static final double KAULA = 1e-5;

    private static final int FIRST_DEGREE = 2;

    /** Powers of ten on the axis at most, so that a filter's tail does not flatten the rest. */
    private static final double MOST_DECADES = 12;

    private SpectrumPictures() {}

    private static void draw(Plots plots) throws IOException {
        ModelFacts model = plots.metadata.model();
        boolean relief = plots.metadata.details(SpectrumJob.Details.class).relief();
        String prefix = relief ? "" : "geoid_";
        Map<String, double[]> lines = new LinkedHashMap<>();
        lines.put(
                plots.metadata.options().containsKey("minus") ? "difference" : "signal",
                logarithms(plots, prefix + "amplitude"));
        lines.put("error", logarithms(plots, prefix + "error_amplitude"));
        if (!relief) {
            lines.put("cumulative error", logarithms(plots, "cumulative_geoid_error_amplitude"));
        }
        lines.values().removeIf(values -> shown(values).findAny().isEmpty());
        if (lines.isEmpty()) {
            return;
        }
        if (plots.isEarth()) {
            lines.put(
                    "Kaula's rule",
                    IntStream.rangeClosed(0, model.degree())
                            .mapToDouble(n -> Math.log10(model.radius() * KAULA * Math.sqrt(2 * n + 1) / n / n))
                            .toArray());
        }
        Interval range = Interval.of(
                lines.values().stream().flatMapToDouble(SpectrumPictures::shown).summaryStatistics());
        range = new Interval(Math.max(range.low(), range.high() - MOST_DECADES), range.high()).widened(0.2);
        Figure chart = plots.chart(
                "Spectrum",
                "Amplitude by degree" + (relief ? "" : ", as geoid height"),
                Axis.linear(new Interval(0, model.degree()), "Degree", "", Math.min(10, model.degree())),
                Axis.logarithmic(range, "Amplitude", relief ? "" : "m"),
                List.copyOf(lines.keySet()),
                0.55);
        int place = 0;
        for (double[] values : lines.values()) {
            // Degrees with no power, such as the odd ones of a normal field, are skipped.
            Stream<Point2D> points = IntStream.range(FIRST_DEGREE, values.length)
                    .filter(n -> Double.isFinite(values[n]))
                    .mapToObj(n -> new Point2D.Double(n, values[n]));
            chart.drawCurve(points.toList(), place++, 0);
        }
        plots.add("spectrum", chart);
    }

    private static DoubleStream shown(double[] values) {
        return Arrays.stream(values).skip(FIRST_DEGREE).filter(Double::isFinite);
    }

    private static double[] logarithms(Plots plots, String column) throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        plots.result
                .read(TableSchema.MAIN, List.of(column))
                .forEach(batch -> Arrays.stream(batch.doubles(column)).forEach(values::add));
        return values.build().map(Math::log10).toArray();
    }
}
