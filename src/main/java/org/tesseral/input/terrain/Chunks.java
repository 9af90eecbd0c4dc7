package org.tesseral.input.terrain;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How a raster is cut into the rectangles that are decoded at once, such as TIFF's tiles. Rows are in the file's order.
 *
 * @param rows of each chunk. Chunks at the edge have the full size, and reach past the raster
 */
record Chunks(long rows, long columns, Decoder decoder) implements Serializable {
    /** How many nodes are read at once from an uncompressed file. */
    private static final int PLAIN_NODES = 1 << 18;

    /** Gives the metres of a chunk, row by row, with NaN for no height. Chunks are counted from 0. */
    interface Decoder extends Serializable {
        float[] decode(int chunkRow, int chunkColumn);
    }

    /** Chunks of uncompressed rows, each of which starts {@code stride} bytes after the one before. */
    static Chunks plain(
            RasterFile file, long start, long stride, long rows, long columns, ByteOrder order, HeightCoding coding) {
        Tile.checkSize(file, rows, columns);
        long rowBytes = columns * coding.type().bytes;
        file.require(start, stride);
        file.require(start, (rows - 1) * stride + rowBytes);
        long together = stride == rowBytes ? Math.min(rows, Math.max(1, PLAIN_NODES / columns)) : 1;
        boolean bigEndian = order == ByteOrder.BIG_ENDIAN;
        return new Chunks(together, columns, (chunkRow, chunkColumn) -> {
            long first = chunkRow * together;
            ByteBuffer samples = file.read(start + first * stride, (int) (Math.min(together, rows - first) * rowBytes));
            return coding.heights(samples.order(order(bigEndian)), (int) (together * columns));
        });
    }

    /** ByteOrder is not serialisable, so decoders keep a boolean. */
    static ByteOrder order(boolean bigEndian) {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }
}
