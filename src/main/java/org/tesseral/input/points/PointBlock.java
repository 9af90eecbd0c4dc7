package org.tesseral.input.points;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesseral.table.TableSink;

/** Consecutive rows of a table of points, in primitive arrays, which are not copied and must not be changed. */
public final class PointBlock implements Serializable {
    /** In each block but the last. Enough to fill the vector lanes, and few enough to share out a small table. */
    public static final int ROWS = 2048;

    private static final long serialVersionUID = 1L;

    private final double[] latitudes;
    private final double[] longitudes;
    private final double[] heights;
    private final int carriedColumns;
    private final byte[] carried;

    private PointBlock(Builder rows) {
        latitudes = Arrays.copyOf(rows.latitudes, rows.count);
        longitudes = Arrays.copyOf(rows.longitudes, rows.count);
        heights = Arrays.copyOf(rows.heights, rows.count);
        carriedColumns = rows.carriedColumns;
        carried = rows.carried.take();
    }

    /** Degrees. */
    public double[] latitudes() {
        return latitudes;
    }

    /** Degrees, as the table has them. */
    public double[] longitudes() {
        return longitudes;
    }

    /** Metres, from whatever the table measures them from. */
    public double[] heights() {
        return heights;
    }

    /** Adds the carried values to a table's columns from this one on. */
    public void writeCarried(TableSink part, int firstColumn) {
        ByteBuffer values = ByteBuffer.wrap(carried);
        while (values.hasRemaining()) {
            for (int column = 0; column < carriedColumns; column++) {
                PackedValues.copyNext(values, part.column(firstColumn + column));
            }
        }
    }

    void forEach(Consumer<PointTable.Point> action) {
        ByteBuffer values = ByteBuffer.wrap(carried);
        for (int row = 0; row < latitudes.length; row++) {
            List<@Nullable Object> others = new ArrayList<>(carriedColumns);
            for (int column = 0; column < carriedColumns; column++) {
                others.add(PackedValues.next(values));
            }
            action.accept(new PointTable.Point(latitudes[row], longitudes[row], heights[row], others));
        }
    }

    /** Gathers one block after another. */
    static final class Builder {
        private final double[] latitudes = new double[ROWS];
        private final double[] longitudes = new double[ROWS];
        private final double[] heights = new double[ROWS];
        private final int carriedColumns;
        private final PackedValues carried = new PackedValues();
        private int count;

        Builder(int carriedColumns) {
            this.carriedColumns = carriedColumns;
        }

        /** Starts a row at a latitude, longitude and height, and gives what takes its carried values. */
        PackedValues add(double[] place) {
            latitudes[count] = place[0];
            longitudes[count] = place[1];
            heights[count++] = place[2];
            return carried;
        }

        int count() {
            return count;
        }

        PointBlock take() {
            PointBlock block = new PointBlock(this);
            count = 0;
            return block;
        }
    }
}
