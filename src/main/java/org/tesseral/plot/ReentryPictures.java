package org.tesseral.plot;

import static org.tesseral.result.StoredNames.COMPLETED;
import static org.tesseral.result.StoredNames.ELAPSED;
import static org.tesseral.result.StoredNames.IMPACTED;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.STATUS;
import static org.tesseral.result.StoredNames.SUMMARY;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.DisplayUnit;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;
import org.tesseral.result.OrbitLayout;
import org.tesseral.store.RowCursor;
import org.tesseral.text.Messages;

/** The share of the orbits that have come down, against time: a curve for each of a few combinations, or one for all. */
final class ReentryPictures {
    private static final int STEPS = 4000;

    /** The orbits of one curve, and how many of them came down in each step of time. */
    private static final class Group {
        final String label;
        final long[] fallen = new long[STEPS];
        long propagated;

        Group(String label) {
            this.label = label;
        }
    }

    private ReentryPictures() {}

    static void draw(Plots plots) throws IOException {
        Map<String, Long> counts = plots.result.totals().counts();
        long impacted = counts.getOrDefault(IMPACTED, 0L);
        long propagated = impacted + counts.getOrDefault(COMPLETED, 0L);
        if (impacted == 0 || propagated < 2) {
            return;
        }
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        plots.result
                .read(SUMMARY, List.of(ELAPSED))
                .forEach(batch -> Arrays.stream(batch.doubles(ELAPSED))
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .forEach(ends));
        Interval times = new Interval(0, Math.max(1, ends.getMax() * (impacted == propagated ? 1.04 : 1)));
        List<Group> groups = groups(plots, times);

        OrbitLayout layout = plots.orbitLayout();
        String subject = layout.forces().contains("drag") ? "Re-entered" : "Impacted";
        String within = " within " + DisplayUnit.text("s", Math.abs(layout.duration()));
        Figure chart = plots.chart(
                "Share " + subject.toLowerCase(Locale.ROOT) + " against time",
                Messages.count(impacted) + " of " + Messages.count(propagated, "orbit") + within,
                DisplayUnit.of("s", times)
                        .axis(times, layout.duration() < 0 ? "Time before the start" : "Time from the start", 12),
                Axis.linear(new Interval(-2, 102), subject, "%", 11),
                groups.size() == 1
                        ? List.of()
                        : groups.stream().map(group -> group.label).toList());
        for (int place = 0; place < groups.size(); place++) {
            chart.drawCurve(staircase(groups.get(place), times), place, 0);
        }
        plots.add("reentry", chart);
    }

    private static List<Group> groups(Plots plots, Interval times) throws IOException {
        long each = plots.draws() * plots.satellites();
        long size =
                each > 1 && plots.result.totals().rows(SUMMARY) / each <= Palette.LINES.size() ? each : Long.MAX_VALUE;
        List<Group> groups = new ArrayList<>();
        try (RowCursor summary = new RowCursor(plots.result, SUMMARY, ShownOrbits.columnsToDescribe(plots.metadata))) {
            while (summary.next()) {
                if (summary.integer(ORBIT_ID) / size == groups.size()) {
                    groups.add(new Group(ShownOrbits.combination(summary, plots)));
                }
                Group group = groups.get(groups.size() - 1);
                if (summary.text(STATUS).equals(IMPACTED)) {
                    group.fallen[times.bin(Math.abs(summary.number(ELAPSED)), STEPS)]++;
                }
                group.propagated += Double.isNaN(summary.number(ELAPSED)) ? 0 : 1;
            }
        }
        return groups;
    }

    private static List<Point2D> staircase(Group group, Interval times) {
        List<Point2D> points = new ArrayList<>();
        long fallen = 0;
        for (int step = 0; step < STEPS; step++) {
            double time = times.at((step + 0.5) / STEPS);
            points.add(new Point2D.Double(time, 100.0 * fallen / group.propagated));
            fallen += group.fallen[step];
            points.add(new Point2D.Double(time, 100.0 * fallen / group.propagated));
        }
        return points;
    }
}
