package org.tesseral.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType;

/** Undoes {@link ColumnWriter}: a row group's one plain page becomes an array. */
final class PageDecoder {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private PageDecoder() {}

    static Batch.Values decode(Column column, DataPage page, int rows) throws IOException {
        if (!(page instanceof DataPageV1 plain)
                || plain.getValueEncoding() != Encoding.PLAIN
                || plain.getValueCount() != rows) {
            throw new IOException("column " + column.name() + " is not laid out as Tesseral writes it");
        }
        ByteBuffer bytes =
                plain.getBytes().toInputStream().slice((int) plain.getBytes().size());
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        BitSet nulls = column.nullable() ? readNulls(bytes, rows) : new BitSet();
        Object array = switch (column.type()) {
            case DOUBLE, FLOAT -> doubles(bytes, rows, nulls, column.type() == ColumnType.FLOAT);
            case LONG, TIMESTAMP -> longs(bytes, rows, nulls);
            case STRING, OTHER -> strings(bytes, rows, nulls, ParquetSchema.field(column));
            case BOOLEAN -> booleans(bytes, rows, nulls);
        };
        return new Batch.Values(array, nulls);
    }

    /** The definition levels are a single bit-packed run, so their last bytes are a bit for each row. */
    private static BitSet readNulls(ByteBuffer bytes, int rows) {
        int length = bytes.getInt();
        int end = bytes.position() + length;
        int packed = (rows + Byte.SIZE - 1) / Byte.SIZE;
        BitSet nulls = BitSet.valueOf(bytes.slice(end - packed, packed));
        nulls.flip(0, rows);
        bytes.position(end);
        return nulls;
    }

    private static double[] doubles(ByteBuffer bytes, int rows, BitSet nulls, boolean single) {
        double[] values = new double[rows];
        if (nulls.isEmpty() && !single) {
            bytes.asDoubleBuffer().get(values);
            return values;
        }
        for (int row = 0; row < rows; row++) {
            values[row] = nulls.get(row) ? Double.NaN : single ? bytes.getFloat() : bytes.getDouble();
        }
        return values;
    }

    private static long[] longs(ByteBuffer bytes, int rows, BitSet nulls) {
        long[] values = new long[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = nulls.get(row) ? 0 : bytes.getLong();
        }
        return values;
    }

    private static String[] strings(ByteBuffer bytes, int rows, BitSet nulls, PrimitiveType type) {
        String[] values = new String[rows];
        Arrays.fill(values, "");
        for (int row = nulls.nextClearBit(0); row < rows; row = nulls.nextClearBit(row + 1)) {
            values[row] = switch (type.getPrimitiveTypeName()) {
                case INT32 -> type.stringifier().stringify(bytes.getInt());
                case INT64 -> type.stringifier().stringify(bytes.getLong());
                case INT96 -> legacyTimestamp(bytes.getLong(), bytes.getInt());
                case BINARY -> type.stringifier().stringify(take(bytes, bytes.getInt()));
                default -> type.stringifier().stringify(take(bytes, type.getTypeLength()));
            };
        }
        return values;
    }

    /** Spark still writes its timestamps in this form by default. */
    private static String legacyTimestamp(long nanosOfDay, int julianDay) {
        return Instant.EPOCH
                .plus(julianDay - JULIAN_DAY_OF_1970, ChronoUnit.DAYS)
                .plusNanos(nanosOfDay)
                .toString();
    }

    private static Binary take(ByteBuffer bytes, int length) {
        ByteBuffer value = bytes.slice(bytes.position(), length);
        bytes.position(bytes.position() + length);
        return Binary.fromConstantByteBuffer(value);
    }

    private static boolean[] booleans(ByteBuffer bytes, int rows, BitSet nulls) {
        BitSet bits = BitSet.valueOf(bytes);
        boolean[] values = new boolean[rows];
        int next = 0;
        for (int row = nulls.nextClearBit(0); row < rows; row = nulls.nextClearBit(row + 1)) {
            values[row] = bits.get(next++);
        }
        return values;
    }
}
