package org.tesseral.plot;

import static org.tesseral.result.StoredNames.EPOCH;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.PASSES;
import static org.tesseral.result.StoredNames.RISE_TIME;
import static org.tesseral.result.StoredNames.SET_TIME;
import static org.tesseral.result.StoredNames.STATION;
import static org.tesseral.result.StoredNames.STATION_ID;
import static org.tesseral.result.StoredNames.SUMMARY;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.DisplayUnit;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;
import org.tesseral.store.RowCursor;
import org.tesseral.text.Messages;

/** Passes as bars on a time line, with a row for each station. A few orbits get a lane and a colour each. */
final class PassPictures {
    private static final int MOST_STATIONS = 24;
    private static final int LONGEST_NAME = 22;

    /** The share of a station's row that its bars fill. */
    private static final double FILLED = 0.7;

    /** In points; a shorter bar would not show. */
    private static final double THINNEST_BAR = 0.6;

    private final Plots plots;

    /** The orbits that are drawn, by their lanes; empty if all share one. */
    private final List<Long> lanes;

    private final NavigableMap<Long, String> stations = new TreeMap<>();
    private boolean moreStations;
    private long passes;

    private PassPictures(Plots plots, List<Long> lanes) {
        this.plots = plots;
        this.lanes = lanes;
    }

    static void draw(Plots plots) throws IOException {
        if (plots.result.totals().rows(PASSES) == 0) {
            return;
        }
        ShownOrbits shown = ShownOrbits.of(plots);
        List<ShownOrbits.Orbit> apart = shown.orbits().size() == shown.candidates() ? shown.orbits() : List.of();
        PassPictures picture = new PassPictures(
                plots, apart.stream().map(ShownOrbits.Orbit::id).toList());
        picture.findStations();
        if (picture.passes > 0) {
            List<String> legend = apart.size() > 1
                    ? apart.stream().map(ShownOrbits.Orbit::label).toList()
                    : List.of();
            Figure chart = picture.chart(shown.candidates(), legend);
            picture.drawBars(chart);
            plots.add(PASSES, chart);
        }
    }

    private int lane(RowCursor pass) {
        return lanes.isEmpty() ? 0 : lanes.indexOf(pass.integer(ORBIT_ID));
    }

    /** Finds the first few stations that see any of the orbits, and counts the passes. */
    private void findStations() throws IOException {
        try (RowCursor pass = new RowCursor(plots.result, PASSES, List.of(ORBIT_ID, STATION_ID, STATION))) {
            while (pass.next()) {
                if (lane(pass) < 0) {
                    continue;
                }
                passes++;
                String name = Objects.requireNonNullElse(pass.text(STATION), "");
                stations.computeIfAbsent(pass.integer(STATION_ID), id -> name.isBlank() ? "Station " + id : name);
                if (stations.size() > MOST_STATIONS) {
                    stations.pollLastEntry();
                    moreStations = true;
                }
            }
        }
    }

    private Figure chart(long orbits, List<String> legend) {
        List<Axis.Tick> rows = new ArrayList<>();
        for (String name : stations.values()) {
            rows.add(new Axis.Tick(
                    stations.size() - rows.size() - 0.5,
                    name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name));
        }
        String count =
                Messages.count(passes) + (passes == 1 ? " pass of " : " passes of ") + Messages.count(orbits, "orbit");
        return plots.chart(
                "Passes",
                Headings.join(count, moreStations ? "the first " + MOST_STATIONS + " stations that have any" : ""),
                DisplayUnit.timeAxis(Interval.fromZeroTo(plots.orbitLayout().duration())),
                new Axis(new Interval(0, stations.size()), "", rows),
                legend,
                Math.max(0.2, Math.min(0.7, 0.06 * stations.size())));
    }

    private void drawBars(Figure chart) throws IOException {

        double height = FILLED / Math.max(1, lanes.size());
        try (RowCursor summary = new RowCursor(plots.result, SUMMARY, List.of(ORBIT_ID, EPOCH));
                RowCursor pass =
                        new RowCursor(plots.result, PASSES, List.of(ORBIT_ID, STATION_ID, RISE_TIME, SET_TIME))) {
            while (pass.next()) {
                int lane = lane(pass);
                if (lane < 0
                        || !stations.containsKey(pass.integer(STATION_ID))
                        || !summary.seekOrbit(pass.integer(ORBIT_ID))) {
                    continue;
                }
                double rise = chart.x((pass.integer(RISE_TIME) - summary.integer(EPOCH)) / 1e6);
                double set = chart.x((pass.integer(SET_TIME) - summary.integer(EPOCH)) / 1e6);
                double top = stations.tailMap(pass.integer(STATION_ID)).size() - (1 - FILLED) / 2 - lane * height;
                double width = Math.max(THINNEST_BAR, Math.abs(set - rise));
                Rectangle2D bar = new Rectangle2D.Double(
                        Math.min(rise, set), chart.y(top), width, chart.y(top - height) - chart.y(top));
                chart.canvas.fill(bar, Palette.LINES.get(lane));
            }
        }
    }
}
