package org.tesseral.store.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.ColumnType;

/**
 * Gathers one column of a row group as a single page. A plain page of doubles is a copy of the array, which is several
 * times faster to write than value by value. A column that repeats itself becomes a {@link ValueDictionary}.
 */
final class ColumnWriter implements ColumnSink {
    private final Column column;
    private final ColumnDescriptor descriptor;
    private final PrimitiveTypeName storedAs;
    private final BitSet nulls = new BitSet();
    private final BitSet booleans = new BitSet();
    private final Extremes extremes = new Extremes();

    /** Stands for all the rows so far, or else for none. */
    private final AxisRuns onAxis = new AxisRuns();

    private ByteBuffer values;
    private Statistics<?> statistics;
    private int rows;
    private int nullCount;

    /** A column that has once filled a row group without repeating itself stays plain for the rest of its part. */
    private boolean mayRepeat = true;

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
            column.checkFinite(rounded);
            extremes.add(rounded);
            reserve(Float.BYTES).putFloat(rounded);
        } else {
            expect(PrimitiveTypeName.DOUBLE);
            column.checkFinite(value);
            extremes.add(value);
            reserve(Double.BYTES).putDouble(value);
        }
        rows++;
    }

    /** A value that is not finite shows in the extremes, and stops the job before its page is written. */
    @Override
    public void addDoubles(double[] source, int from, int count) {
        putDoubles(source, from, count);
        rows += count;
    }

    private void putDoubles(double[] source, int from, int count) {
        extremes.add(source, from, count);
        if (column.type() == ColumnType.FLOAT) {
            ByteBuffer target = reserve(count * Float.BYTES);
            for (int i = 0; i < count; i++) {
                target.putFloat((float) source[from + i]);
            }

        } else {
            expect(PrimitiveTypeName.DOUBLE);
            ByteBuffer target = reserve(count * Double.BYTES);
            target.asDoubleBuffer().put(source, from, count);
            target.position(target.position() + count * Double.BYTES);
        }
    }

    @Override
    public void addAtTick(double[] axis, int tick, int count) {
        if (!addOnAxis(axis, tick, count, false)) {
            ColumnSink.super.addAtTick(axis, tick, count);
        }
    }

    @Override
    public void addAlong(double[] axis, int from, int count) {
        if (!addOnAxis(axis, from, count, true)) {
            addDoubles(axis, from, count);
        }
    }

    private boolean addOnAxis(double[] axis, int first, int count, boolean advances) {
        expect(PrimitiveTypeName.DOUBLE);
        if (count == 0 || onAxis.rows() < rows || !onAxis.takes(axis)) {
            return false;
        }
        onAxis.add(axis, first, count, advances);
        rows += count;
        return true;
    }

    private void leaveAxis() {
        if (onAxis.rows() > 0) {
            double[] earlier = onAxis.takeValues();
            putDoubles(earlier, 0, earlier.length);
        }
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

    @Override
    public int rows() {
        return rows;
    }

    /** What the rows take before encoding. */
    long plainBytes() {
        return values.position() + (long) onAxis.rows() * Double.BYTES;
    }

    ByteBuffer buffer() {
        return values;
    }

    /** Writes what was gathered as one column chunk, and starts afresh. */
    void flushTo(ParquetFileWriter file, PageCompressor compressor) throws IOException {
        Optional<ValueDictionary> dictionary = dictionary();
        Statistics<?> finished = finishedStatistics();
        mayRepeat = dictionary.isPresent() || rows - nullCount < rows / 2;
        file.startColumn(descriptor, rows, compressor.name());
        if (dictionary.isPresent()) {
            BytesInput entries = dictionary.get().entries();
            file.writeDictionaryPage(new DictionaryPage(
                    compressor.compress(entries),
                    (int) entries.size(),
                    dictionary.get().size(),
                    Encoding.PLAIN));
        }
        BytesInput data = dictionary.map(ValueDictionary::places).orElseGet(this::plainValues);
        BytesInput page = column.nullable() ? BytesInput.concat(definitionLevels(), data) : data;
        Encoding encoding = dictionary.isPresent() ? Encoding.RLE_DICTIONARY : Encoding.PLAIN;
        file.writeDataPage(
                rows,
                (int) page.size(),
                compressor.compress(page),
                finished,
                rows,
                Encoding.RLE,
                Encoding.RLE,
                encoding);
        file.endColumn();

        statistics = Statistics.createStats(descriptor.getPrimitiveType());
        values.clear();
        nulls.clear();
        booleans.clear();
        rows = 0;
        nullCount = 0;
    }

    private Optional<ValueDictionary> dictionary() {
        if (onAxis.repeats()) {
            return Optional.of(onAxis.takeDictionary(extremes));
        }
        leaveAxis();
        if (!mayRepeat) {
            return Optional.empty();
        }
        return switch (storedAs) {
            case DOUBLE, INT64 -> ValueDictionary.ofNumbers(values, Long.BYTES);
            case FLOAT, INT32 -> ValueDictionary.ofNumbers(values, Integer.BYTES);
            case BINARY -> ValueDictionary.ofStrings(values, rows - nullCount);
            default -> Optional.empty();
        };
    }

    /** Parquet copies an array to find its checksum, and not a buffer. */
    private BytesInput plainValues() {
        return column.type() == ColumnType.BOOLEAN
                ? packed(booleans, rows - nullCount)
                : BytesInput.from(ByteBuffer.wrap(values.array(), 0, values.position()));
    }

    private Statistics<?> finishedStatistics() {
        double[] bounds = extremes.take();
        boolean single = column.type() == ColumnType.FLOAT;
        for (int i = 0; i < bounds.length; i++) {
            // A finite double can round to an infinite float.
            double bound = single ? (float) bounds[i] : bounds[i];
            column.checkFinite(bound);
            if (Double.isNaN(bound)) {
                // Readers order NaN differently, so any bounds could make one of them skip rows that it wants.
                return Statistics.getBuilderForReading(descriptor.getPrimitiveType())
                        .build();
            }
            if (bound == 0) {
                // Parquet asks for -0 as a lower bound and +0 as an upper one.
                bound = i == 0 ? -0.0 : 0.0;
            }
            if (single) {
                statistics.updateStats((float) bound);
            } else {
                statistics.updateStats(bound);
            }
        }
        statistics.incrementNumNulls(nullCount);
        return statistics;
    }

    /** Which rows have a value, after the length of that in bytes. */
    private BytesInput definitionLevels() {
        int[] levels = new int[rows];
        Arrays.fill(levels, 1);
        nulls.stream().forEach(row -> levels[row] = 0);
        BytesInput runs = RunLengths.encode(levels, 1);
        return BytesInput.concat(BytesInput.fromInt((int) runs.size()), runs);
    }

    private static BytesInput packed(BitSet bits, int count) {
        return BytesInput.from(Arrays.copyOf(bits.toByteArray(), (count + Byte.SIZE - 1) / Byte.SIZE));
    }

    private ByteBuffer reserve(int bytes) {
        leaveAxis();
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
