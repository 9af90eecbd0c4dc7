package org.tesseral.input.terrain;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.input.terrain.crs.GeoKeys;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/** Reads GeoTIFF (OGC 19-008r4), with GDAL's tags for no-data, scale and unit, and its masks. Overviews are not used. */
final class GeoTiffReader {
    private static final int SUBFILE_TYPE = 254;
    private static final int WIDTH = 256;
    private static final int LENGTH = 257;
    private static final int PHOTOMETRIC = 262;
    private static final int ORIENTATION = 274;
    private static final int BANDS = 277;
    private static final int EXTRA_SAMPLES = 338;
    private static final int SAMPLE_FORMAT = 339;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NO_DATA = 42113;

    private static final int PALETTE = 3;
    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final int MOST_IMAGES = 64;

    private final RasterBand band;
    private final RasterFile file;
    private final TiffTags tags;
    private final GeoKeys keys;

    GeoTiffReader(RasterBand band) {
        this.band = band;
        file = band.file;
        tags = TiffTags.first(file);
        keys = new GeoKeys(
                tags.numbers(GeoKeys.DIRECTORY_TAG), tags.numbers(GeoKeys.NUMBERS_TAG), tags.text(GeoKeys.TEXTS_TAG));
    }

    Tile tile() throws IOException {
        describeBand();
        Map<String, String> auxiliary = band.addAuxiliary(true);
        band.checkPosition();
        checkOneBand();
        long rows = tags.whole(LENGTH, 0);
        long columns = tags.whole(WIDTH, 0);
        Tile.checkSize(file, rows, columns);
        boolean moved = auxiliary.containsKey("GeoTransform");
        double[] affine = moved ? affine(auxiliary.getOrDefault("GeoTransform", "")) : affine();
        // The transform in a sidecar is always to a pixel's corner.
        double centre = keys.pixelIsPoint() && !moved ? 0 : 0.5;
        Tile tile = new Tile(
                file,
                new RasterAxis(affine[2] + centre * affine[3], affine[3], rows),
                new RasterAxis(affine[0] + centre * affine[1], affine[1], columns),
                false,
                TiffBlocks.of(file, tags, rows, columns, band.coding(sampleType())));
        return internalMask().map(mask -> masked(tile, file, mask)).orElse(tile);
    }

    /** A tile with no heights where this image, of its own file or of a .msk, is zero. */
    static Tile masked(Tile tile, RasterFile file, TiffTags mask) {
        long rows = mask.whole(LENGTH, 0);
        long columns = mask.whole(WIDTH, 0);
        long bits = mask.whole(TiffBlocks.BITS, 1);
        if (rows != tile.latitudes().count()
                || columns != tile.longitudes().count()
                || (bits != 1 && bits != 8)
                || mask.whole(BANDS, 1) != 1) {
            throw file.damaged("its mask does not fit the raster");
        }
        HeightCoding zeroIsNoData = new HeightCoding(file, SampleType.UINT8, 1, 0, List.of(0.0), 0, 255);
        return tile.withMask(TiffBlocks.of(file, mask, rows, columns, zeroIsNoData));
    }

    private Optional<TiffTags> internalMask() {
        Optional<TiffTags> image = tags.next();
        for (int count = 0; image.isPresent() && count < MOST_IMAGES; count++) {
            long kind = image.get().whole(SUBFILE_TYPE, 0) & (OVERVIEW | MASK);
            if (kind == MASK) {
                return image;
            }
            if (kind == 0) {
                band.note(Note.warning(
                        "unused-raster-part", "%s holds several images, and only the first is used.", file.name()));
                break;
            }
            image = image.get().next();
        }
        return Optional.empty();
    }

    private void checkOneBand() {
        if (tags.whole(BANDS, 1) != 1 || tags.whole(PHOTOMETRIC, 1) == PALETTE) {
            boolean alpha = Arrays.stream(tags.numbers(EXTRA_SAMPLES)).anyMatch(kind -> kind != 0);
            throw file.unsupported(
                    "has colours or several bands; if the first holds heights, take it out with: %s",
                    file.command("gdal_translate -b 1 -ot Float32" + (alpha ? " -mask mask,1" : "")));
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
            if (scale[1] < 0) {
                band.note(Note.warning(
                        "unused-raster-part",
                        "%s has a negative pixel scale, which would put its first row in the south. As in GDAL, that row is put in the north.",
                        file.name()));
            }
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
        throw file.unsupported("is rotated, or placed by control points; %s", band.warping());
    }

    /** The same from the six numbers of GDAL's geotransform. */
    private double[] affine(String geotransform) {
        double[] terms = Arrays.stream(geotransform.split(",", -1))
                .mapToDouble(band::number)
                .toArray();
        if (terms.length != 6 || terms[2] != 0 || terms[4] != 0) {
            throw file.unsupported("is rotated by its .aux.xml; %s", band.warping());
        }
        return new double[] {terms[0], terms[1], terms[3], terms[5]};
    }

    private SampleType sampleType() {
        long format = tags.whole(SAMPLE_FORMAT, 1);
        long bits = tags.whole(TiffBlocks.BITS, 1);
        return SampleType.of(format >= 1 && format <= 3 ? "uif".charAt((int) format - 1) : '?', bits)
                .orElseThrow(() -> file.unsupported(
                        "has samples of %d bits in a form that is not read; rewrite it with: %s",
                        bits, file.command("gdal_translate -ot Float64")));
    }

    private void describeBand() {
        String metadata = tags.text(GDAL_METADATA);
        if (item(metadata, "role", "description").matches("geoid_undulation|vertical_offset")) {
            throw file.unsupported("holds a geoid; give a raster of the terrain's heights above sea level");
        }
        band.system = keys.system();
        band.compareUnits(band.system.unit(), keys.unitOfVerticalCode());
        band.unit = item(metadata, "role", "unittype");
        band.describe(name -> item(metadata, "name", name));
        String scale = item(metadata, "role", "scale");
        String offset = item(metadata, "role", "offset");
        if (scale.isEmpty() && offset.isEmpty()) {
            scaleByThirdAxis();
        } else {
            band.scale = scale.isEmpty() ? 1 : band.number(scale);
            band.offset = offset.isEmpty() ? 0 : band.number(offset);
        }
        if (!tags.text(GDAL_NO_DATA).isEmpty()) {
            band.noData.add(band.number(tags.text(GDAL_NO_DATA)));
        }
    }

    /** With a vertical system, the tags that place the pixels also turn their values into heights. */
    private void scaleByThirdAxis() {
        double[] scale = Arrays.copyOf(tags.numbers(PIXEL_SCALE), 3);
        double[] tie = Arrays.copyOf(tags.numbers(TIE_POINT), 6);
        double[] matrix = Arrays.copyOf(tags.numbers(TRANSFORMATION), 16);
        double factor = tags.has(PIXEL_SCALE) ? scale[2] : matrix[10];
        double offset = tags.has(PIXEL_SCALE) ? tie[5] - tie[2] * factor : matrix[11];
        if (keys.hasVerticalSystem() && tags.has(PIXEL_SCALE) && factor != 0) {
            band.scale = factor;
            band.offset = offset;
        } else if ((factor != 0 && factor != 1) || (offset != 0 && tags.numbers(TIE_POINT).length <= 6)) {
            band.note(Note.warning(
                    "unused-raster-part",
                    "The tags that place %s give its heights a scale of %s and an offset of %s. As in GDAL, those are not used, since they need a vertical system and a pixel scale.",
                    file.name(),
                    Messages.plain(factor),
                    Messages.plain(offset)));
        }
    }

    /** The text of the item of GDAL's metadata that has this attribute; empty if there is none. */
    private static String item(String metadata, String attribute, String value) {
        Matcher item = Pattern.compile(" " + attribute + "=\"" + value + "\"[^<>]{0,99}>([^<]{0,999})<")
                .matcher(metadata);
        return item.find() ? item.group(1).strip() : "";
    }
}
