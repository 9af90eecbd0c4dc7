package org.tesseral.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tesseral.time.Dates;

/**
 * Consecutive values of one column in memory. They lie in primitive arrays, text included, since objects are slow to
 * create and to send to an executor.
 */
public final class ColumnValues implements ColumnSink, Serializable {
    private static final long serialVersionUID = 1L;

    /** How the values were added. A column of {@link ColumnType#OTHER} may have any of the last three. */
    private enum Storage {
        DOUBLE,
        BOOLEAN,
        INT,
        LONG,
        BYTES
    }

    private final Column column;
    private final transient @Nullable Queue<double[]> spare;
    private transient @Nullable Function<Object, String> printer;
    private Storage storage;
    private double[] doubles = {};

    /** Whole numbers, and booleans as 0 or 1. For text and other bytes, the index at which each value ends. */
    private long[] longs = {};

    private byte[] bytes = {};
    private int byteCount;
    private BitSet nulls = new BitSet();
    private int rows;
    private int expectedRows;

    public ColumnValues(Column column, int expectedRows) {
        this(column, expectedRows, null);
    }

    /** Doubles go into the spare arrays, if there are any. Such an array may be longer than the rows in it. */
    ColumnValues(Column column, int expectedRows, @Nullable Queue<double[]> spare) {
        this.column = column;
        this.expectedRows = expectedRows;
        this.spare = spare;
        boolean real = column.type() == ColumnType.DOUBLE || column.type() == ColumnType.FLOAT;
        storage = real ? Storage.DOUBLE : Storage.LONG;
    }

    public Column column() {
        return column;
    }

    @Override
    public int rows() {
        return rows;
    }

    /** The rows that hold a null. */
    public BitSet nulls() {
        return nulls;
    }

    /** The array of a double or float column, with NaN where it is null. */
    public double[] doubles() {
        return doubles;
    }

    /** The array of a long column, or of a timestamp column in microseconds, with zero where it is null. */
    public long[] longs() {
        return longs;
    }

    /** A row of a string column in UTF-8, or of a column that Parquet stores as bytes. */
    public byte[] bytes(int row) {
        return Arrays.copyOfRange(bytes, row == 0 ? 0 : (int) longs[row - 1], (int) longs[row]);
    }

    /** A row as it was added: a Double, Boolean, Integer, Long or byte array. It must not be null. */
    public Object value(int row) {
        return switch (storage) {
            case DOUBLE -> doubles[row];
            case BOOLEAN -> longs[row] != 0;
            case INT -> (int) longs[row];
            case LONG -> longs[row];
            case BYTES -> bytes(row);
        };
    }

    /** A row of any column as text, which is empty for a null. Timestamps are in ISO 8601. */
    public String text(int row) {
        if (nulls.get(row)) {
            return "";
        }
        return switch (column.type()) {
            case DOUBLE, LONG, BOOLEAN -> value(row).toString();
            case FLOAT -> Float.toString((float) doubles[row]);
            case TIMESTAMP -> Dates.ofMicros(longs[row]).toString();
            case STRING -> new String(bytes(row), UTF_8);
            case OTHER -> {
                printer = printer == null ? ParquetSchema.printer(column) : printer;
                yield printer.apply(value(row));
            }
        };
    }

    /** Adds one row's value to another column of the same type. */
    public void copy(int row, ColumnSink target) {
        if (nulls.get(row)) {
            target.addNull();
            return;
        }
        switch (storage) {
            case DOUBLE -> target.addDouble(doubles[row]);
            case BOOLEAN -> target.addBoolean(longs[row] != 0);
            case INT -> target.addInt((int) longs[row]);
            case LONG -> target.addLong(longs[row]);
            case BYTES -> target.addBytes(bytes(row));
        }
    }

    /** Moves the values to a new object, and leaves this one empty for the next rows. */
    public ColumnValues take() {
        ColumnValues full = new ColumnValues(column, rows);
        full.storage = storage;
        full.doubles = spare == null && doubles.length > rows ? Arrays.copyOf(doubles, rows) : doubles;
        full.longs = longs.length > rows ? Arrays.copyOf(longs, rows) : longs;
        full.bytes = Arrays.copyOf(bytes, byteCount);
        full.nulls = nulls;
        full.rows = rows;
        // The next batch is nearly always as long as this one, and then its arrays need not grow.
        expectedRows = rows;
        doubles = new double[0];
        longs = new long[0];
        nulls = new BitSet();
        byteCount = 0;
        rows = 0;
        return full;
    }

    @Override
    public void addDouble(double value) {
        double stored = column.type() == ColumnType.FLOAT ? (float) value : value;
        column.checkFinite(stored);
        int row = reserveDoubles(1);
        doubles[row] = stored;
    }

    @Override
    public void addDoubles(double[] source, int from, int count) {
        int first = reserveDoubles(count);
        System.arraycopy(source, from, doubles, first, count);
        if (column.type() == ColumnType.FLOAT) {
            for (int row = first; row < rows; row++) {
                doubles[row] = (float) doubles[row];
            }
        }
        if (!Double.isFinite(sum(doubles, first, rows))) {
            Arrays.stream(doubles, first, rows).forEach(column::checkFinite);
        }
    }

    /** The sum is finite only if every value is. Four partial sums take a third of the time of testing each value. */
    private static double sum(double[] values, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += values[i];
            second += values[i + 1];
            third += values[i + 2];
            fourth += values[i + 3];
        }
        for (; i < to; i++) {
            first += values[i];
        }
        return first + second + third + fourth;
    }

    @Override
    public void addAtTick(double[] axis, int tick, int count) {
        column.checkFinite(axis[tick]);
        int first = reserveDoubles(count);
        Arrays.fill(doubles, first, rows, axis[tick]);
    }

    @Override
    public void addInt(int value) {
        add(Storage.INT, value);
    }

    @Override
    public void addLong(long value) {
        add(Storage.LONG, value);
    }

    @Override
    public void addBoolean(boolean value) {
        add(Storage.BOOLEAN, value ? 1 : 0);
    }

    @Override
    public void addString(String value) {
        addBytes(value.getBytes(UTF_8));
    }

    @Override
    public void addBytes(byte[] value) {
        if (byteCount + value.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (byteCount + value.length));
        }
        System.arraycopy(value, 0, bytes, byteCount, value.length);
        byteCount += value.length;
        add(Storage.BYTES, byteCount);
    }

    @Override
    public void addNull() {
        nulls.set(rows);
        if (storage == Storage.DOUBLE) {
            int row = reserveDoubles(1);
            doubles[row] = Double.NaN;
        } else {
            add(storage, byteCount);
        }
    }

    private void add(Storage kind, long value) {
        storage = kind;
        if (rows == longs.length) {
            longs = Arrays.copyOf(longs, Math.max(expectedRows, 2 * rows + 1));
        }
        longs[rows++] = value;
    }

    /** Makes room for more rows, and returns the first of them. */
    private int reserveDoubles(int count) {
        if (rows + count > doubles.length) {
            double[] recycled = rows == 0 && spare != null ? spare.poll() : null;
            doubles = recycled != null && recycled.length >= count
                    ? recycled
                    : Arrays.copyOf(doubles, Math.max(rows + count, Math.max(expectedRows, 2 * doubles.length)));
        }
        rows += count;
        return rows - count;
    }
}
