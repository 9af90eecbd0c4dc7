package org.tesseral.input.terrain;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The tags of one image in a TIFF or BigTIFF file. Values are read on request, and never from past the file's end. */
final class TiffTags {
    /** As many blocks as the globe has at 3″, in tiles of 256 nodes. */
    static final int MOST_VALUES = 1 << 21;

    private static final int MOST_TAGS = 4096;
    private static final int BIG_TIFF = 43;
    private static final Map<Integer, SampleType> TYPES = Map.ofEntries(
            Map.entry(1, SampleType.UINT8),
            Map.entry(2, SampleType.UINT8),
            Map.entry(3, SampleType.UINT16),
            Map.entry(4, SampleType.UINT32),
            Map.entry(8, SampleType.INT16),
            Map.entry(9, SampleType.INT32),
            Map.entry(11, SampleType.FLOAT32),
            Map.entry(12, SampleType.FLOAT64),
            Map.entry(16, SampleType.UINT64),
            Map.entry(17, SampleType.INT64));

    /** One tag. Its field holds the values if they fit, and otherwise their position in the file. */
    private record Entry(int type, long count, ByteBuffer field) {}

    private final RasterFile file;
    private final ByteOrder order;
    private final int width;
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final long next;

    /** The width is that of a position: 4 bytes, or 8 in BigTIFF. */
    private TiffTags(RasterFile file, ByteOrder order, int width, long position) {
        this.file = file;
        this.order = order;
        this.width = width;
        int countBytes = width == Long.BYTES ? Long.BYTES : Short.BYTES;
        ByteBuffer start = file.read(position, countBytes).order(order);
        long count = width == Long.BYTES ? start.getLong() : start.getChar();
        if (count < 1 || count > MOST_TAGS) {
            throw file.damaged("its list of tags has no sensible length");
        }
        ByteBuffer list = file.read(position + countBytes, (int) count * (4 + 2 * width) + width)
                .order(order);
        for (int i = 0; i < count; i++) {
            int tag = list.getChar();
            Entry entry = new Entry(list.getChar(), position(list), list.slice(list.position(), width));
            if (entries.put(tag, entry) != null) {
                throw file.damaged("it has the tag %d twice", tag);
            }
            list.position(list.position() + width);
        }
        next = position(list);
    }

    static TiffTags first(RasterFile file) {
        ByteBuffer header = file.read(0, 16);
        header.order(Chunks.order(header.get(0) == 'M'));
        boolean big = header.getChar(2) == BIG_TIFF;
        long position = big ? header.getLong(8) : Integer.toUnsignedLong(header.getInt(4));
        return new TiffTags(file, header.order(), big ? Long.BYTES : Integer.BYTES, position);
    }

    /** The file's next image, which is usually an overview or a mask. */
    Optional<TiffTags> next() {
        return next == 0 ? Optional.empty() : Optional.of(new TiffTags(file, order, width, next));
    }

    private long position(ByteBuffer bytes) {
        return width == Long.BYTES ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
    }

    ByteOrder order() {
        return order;
    }

    boolean has(int tag) {
        return entries.containsKey(tag);
    }

    /** A tag's values; empty if the tag is absent. */
    double[] numbers(int tag) {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return new double[0];
        }
        SampleType type = TYPES.get(entry.type());
        if (type == null || entry.count() < 0) {
            throw file.damaged("its tag %d is of an unknown type", tag);
        }
        if (entry.count() > MOST_VALUES) {
            throw file.tooLarge("has a tag with over %,d values; if it is not damaged, cut it into tiles", MOST_VALUES);
        }
        int bytes = (int) entry.count() * type.bytes;
        ByteBuffer field = entry.field().duplicate().order(order);
        ByteBuffer values =
                bytes <= width ? field : file.read(position(field), bytes).order(order);
        double[] numbers = new double[(int) entry.count()];
        Arrays.setAll(numbers, i -> type.next(values));
        return numbers;
    }

    long whole(int tag, long otherwise) {
        double[] values = numbers(tag);
        return values.length == 0 ? otherwise : (long) values[0];
    }

    String text(int tag) {
        int[] characters = Arrays.stream(numbers(tag))
                .mapToInt(value -> (int) value & 0xff)
                .toArray();
        return new String(characters, 0, characters.length).replace("\0", "").strip();
    }
}
