package org.tesseral.plot;

import static org.tesseral.result.StoredNames.COMPLETED;
import static org.tesseral.result.StoredNames.ELAPSED;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.STATE;
import static org.tesseral.result.StoredNames.STATES;
import static org.tesseral.result.StoredNames.STATUS;
import static org.tesseral.result.StoredNames.SUMMARY;

import java.awt.Color;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.sweep.LocalAxes;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.DisplayUnit;
import org.tesseral.plot.draw.Envelope;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;
import org.tesseral.store.RowCursor;
import org.tesseral.text.Messages;

/**
 * How the draws of a result's first combination lie about their mean, in radial, along-track and cross-track axes: at the
 * end, and against time if states were stored. Along-track is an arc, so that a spread round the orbit stays straight.
 */
final class DispersionPictures {
    private static final List<String> AXES = List.of("Radial", "Along-track", "Cross-track");

    private static final int FEWEST_DRAWS = 3;
    private static final int MOST_DRAWS = 20_000;
    private static final int MOST_TIMES = 4000;

    /** Draws that spread across their track by more than this share of the orbit's radius are different orbits, not errors of one. */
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

    private final Plots plots;
    private final double duration;

    /** The rate at which the frame of the states rotates, in rad/s. */
    private final double spin;

    private final List<Long> ids = new ArrayList<>();
    private final List<double[]> ends = new ArrayList<>();
    private String label = "";

    private DispersionPictures(Plots plots) {
        this.plots = plots;
        duration = plots.orbitLayout().duration();
        spin = plots.frameRotation();
    }

    static void draw(Plots plots) throws IOException {

        DispersionPictures pictures = new DispersionPictures(plots);
        if (plots.draws() >= FEWEST_DRAWS) {
            pictures.findDraws();
        }
        if (pictures.ends.size() >= FEWEST_DRAWS) {
            pictures.drawAll();
        }
    }

    /** Finds the draws that completed, which all end at the same time. Of a constellation, the first satellite is taken. */
    private void findDraws() throws IOException {
        long satellites = plots.satellites();
        long end = plots.draws() * satellites;
        List<String> columns = Stream.concat(ShownOrbits.columnsToDescribe(plots.metadata).stream(), STATE.stream())
                .toList();
        try (RowCursor summary = new RowCursor(plots.result, SUMMARY, columns)) {
            while (summary.next() && summary.integer(ORBIT_ID) < end && ids.size() < MOST_DRAWS) {
                if (summary.integer(ORBIT_ID) % satellites == 0
                        && summary.text(STATUS).equals(COMPLETED)) {
                    label = ids.isEmpty() ? ShownOrbits.combination(summary, plots) : label;
                    ids.add(summary.integer(ORBIT_ID));
                    ends.add(state(summary));
                }
            }
        }
    }

    private static double[] state(RowCursor row) {
        return STATE.stream().mapToDouble(row::number).toArray();
    }

    private void drawAll() throws IOException {
        if (Vectors.norm(ends.get(0)[3], ends.get(0)[4], ends.get(0)[5]) == 0 && spin == 0) {
            return;
        }
        Cloud end = new Cloud(duration, ends.get(0), spin);
        List<double[]> offsets = ends.stream().map(end::add).toList();
        double across = Math.hypot(end.deviation(0), end.deviation(2));
        if (across > WIDEST * end.distance || across + end.deviation(1) == 0) {
            return;
        }
        plots.add("dispersion_radial", scatter(end, offsets, 0));
        plots.add("dispersion_cross_track", scatter(end, offsets, 2));
        if (plots.result.totals().rows(STATES) > 0 && duration != 0) {
            plots.add("dispersion_growth", growth(clouds()));
        }
    }

    private String note(String more) {
        return Headings.join(label, Messages.count(ids.size(), "draw"), more);
    }

    private Figure scatter(Cloud end, List<double[]> offsets, int axis) {
        Interval along = extent(end.axes.get(1));
        Interval other = extent(end.axes.get(axis));

        String deviations = IntStream.range(0, 3)
                .mapToObj(k -> AXES.get(k).toLowerCase(Locale.ROOT) + " "
                        + DisplayUnit.text("m", new BigDecimal(end.deviation(k), new MathContext(3)).doubleValue()))
                .collect(Collectors.joining(", ", "standard deviations: ", ""));
        Figure chart = plots.chart(
                "Dispersion after " + DisplayUnit.text("s", duration),
                note(deviations),
                DisplayUnit.of("m", along).axis(along, "Along-track, from the mean", 10),
                DisplayUnit.of("m", other).axis(other, AXES.get(axis), 9),
                List.of());
        boolean many = offsets.size() > 2000;
        Color ink = new Color((many ? 0x50 : 0xa0) << 24 | (Palette.LINES.get(0).getRGB() & 0xffffff), true);
        for (double[] offset : offsets) {
            double x = chart.x(offset[1] - end.axes.get(1).getMean());
            double y = chart.y(offset[axis] - end.axes.get(axis).getMean());
            chart.canvas.dot(x, y, many ? 1.4 : 2.4, ink);
        }
        return chart;
    }

    private static Interval extent(StreamingStatistics offsets) {
        double reach = 1.05 * Math.max(offsets.getMax() - offsets.getMean(), offsets.getMean() - offsets.getMin());
        return new Interval(-reach, reach).drawable();
    }

    /** The spread at each sampled time, or at a subset if there are very many. All draws have the same sample times. */
    private List<Cloud> clouds() throws IOException {
        double spacing = Math.abs(duration) / MOST_TIMES;
        List<Cloud> clouds = new ArrayList<>();
        List<String> columns =
                Stream.concat(Stream.of(ORBIT_ID, ELAPSED), STATE.stream()).toList();
        try (RowCursor states = new RowCursor(plots.result, STATES, columns)) {
            for (long id : ids) {
                int next = 0;
                for (boolean more = states.seekOrbit(id); more; more = states.nextOfOrbit()) {
                    double elapsed = states.number(ELAPSED);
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
        Interval times = Interval.fromZeroTo(duration);
        List<Envelope> curves = Stream.generate(() -> new Envelope(times, plots.pixels))
                .limit(3)
                .toList();

        for (int axis = 0; axis < 3; axis++) {
            for (Cloud cloud : clouds) {
                // Below a millimetre there is only rounding.
                curves.get(axis).add(cloud.elapsed, Math.log10(Math.max(1e-3, cloud.deviation(axis))));
            }
        }
        Axis up = Axis.logarithmic(Envelope.extremes(curves).widened(0.2), "Standard deviation", "m");
        Figure chart = plots.chart("Dispersion against time", note(""), DisplayUnit.timeAxis(times), up, AXES);
        IntStream.range(0, 3).forEach(axis -> chart.drawCurve(curves.get(axis).points(), axis, 0));
        return chart;
    }
}
