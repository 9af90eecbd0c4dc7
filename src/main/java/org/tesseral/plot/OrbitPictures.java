package org.tesseral.plot;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.tesseral.plot.Figure.Heading;
import org.tesseral.plot.Figure.Legend;
import org.tesseral.plot.ShownOrbits.Orbit;
import org.tesseral.store.RowCursor;
import org.tesseral.store.StoredResult;
import org.tesseral.text.BadInputException;

/** Ground tracks, together and one by one, and height against time. */
final class OrbitPictures {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final StoredResult result;
    private final ShownOrbits shown;
    private final int pixels;
    private final Interval times;
    private final List<Envelope> heights = new ArrayList<>();

    private OrbitPictures(StoredResult result, ShownOrbits shown, int pixels) {
        this.result = result;
        this.shown = shown;
        this.pixels = pixels;
        DoubleSummaryStatistics elapsed =
                shown.orbits().stream().mapToDouble(Orbit::elapsed).summaryStatistics();
        elapsed.accept(0);
        times = Interval.of(elapsed);
    }

    static void draw(StoredResult result, PlotOptions options, PlotDirectory directory) throws IOException {
        if (result.totals().rows("states") == 0) {
            if (!options.orbits().isEmpty()) {
                throw new BadInputException("the result holds no states to draw; run orbits again with a --sample");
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
                + Numbers.count(shown.candidates(), "orbit")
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
        try (RowCursor states =
                new RowCursor(result, "states", List.of("orbit_id", "time", "elapsed", "lat", "lon", "height"))) {
            for (Orbit orbit : orbits) {
                Envelope height = new Envelope(times.drawable(), pixels);
                if (states.seekOrbit(orbit.id())) {
                    Figure own = worldMap(ownHeading(orbit, states.integer("time")), Legend.NONE);
                    List<Track> tracks =
                            new ArrayList<>(List.of(new Track(own, Palette.LINES.get(heights.size()), 1.7)));
                    together.forEach(map -> tracks.add(new Track(map, Palette.LINES.get(heights.size()), 1.4)));
                    follow(states, tracks, height);
                    directory.add(several ? "ground_track_" + orbit.id() : "ground_track", own);
                }
                heights.add(height);
            }
        }
        for (Figure map : together) {
            directory.add("ground_track", map);
        }
        directory.add("height", heightChart(several ? note : orbits.get(0).elements(), legend));
    }

    private static void follow(RowCursor states, List<Track> tracks, Envelope height) throws IOException {
        do {
            for (Track track : tracks) {
                track.add(states.number("lon"), states.number("lat"));
            }
            height.add(states.number("elapsed"), states.number("height"));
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
                                + DATE.format(Instant.EPOCH.plus(startMicros, ChronoUnit.MICROS)) + " (dot)"));
    }

    private Figure worldMap(Heading heading, Legend legend) {
        Figure map = Maps.figure(heading, Maps.ALL_LONGITUDES, Maps.ALL_LATITUDES, legend, pixels);
        Maps.drawGround(map, Headings.isEarth(result.metadata()));
        return map;
    }

    private Figure heightChart(String note, Legend legend) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        heights.forEach(height -> all.combine(height.values()));
        Interval range = Interval.of(all).drawable();
        Measure across = Measure.of("s", times);
        Measure up = Measure.of("m", range);
        Figure chart = new Figure(
                Headings.of(result.metadata(), "Height against time", note),
                across.axis(times.drawable(), "Time from the start", 12),
                up.axis(range.widened(range.span() / 25), "Height", 9),
                0.46,
                legend,
                pixels);
        chart.drawGraticule();
        for (int index = 0; index < heights.size(); index++) {
            chart.canvas().stroke(heights.get(index).path(chart, across, up), Palette.LINES.get(index), 1.6);
        }
        return chart;
    }
}
