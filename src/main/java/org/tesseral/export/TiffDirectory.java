package org.tesseral.export;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.SortedMap;
import java.util.TreeMap;

/** The header and the one image directory of a little-endian TIFF or BigTIFF file, which come before the pixels. */
final class TiffDirectory {
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int LONG8 = 16;

    private record Field(int type, int count, ByteBuffer values) {}

    private final SortedMap<Integer, Field> fields = new TreeMap<>();
    private final boolean big;

    /** The bytes in an offset or a count. */
    private final int word;

    TiffDirectory(boolean big) {
        this.big = big;
        word = big ? Long.BYTES : Integer.BYTES;
    }

    void shorts(int tag, int... values) {
        ByteBuffer bytes = add(tag, SHORT, values.length, Short.BYTES);
        for (int value : values) {
            bytes.putShort((short) value);
        }
    }

    void integer(int tag, int value) {
        add(tag, LONG, 1, Integer.BYTES).putInt(value);
    }

    void offsets(int tag, long[] values) {
        ByteBuffer bytes = add(tag, big ? LONG8 : LONG, values.length, word);
        for (long value : values) {
            putWord(bytes, value);
        }
    }

    void doubles(int tag, double... values) {
        add(tag, DOUBLE, values.length, Double.BYTES).asDoubleBuffer().put(values);
    }

    void text(int tag, String text) {
        byte[] bytes = (text + '\0').getBytes(StandardCharsets.UTF_8);
        add(tag, ASCII, bytes.length, 1).put(bytes);
    }

    /** The length of {@link #bytes}, which is where the pixels start. */
    int size() {
        int size = directoryEnd();
        for (Field field : fields.values()) {
            size += field.values().capacity() > word ? padded(field.values().capacity()) : 0;
        }
        return size;
    }

    byte[] bytes() {
        ByteBuffer out = ByteBuffer.allocate(size()).order(ByteOrder.LITTLE_ENDIAN);
        out.put((byte) 'I').put((byte) 'I');
        if (big) {
            out.putShort((short) 43).putInt(word).putLong(2L * word).putLong(fields.size());
        } else {
            out.putShort((short) 42).putInt(2 * word).putShort((short) fields.size());
        }
        int free = directoryEnd();
        for (var entry : fields.entrySet()) {
            Field field = entry.getValue();
            byte[] values = field.values().array();
            out.putShort(entry.getKey().shortValue()).putShort((short) field.type());
            putWord(out, field.count());
            if (values.length <= word) {
                out.put(values).put(new byte[word - values.length]);
            } else {
                putWord(out, free);
                out.put(free, values);
                free += padded(values.length);
            }
        }
        return out.array();
    }

    /** The file header, the count, the entries, and the zero offset that says no directory follows. */
    private int directoryEnd() {
        return padded(2 * word + (big ? Long.BYTES : Short.BYTES) + fields.size() * (4 + 2 * word) + word);
    }

    private static int padded(int length) {
        return (length + 7) / 8 * 8;
    }

    private ByteBuffer add(int tag, int type, int count, int width) {
        ByteBuffer bytes = ByteBuffer.allocate(count * width).order(ByteOrder.LITTLE_ENDIAN);
        fields.put(tag, new Field(type, count, bytes));
        return bytes;
    }

    private void putWord(ByteBuffer bytes, long value) {
        if (big) {
            bytes.putLong(value);
        } else {
            bytes.putInt((int) value);
        }
    }
}
