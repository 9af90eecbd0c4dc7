package org.tesseral.store.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.ColumnType;

/**
 * Gathers one column of a row group as a single plain, uncompressed page. Computed doubles hardly compress, and a plain
 * page of them is a copy of the array, which is several times faster to write than value by value.
 */
public final class ColumnWriter implements ColumnSink {
    private final Column column;
    private final ColumnDescriptor descriptor;
    private final PrimitiveTypeName storedAs;
    private final BitSet nulls = new BitSet();
    private final BitSet booleans = new BitSet();
    private ByteBuffer values;
    private Statistics<?> statistics;
    private int rows;
    private int nullCount;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean holdsNaN;

    ColumnWriter(Column column, ColumnDescriptor descriptor, ByteBuffer buffer) {
        this.values = buffer.clear().order(ByteOrder.LITTLE_ENDIAN);
        this.column = column;
        this.descriptor = descriptor;
        this.storedAs = descriptor.getPrimitiveType().getPrimitiveTypeName();
        this.statistics = Statistics.createStats(descriptor.getPrimitiveType());
    }

    @Override
    public void addDouble(double value) {
        if (column.type() == ColumnType.FLOAT) {
            float rounded = (float) value;
            observe(rounded);
            reserve(Float.BYTES).putFloat(rounded);
        } else {
            expect(PrimitiveTypeName.DOUBLE);
            observe(value);
            reserve(Double.BYTES).putDouble(value);
        }
        rows++;
    }

    @Override
    public void addDoubles(double[] source, int from, int count) {
        observe(source, from, from + count);
        if (column.type() == ColumnType.FLOAT) {
            ByteBuffer target = reserve(count * Float.BYTES);
            for (int i = 0; i < count; i++) {
                target.putFloat((float) source[from + i]);
            }
            if (count > 0) {
                // A finite double can round to an infinite float.
                checkFinite((float) min);
                checkFinite((float) max);
            }
        } else {
            expect(PrimitiveTypeName.DOUBLE);
            ByteBuffer target = reserve(count * Double.BYTES);
            target.asDoubleBuffer().put(source, from, count);
            target.position(target.position() + count * Double.BYTES);
        }
        rows += count;
    }

    @Override
    public void addInt(int value) {
        expect(PrimitiveTypeName.INT32);
        statistics.updateStats(value);
        reserve(Integer.BYTES).putInt(value);
        rows++;
    }

    @Override
    public void addLong(long value) {
        expect(PrimitiveTypeName.INT64);
        statistics.updateStats(value);
        reserve(Long.BYTES).putLong(value);
        rows++;
    }

    @Override
    public void addString(String value) {
        expect(PrimitiveTypeName.BINARY);
        addBytes(value.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void addBytes(byte[] value) {
        statistics.updateStats(Binary.fromConstantByteArray(value));
        if (storedAs == PrimitiveTypeName.BINARY) {
            reserve(Integer.BYTES).putInt(value.length);
        }
        reserve(value.length).put(value);
        rows++;
    }

    @Override
    public void addBoolean(boolean value) {
        expect(PrimitiveTypeName.BOOLEAN);
        statistics.updateStats(value);
        booleans.set(rows - nullCount, value);
        rows++;
    }

    @Override
    public void addNull() {
        if (!column.nullable()) {
            throw new IllegalStateException("column " + column.name() + " takes no nulls");
        }
        nulls.set(rows++);
        nullCount++;
    }

    int rows() {
        return rows;
    }

    ByteBuffer buffer() {
        return values;
    }

    /** Writes what was gathered as one column chunk, and starts afresh. */
    void flushTo(ParquetFileWriter file) throws IOException {
        BytesInput data = column.type() == ColumnType.BOOLEAN
                ? packed(booleans, rows - nullCount)
                : BytesInput.from(values.array(), 0, values.position());
        BytesInput page = column.nullable() ? BytesInput.concat(definitionLevels(), data) : data;
        file.startColumn(descriptor, rows, CompressionCodecName.UNCOMPRESSED);
        file.writeDataPage(
                rows, (int) page.size(), page, finishedStatistics(), rows, Encoding.RLE, Encoding.RLE, Encoding.PLAIN);
        file.endColumn();

        statistics = Statistics.createStats(descriptor.getPrimitiveType());
        values.clear();
        nulls.clear();
        booleans.clear();
        rows = 0;
        nullCount = 0;
        min = Double.POSITIVE_INFINITY;
        max = Double.NEGATIVE_INFINITY;
        holdsNaN = false;
    }

    private Statistics<?> finishedStatistics() {
        if (holdsNaN) {
            // Readers order NaN differently, so any bounds could make one of them skip rows that it wants.
            return Statistics.getBuilderForReading(descriptor.getPrimitiveType())
                    .build();
        }
        statistics.incrementNumNulls(nullCount);
        if (min <= max) {
            // Parquet asks for -0 as a lower bound and +0 as an upper one.
            for (double bound : new double[] {min == 0 ? -0.0 : min, max == 0 ? 0.0 : max}) {
                if (column.type() == ColumnType.FLOAT) {
                    statistics.updateStats((float) bound);
                } else {
                    statistics.updateStats(bound);
                }
            }
        }
        return statistics;
    }

    /** Which rows have a value: the length in bytes, then one bit-packed run of Parquet's hybrid encoding. */
    private BytesInput definitionLevels() {
        nulls.flip(0, rows);
        BytesInput bits = packed(nulls, rows);
        BytesInput header = BytesInput.fromUnsignedVarInt((int) bits.size() << 1 | 1);
        return BytesInput.concat(BytesInput.fromInt((int) (header.size() + bits.size())), header, bits);
    }

    private static BytesInput packed(BitSet bits, int count) {
        return BytesInput.from(Arrays.copyOf(bits.toByteArray(), (count + Byte.SIZE - 1) / Byte.SIZE));
    }

    private void observe(double[] source, int from, int to) {
        double low = min;
        double high = max;
        for (int i = from; i < to; i++) {
            double value = source[i];
            // Rarely true, and true for NaN, so the common case costs two comparisons.
            if (!(value >= low && value <= high)) {
                observe(value);
                low = min;
                high = max;
            }
        }
    }

    private void observe(double value) {
        checkFinite(value);
        if (value < min) {
            min = value;
        }
        if (value > max) {
            max = value;
        }
    }

    private void checkFinite(double value) {
        column.checkFinite(value);
        holdsNaN |= Double.isNaN(value);
    }

    private ByteBuffer reserve(int bytes) {
        if (values.remaining() < bytes) {
            int capacity = Math.max(2 * values.capacity(), values.position() + bytes);
            values =
                    ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(values.flip());
        }
        return values;
    }

    private void expect(PrimitiveTypeName type) {
        if (storedAs != type) {
            throw new IllegalStateException("column " + column.name() + " holds " + column.type() + ", not " + type);
        }
    }
}
