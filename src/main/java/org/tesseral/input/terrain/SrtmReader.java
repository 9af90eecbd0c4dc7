package org.tesseral.input.terrain;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads SRTM's tiles: big-endian 16-bit heights of a 1° square, from north to south. Only the name says where it is. */
final class SrtmReader {
    private static final Pattern SOUTH_WEST = Pattern.compile("([NS])(\\d\\d)_?([EW])(\\d{3})");

    /** Beyond 50° of latitude, some 1″ tiles have a step of 2″ in longitude. */
    private static final int NARROW_ROWS = 3601;

    private static final int NARROW_COLUMNS = 1801;

    private SrtmReader() {}

    static boolean isNamed(String fileName) {
        return fileName.matches("(?i).*\\.hgt(\\.gz|\\.bz2)?");
    }

    /** The rows of a tile of this size, or zero if there is no such tile. */
    static int rowsIn(long bytes) {
        long side = Math.round(Math.sqrt(bytes / 2.0));
        if (bytes == 2L * NARROW_ROWS * NARROW_COLUMNS) {
            return NARROW_ROWS;
        }
        return side > 100 && 2 * side * side == bytes && 7200 % (side - 1) == 0 ? (int) side : 0;
    }

    static Tile read(RasterBand band) throws IOException {
        RasterFile file = band.file;
        Matcher corner = SOUTH_WEST.matcher(file.fileName().toUpperCase(Locale.ROOT));
        if (!corner.find() || Integer.parseInt(corner.group(2)) > 90 || Integer.parseInt(corner.group(4)) > 360) {
            throw file.unsupported(
                    "is an SRTM tile, which only its name places; name it by its south-west corner, as in"
                            + " N43E007.hgt");
        }
        int rows = rowsIn(file.size());
        if (rows == 0) {
            throw file.damaged(
                    "it has %,d bytes, and an SRTM tile has 2,884,802 at 3″ or 25,934,402 at 1″", file.size());
        }
        long columns = file.size() / 2 / rows;
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equals("S") ? -1 : 1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equals("W") ? -1 : 1);
        band.noData.add(-32_768.0);
        band.addAuxiliary(false);
        band.checkPosition();
        HeightCoding coding = band.coding(SampleType.INT16);
        return new Tile(
                file,
                new RasterAxis(south + 1, -1.0 / (rows - 1), rows),
                new RasterAxis(west, 1.0 / (columns - 1), columns),
                false,
                Chunks.plain(file, 0, 2 * columns, rows, columns, ByteOrder.BIG_ENDIAN, coding));
    }
}
