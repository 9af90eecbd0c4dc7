package org.tesseral.input.terrain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.tesseral.input.terrain.crs.CoordinateSystem;
import org.tesseral.input.terrain.crs.CoordinateSystem.Vertical;
import org.tesseral.input.terrain.crs.Wkt;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/**
 * What a raster's numbers mean. The reader of a format fills in what the file declares, and then adds what its
 * sidecars do. {@link #coding} judges the whole by the same rules for every format.
 */
final class RasterBand {
    private static final double FOOT = 0.3048;
    private static final double SURVEY_FOOT = 1200 / 3937.0;

    /** CF's standard names of the height of the ground or the sea floor. */
    private static final String HEIGHTS = "|(surface_|bedrock_|ground_level_)?altitude|(surface_)?height|elevation"
            + "|(surface_)?height_above_(mean_sea_level|sea_level|geoid|geopotential_datum|reference_ellipsoid)"
            + "|geopotential_height|(sea_floor_)?depth(_below_\\w+)?";

    final RasterFile file;
    final Sidecars sidecars;

    CoordinateSystem system = CoordinateSystem.UNSTATED;
    double scale = 1;
    double offset;
    final List<Double> noData = new ArrayList<>();

    /** Stored numbers outside this range are no data. */
    double least = Double.NEGATIVE_INFINITY;

    double greatest = Double.POSITIVE_INFINITY;

    /** As the file spells it. It overrides the unit of the coordinate system, as in GDAL. */
    String unit = "";

    /** The name of the netCDF variable. */
    String variable = "";

    private String positive = "";
    private String standardName = "";
    private String longName = "";
    private final Consumer<Note> notes;

    RasterBand(RasterFile file, Sidecars sidecars, Consumer<Note> notes) {
        this.file = file;
        this.sidecars = sidecars;
        this.notes = notes;
    }

    void note(Note note) {
        notes.accept(note);
    }

    /** Takes CF's attributes, which GDAL copies from netCDF into the metadata of other formats. An absent one is empty. */
    void describe(UnaryOperator<String> attributes) {
        positive = lower(attributes.apply("positive"), positive);
        standardName = lower(attributes.apply("standard_name"), standardName);
        longName = lower(attributes.apply("long_name"), longName);
    }

    /**
     * Adds what the .aux.xml says, and returns it all.
     *
     * @param overrides whether its system and no-data value replace the file's own, as GDAL lets them in a GeoTIFF
     */
    Map<String, String> addAuxiliary(boolean overrides) throws IOException {
        Map<String, String> values = sidecars.auxiliary(variable);
        CoordinateSystem stated = Wkt.read(values.getOrDefault("SRS", ""));
        system = overrides ? stated.or(system) : system.or(stated);
        if (values.containsKey("NoDataValue")) {
            if (overrides) {
                noData.clear();
            }
            noData.add(number(values.get("NoDataValue")));
        }
        // GDAL leaves out a scale of 1 and an offset of 0, so either one stands for both.
        if (values.containsKey("Scale") || values.containsKey("Offset")) {
            scale = number(values.getOrDefault("Scale", "1"));
            offset = number(values.getOrDefault("Offset", "0"));
        }
        unit = values.getOrDefault("UnitType", unit);
        describe(key -> values.getOrDefault(key, ""));
        if (values.containsKey("GCPList") || values.containsKey("SourceGCPs")) {
            note(Note.warning(
                    "unused-raster-part", "The .aux.xml of %s has control points, which are not used.", file.name()));
        }
        sidecars.find(".aux", true)
                .ifPresent(old -> note(Note.of(
                        "unused-raster-part",
                        "%s is not read. If it gives a no-data value or a position, %s",
                        old.name(),
                        file.retiling())));
        return values;
    }

    /** A number in a tag or a sidecar. Infinities count as NaN, since neither is ever a height. */
    double number(String text) {
        try {
            return text.toLowerCase(Locale.ROOT).matches("[-+]?(nan|inf.*)|.*#(qnan|ind|inf).*")
                    ? Double.NaN
                    : Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw file.damaged("it or its .aux.xml has %s in place of a number", Messages.quote(text));
        }
    }

    /** Refuses a raster that is not in the Earth's longitudes and latitudes, and warns of a doubtful one. */
    void checkPosition() {
        String name = system.name().isEmpty() ? "" : " (" + Messages.printable(system.name()) + ")";
        switch (system.horizontal()) {
            case OTHER_BODY ->
                throw file.unsupported(
                        "lies on another body than the Earth%s, by the size of its ellipsoid; give a raster of the Earth",
                        name);
            case PROJECTED ->
                throw file.unsupported(
                        "is projected%s, and terrain must be in longitude and latitude; %s", name, warping());
            case FAR_FROM_WGS84 ->
                throw file.unsupported("is not in degrees from Greenwich on a geocentric datum%s; %s", name, warping());
            case OTHER_DATUM ->
                note(Note.warning(
                        "assumed-datum",
                        "%s is on another datum%s, and is used as if it were on WGS 84, which may misplace it by hundreds of metres; %s",
                        file.name(),
                        name,
                        warping()));
            case UNREADABLE ->
                note(Note.warning(
                        "assumed-datum",
                        "The coordinate system of %s is not understood. It is taken for degrees on WGS 84, with heights above sea level.",
                        file.name()));
            default -> {}
        }
    }

    /** The command that moves the raster to WGS 84. It leaves the numbers alone, so the result must name their meaning. */
    String warping() {
        double metres = system.unit();
        // Mean sea level in metres, feet and US survey feet: upward, and then downward.
        int column = isSame(metres, FOOT) ? 1 : isSame(metres, SURVEY_FOOT) ? 2 : 0;
        String target = switch (system.vertical()) {
            case ELLIPSOIDAL -> "EPSG:4979";
            case DEPTH -> "EPSG:4326+" + List.of(5715, 8051, 8053).get(column);
            default ->
                column == 0
                        ? "EPSG:4326"
                        : "EPSG:4326+" + List.of(5714, 8050, 8052).get(column);
        };
        return file.warping("-t_srs " + target);
    }

    HeightCoding coding(SampleType type) {
        double factor = metresInUnit() * (isDepth() ? -1 : 1);
        checkOrigin(factor);
        return new HeightCoding(file, type, factor * scale, factor * offset, noData, least, greatest);
    }

    /** The factor turns the scaled numbers into metres upward. */
    private void checkOrigin(double factor) {
        if (standardName.startsWith("geoid") || variable.matches("(?i)geoid.*|height_anomaly.*|water_height")) {
            throw file.unsupported(
                    "holds %s; give a raster of the terrain's heights",
                    Messages.quote(variable.isEmpty() ? standardName : variable));
        }
        if (system.vertical() == Vertical.UNKNOWN) {
            throw file.unsupported(
                    "has a vertical system or unit that is not known; if its heights are in metres above sea level, say so with: %s",
                    file.command("gdal_translate -a_srs EPSG:4326+5714"));
        }
        // GEBCO long gave the ellipsoid's standard name to heights whose long name says "relative to sea level".
        boolean named = (standardName + lower(unit, "")).contains("ellipsoid") && !longName.contains("sea level");
        if (system.vertical() == Vertical.ELLIPSOIDAL || named) {

            // The geoid is subtracted from the stored numbers, so they must be made metres first.
            throw file.unsupported(
                    "has heights above the ellipsoid, and terrain must be above sea level; where PROJ has its EGM96 grid, convert it with:"
                            + " gdal_translate -ot Float32 -scale 0 1 %s %s -a_scale 1 -a_offset 0 -a_srs EPSG:4979 %s metres.tif && gdalwarp -overwrite -nomd -t_srs EPSG:4326+5773 -dstnodata -32768 metres.tif %s",
                    factor * offset,
                    factor * (offset + scale),
                    RasterFile.shellWord(file.pathForGdal()),
                    file.convertedName());
        }
        if (!standardName.matches(HEIGHTS)) {
            note(Note.warning(
                    "assumed-raster-heights",
                    "%s holds %s, which is taken for the height above sea level.",
                    file.name(),
                    Messages.quote(standardName)));
        }
    }

    private boolean isDepth() {
        if (!positive.matches("|up|down")) {
            throw file.unsupported(
                    "says that %s is positive; make that attribute 'up' or 'down'", Messages.quote(positive));
        }
        boolean declared = system.vertical() == Vertical.DEPTH
                || standardName.matches("(sea_floor_)?depth.*")
                || unit.matches("(?i).*(below|down|depth).*");
        if (positive.isEmpty()
                && !declared
                && system.vertical() == Vertical.UNSTATED
                && standardName.isEmpty()
                && (variable + " " + longName).matches("(?is)(?!.*(height|elevation|altitude|topo|relief)).*depth.*")) {
            note(Note.warning(
                    "assumed-raster-heights",
                    "%s calls its values depths, but does not say that they are positive downward, so they are taken"
                            + " for heights. If the sea floor is positive, give the variable the attribute positive = \"down\".",
                    file.name()));
        }
        if (positive.equals("up") && declared) {
            note(Note.warning(
                    "assumed-raster-heights",
                    "%s declares depths that are positive upward. They are taken for heights.",
                    file.name()));
        }
        return positive.isEmpty() ? declared : positive.equals("down");
    }

    private double metresInUnit() {
        String word = lower(unit, "");
        if (word.matches("|unknown")) {
            return Double.isNaN(system.unit()) ? 1 : system.unit();
        }
        double metres = metresIn(word);
        compareUnits(metres, system.unit());
        return metres;
    }

    /** Warns if the file states two units. Both are in metres, and NaN is none. */
    void compareUnits(double used, double other) {
        // The kinds of foot differ by 2 cm in the height of Everest.
        if (Math.abs(other / used - 1) > 1e-5) {
            note(Note.warning(
                    "assumed-raster-heights",
                    "%s states a unit of %.6g m, which is used, but its vertical system has one of %.6g m.",
                    file.name(),
                    used,
                    other));
        }
    }

    private double metresIn(String word) {
        // Words may follow, as in "m above sea level", but no other unit, as in "m s-1".
        if (word.matches("(m|met(er|re)s?)([ _(](?!.*(\\w-\\d|[/^*]|per )).*)?")) {
            return 1;
        }
        if (word.matches("us[ _-]?(survey[ _])?(foot|feet|ft)|ftus|foot_us")) {
            return SURVEY_FOOT;
        }
        return switch (word.replaceFirst("met(er|re)s?$", "metre")) {
            case "km", "kilometre" -> 1000;
            case "dm", "decimetre" -> 0.1;
            case "cm", "centimetre" -> 0.01;
            case "mm", "millimetre" -> 0.001;
            case "ft", "foot", "feet", "international foot" -> FOOT;
            case "british foot (1936)" -> 0.3048007491;
            case "fathom", "fathoms" -> 6 * FOOT;
            default ->
                throw file.unsupported(
                        "holds values in %s, which are no heights; give a raster of the terrain, in metres or feet",
                        Messages.quote(unit));
        };
    }

    private static boolean isSame(double unit, double other) {
        return Math.abs(unit / other - 1) < 1e-7;
    }

    private static String lower(String text, String ifBlank) {
        return text.isBlank() ? ifBlank : text.strip().toLowerCase(Locale.ROOT);
    }
}
