package org.tesseral.job.orbits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tesseral.input.points.HeightDatum;
import org.tesseral.input.points.PointColumns;
import org.tesseral.input.points.PointRequest;
import org.tesseral.input.points.PointTable;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.TableFormat;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Lookalikes;
import org.tesseral.job.points.EarlierResult;
import org.tesseral.model.Body;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.events.Passes;
import org.tesseral.orbit.events.Station;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** The options that ask for passes over ground stations. */
final class StationOptions {
    private static final int MOST_STATIONS = 100_000;
    private static final List<String> NAME_HEADINGS =
            List.of("station", "name", "stationname", "site", "code", "id", "sitename", "stationid", "stationcode");

    /** In metres. A station beyond them has its height in the wrong unit, or from the centre. */
    private static final double LOWEST = -30e3;

    private static final double HIGHEST = 100e3;

    private static final Option<String> STATIONS = Option.path(
            "stations",
            "FILE",
            "A table of lat and lon, and any of height, name and mask, or a grid result: finds the passes over each.");
    private static final Option<Double> MASK = Option.of(
                    "mask",
                    "ANGLE",
                    "The least elevation of a pass, where a station has none of its own.",
                    text -> checkedMask(Units.angle(text)))
            .withDefault("0");

    static final OptionGroup GROUP = OptionGroup.of("Passes", STATIONS, MASK);

    private StationOptions() {}

    static Optional<DetectorModel> passes(Options options, GravityModel model) {
        if (options.has(MASK) && !options.has(STATIONS)) {
            throw Refusal.CONFLICT.of("{--mask} is for passes; give {--stations} too, or leave it out");
        }
        return options.find(STATIONS).map(path -> STATIONS.naming(() -> read(path, options, model)));
    }

    private static Passes read(String path, Options options, GravityModel model) {
        Ellipsoid shape = GeodeticConverter.shapeOf(model);
        // With --input, --columns describes the orbits.
        InputTable input = options.has(OrbitJobs.INPUT)
                ? InputTable.at(path, TableFormat.of(options.find(TableOptions.ENCODING)))
                : InputTable.at(path, TableOptions.format(options));

        PointTable table = PointTable.check(
                input,
                new PointRequest(
                        shape,
                        model.body() == Body.EARTH,
                        options.has(TableOptions.COLUMNS) && !options.has(OrbitJobs.INPUT)
                                ? OptionalDouble.empty()
                                : EarlierResult.commonHeight(input),
                        Optional.of(HeightDatum.ELLIPSOIDAL),
                        /* stations= */ true),
                (lat, lon, height) -> {
                    if (height < LOWEST || height > HIGHEST) {
                        throw Refusal.BAD_VALUE.of(
                                "a height of %s m is no station's; give it in metres above the surface", height);
                    }
                },
                List.of());
        if (table.count() > MOST_STATIONS) {
            throw Refusal.TOO_LARGE.of(
                    "there may be %,d stations at most; use a coarser grid, or several jobs", MOST_STATIONS);
        }
        Header header = table.header();
        int name = nameColumn(header);
        Optional<FoundColumn> mask = PointColumns.MASK.find(path, header);
        List<Note> notes = new ArrayList<>(table.notes());
        if (mask.isEmpty()) {
            notes.addAll(Lookalikes.warnings(header, List.of(), List.of(PointColumns.MASK), /* canChoose= */ false));
        }
        double usualMask = options.get(MASK);
        List<Station> stations = new ArrayList<>();
        table.forEachRow((row, place) -> {
            try {
                stations.add(new Station(
                        name < 0 ? "" : row.text(name),
                        shape,
                        place[0],
                        place[1],
                        place[2],
                        mask.filter(found -> !row.isMissing(found.column()))
                                .map(found -> checkedMask(found.number(row)))
                                .orElse(usualMask)));
            } catch (BadInputException e) {
                throw e.code().of(e, "%s, the mask of station %s: %s", path, stations.size() + 1, e);
            }
        });
        return new Passes(stations, notes, Map.of(STATIONS.name(), table.checksum()));
    }

    private static double checkedMask(double degrees) {
        if (!(Math.abs(degrees) < 90)) {
            throw Refusal.BAD_VALUE.of("a mask is an elevation between -90 and 90 degrees, not %s", degrees);
        }
        return degrees;
    }

    /** The column of names that the user chose, or else the one with the first of the usual headings; −1 if none. */
    private static int nameColumn(Header header) {
        List<String> names = header.names().stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .toList();
        return NAME_HEADINGS.stream()
                .flatMap(heading -> IntStream.range(0, names.size())
                        .filter(at -> names.get(at).equals(heading))
                        .boxed())
                .min(Comparator.comparing(at -> !header.isChosen(at)))
                .orElse(-1);
    }
}
