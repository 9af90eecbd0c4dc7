package org.tesseral.input.terrain;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.text.Messages;

/** Reads GeoTIFF (OGC 19-008r4), with GDAL's tags for no-data, scale and unit. Overviews are not used. */
final class GeoTiffReader {
    private static final int SUBFILE_TYPE = 254;
    private static final int WIDTH = 256;
    private static final int LENGTH = 257;
    private static final int BITS = 258;
    private static final int PHOTOMETRIC = 262;
    private static final int ORIENTATION = 274;
    private static final int BANDS = 277;
    private static final int SAMPLE_FORMAT = 339;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int GEO_KEYS = 34735;
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NO_DATA = 42113;

    private static final int MODEL_KEY = 1024;
    private static final int RASTER_KEY = 1025;
    private static final int GEOGRAPHIC_KEY = 2048;
    private static final int MERIDIAN_KEY = 2051;
    private static final int ANGULAR_UNIT_KEY = 2054;
    private static final int PROJECTED_KEY = 3072;
    private static final int VERTICAL_KEY = 4096;
    private static final int VERTICAL_UNIT_KEY = 4099;

    private static final int GEOGRAPHIC_MODEL = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int PALETTE = 3;
    private static final int MASK = 4;
    private static final int GREENWICH = 8901;
    private static final int USER_DEFINED = 32767;
    private static final int MOST_IMAGES = 64;
    private static final Set<Integer> DEGREES = Set.of(9102, 9122);

    /** EPSG's codes of the common datums that lie 100 m and more from WGS84: AGD, ED50, NAD27, NTF, OSGB36 and others. */
    private static final Set<Integer> OLD_DATUMS =
            Set.of(4149, 4202, 4203, 4230, 4267, 4272, 4275, 4277, 4284, 4289, 4301, 4312, 4314, 4807);

    /** WGS84 and ETRS89 with three axes, and the code that GeoTIFF 1.0 had for WGS84's ellipsoid. */
    private static final Set<Integer> ELLIPSOIDAL_HEIGHTS = Set.of(4979, 4937, 5030);

    /** By the code of a unit, or of a system of heights in it (NAVD88, NGVD29). */
    private static final Map<Integer, Double> FEET = Map.of(
            9002, HeightCoding.FOOT,
            8228, HeightCoding.FOOT,
            9003, HeightCoding.SURVEY_FOOT,
            6360, HeightCoding.SURVEY_FOOT,
            5702, HeightCoding.SURVEY_FOOT);

    private final RasterFile file;
    private final TiffTags tags;
    private final Map<Integer, Integer> keys = new HashMap<>();

    GeoTiffReader(RasterFile file) {
        this.file = file;
        tags = TiffTags.first(file);
        double[] directory = tags.numbers(GEO_KEYS);
        // After the header, each key has four numbers: its id, the tag that holds its value (0: here), a count and the
        // value.
        for (int at = 4; at + 3 < directory.length; at += 4) {
            if (directory[at + 1] == 0) {
                keys.put((int) directory[at], (int) directory[at + 3]);
            }
        }
    }

    Tile tile() {
        checkSystem();
        checkOneBand();
        long rows = tags.whole(LENGTH, 0);
        long columns = tags.whole(WIDTH, 0);
        Tile.checkSize(file, rows, columns);
        double[] affine = affine();
        double centre = keys.getOrDefault(RASTER_KEY, 1) == PIXEL_IS_POINT ? 0 : 0.5;
        return new Tile(
                file,
                new RasterAxis(affine[2] + centre * affine[3], affine[3], rows),
                new RasterAxis(affine[0] + centre * affine[1], affine[1], columns),
                false,
                TiffBlocks.of(file, tags, rows, columns, coding()));
    }

    private void checkSystem() {
        int projection = keys.getOrDefault(PROJECTED_KEY, 0);
        if (keys.getOrDefault(MODEL_KEY, projection == 0 ? GEOGRAPHIC_MODEL : 1) != GEOGRAPHIC_MODEL) {
            String code = projection == 0 || projection == USER_DEFINED ? "" : " (EPSG:" + projection + ")";
            throw file.unsupported(
                    "is projected%s, and terrain must be in longitude and latitude; %s", code, file.warping(true));
        }
        int system = keys.getOrDefault(GEOGRAPHIC_KEY, 0);
        if (OLD_DATUMS.contains(system)
                || !DEGREES.contains(keys.getOrDefault(ANGULAR_UNIT_KEY, 9102))
                || !Set.of(GREENWICH, USER_DEFINED).contains(keys.getOrDefault(MERIDIAN_KEY, GREENWICH))) {
            throw file.unsupported("is not in degrees from Greenwich on a geocentric datum; %s", file.warping(true));
        }
        if (ELLIPSOIDAL_HEIGHTS.contains(system) || ELLIPSOIDAL_HEIGHTS.contains(keys.getOrDefault(VERTICAL_KEY, 0))) {
            throw file.unsupported(
                    "has heights above the ellipsoid, and terrain must be above sea level; convert it with: %s",
                    file.command("gdalwarp -t_srs EPSG:4326+5773"));
        }
    }

    private void checkOneBand() {
        if (tags.whole(BANDS, 1) != 1 || tags.whole(PHOTOMETRIC, 1) == PALETTE) {
            throw file.unsupported(
                    "has colours or several bands; if the first holds heights, take it out with: %s",
                    file.command("gdal_translate -b 1"));
        }
        Optional<TiffTags> image = tags.next();
        for (int count = 0; image.isPresent() && count < MOST_IMAGES; count++) {
            if ((image.get().whole(SUBFILE_TYPE, 0) & MASK) != 0 && !tags.has(GDAL_NO_DATA)) {
                throw file.unsupported("marks its gaps with a mask, which is not read; %s", file.warping(true));
            }
            image = image.get().next();
        }
    }

    /** The longitude of the image's first corner and its step, then the same in latitude. */
    private double[] affine() {
        double[] matrix = tags.numbers(TRANSFORMATION);
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINT);
        boolean upright = tags.whole(ORIENTATION, 1) == 1;
        if (upright && scale.length >= 2 && tie.length == 6) {
            // A negative scale is nearly always the writer's mistake, so GDAL ignores its sign.
            double down = -Math.abs(scale[1]);
            return new double[] {tie[3] - tie[0] * scale[0], scale[0], tie[4] - tie[1] * down, down};
        }
        if (upright && matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
            return new double[] {matrix[3], matrix[0], matrix[7], matrix[5]};
        }
        if (matrix.length + tie.length == 0) {
            throw file.unsupported(
                    "does not say where it lies; if a world file does, join them with: %s",
                    file.command("gdal_translate"));
        }
        throw file.unsupported("is rotated, or placed by control points; %s", file.warping(true));
    }

    private HeightCoding coding() {
        long format = tags.whole(SAMPLE_FORMAT, 1);
        long bits = tags.whole(BITS, 1);
        SampleType type = SampleType.of(format >= 1 && format <= 3 ? "uif".charAt((int) format - 1) : '?', bits)
                .orElseThrow(() -> file.unsupported(
                        "has samples of %d bits in a form that is not read; rewrite it with: %s",
                        bits, file.command("gdal_translate -ot Float32")));
        String metadata = tags.text(GDAL_METADATA);
        if (item(metadata, "description").equals(Optional.of("geoid_undulation"))) {
            throw file.unsupported("holds a geoid; give a raster of the terrain's heights above sea level");
        }
        double declared =
                FEET.getOrDefault(keys.getOrDefault(VERTICAL_UNIT_KEY, keys.getOrDefault(VERTICAL_KEY, 0)), 1.0);
        double unit = item(metadata, "unittype")
                .map(name -> HeightCoding.metresIn(name, file))
                .orElse(declared);
        String noData = tags.text(GDAL_NO_DATA);
        return new HeightCoding(
                file,
                type,
                unit * item(metadata, "scale").map(this::number).orElse(1.0),
                unit * item(metadata, "offset").map(this::number).orElse(0.0),
                noData.isEmpty() ? List.of() : List.of(number(noData)));
    }

    private static Optional<String> item(String metadata, String role) {
        Matcher item = Pattern.compile(" role=\"" + role + "\"[^<>]{0,99}>([^<]{0,99})<")
                .matcher(metadata);
        return item.find() ? Optional.of(item.group(1)) : Optional.empty();
    }

    private double number(String text) {
        try {
            return text.toLowerCase(Locale.ROOT).matches("[-+]?(nan|inf.*)|.*#(qnan|ind|inf).*")
                    ? Double.NaN
                    : Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw file.damaged("%s is not a number", Messages.quote(text));
        }
    }
}
