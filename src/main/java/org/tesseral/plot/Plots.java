package org.tesseral.plot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.input.orbits.SweepText;
import org.tesseral.io.Location;
import org.tesseral.io.WholeFile;
import org.tesseral.model.Body;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.ColourScale;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Maps;
import org.tesseral.result.Metadata;
import org.tesseral.result.OrbitLayout;
import org.tesseral.store.Captions;
import org.tesseral.store.QuantityColumns;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.text.Refusal;

/** Draws the pictures of one result. Each {@link Picture} is given this, for the options, blank figures and the files. */
public final class Plots {
    /** Spark and Hadoop pass over a name that starts with an underscore, so the result stays readable. */
    private static final String DIRECTORY = "_plots";

    /** The heap that drawing a picture needs, in bytes, over the square of its width in pixels. */
    private static final long BYTES_PER_SQUARE = 24;

    final StoredResult result;
    final Metadata metadata;
    final Options options;
    final int pixels;

    private final Location directory;
    private final List<Location> files = new ArrayList<>();

    @FunctionalInterface
    interface QuantityPainter {
        Figure paint(Column quantity) throws IOException;
    }

    private Plots(StoredResult result, Options options) {
        this.result = result;
        this.options = options;
        metadata = result.metadata();
        pixels = options.get(PlotOptions.WIDTH);
        directory = options.find(PlotOptions.OUTPUT)
                .map(Location::absolute)
                .orElse(result.directory().child(DIRECTORY));
    }

    /** Draws those of a job's pictures that the options ask for, and returns the files; there may be none. */
    public static List<Location> draw(StoredResult result, List<Picture> pictures, Options options) throws IOException {
        Plots plots = new Plots(result, options);
        result.checkOutside(plots.directory);
        List<Option<List<String>>> asked = Stream.of(PlotOptions.ORBITS, PlotOptions.OVER, PlotOptions.QUANTITIES)
                .filter(option -> !plots.list(option).isEmpty())
                .toList();
        for (Option<?> option : asked) {
            if (pictures.stream().noneMatch(picture -> picture.selectors().contains(option))) {
                throw Refusal.CONFLICT.of(
                        "%s is for orbits, and this is a %s result; leave it out", option, plots.metadata.command());
            }
        }
        for (Picture picture : pictures) {
            if (asked.isEmpty() || !Collections.disjoint(asked, picture.selectors())) {
                picture.painter().draw(plots);
            }
        }
        return plots.files;
    }

    /** Empty if the option was not given. */
    List<String> list(Option<List<String>> option) {
        return options.find(option).orElse(List.of());
    }

    Optional<Interval> range() {
        return options.find(PlotOptions.RANGE);
    }

    OrbitLayout orbitLayout() {
        return metadata.details(OrbitLayout.class);
    }

    long draws() {
        return Long.parseLong(metadata.options().getOrDefault("draws", "1").strip());
    }

    /** The orbits in each draw, which is one unless the sweep is of constellations. They have consecutive ids. */
    long satellites() {
        return SweepText.walker(metadata.options().getOrDefault("walker", "1/1/0"))
                .satellites();
    }

    /** The rate at which the frame of an orbits result's states rotates, in rad/s. */
    double frameRotation() {
        OrbitLayout layout = orbitLayout();
        double rate = Objects.requireNonNullElse(
                layout.rotationRate(),
                Body.withGm(metadata.model().gm()).rotationRate().orElse(0));
        return layout.frame().equals("itrf") ? Math.toRadians(rate) : 0;
    }

    /** Whether a swept column of the summary was drawn at random, rather than listed. */
    boolean isRandom(String column) {
        return metadata.options()
                .getOrDefault(column.replace(Sweep.GIVEN, "").replace('_', '-'), "")
                .contains("(");
    }

    boolean isEarth() {
        return metadata.model().body().equals("earth");
    }

    /** A blank chart of the usual shape, with its grid lines, and a legend that names its curves. */
    Figure chart(String subject, String note, Axis across, Axis up, List<String> legend) {
        return chart(subject, note, across, up, legend, 0.46);
    }

    /** The same, with this ratio of height to width. */
    Figure chart(String subject, String note, Axis across, Axis up, List<String> legend, double aspect) {
        Figure chart =
                new Figure(Headings.of(metadata, subject, note), across, up, aspect, new Figure.Legend(legend), pixels);
        chart.drawGraticule();
        return chart;
    }

    /** A blank map of a quantity, with its extremes in the heading and its colour bar. */
    Figure map(Column column, String note, ColourScale scale, Interval lons, Interval lats) {
        Figure.Key bar = new Figure.ColourBar(scale, Captions.symbol(column), Headings.unit(column));
        return Maps.figure(Headings.ofField(metadata, column, note, scale.extremes()), lons, lats, bar, pixels);
    }

    void add(String name, Figure figure) throws IOException {
        files.add(write(name, figure));
    }

    /** Draws each chosen quantity, as many at once as the heap allows, into a file of its name with this suffix. */
    void addEachQuantity(String suffix, QuantityPainter painter) {
        List<Column> columns = QuantityColumns.chosen(result, list(PlotOptions.QUANTITIES));
        long room = Runtime.getRuntime().maxMemory() / (BYTES_PER_SQUARE * pixels * pixels);
        int atOnce = (int) Math.max(1, Math.min(columns.size(), room));
        for (int first = 0; first < columns.size(); first += atOnce) {
            files.addAll(columns.subList(first, Math.min(columns.size(), first + atOnce)).parallelStream()
                    .map(column -> {
                        try {
                            return write(column.name() + suffix, painter.paint(column));
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    })
                    .toList());
        }
    }

    private Location write(String name, Figure figure) throws IOException {
        Location file = directory.child(name + ".png");
        WholeFile.write(file, figure.finish()::writePng);
        return file;
    }
}
