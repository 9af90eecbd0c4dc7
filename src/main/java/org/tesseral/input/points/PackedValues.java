package org.tesseral.input.points;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesseral.table.ColumnSink;

/** Values of any type in one array of bytes, each behind a tag, since objects are slow to make and to send. */
final class PackedValues {
    private static final byte NULL = 0;
    private static final byte BOOLEAN = 1;
    private static final byte INT = 2;
    private static final byte LONG = 3;
    private static final byte REAL = 4;
    private static final byte BYTES = 5;
    private static final byte TEXT = 6;

    private ByteBuffer packed = ByteBuffer.allocate(1 << 12);

    void addNull() {
        start(NULL, 0);
    }

    void addBoolean(boolean value) {
        start(BOOLEAN, 1).put((byte) (value ? 1 : 0));
    }

    void addLong(long value) {
        start(LONG, Long.BYTES).putLong(value);
    }

    void addDouble(double value) {
        start(REAL, Double.BYTES).putDouble(value);
    }

    /** An empty text is null. */
    void addText(char[] characters, int from, int to) {
        int all = 0;
        for (int i = from; i < to; i++) {
            all |= characters[i];
        }
        if (from == to) {
            addNull();
        } else if (all < 0x80) {
            ByteBuffer out = start(TEXT, Integer.BYTES + to - from).putInt(to - from);
            for (int i = from; i < to; i++) {
                out.put((byte) characters[i]);
            }
        } else {
            addBytes(TEXT, new String(characters, from, to - from).getBytes(UTF_8));
        }
    }

    /** A value as Parquet stores it. */
    void add(@Nullable Object value) {
        if (value == null) {
            addNull();
        } else if (value instanceof Boolean flag) {
            addBoolean(flag);
        } else if (value instanceof Integer whole) {
            start(INT, Integer.BYTES).putInt(whole);
        } else if (value instanceof Long whole) {
            addLong(whole);
        } else if (value instanceof Number real) {
            addDouble(real.doubleValue());
        } else {
            addBytes(BYTES, (byte[]) value);
        }
    }

    private void addBytes(byte tag, byte[] bytes) {
        start(tag, Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    private ByteBuffer start(byte tag, int bytes) {
        if (packed.remaining() <= bytes) {
            packed = ByteBuffer.allocate(2 * (packed.position() + bytes + 1)).put(packed.flip());
        }
        return packed.put(tag);
    }

    /** Gives all that was added, and starts again. */
    byte[] take() {
        byte[] all = Arrays.copyOf(packed.array(), packed.position());
        packed.clear();
        return all;
    }

    static void copyNext(ByteBuffer values, ColumnSink column) {
        switch (values.get()) {
            case NULL -> column.addNull();
            case BOOLEAN -> column.addBoolean(values.get() != 0);
            case INT -> column.addInt(values.getInt());
            case LONG -> column.addLong(values.getLong());
            case REAL -> column.addDouble(values.getDouble());
            default -> column.addBytes(nextBytes(values));
        }
    }

    /** A Boolean, Integer, Long, Double, String or byte array, or null. */
    static @Nullable Object next(ByteBuffer values) {
        return switch (values.get()) {
            case NULL -> null;
            case BOOLEAN -> values.get() != 0;
            case INT -> values.getInt();
            case LONG -> values.getLong();
            case REAL -> values.getDouble();
            case TEXT -> new String(nextBytes(values), UTF_8);
            default -> nextBytes(values);
        };
    }

    private static byte[] nextBytes(ByteBuffer values) {
        byte[] bytes = new byte[values.getInt()];
        values.get(bytes);
        return bytes;
    }
}
