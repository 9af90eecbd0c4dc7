package org.tesseral.job.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.input.points.HeightDatum;
import org.tesseral.input.points.PointRequest;
import org.tesseral.input.points.PointTable;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.TableFormat;
import org.tesseral.input.tables.TableOptions;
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
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** The options that ask for passes over ground stations. */
final class StationOptions {
    private static final int MOST_STATIONS = 100_000;
    private static final List<String> NAME_HEADINGS = List.of("station", "name", "stationname", "site", "code", "id");
    private static final List<String> MASK_HEADINGS =
            List.of("mask", "maskdeg", "maskdegrees", "elevationmask", "minelevation");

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
                        Optional.of(HeightDatum.ELLIPSOIDAL)),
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
        int name = place(table, NAME_HEADINGS);
        int mask = place(table, MASK_HEADINGS);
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
                        mask < 0 || row.isMissing(mask)
                                ? usualMask
                                : checkedMask(row.number(mask, true).orElseGet(() -> Units.angle(row.text(mask))))));
            } catch (BadInputException e) {
                throw e.code().of(e, "%s, the mask of station %s: %s", path, stations.size() + 1, e);
            }
        });
        return new Passes(stations, table.notes(), Map.of(STATIONS.name(), table.checksum()));
    }

    private static double checkedMask(double degrees) {
        if (!(Math.abs(degrees) < 90)) {
            throw Refusal.BAD_VALUE.of("a mask is an elevation between -90 and 90 degrees, not %s", degrees);
        }
        return degrees;
    }

    /** The index of the column with the first of these headings that the table has, or −1. */
    private static int place(PointTable table, List<String> headings) {
        List<String> names = table.header().names().stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .toList();
        return headings.stream()
                .mapToInt(names::indexOf)
                .filter(at -> at >= 0)
                .findFirst()
                .orElse(-1);
    }
}
