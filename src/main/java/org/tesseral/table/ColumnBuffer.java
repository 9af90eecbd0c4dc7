package org.tesseral.table;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;

/** The values of one column in an array of its type, as a {@link ColumnBatch} holds them. */
final class ColumnBuffer implements ColumnSink {
    private final Column column;
    private Object array;
    private int capacity;
    private BitSet nulls = new BitSet();
    private int rows;
    private int usualRows;

    ColumnBuffer(Column column) {
        this.column = column;
        array = allocate(0);
    }

    String name() {
        return column.name();
    }

    int rows() {
        return rows;
    }

    /** Hands over the values, of which there must be so many, and starts afresh. */
    ColumnBatch.Values take(int expected) {
        if (rows != expected) {
            throw new IllegalStateException("column " + name() + " has " + rows + " values for " + expected + " rows");
        }
        if (capacity > rows) {
            resize(rows);
        }
        ColumnBatch.Values values = new ColumnBatch.Values(array, nulls);
        // The next batch is nearly always as long as this one, and then nothing is copied.
        array = allocate(0);
        usualRows = rows;
        capacity = 0;
        rows = 0;
        nulls = new BitSet();
        return values;
    }

    @Override
    public void addDouble(double value) {
        double stored = column.type() == ColumnType.FLOAT ? (float) value : value;
        column.checkFinite(stored);
        int row = reserve(1);
        if (array instanceof double[] doubles) {
            doubles[row] = stored;
        } else {
            ((Object[]) array)[row] = stored;
        }
    }

    @Override
    public void addDoubles(double[] source, int from, int count) {
        int first = reserve(count);
        double[] doubles = (double[]) array;
        System.arraycopy(source, from, doubles, first, count);
        if (column.type() == ColumnType.FLOAT) {
            for (int row = first; row < rows; row++) {
                doubles[row] = (float) doubles[row];
            }
        }
        for (int row = first; row < rows; row++) {
            if (!Double.isFinite(doubles[row])) {
                column.checkFinite(doubles[row]);
            }
        }
    }

    @Override
    public void addInt(int value) {
        addObject(value);
    }

    @Override
    public void addLong(long value) {
        if (array instanceof long[]) {
            int row = reserve(1);
            ((long[]) array)[row] = value;
        } else {
            addObject(value);
        }
    }

    @Override
    public void addString(String value) {
        addObject(value);
    }

    @Override
    public void addBytes(byte[] value) {
        addObject(column.type() == ColumnType.STRING ? new String(value, StandardCharsets.UTF_8) : value);
    }

    @Override
    public void addBoolean(boolean value) {
        int row = reserve(1);
        ((boolean[]) array)[row] = value;
    }

    @Override
    public void addNull() {
        int row = reserve(1);
        nulls.set(row);
        if (array instanceof double[] doubles) {
            doubles[row] = Double.NaN;
        } else if (array instanceof String[] strings) {
            strings[row] = "";
        }
    }

    private void addObject(Object value) {
        int row = reserve(1);
        ((Object[]) array)[row] = value;
    }

    /** Makes room for more rows, and returns the first of them. */
    private int reserve(int count) {
        if (rows + count > capacity) {
            resize(Math.max(rows + count, Math.max(usualRows, 2 * capacity)));
        }
        rows += count;
        return rows - count;
    }

    private void resize(int length) {
        Object resized = allocate(length);
        System.arraycopy(array, 0, resized, 0, rows);
        array = resized;
        capacity = length;
    }

    private Object allocate(int length) {
        return switch (column.type()) {
            case DOUBLE, FLOAT -> new double[length];
            case LONG, TIMESTAMP -> new long[length];
            case BOOLEAN -> new boolean[length];
            case STRING -> new String[length];
            case OTHER -> new Object[length];
        };
    }
}
