package org.tesseral.store.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.schema.PrimitiveType;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnType;

/** Undoes {@link ColumnWriter}: a row group's one plain page becomes an array. */
public final class PageDecoder {
    private static final int INT96_BYTES = 12;

    private PageDecoder() {}

    public static ColumnBatch.Values decode(Column column, DataPage page, int rows) throws IOException {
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
        return new ColumnBatch.Values(array, nulls);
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
            values[row] = ParquetSchema.text(
                    type,
                    switch (type.getPrimitiveTypeName()) {
                        case INT32 -> (Object) bytes.getInt();
                        case INT64 -> (Object) bytes.getLong();
                        case INT96 -> take(bytes, INT96_BYTES);
                        case BINARY -> take(bytes, bytes.getInt());
                        default -> take(bytes, type.getTypeLength());
                    });
        }
        return values;
    }

    private static byte[] take(ByteBuffer bytes, int length) {
        byte[] value = new byte[length];
        bytes.get(value);
        return value;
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
