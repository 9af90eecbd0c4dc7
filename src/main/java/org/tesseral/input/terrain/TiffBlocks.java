package org.tesseral.input.terrain;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.commons.io.IOUtils;

/** Decodes the strips or tiles of a TIFF image with one band. */
final class TiffBlocks implements Chunks.Decoder {
    static final int BITS = 258;

    private static final long serialVersionUID = 1L;

    private static final int COMPRESSION = 259;
    private static final int FILL_ORDER = 266;
    private static final int STRIP_OFFSETS = 273;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_LENGTH = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int HORIZONTAL_PREDICTOR = 2;
    private static final int FLOAT_PREDICTOR = 3;

    private final RasterFile file;
    private final HeightCoding coding;
    private final TiffCompression compression;
    private final long predictor;
    private final boolean bigEndian;
    private final boolean tiled;

    /** Whether a byte holds eight pixels, as in a mask. */
    private final boolean oneBit;

    private final long imageRows;
    private final long rows;
    private final long columns;
    private final long across;
    private final double[] offsets;
    private final double[] lengths;

    private TiffBlocks(RasterFile file, TiffTags tags, long imageRows, long imageColumns, HeightCoding coding) {
        this.file = file;
        this.coding = coding;
        this.imageRows = imageRows;
        long code = tags.whole(COMPRESSION, 1);
        compression = TiffCompression.withCode(code)
                .orElseThrow(() -> file.unsupported(
                        "is compressed in a way that is not read (TIFF's number %d, such as LERC or JPEG); %s",
                        code, file.retiling()));
        predictor = compression == TiffCompression.NONE || compression == TiffCompression.PACKBITS
                ? 1
                : tags.whole(PREDICTOR, 1);
        bigEndian = tags.order() == ByteOrder.BIG_ENDIAN;
        oneBit = tags.whole(BITS, 1) == 1;
        if (tags.whole(FILL_ORDER, 1) != 1) {
            throw file.unsupported("stores the bits of each byte in reverse; %s", file.retiling());
        }
        tiled = tags.has(TILE_WIDTH);
        rows = tiled ? tags.whole(TILE_LENGTH, 0) : Math.min(imageRows, tags.whole(ROWS_PER_STRIP, imageRows));
        columns = tiled ? tags.whole(TILE_WIDTH, 0) : imageColumns;
        if (rows < 1 || columns < 1 || predictor < 1 || predictor > FLOAT_PREDICTOR) {
            throw file.damaged("its blocks have no size, or an unknown predictor");
        }
        across = (imageColumns - 1) / columns + 1;
        offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        lengths = tags.numbers(tiled ? TILE_BYTES : STRIP_BYTES);
        if (offsets.length != across * ((imageRows - 1) / rows + 1) || lengths.length != offsets.length) {
            throw file.damaged("the number of its blocks does not fit its size");
        }
        for (int block = 0; block < offsets.length; block++) {
            file.require((long) offsets[block], (long) lengths[block]);
        }
    }

    static Chunks of(RasterFile file, TiffTags tags, long imageRows, long imageColumns, HeightCoding coding) {
        TiffBlocks blocks = new TiffBlocks(file, tags, imageRows, imageColumns, coding);
        long rowBytes = imageColumns * coding.type().bytes;
        if (blocks.isContiguous(rowBytes)) {
            return Chunks.plain(
                    file, (long) blocks.offsets[0], rowBytes, imageRows, imageColumns, tags.order(), coding);
        }
        return new Chunks(blocks.rows, blocks.columns, blocks);
    }

    /** Whether the rows are uncompressed and contiguous, so that a strip of any size can be read in pieces. */
    private boolean isContiguous(long rowBytes) {
        boolean run = !tiled && !oneBit && compression == TiffCompression.NONE;
        for (int strip = 0; run && strip < offsets.length; strip++) {
            run = offsets[strip] == offsets[0] + (double) strip * rows * rowBytes
                    && lengths[strip] == (double) Math.min(rows, imageRows - strip * rows) * rowBytes;
        }
        return run;
    }

    @Override
    public float[] decode(int chunkRow, int chunkColumn) {
        int block = (int) (chunkRow * across + chunkColumn);
        int nodes = (int) (rows * columns);
        if (lengths[block] == 0) {
            return coding.omittedBlock(nodes);
        }
        int rowBytes = oneBit ? ((int) columns + 7) / 8 : (int) columns * coding.type().bytes;
        int most = (int) rows * rowBytes;
        int needed = tiled ? most : (int) Math.min(rows, imageRows - chunkRow * rows) * rowBytes;
        file.checkHeap(most + (long) lengths[block]);
        ByteBuffer stored = file.read((long) offsets[block], (int) Math.min(lengths[block], Integer.MAX_VALUE - 8));
        byte[] bytes;
        try (InputStream in = compression.unpack(
                new ByteArrayInputStream(stored.array(), stored.arrayOffset(), stored.remaining()), most)) {
            bytes = IOUtils.toByteArray(in, needed);
            // Reading on to the end verifies the checksum, where there is one.
            if (in.readNBytes(most - needed + 1).length > most - needed) {
                throw new IOException("too long");
            }
        } catch (IOException e) {
            throw file.damaged("block %d does not unpack to its size", block + 1);
        } catch (NoClassDefFoundError e) {
            throw file.unsupported(
                    "is compressed with %s, which needs Spark's jars on the class path; add them, or %s",
                    compression, file.retiling());
        }
        if (oneBit) {
            return coding.heights(byteForEachBit(bytes, rowBytes), nodes);
        }
        ByteBuffer samples = ByteBuffer.wrap(bytes).order(Chunks.order(bigEndian || predictor == FLOAT_PREDICTOR));
        for (int start = 0; start < needed; start += rowBytes) {
            if (predictor == HORIZONTAL_PREDICTOR) {
                sumSamples(samples, start, start + rowBytes);
            } else if (predictor == FLOAT_PREDICTOR) {
                sumBytes(bytes, start, rowBytes);
            }
        }
        return coding.heights(samples, nodes);
    }

    /** Each row starts at the highest bit of a new byte. */
    private ByteBuffer byteForEachBit(byte[] packed, int rowBytes) {
        ByteBuffer pixels = ByteBuffer.allocate(packed.length / rowBytes * (int) columns);
        for (int start = 0; start < packed.length; start += rowBytes) {
            for (int column = 0; column < columns; column++) {
                pixels.put((byte) ((packed[start + column / 8] >> (7 - column % 8)) & 1));
            }
        }
        return pixels.flip();
    }

    /** Undoes predictor 2, which stores each sample as its difference from the one before, in integer arithmetic. */
    private void sumSamples(ByteBuffer row, int start, int end) {
        int size = coding.type().bytes;
        for (int at = start + size; at < end; at += size) {
            switch (size) {
                case 1 -> row.put(at, (byte) (row.get(at) + row.get(at - size)));
                case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - size)));
                case 4 -> row.putInt(at, row.getInt(at) + row.getInt(at - size));
                default -> row.putLong(at, row.getLong(at) + row.getLong(at - size));
            }
        }
    }

    /** Undoes predictor 3, which groups a row's bytes by significance and stores the differences of those bytes. */
    private void sumBytes(byte[] bytes, int start, int length) {
        byte[] planes = Arrays.copyOfRange(bytes, start, start + length);
        for (int at = 1; at < length; at++) {
            planes[at] += planes[at - 1];
        }
        System.arraycopy(Hdf5Filters.unshuffled(planes, coding.type().bytes), 0, bytes, start, length);
    }
}
