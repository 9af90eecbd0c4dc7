package org.tesseral.input.points;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.tesseral.result.StoredNames;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ColumnValues;
import org.tesseral.table.TableSink;

/**
 * Consecutive rows of a table of points. Its arrays are shared, and must not be changed.
 *
 * @param columns the latitude, the longitude and the height, and then the columns that are copied to the result
 */
public record PointBlock(List<ColumnValues> columns) implements Serializable {
    /** In each block but the last. Enough to fill the vector lanes, and few enough to share out a small table. */
    public static final int ROWS = 2048;

    private static final int COORDINATES = 3;

    /** A block to be filled row by row, and emptied with {@link #take}. */
    static PointBlock empty(List<Column> carried) {
        Stream<Column> coordinates = Stream.of(StoredNames.LAT, StoredNames.LON, StoredNames.HEIGHT)
                .map(name -> Column.copied(name, ColumnType.DOUBLE));
        return new PointBlock(Stream.concat(coordinates, carried.stream())
                .map(column -> new ColumnValues(column, ROWS))
                .toList());
    }

    /** Degrees. */
    public double[] latitudes() {
        return columns.get(0).doubles();
    }

    /** Degrees, as the table has them. */
    public double[] longitudes() {
        return columns.get(1).doubles();
    }

    /** Metres, from whatever the table measures them from. */
    public double[] heights() {
        return columns.get(2).doubles();
    }

    int rows() {
        return columns.get(0).rows();
    }

    /** One of the columns that are copied to the result, counted from 0. */
    ColumnValues carried(int index) {
        return columns.get(COORDINATES + index);
    }

    /** Adds the copied columns to those of a result, from this one on. */
    public void writeCarried(TableSink part, int firstColumn) {
        for (int index = 0; index < columns.size() - COORDINATES; index++) {
            for (int row = 0; row < rows(); row++) {
                carried(index).copy(row, part.column(firstColumn + index));
            }
        }
    }

    /** Starts a row with its latitude, longitude and height. The caller adds the other values. */
    void add(double[] place) {
        for (int i = 0; i < COORDINATES; i++) {
            columns.get(i).addDouble(place[i]);
        }
    }

    /** Moves the rows to a new block. */
    PointBlock take() {
        return new PointBlock(columns.stream().map(ColumnValues::take).toList());
    }
}
