package org.tesseral.plot;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;
import org.tesseral.result.OrbitLayout;
import org.tesseral.store.RowCursor;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Messages;

/** The share of the orbits that have come down, against time: a curve for each of a few combinations, or one for all. */
final class ReentryPictures {
    private static final int STEPS = 4000;

    /** The orbits of one curve, and how many of them came down in each step of time. */
    private static final class Fleet {
        final String label;
        final long[] fallen = new long[STEPS];
        long flown;

        Fleet(String label) {
            this.label = label;
        }
    }

    private ReentryPictures() {}

    static void draw(StoredResult result, PlotOptions options, PlotDirectory directory) throws IOException {
        Map<String, Long> counts = result.totals().counts();
        long impacted = counts.getOrDefault("impacted", 0L);
        long flown = impacted + counts.getOrDefault("completed", 0L);
        if (impacted == 0 || flown < 2) {
            return;
        }
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        result.read("summary", List.of("elapsed"))
                .forEach(batch -> Arrays.stream(batch.doubles("elapsed"))
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .forEach(ends));
        Interval times = new Interval(0, Math.max(1, ends.getMax() * (impacted == flown ? 1.04 : 1)));
        List<Fleet> fleets = fleets(result, times);
        Measure across = Measure.of("s", times);
        OrbitLayout layout = result.metadata().details(OrbitLayout.class);
        String subject = layout.forces().contains("drag") ? "Re-entered" : "Impacted";
        Figure chart = new Figure(
                Headings.of(
                        result.metadata(),
                        "Share " + subject.toLowerCase(Locale.ROOT) + " against time",
                        Messages.count(impacted) + " of " + Messages.count(flown, "orbit") + " within "
                                + Measure.text("s", Math.abs(layout.duration()))),
                across.axis(times, layout.duration() < 0 ? "Time before the start" : "Time from the start", 12),
                Axis.linear(new Interval(-2, 102), subject, "%", 11),
                0.46,
                fleets.size() == 1
                        ? Figure.Legend.NONE
                        : new Figure.Legend(
                                fleets.stream().map(fleet -> fleet.label).toList()),
                options.pixels());
        chart.drawGraticule();
        for (int index = 0; index < fleets.size(); index++) {
            if (fleets.get(index).flown > 0) {
                chart.canvas().stroke(staircase(fleets.get(index), chart), Palette.LINES.get(index), 2);
            }
        }
        directory.add("reentry", chart);
    }

    private static List<Fleet> fleets(StoredResult result, Interval times) throws IOException {
        Combinations combinations = Combinations.of(result);
        long size = combinations.size() > 1 && combinations.count() <= Palette.LINES.size()
                ? combinations.size()
                : Long.MAX_VALUE;
        List<Fleet> fleets = new ArrayList<>();
        try (RowCursor summary = new RowCursor(result, "summary", ShownOrbits.columnsToDescribe(result.metadata()))) {
            while (summary.next()) {
                if (summary.integer("orbit_id") / size == fleets.size()) {
                    fleets.add(new Fleet(ShownOrbits.combination(summary, result.metadata())));
                }
                Fleet fleet = fleets.get(fleets.size() - 1);
                if (summary.text("status").equals("impacted")) {
                    fleet.fallen[times.bin(Math.abs(summary.number("elapsed")), STEPS)]++;
                }
                fleet.flown += Double.isNaN(summary.number("elapsed")) ? 0 : 1;
            }
        }
        return fleets;
    }

    private static Path2D staircase(Fleet fleet, Figure chart) {
        Path2D path = new Path2D.Double();
        path.moveTo(chart.x(0), chart.y(0));
        long fallen = 0;
        for (int step = 0; step < STEPS; step++) {
            double x = chart.x(chart.acrossRange().at((step + 0.5) / STEPS));
            path.lineTo(x, chart.y(100.0 * fallen / fleet.flown));
            fallen += fleet.fallen[step];
            path.lineTo(x, chart.y(100.0 * fallen / fleet.flown));
        }
        return path;
    }
}
