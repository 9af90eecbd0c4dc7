package org.tesseral.spark.sql;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.apache.spark.sql.vectorized.ColumnarMap;
import org.apache.spark.unsafe.types.UTF8String;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ColumnValues;

/** A column of a batch as Spark reads it, with no copy. */
final class ArrayVector extends ColumnVector {
    private final ColumnValues values;
    private final ColumnType kind;
    private final double[] doubles;

    private final BitSet nulls;
    private final UnaryOperator<Object> conversion;

    ArrayVector(Column column, ColumnValues values) {
        super(SparkTypes.of(column));
        this.values = values;
        kind = column.type();
        doubles = values.doubles();
        nulls = values.nulls();
        conversion =
                column.type() == ColumnType.OTHER ? SparkTypes.copied(column).value() : UnaryOperator.identity();
    }

    private Object copied(int row) {
        return conversion.apply(values.value(row));
    }

    @Override
    public void close() {
        // The arrays are on the heap.
    }

    @Override
    public boolean hasNull() {
        return !nulls.isEmpty();
    }

    @Override
    public int numNulls() {
        return nulls.cardinality();
    }

    @Override
    public boolean isNullAt(int row) {
        return nulls.get(row);
    }

    @Override
    public double getDouble(int row) {
        return doubles[row];
    }

    @Override
    public float getFloat(int row) {
        return kind == ColumnType.OTHER ? (Float) copied(row) : (float) doubles[row];
    }

    @Override
    public long getLong(int row) {
        return kind == ColumnType.OTHER ? (Long) copied(row) : values.longs()[row];
    }

    @Override
    public boolean getBoolean(int row) {
        return (Boolean) values.value(row);
    }

    @Override
    public UTF8String getUTF8String(int row) {
        return kind == ColumnType.OTHER ? (UTF8String) copied(row) : UTF8String.fromBytes(values.bytes(row));
    }

    @Override
    public int getInt(int row) {
        return (Integer) copied(row);
    }

    @Override
    public Decimal getDecimal(int row, int precision, int scale) {
        return (Decimal) copied(row);
    }

    @Override
    public byte[] getBinary(int row) {
        return (byte[]) copied(row);
    }

    @Override
    public byte getByte(int row) {
        throw new UnsupportedOperationException("no column has this type");
    }

    @Override
    public short getShort(int row) {
        throw new UnsupportedOperationException("no column has this type");
    }

    @Override
    public ColumnarArray getArray(int row) {
        throw new UnsupportedOperationException("no column has this type");
    }

    @Override
    public ColumnarMap getMap(int row) {
        throw new UnsupportedOperationException("no column has this type");
    }

    @Override
    public ColumnVector getChild(int ordinal) {
        throw new UnsupportedOperationException("no column has this type");
    }
}
