package org.tesseral.plot;

import static org.tesseral.result.StoredNames.ELAPSED;
import static org.tesseral.result.StoredNames.HEIGHT;
import static org.tesseral.result.StoredNames.LAT;
import static org.tesseral.result.StoredNames.LON;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.STATES;
import static org.tesseral.result.StoredNames.TIME;

import java.awt.Color;
import java.io.IOException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.plot.ShownOrbits.Orbit;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.DisplayUnit;
import org.tesseral.plot.draw.Envelope;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Maps;
import org.tesseral.plot.draw.Palette;
import org.tesseral.plot.draw.Track;
import org.tesseral.store.Captions;
import org.tesseral.store.RowCursor;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;

/** Ground tracks, together and one by one, and against time the height and whatever else the states hold. */
public final class OrbitPictures {
    /** Every kind of picture of an orbits result. */
    public static final List<Picture> ALL = List.of(
            new Picture(OrbitPictures::draw, PlotOptions.ORBITS),
            new Picture(SweepPictures::draw, PlotOptions.QUANTITIES, PlotOptions.OVER),
            new Picture(PassPictures::draw, PlotOptions.ORBITS),
            new Picture(ReentryPictures::draw),
            new Picture(DispersionPictures::draw));

    /** The columns that are not drawn against time, since they only go round with the orbit. */
    private static final Set<String> PLAIN =
            Set.of(ELAPSED, "x", "y", "z", "vx", "vy", "vz", LAT, LON, "true_anomaly", "mean_anomaly");

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Plots plots;
    private final ShownOrbits shown;
    private final Interval times;

    /** For each column, a curve for each orbit so far. */
    private final Map<Column, List<Envelope>> histories = new LinkedHashMap<>();

    private OrbitPictures(Plots plots) throws IOException {
        this.plots = plots;
        shown = ShownOrbits.of(plots);
        DoubleSummaryStatistics elapsed =
                shown.orbits().stream().mapToDouble(Orbit::elapsed).summaryStatistics();
        elapsed.accept(0);
        times = Interval.of(elapsed);
        plots.metadata.table(STATES).columns().stream()
                .filter(column -> column.type() == ColumnType.DOUBLE && !PLAIN.contains(column.name()))
                .forEach(column -> histories.put(column, new ArrayList<>()));
    }

    static void draw(Plots plots) throws IOException {
        if (plots.result.totals().rows(STATES) > 0) {
            new OrbitPictures(plots).drawAll();
        } else if (!plots.list(PlotOptions.ORBITS).isEmpty()) {
            throw Refusal.MISSING.of("the result holds no states to draw; run orbits again with a {--sample}");
        }
    }

    private void drawAll() throws IOException {
        List<Orbit> orbits = shown.orbits();
        boolean several = orbits.size() > 1;
        String span = DisplayUnit.text("s", times.span()) + (times.low() < 0 ? " backwards" : "");
        String some = orbits.size() < shown.candidates() ? orbits.size() + " of " : "";
        String note = Headings.join(some + Messages.count(shown.candidates(), "orbit"), span);
        List<String> legend = orbits.stream().map(Orbit::label).toList();
        List<Figure> together = several
                ? List.of(worldMap("Ground tracks", Headings.join(note, "a dot marks each start"), legend))
                : List.of();
        List<String> columns = Stream.concat(
                        Stream.of(ORBIT_ID, TIME, ELAPSED, LAT, LON),
                        histories.keySet().stream().map(Column::name))
                .toList();
        try (RowCursor states = new RowCursor(plots.result, STATES, columns)) {
            for (int index = 0; index < orbits.size(); index++) {
                Orbit orbit = orbits.get(index);
                Color colour = Palette.LINES.get(index);
                histories.values().forEach(curves -> curves.add(new Envelope(times.drawable(), plots.pixels)));
                if (states.seekOrbit(orbit.id())) {
                    Figure own = worldMap("Ground track", describe(orbit, states.integer(TIME)), List.of());
                    List<Track> tracks = new ArrayList<>(List.of(new Track(own, colour, 1.7)));
                    together.forEach(map -> tracks.add(new Track(map, colour, 1.4)));
                    follow(states, tracks, index);
                    plots.add(several ? "ground_track_" + orbit.id() : "ground_track", own);
                }
            }
        }
        for (Figure map : together) {
            plots.add("ground_track", map);
        }
        for (Map.Entry<Column, List<Envelope>> history : histories.entrySet()) {
            String name = history.getKey().name();
            Figure chart = chart(
                    history.getKey(),
                    history.getValue(),
                    several ? note : orbits.get(0).elements(),
                    legend);
            plots.add(name.equals(HEIGHT) ? name : "history_" + name, chart);
        }
    }

    /** Adds one orbit's states to its tracks and curves. The node is unwrapped, so that its drift is one line. */
    private void follow(RowCursor states, List<Track> tracks, int index) throws IOException {
        double node = Double.NaN;
        do {
            for (Track track : tracks) {
                track.add(states.number(LON), states.number(LAT));
            }
            for (Map.Entry<Column, List<Envelope>> history : histories.entrySet()) {
                double value = states.number(history.getKey().name());
                if (history.getKey().name().equals("raan")) {
                    node = Double.isNaN(node) ? value : node + Math.IEEEremainder(value - node, 360);
                    value = node;
                }
                if (Double.isFinite(value)) {
                    history.getValue().get(index).add(states.number(ELAPSED), value);
                }
            }
        } while (states.nextOfOrbit());
        tracks.forEach(Track::finish);
    }

    private static String describe(Orbit orbit, long startMicros) {
        String span =
                DisplayUnit.text("s", Math.abs(orbit.elapsed())) + (orbit.elapsed() < 0 ? " back from " : " from ");
        return Headings.join(
                orbit.name(), orbit.elements(), span + DATE.format(Dates.ofMicros(startMicros)) + " (dot)");
    }

    private Figure worldMap(String subject, String note, List<String> legend) {
        Figure.Heading heading = Headings.of(plots.metadata, subject, note);
        Figure map =
                Maps.figure(heading, Maps.ALL_LONGITUDES, Maps.ALL_LATITUDES, new Figure.Legend(legend), plots.pixels);
        Maps.drawGround(map, plots.isEarth());
        return map;
    }

    private Figure chart(Column column, List<Envelope> curves, String note, List<String> legend) {
        Interval range = Envelope.extremes(curves).drawable();
        String title = Captions.title(column);
        Axis up = DisplayUnit.of(Headings.unit(column), range).axis(range.widened(range.span() / 25), title, 9);
        Figure chart = plots.chart(title + " against time", note, DisplayUnit.timeAxis(times), up, legend);
        IntStream.range(0, curves.size())
                .forEach(place -> chart.drawCurve(curves.get(place).points(), place, 0));
        return chart;
    }
}
