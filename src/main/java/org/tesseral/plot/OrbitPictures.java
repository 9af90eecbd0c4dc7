package org.tesseral.plot;

import static org.tesseral.result.StoredNames.ELAPSED;
import static org.tesseral.result.StoredNames.HEIGHT;
import static org.tesseral.result.StoredNames.LAT;
import static org.tesseral.result.StoredNames.LON;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.STATE;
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
import org.tesseral.model.Body;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.plot.ShownOrbits.Orbit;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.DisplayUnit;
import org.tesseral.plot.draw.Envelope;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Maps;
import org.tesseral.plot.draw.Palette;
import org.tesseral.plot.draw.Track;
import org.tesseral.result.ModelFacts;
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

    /** The height goes up and down twice in a revolution, so it takes this many samples in each to follow it. */
    private static final int FEWEST_SAMPLES = 6;

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Plots plots;
    private final ShownOrbits shown;
    private final Interval times;
    private final double spin;
    private final double j2;

    /** For each column, a curve for each orbit so far. */
    private final Map<Column, List<Envelope>> histories = new LinkedHashMap<>();

    /** For each orbit so far, the heights of its perigee and of its apogee. */
    private final List<Envelope> perigees = new ArrayList<>();

    private final List<Envelope> apogees = new ArrayList<>();

    /** Whether some orbit's samples are too far apart to follow its height, which a line through them would misrepresent. */
    private boolean coarse;

    private OrbitPictures(Plots plots) throws IOException {
        this.plots = plots;
        shown = ShownOrbits.of(plots);
        DoubleSummaryStatistics elapsed =
                shown.orbits().stream().mapToDouble(Orbit::elapsed).summaryStatistics();
        elapsed.accept(0);
        times = Interval.of(elapsed);
        spin = plots.frameRotation();
        boolean aboutPole = plots.isEarth() || !plots.orbitLayout().frame().equals("icrf");
        j2 = aboutPole && plots.metadata.model().degree() >= 2
                ? Apsides.j2(Body.withGm(plots.metadata.model().gm()))
                : 0;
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
                        Stream.concat(Stream.of(ORBIT_ID, TIME, ELAPSED, LAT, LON), STATE.stream()),
                        histories.keySet().stream().map(Column::name))
                .toList();
        try (RowCursor states = new RowCursor(plots.result, STATES, columns)) {
            for (int index = 0; index < orbits.size(); index++) {
                Orbit orbit = orbits.get(index);
                Color colour = Palette.LINES.get(index);
                histories.values().forEach(curves -> curves.add(new Envelope(times.drawable(), plots.pixels)));
                perigees.add(new Envelope(times.drawable(), plots.pixels));
                apogees.add(new Envelope(times.drawable(), plots.pixels));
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
            Column column = history.getKey();
            String about = several ? note : orbits.get(0).elements();
            if (coarse && column.name().equals(HEIGHT)) {
                drawApsides(about, legend);
            } else {
                Figure chart = chart(Captions.title(column), Headings.unit(column), history.getValue(), about, legend);
                plots.add(column.name().equals(HEIGHT) ? HEIGHT : "history_" + column.name(), chart);
            }
        }
    }

    /** A perigee far below its apogee would be a flat line beside it, so it gets a picture of its own too. */
    private void drawApsides(String note, List<String> legend) throws IOException {
        String above = Headings.join(note, "above the equatorial radius");
        List<Envelope> both = Stream.concat(perigees.stream(), apogees.stream()).toList();
        plots.add(HEIGHT, chart("Perigee and apogee", "m", both, above, legend));
        if (Envelope.extremes(both).span() > 10 * Envelope.extremes(perigees).span()) {
            plots.add("height_perigee", chart("Perigee", "m", perigees, above, legend));
        }
    }

    private Apsides apsides(RowCursor states) {
        ModelFacts model = plots.metadata.model();
        double[] state = STATE.stream().mapToDouble(states::number).toArray();
        Vectors.addTransport(state, new double[] {0, 0, spin}, 1);
        return Apsides.of(state, model.gm(), model.radius(), j2);
    }

    /** Adds one orbit's states to its tracks and curves. The node is unwrapped, so that its drift is one line. */
    private void follow(RowCursor states, List<Track> tracks, int index) throws IOException {
        double node = Double.NaN;
        double previous = 0;
        do {
            Apsides apsides = apsides(states);
            double elapsed = states.number(ELAPSED);
            boolean afterGap = Math.abs(elapsed - previous) > apsides.period() / FEWEST_SAMPLES;
            coarse |= afterGap;
            previous = elapsed;
            // The ellipse of a falling orbit goes deep below the surface, which would flatten the rest of the curve.
            perigees.get(index).add(elapsed, Math.max(0, apsides.perigee()));
            apogees.get(index).add(elapsed, apsides.apogee());
            for (Track track : tracks) {
                track.add(states.number(LON), states.number(LAT), afterGap);
            }
            for (Map.Entry<Column, List<Envelope>> history : histories.entrySet()) {
                double value = states.number(history.getKey().name());
                if (history.getKey().name().equals("raan")) {
                    node = Double.isNaN(node) ? value : node + Math.IEEEremainder(value - node, 360);
                    value = node;
                }
                history.getValue().get(index).add(elapsed, value);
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

    /** The curves take the orbits' colours in turn. */
    private Figure chart(String title, String unit, List<Envelope> curves, String note, List<String> legend) {
        Interval range = Envelope.extremes(curves).drawable();

        Axis up = DisplayUnit.of(unit, range).axis(range.widened(range.span() / 25), title, 9);
        Figure chart = plots.chart(title + " against time", note, DisplayUnit.timeAxis(times), up, legend);
        IntStream.range(0, curves.size())
                .forEach(place -> chart.drawCurve(curves.get(place).points(), place % legend.size(), 0));
        return chart;
    }
}
