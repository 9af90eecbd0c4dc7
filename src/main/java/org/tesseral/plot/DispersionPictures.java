package org.tesseral.plot;

import java.awt.Color;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.tesseral.model.Body;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.sweep.LocalAxes;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;
import org.tesseral.result.OrbitLayout;
import org.tesseral.store.RowCursor;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Messages;

/**
 * How the draws of a result's first combination lie about their mean, in radial, along-track and cross-track axes: at the
 * end, and against time if states were stored. Along-track is an arc, so that a spread round the orbit stays straight.
 */
final class DispersionPictures {
    private static final List<String> AXES = List.of("Radial", "Along-track", "Cross-track");
    private static final List<String> STATE = List.of("x", "y", "z", "vx", "vy", "vz");
    private static final int FEWEST_DRAWS = 3;
    private static final int MOST_DRAWS = 20_000;
    private static final int MOST_TIMES = 4000;

    /** Draws that spread over more than this share of their distance, out of their track, are a survey and no error. */
    private static final double WIDEST = 0.05;

    /** The first draw at one time, and the statistics of all draws' offsets from it. */
    private static final class Cloud {
        final double elapsed;
        final double distance;
        final double[] toLocal;
        final List<StreamingStatistics> axes =
                Stream.generate(StreamingStatistics::new).limit(3).toList();

        Cloud(double elapsed, double[] state, double spin) {
            this.elapsed = elapsed;
            distance = Math.sqrt(Vectors.dot(state, state));
            double[] inertial = state.clone();
            Vectors.addTransport(inertial, new double[] {0, 0, spin}, 1);
            toLocal = LocalAxes.RTN.matrix(inertial);
        }

        double[] add(double[] state) {
            double[] local = new double[3];
            Vectors.rotate(toLocal, state, local);
            double[] offset = {
                Math.hypot(local[0], local[1]) - distance, distance * Math.atan2(local[1], local[0]), local[2]
            };
            IntStream.range(0, 3).forEach(axis -> axes.get(axis).addValue(offset[axis]));
            return offset;
        }

        double deviation(int axis) {
            return axes.get(axis).getStandardDeviation();
        }
    }

    private final StoredResult result;
    private final OrbitLayout layout;
    private final int pixels;

    /** Of the frame of the states, in rad/s. */
    private final double spin;

    private final List<Long> ids = new ArrayList<>();
    private final List<double[]> ends = new ArrayList<>();
    private String label = "";

    private DispersionPictures(StoredResult result, int pixels) {
        this.result = result;
        this.pixels = pixels;
        layout = result.metadata().details(OrbitLayout.class);
        double rate = Objects.requireNonNullElse(
                layout.rotationRate(),
                Body.withGm(result.metadata().model().gm()).rotationRate().orElse(0));
        spin = layout.frame().equals("itrf") ? Math.toRadians(rate) : 0;
    }

    static void draw(StoredResult result, PlotOptions options, PlotDirectory directory) throws IOException {
        Combinations combinations = Combinations.of(result);
        if (combinations.draws() < FEWEST_DRAWS) {
            return;
        }
        DispersionPictures pictures = new DispersionPictures(result, options.pixels());
        pictures.findDraws(combinations);
        if (pictures.ends.size() >= FEWEST_DRAWS) {
            pictures.drawInto(directory);
        }
    }

    /** Those that completed, and so end at one time; of a constellation, its first satellite. */
    private void findDraws(Combinations combinations) throws IOException {
        List<String> columns = Stream.concat(ShownOrbits.columnsToDescribe(result.metadata()).stream(), STATE.stream())
                .toList();
        try (RowCursor summary = new RowCursor(result, "summary", columns)) {
            while (summary.next() && summary.integer("orbit_id") < combinations.size() && ids.size() < MOST_DRAWS) {
                if (summary.integer("orbit_id") % combinations.satellites() == 0
                        && summary.text("status").equals("completed")) {
                    label = ids.isEmpty() ? ShownOrbits.combination(summary, result.metadata()) : label;
                    ids.add(summary.integer("orbit_id"));
                    ends.add(state(summary));
                }
            }
        }
    }

    private static double[] state(RowCursor row) {
        return STATE.stream().mapToDouble(row::number).toArray();
    }

    private void drawInto(PlotDirectory directory) throws IOException {
        if (Vectors.norm(ends.get(0)[3], ends.get(0)[4], ends.get(0)[5]) == 0 && spin == 0) {
            return;
        }
        Cloud end = new Cloud(layout.duration(), ends.get(0), spin);
        List<double[]> offsets = ends.stream().map(end::add).toList();
        double across = Math.hypot(end.deviation(0), end.deviation(2));
        if (across > WIDEST * end.distance || across + end.deviation(1) == 0) {
            return;
        }
        directory.add("dispersion_radial", scatter(end, offsets, 0));
        directory.add("dispersion_cross_track", scatter(end, offsets, 2));
        if (result.totals().rows("states") > 0 && layout.duration() != 0) {
            directory.add("dispersion_growth", growth(clouds()));
        }
    }

    private String note(String more) {
        return Stream.of(label, Messages.count(ids.size(), "draw"), more)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(Headings.SEPARATOR));
    }

    private Figure scatter(Cloud end, List<double[]> offsets, int axis) {
        Interval along = extent(end.axes.get(1));
        Interval other = extent(end.axes.get(axis));
        Measure across = Measure.of("m", along);
        Measure up = Measure.of("m", other);
        String deviations = IntStream.range(0, 3)
                .mapToObj(k -> AXES.get(k).toLowerCase(Locale.ROOT) + " "
                        + Measure.text("m", new BigDecimal(end.deviation(k), new MathContext(3)).doubleValue()))
                .collect(Collectors.joining(", ", "standard deviations: ", ""));
        Figure chart = new Figure(
                Headings.of(
                        result.metadata(),
                        "Dispersion after " + Measure.text("s", layout.duration()),
                        note(deviations)),
                across.axis(along, "Along-track, from the mean", 10),
                up.axis(other, AXES.get(axis), 9),
                0.46,
                Figure.Legend.NONE,
                pixels);
        chart.drawGraticule();
        boolean many = offsets.size() > 2000;
        Color ink = new Color((many ? 0x50 : 0xa0) << 24 | (Palette.LINES.get(0).getRGB() & 0xffffff), true);
        for (double[] offset : offsets) {
            chart.canvas()
                    .dot(
                            chart.x((offset[1] - end.axes.get(1).getMean()) * across.factor()),
                            chart.y((offset[axis] - end.axes.get(axis).getMean()) * up.factor()),
                            many ? 1.4 : 2.4,
                            ink);
        }
        return chart;
    }

    private static Interval extent(StreamingStatistics offsets) {
        double reach = 1.05 * Math.max(offsets.getMax() - offsets.getMean(), offsets.getMean() - offsets.getMin());
        return new Interval(-reach, reach).drawable();
    }

    /** At the sampled times, or at every so many of them. All the draws are sampled alike. */
    private List<Cloud> clouds() throws IOException {
        double spacing = Math.abs(layout.duration()) / MOST_TIMES;
        List<Cloud> clouds = new ArrayList<>();
        List<String> columns =
                Stream.concat(Stream.of("orbit_id", "elapsed"), STATE.stream()).toList();
        try (RowCursor states = new RowCursor(result, "states", columns)) {
            for (long id : ids) {
                int next = 0;
                for (boolean more = states.seekOrbit(id); more; more = states.nextOfOrbit()) {
                    double elapsed = states.number("elapsed");
                    if (id == ids.get(0)
                            && (next == 0 || Math.abs(elapsed - clouds.get(next - 1).elapsed) >= spacing)) {
                        clouds.add(new Cloud(elapsed, state(states), spin));
                    }
                    if (next < clouds.size() && clouds.get(next).elapsed == elapsed) {
                        clouds.get(next++).add(state(states));
                    }
                }
            }
        }
        return clouds;
    }

    private Figure growth(List<Cloud> clouds) {
        Interval times = new Interval(Math.min(0, layout.duration()), Math.max(0, layout.duration()));
        List<Envelope> curves =
                Stream.generate(() -> new Envelope(times, pixels)).limit(3).toList();
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (int axis = 0; axis < 3; axis++) {
            for (Cloud cloud : clouds) {
                // Below a millimetre there is only rounding.
                curves.get(axis).add(cloud.elapsed, Math.log10(Math.max(1e-3, cloud.deviation(axis))));
            }
            all.combine(curves.get(axis).values());
        }
        Measure across = Measure.of("s", times);
        Figure chart = new Figure(
                Headings.of(result.metadata(), "Dispersion against time", note("")),
                across.axis(times, "Time from the start", 12),
                Axis.logarithmic(Interval.of(all).widened(0.2), "Standard deviation", "m"),
                0.46,
                new Figure.Legend(AXES),
                pixels);
        chart.drawGraticule();
        for (int axis = 0; axis < 3; axis++) {
            chart.canvas()
                    .stroke(curves.get(axis).path(chart, across, new Measure("", 1)), Palette.LINES.get(axis), 1.6);
        }
        return chart;
    }
}
