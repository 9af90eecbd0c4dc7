package org.tesseral.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import org.tesseral.io.WholeFile;
import org.tesseral.result.GridLayout;
import org.tesseral.store.Captions;
import org.tesseral.table.Column;

/**
 * A grid as an uncompressed GeoTIFF with one band for each quantity; BigTIFF from 4 GiB.
 *
 * <p>No library on Maven Central fits. NGA's {@code tiff} builds the whole file in memory, the JDK's writer has no
 * BigTIFF, and ImageIO writers seek in their output, which a Hadoop file system does not allow.
 */
final class GeoTiff implements WholeFile.Content {
    private static final int GDAL_METADATA = 42112;

    private static final int GDAL_NO_DATA = 42113;

    private static final int MODEL_TYPE_KEY = 1024;
    private static final int RASTER_TYPE_KEY = 1025;
    private static final int SYSTEM_KEY = 2048;
    private static final int CITATION_KEY = 2049;
    private static final int DATUM_KEY = 2050;
    private static final int ANGLE_UNIT_KEY = 2054;
    private static final int ELLIPSOID_KEY = 2056;
    private static final int SEMI_MAJOR_KEY = 2057;
    private static final int SEMI_MINOR_KEY = 2058;

    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_AREA = 1;
    private static final int PIXEL_IS_POINT = 2;
    private static final int EPSG_WGS84 = 4326;
    private static final int EPSG_DEGREE = 9102;
    private static final int USER_DEFINED = 32767;

    private final Raster raster;
    private final long largestClassicFile;

    GeoTiff(Export export) {
        this(Raster.ofOneDate(export), (1L << 32) - 1);
    }

    GeoTiff(Raster raster, long largestClassicFile) {
        this.raster = raster.bands().stream().anyMatch(raster::isProjGeoid) ? raster.withinOneTurn() : raster;
        this.largestClassicFile = largestClassicFile;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        long[] counts = new long
                [Math.multiplyExact(raster.grid().latitudes(), raster.bands().size())];
        Arrays.fill(counts, raster.rowBytes());
        TiffDirectory directory = directory(false, counts);
        if (directory.size() + counts.length * raster.rowBytes() > largestClassicFile) {
            directory = directory(true, counts);
        }
        out.write(directory.bytes());
        raster.writeBands(out, ByteOrder.LITTLE_ENDIAN);
    }

    private TiffDirectory directory(boolean big, long[] stripBytes) {
        int bands = raster.bands().size();
        TiffDirectory directory = new TiffDirectory(big);
        directory.integer(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, raster.columns());
        directory.integer(BaselineTIFFTagSet.TAG_IMAGE_LENGTH, raster.grid().latitudes());
        directory.shorts(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, repeated(Byte.SIZE * raster.valueBytes(), bands));
        directory.shorts(BaselineTIFFTagSet.TAG_COMPRESSION, BaselineTIFFTagSet.COMPRESSION_NONE);
        directory.shorts(
                BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION,
                BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
        directory.shorts(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, bands);
        directory.integer(BaselineTIFFTagSet.TAG_ROWS_PER_STRIP, 1);
        if (bands > 1) {
            directory.shorts(
                    BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION, BaselineTIFFTagSet.PLANAR_CONFIGURATION_PLANAR);
            directory.shorts(BaselineTIFFTagSet.TAG_EXTRA_SAMPLES, new int[bands - 1]);
        }
        directory.shorts(
                BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, repeated(BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT, bands));
        georeference(directory);
        directory.text(GDAL_METADATA, gdalMetadata());
        if (raster.bands().stream().anyMatch(Column::nullable)) {
            directory.text(GDAL_NO_DATA, "nan");
        }
        directory.offsets(BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS, stripBytes);
        // The offsets depend on the directory's size, which depends only on their number.
        directory.offsets(BaselineTIFFTagSet.TAG_STRIP_OFFSETS, stripBytes);
        directory.offsets(
                BaselineTIFFTagSet.TAG_STRIP_OFFSETS,
                LongStream.iterate(directory.size(), offset -> offset + raster.rowBytes())
                        .limit(stripBytes.length)
                        .toArray());
        return directory;
    }

    private static int[] repeated(int value, int times) {
        return IntStream.generate(() -> value).limit(times).toArray();
    }

    /** A grid of cells is tied at the first cell's corner, and a grid of nodes at the first node. */
    private void georeference(TiffDirectory directory) {
        GridLayout grid = raster.grid();
        double margin = raster.hasCells() ? grid.step() / 2 : 0;
        directory.doubles(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE, grid.step(), grid.step(), 0);
        directory.doubles(GeoTIFFTagSet.TAG_MODEL_TIE_POINT, 0, 0, 0, grid.west() - margin, grid.north() + margin, 0);

        // Each key is {id, the tag that holds its value or 0, count, the value or its index in that tag}.
        List<int[]> keys = new ArrayList<>();
        keys.add(new int[] {MODEL_TYPE_KEY, 0, 1, GEOGRAPHIC});
        keys.add(new int[] {RASTER_TYPE_KEY, 0, 1, raster.hasCells() ? PIXEL_IS_AREA : PIXEL_IS_POINT});
        keys.add(new int[] {SYSTEM_KEY, 0, 1, raster.isOnWgs84() ? EPSG_WGS84 : USER_DEFINED});
        if (!raster.isOnWgs84()) {
            String citation = raster.surfaceName() + "|";
            directory.text(GeoTIFFTagSet.TAG_GEO_ASCII_PARAMS, citation);
            directory.doubles(
                    GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS,
                    grid.semiMajorAxis(),
                    grid.semiMajorAxis() * (1 - grid.flattening()));
            keys.add(new int[] {CITATION_KEY, GeoTIFFTagSet.TAG_GEO_ASCII_PARAMS, citation.length(), 0});
            keys.add(new int[] {DATUM_KEY, 0, 1, USER_DEFINED});
            keys.add(new int[] {ANGLE_UNIT_KEY, 0, 1, EPSG_DEGREE});
            keys.add(new int[] {ELLIPSOID_KEY, 0, 1, USER_DEFINED});
            keys.add(new int[] {SEMI_MAJOR_KEY, GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS, 1, 0});
            keys.add(new int[] {SEMI_MINOR_KEY, GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS, 1, 1});
        }
        int[] versionAndCount = {1, 1, 0, keys.size()};
        keys.add(0, versionAndCount);
        directory.shorts(
                GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY,
                keys.stream().flatMapToInt(Arrays::stream).toArray());
    }

    /** TIFF has no tags for a band's name and unit; these are the ones that GDAL, and so QGIS, reads. */
    private String gdalMetadata() {
        StringBuilder xml = new StringBuilder("<GDALMetadata>\n");
        raster.provenance().forEach((name, value) -> xml.append(item(name, "", value)));
        for (int band = 0; band < raster.bands().size(); band++) {
            Column column = raster.bands().get(band);
            String sample = " sample=\"" + band + "\"";
            // These are the words of PROJ's profile, Geodetic TIFF grids.
            boolean forProj = raster.isProjGeoid(column);
            if (forProj) {
                xml.append(item("TYPE", "", "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"));
            }
            xml.append(item(
                            "DESCRIPTION",
                            sample + " role=\"description\"",
                            forProj ? "geoid_undulation" : column.name()))
                    .append(item("UNITTYPE", sample + " role=\"unittype\"", forProj ? "metre" : Raster.udunits(column)))
                    .append(item("long_name", sample, Captions.title(column)));
        }
        return xml.append("</GDALMetadata>").toString();
    }

    /** GDAL undoes the escapes twice: once as XML, and once more in each value. */
    private static String item(String name, String attributes, Object value) {
        String text = value instanceof Double number ? Gdf.plain(number) : value.toString();
        return "<Item name=\"" + name + "\"" + attributes + ">" + escaped(escaped(text)) + "</Item>\n";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
