package org.tesseral.input.series;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.tesseral.io.FileKind;
import org.tesseral.io.FileSource;
import org.tesseral.io.RecordReader;
import org.tesseral.io.TextFile;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * The polygons of a GeoJSON file: a region for each feature.
 *
 */
public record BasinFile(List<Basin> basins, String checksum, List<Note> notes) {
    /** Degrees. An edge that is shorter the other way round the globe than this was surely meant so. */
    private static final double PLAINLY_ACROSS = 10;

    /** Bytes. A corner takes 270 once it is parsed, and may be written in six characters. */
    private static final int HEAP_PER_CHARACTER = 64;

    /** WGS 84, and the datums within two metres of it: ETRS89, NAD83, GDA, SIRGAS, CGCS2000, JGD, NZGD2000 and the ITRFs. */
    private static final Pattern LIKE_WGS84 = Pattern.compile(
            "(?i).*(CRS:?8[34]h?|WGS ?84)|(.*EPSG.*\\D)?(4326|4979|4258|4937|4269|4617|6318|4283|7844|4674|4490|4612|6668|4167"
                    + "|899[789]|9000|9990)");

    /**
     * Other longitudes and latitudes in degrees: EPSG's geographic systems but for those of 48xx and 49xx, which have other
     * prime meridians or units; ESRI's; and the IAU's planetocentric ones.
     */
    private static final Pattern OTHER_DEGREES =
            Pattern.compile("(?i)(.*EPSG.*\\D)?4[1-367]\\d\\d|.*ESRI.*\\D104\\d{3}|.*IAU.*\\D\\d{3,}0[02]");

    private static final List<String> NAME_KEYS = List.of("name", "basin", "region", "title", "label", "id");

    public static BasinFile read(String path) {
        FileSource source = FileSource.of(path);
        FileKind.of(source).filter(kind -> kind != FileKind.GEOJSON).ifPresent(kind -> {
            throw kind.refusal(path, "a GeoJSON file of polygons");
        });
        TextFile file = TextFile.of(source);
        List<Basin> basins = new ArrayList<>();
        Set<Note> notes = new LinkedHashSet<>(file.notes());
        try {
            JsonObject root = JsonParser.parseString(text(file)).getAsJsonObject();
            Iterable<JsonElement> features = root.has("features") ? root.getAsJsonArray("features") : List.of(root);
            checkSystem(root, path, notes);
            Set<String> names = new HashSet<>();
            int number = 0;
            for (JsonElement element : features) {
                JsonObject feature = element.getAsJsonObject();
                checkSystem(feature, path, notes);
                if (feature.get("geometry") instanceof JsonObject geometry) {
                    checkSystem(geometry, path, notes);
                }
                String name = name(feature, ++number);
                name = names.add(name) ? name : name + " (" + number + ")";
                List<List<Geometry>> polygons = new ArrayList<>();
                addPolygons(
                        feature.has("geometry") ? feature.get("geometry") : feature,
                        Messages.quote(name) + " in " + file.name(),
                        polygons,
                        notes);
                if (polygons.isEmpty()) {
                    notes.add(Note.of(
                            "region-skipped",
                            "The feature %s is no polygon, and is passed over.",
                            Messages.quote(name)));
                } else {
                    basins.add(new Basin(name, polygons));
                }
            }
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
        } catch (JsonParseException
                | IllegalStateException
                | ClassCastException
                | UnsupportedOperationException
                | NumberFormatException
                | IndexOutOfBoundsException e) {
            throw Refusal.DAMAGED.of(
                    e,
                    "%s is not GeoJSON, or is cut off; save the polygons as GeoJSON, as 'ogr2ogr -f GeoJSON -t_srs"
                            + " EPSG:4326' does",
                    path);
        }
        if (basins.isEmpty()) {
            throw Refusal.UNSUPPORTED.of(
                    "%s holds no Polygon or MultiPolygon; {--mean-over} takes outlines that are closed", path);
        }
        return new BasinFile(basins, file.checksum(), List.copyOf(notes));
    }

    /** Files from before RFC 7946 may name a coordinate system. Only longitudes and latitudes in degrees are taken. */
    private static void checkSystem(JsonObject object, String path, Set<Note> notes) {
        JsonElement crs = object.get("crs");
        if (crs == null || crs.isJsonNull()) {
            return;
        }
        JsonElement named = crs;
        if (crs instanceof JsonObject member && member.get("properties") instanceof JsonObject properties) {
            named = Stream.of("name", "code", "href")
                    .map(properties::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(crs);
        }
        String name = named.isJsonPrimitive() ? named.getAsString() : named.toString();
        if (OTHER_DEGREES.matcher(name).matches() && !LIKE_WGS84.matcher(name).matches()) {
            notes.add(Note.of(
                    "region-datum",
                    "The outlines of %s are in %s, and are used with no change of datum.",
                    path,
                    Messages.printable(name)));
        } else if (!LIKE_WGS84.matcher(name).matches()) {
            throw Refusal.UNSUPPORTED.of(
                    "%s is in %s, which is not known as degrees from Greenwich; convert it, as"
                            + " 'ogr2ogr -f GeoJSON -t_srs EPSG:4326' does",
                    path, Messages.printable(name));
        }
    }

    /** The whole file is one record, which is limited by the heap that its tree would take. */
    private static String text(TextFile file) throws IOException {
        long most = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER);
        StringBuilder text = new StringBuilder();
        try (RecordReader reader = file.open()) {
            char[] piece = new char[1 << 16];
            for (int count = reader.read(piece); count >= 0; count = reader.read(piece)) {
                reader.endRecord();
                if (text.append(piece, 0, count).length() > most) {
                    throw Refusal.TOO_LARGE.of(
                            "%s is past the %s of GeoJSON that this heap holds; thin its outlines, as 'ogr2ogr -simplify"
                                    + " 0.01' does, or raise spark.driver.memory",
                            file.name(), Messages.bytes(most));
                }
            }
        }
        return text.toString();
    }

    /** A property with a usual key, else one whose key holds "name", else the id or the place in the file. */
    private static String name(JsonObject feature, int number) {
        Map<String, String> texts = new LinkedHashMap<>();
        if (feature.get("properties") instanceof JsonObject properties) {
            properties.entrySet().stream()
                    .filter(entry -> entry.getValue().isJsonPrimitive()
                            && !entry.getValue().getAsString().isBlank())
                    .forEach(entry -> texts.putIfAbsent(
                            entry.getKey().toLowerCase(Locale.ROOT),
                            entry.getValue().getAsString()));
        }
        if (feature.has("id") && feature.get("id").isJsonPrimitive()) {
            texts.putIfAbsent("id", feature.get("id").getAsString());
        }
        return Stream.of(
                        Stream.of("name"),
                        texts.keySet().stream().filter(key -> key.contains("name")),
                        NAME_KEYS.stream())
                .flatMap(keys -> keys)
                .map(texts::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("region " + number);
    }

    private static void addPolygons(JsonElement element, String where, List<List<Geometry>> polygons, Set<Note> notes) {
        if (!(element instanceof JsonObject geometry) || !geometry.has("type")) {
            return;
        }
        String type = geometry.get("type").getAsString().toLowerCase(Locale.ROOT);
        if (type.equals("geometrycollection") && geometry.has("geometries")) {
            geometry.getAsJsonArray("geometries").forEach(part -> addPolygons(part, where, polygons, notes));
        } else if (type.endsWith("polygon") && geometry.get("coordinates") instanceof JsonArray coordinates) {
            Iterable<JsonElement> all = type.equals("polygon") ? List.of(coordinates) : coordinates;
            for (JsonElement polygon : all) {
                List<Geometry> rings = new ArrayList<>();
                polygon.getAsJsonArray()
                        .forEach(ring -> rings.add(area(corners(ring.getAsJsonArray(), where), where, notes)));
                if (!rings.isEmpty()) {
                    polygons.add(rings);
                }
            }
        }
    }

    /** A ring's corners, with none twice in a row and the first not repeated at the end. */
    private static List<Coordinate> corners(JsonArray ring, String where) {
        List<Coordinate> corners = new ArrayList<>();
        for (JsonElement position : ring) {
            double lon = position.getAsJsonArray().get(0).getAsDouble();
            double lat = position.getAsJsonArray().get(1).getAsDouble();
            if (!(Math.abs(lat) <= 90 + 1e-6 && Math.abs(lon) <= 540)) {
                throw Refusal.BAD_VALUE.of(
                        "%s has the corner %s, which is no longitude and latitude in degrees; %s",
                        where,
                        position,
                        Math.abs(lat) <= 360 && Math.abs(lon) <= 90
                                ? "GeoJSON puts the longitude first"
                                : "convert the file to EPSG:4326");
            }
            Coordinate corner = new Coordinate(lon, Math.max(-90, Math.min(90, lat)));
            if (corners.isEmpty() || !corner.equals2D(corners.get(corners.size() - 1))) {
                corners.add(corner);
            }
        }
        if (corners.size() > 1 && corners.get(0).equals2D(corners.get(corners.size() - 1))) {
            corners.remove(corners.size() - 1);
        }
        if (corners.size() < 3) {
            throw Refusal.DAMAGED.of("%s has a ring of fewer than three corners; correct or remove it", where);
        }
        return corners;
    }

    /** What a ring encloses. One that goes round the globe encloses the nearer pole. */
    private static Geometry area(List<Coordinate> corners, String where, Set<Note> notes) {
        int count = corners.size();
        List<Coordinate> path = new ArrayList<>(List.of(corners.get(0)));
        double shift = 0;
        double sweep = 0;
        for (int i = 0; i < count; i++) {
            Coordinate from = corners.get(i);
            Coordinate to = corners.get((i + 1) % count);
            double span = Math.abs(to.x - from.x);
            boolean alongPole = Math.abs(from.y) == 90 && from.y == to.y;
            // The side of a belt runs the whole way round, from one meridian edge to another.
            boolean belt = span == 360
                    && corners.get((i + count - 1) % count).x == from.x
                    && corners.get((i + 2) % count).x == to.x;
            if (span > 180 && !alongPole && !belt) {
                shift -= Math.copySign(360, to.x - from.x);
                if (360 - span > PLAINLY_ACROSS) {
                    notes.add(Note.of(
                            "region-edge",
                            "An edge of %s spans over 180 degrees, and is taken the short way round; for the long way, add a"
                                    + " corner to it.",
                            where));
                }
            }
            path.add(new Coordinate(to.x + shift, to.y));
            sweep += (path.get(i + 1).x - path.get(i).x) * (from.y + to.y);
        }
        if (shift != 0) {
            double pole = sweep * shift >= 0 ? 90 : -90;
            // The ring is closed along the meridian of its first corner, which must not cross it on the way to the
            // pole.
            Coordinate nearest = Collections.max(corners, Comparator.comparingDouble(corner -> corner.y * pole));
            if (nearest.y != corners.get(0).y) {
                Collections.rotate(corners, -corners.indexOf(nearest));
                return area(corners, where, notes);
            }
            path.addAll(
                    List.of(new Coordinate(path.get(count).x, pole), new Coordinate(path.get(0).x, pole), path.get(0)));
        }
        Geometry area = Basin.SHAPES.createPolygon(path.toArray(Coordinate[]::new));
        return area.isValid() ? area : GeometryFixer.fix(area);
    }
}
