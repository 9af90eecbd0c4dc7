package org.tesseral.input.terrain;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A raster's nodes in the rectangles that are decoded at once, in the file's own order of rows and columns.
 *
 * @param rows of each chunk; those at the edge have as many, whatever lies outside
 */
record Chunks(long rows, long columns, Decoder decoder) implements Serializable {
    /** Nodes that are read at once from a file that stores them plainly. */
    private static final int PLAIN_NODES = 1 << 18;

    /** Gives the metres of a chunk, row by row, with NaN for no height. Chunks are counted from 0. */
    interface Decoder extends Serializable {
        float[] decode(int chunkRow, int chunkColumn);
    }

    /** Rows that are not compressed, and whose starts lie so many bytes apart. */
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

    /** The order itself cannot be serialised. */
    static ByteOrder order(boolean bigEndian) {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }
}
