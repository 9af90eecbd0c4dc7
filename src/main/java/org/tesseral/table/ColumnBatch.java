package org.tesseral.table;

import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;

/** Consecutive rows of a table, column by column. Its arrays belong to whoever receives it. */
public record ColumnBatch(int rows, List<ColumnValues> columns) {
    public ColumnBatch {
        for (ColumnValues values : columns) {
            if (values.rows() != rows) {
                throw new IllegalStateException(
                        "column " + values.column().name() + " has " + values.rows() + " values for " + rows + " rows");
            }
        }
    }

    public ColumnValues column(String name) {
        for (ColumnValues values : columns) {
            if (values.column().name().equals(name)) {
                return values;
            }
        }
        throw new IllegalArgumentException("column " + name + " was not asked for");
    }

    /** A double or float column, with NaN where it is null. */
    public double[] doubles(String name) {
        return column(name).doubles();
    }

    /** A long column, or a timestamp column in microseconds, with zero where it is null. */
    public long[] longs(String name) {
        return column(name).longs();
    }

    /** Any column as text, in a new array, with empty strings where it is null. */
    public String[] strings(String name) {
        return IntStream.range(0, rows).mapToObj(column(name)::text).toArray(String[]::new);
    }

    public boolean isNull(String name, int row) {
        return column(name).nulls().get(row);
    }

    /** Gives up the arrays of doubles for another batch to fill. */
    public void recycleInto(Queue<double[]> spare) {
        columns.stream()
                .map(ColumnValues::doubles)
                .filter(array -> array.length > 0)
                .forEach(spare::add);
    }
}
