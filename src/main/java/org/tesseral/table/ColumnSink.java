package org.tesseral.table;

import java.time.Instant;

/** Takes the values of one column, in the order of the rows. */
public interface ColumnSink {
    /** How many values it holds that have not been passed on yet. */
    int rows();

    /** Adds to a double or float column. */
    void addDouble(double value);

    /** Adds a run of values to a double or float column. */
    void addDoubles(double[] source, int from, int count);

    /** Repeats one value of a grid's axis for so many rows of a double column. The axis must not change. */
    default void addAtTick(double[] axis, int tick, int count) {
        for (int row = 0; row < count; row++) {
            addDouble(axis[tick]);
        }
    }

    /** Adds consecutive values of a grid's axis to a double column. Later rows are expected to repeat them. */
    default void addAlong(double[] axis, int from, int count) {
        addDoubles(axis, from, count);
    }

    /** Adds to a copied column of 32-bit numbers. */
    void addInt(int value);

    /** Adds to a long column, or microseconds to a timestamp column. */
    void addLong(long value);

    void addString(String value);

    /** Adds to a copied column of bytes, or UTF-8 to one of strings. The array must not change afterwards. */
    void addBytes(byte[] value);

    void addBoolean(boolean value);

    void addNull();

    /** Adds to a timestamp column, to the nearest microsecond. */
    default void addInstant(Instant value) {
        addLong(Math.multiplyExact(value.getEpochSecond(), 1_000_000L) + (value.getNano() + 500) / 1000);
    }
}
