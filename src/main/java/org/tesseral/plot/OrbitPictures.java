package org.tesseral.plot;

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
import java.util.stream.Stream;
import org.tesseral.plot.ShownOrbits.Orbit;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Figure.Heading;
import org.tesseral.plot.draw.Figure.Legend;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Maps;
import org.tesseral.plot.draw.Palette;
import org.tesseral.plot.draw.Track;
import org.tesseral.store.Captions;
import org.tesseral.store.RowCursor;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;

/** Ground tracks, together and one by one, and against time the height and whatever else the states hold. */
public final class OrbitPictures {
    /** Every kind of picture of an orbits result. */
    public static final List<Picture> ALL = List.of(
            Picture.TRACKS,
            Picture.SWEEP,
            new Picture(Set.of("orbits"), PassPictures::draw),
            new Picture(Set.of(), ReentryPictures::draw),
            new Picture(Set.of(), DispersionPictures::draw));

    /** The columns of the states that get no history: every result has them, or they go round once an orbit. */
    private static final Set<String> PLAIN = Set.of(
            "orbit_id",
            "time",
            "elapsed",
            "x",
            "y",
            "z",
            "vx",
            "vy",
            "vz",
            "lat",
            "lon",
            "true_anomaly",
            "mean_anomaly");

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final StoredResult result;
    private final ShownOrbits shown;
    private final int pixels;
    private final Interval times;

    /** For each column, a curve for each orbit so far. */
    private final Map<Column, List<Envelope>> histories = new LinkedHashMap<>();

    private OrbitPictures(StoredResult result, ShownOrbits shown, int pixels) {
        this.result = result;
        this.shown = shown;
        this.pixels = pixels;
        DoubleSummaryStatistics elapsed =
                shown.orbits().stream().mapToDouble(Orbit::elapsed).summaryStatistics();
        elapsed.accept(0);
        times = Interval.of(elapsed);
        result.metadata().table("states").columns().stream()
                .filter(column -> column.type() == ColumnType.DOUBLE && !PLAIN.contains(column.name()))
                .forEach(column -> histories.put(column, new ArrayList<>()));
    }

    static void draw(StoredResult result, PlotOptions options, PlotDirectory directory) throws IOException {
        if (result.totals().rows("states") == 0) {
            if (!options.orbits().isEmpty()) {
                throw Refusal.BAD_VALUE.of("the result holds no states to draw; run orbits again with a {--sample}");
            }
            return;
        }
        new OrbitPictures(result, ShownOrbits.of(result, options.orbits()), options.pixels()).drawInto(directory);
    }

    private void drawInto(PlotDirectory directory) throws IOException {
        List<Orbit> orbits = shown.orbits();
        boolean several = orbits.size() > 1;
        String span = Measure.text("s", times.span()) + (times.low() < 0 ? " backwards" : "");
        String note = (orbits.size() < shown.candidates() ? orbits.size() + " of " : "")
                + Messages.count(shown.candidates(), "orbit")
                + Headings.SEPARATOR
                + span;
        Legend legend = new Legend(orbits.stream().map(Orbit::label).toList());
        List<Figure> together = several
                ? List.of(worldMap(
                        Headings.of(
                                result.metadata(),
                                "Ground tracks",
                                note + Headings.SEPARATOR + "a dot marks each start"),
                        legend))
                : List.of();
        List<String> columns = Stream.concat(
                        Stream.of("orbit_id", "time", "elapsed", "lat", "lon"),
                        histories.keySet().stream().map(Column::name))
                .toList();
        try (RowCursor states = new RowCursor(result, "states", columns)) {
            for (int index = 0; index < orbits.size(); index++) {
                Orbit orbit = orbits.get(index);
                Color colour = Palette.LINES.get(index);
                histories.values().forEach(curves -> curves.add(new Envelope(times.drawable(), pixels)));
                if (states.seekOrbit(orbit.id())) {
                    Figure own = worldMap(ownHeading(orbit, states.integer("time")), Legend.NONE);
                    List<Track> tracks = new ArrayList<>(List.of(new Track(own, colour, 1.7)));
                    together.forEach(map -> tracks.add(new Track(map, colour, 1.4)));
                    follow(states, tracks, index);
                    directory.add(several ? "ground_track_" + orbit.id() : "ground_track", own);
                }
            }
        }
        for (Figure map : together) {
            directory.add("ground_track", map);
        }
        for (Map.Entry<Column, List<Envelope>> history : histories.entrySet()) {
            String name = history.getKey().name();
            directory.add(
                    name.equals("height") ? name : "history_" + name,
                    chart(
                            history.getKey(),
                            history.getValue(),
                            several ? note : orbits.get(0).elements(),
                            legend));
        }
    }

    /** The node is followed through whole turns, so that its drift is one line. */
    private void follow(RowCursor states, List<Track> tracks, int index) throws IOException {
        double node = Double.NaN;
        do {
            for (Track track : tracks) {
                track.add(states.number("lon"), states.number("lat"));
            }
            for (Map.Entry<Column, List<Envelope>> history : histories.entrySet()) {
                double value = states.number(history.getKey().name());
                if (history.getKey().name().equals("raan")) {
                    node = Double.isNaN(node) ? value : node + Math.IEEEremainder(value - node, 360);
                    value = node;
                }
                if (Double.isFinite(value)) {
                    history.getValue().get(index).add(states.number("elapsed"), value);
                }
            }
        } while (states.nextOfOrbit());
        tracks.forEach(Track::finish);
    }

    private Heading ownHeading(Orbit orbit, long startMicros) {
        return Headings.of(
                result.metadata(),
                "Ground track",
                String.join(
                        Headings.SEPARATOR,
                        orbit.name(),
                        orbit.elements(),
                        Measure.text("s", Math.abs(orbit.elapsed())) + (orbit.elapsed() < 0 ? " back from " : " from ")
                                + DATE.format(Dates.ofMicros(startMicros)) + " (dot)"));
    }

    private Figure worldMap(Heading heading, Legend legend) {
        Figure map = Maps.figure(heading, Maps.ALL_LONGITUDES, Maps.ALL_LATITUDES, legend, pixels);
        Maps.drawGround(map, Headings.isEarth(result.metadata()));
        return map;
    }

    private Figure chart(Column column, List<Envelope> curves, String note, Legend legend) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        curves.forEach(curve -> all.combine(curve.values()));
        Interval range = Interval.of(all).drawable();
        Measure across = Measure.of("s", times);
        Measure up = Measure.of(column, range);
        Figure chart = new Figure(
                Headings.of(result.metadata(), Captions.title(column) + " against time", note),
                across.axis(times.drawable(), "Time from the start", 12),
                up.axis(range.widened(range.span() / 25), Captions.title(column), 9),
                0.46,
                legend,
                pixels);
        chart.drawGraticule();
        for (int index = 0; index < curves.size(); index++) {
            chart.canvas().stroke(curves.get(index).path(chart, across, up), Palette.LINES.get(index), 1.6);
        }
        return chart;
    }
}
