package org.tesseral.field;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tesseral.text.Refusal;

/**
 * The coordinates of many points, as arrays that are shared and not copied.
 *
 * @param latitudes degrees
 * @param longitudes degrees
 * @param heights metres
 * @param terrain the raster's height at each, or NaN; empty where there is no need of it
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Places(double[] latitudes, double[] longitudes, double[] heights, double[] terrain) {
    public Places {
        if (longitudes.length != latitudes.length || heights.length != latitudes.length) {
            throw Refusal.CONFLICT.of("there must be as many longitudes and heights as latitudes");
        }
    }

    public Places(double[] latitudes, double[] longitudes, double[] heights) {
        this(latitudes, longitudes, heights, new double[0]);
    }

    /** The points of some parts, one after another. */
    public static Places concat(List<Places> parts) {
        return new Places(
                join(parts, Places::latitudes),
                join(parts, Places::longitudes),
                join(parts, Places::heights),
                join(parts, Places::terrain));
    }

    private static double[] join(List<Places> parts, Function<Places, double[]> column) {
        DoubleBuffer all = DoubleBuffer.allocate(
                parts.stream().map(column).mapToInt(part -> part.length).sum());
        parts.stream().map(column).forEach(all::put);
        return all.array();
    }

    public int count() {
        return latitudes.length;
    }

    /** The numbers of the points that pass a test. */
    public int[] indices(IntPredicate test) {
        return IntStream.range(0, count()).filter(test).toArray();
    }

    public Places withTerrain(double[] rasterHeights) {
        return new Places(latitudes, longitudes, heights, rasterHeights);
    }

    public Places withHeights(double[] others) {
        return new Places(latitudes, longitudes, others, terrain);
    }

    public Places select(int[] indices) {
        return new Places(
                select(latitudes, indices),
                select(longitudes, indices),
                select(heights, indices),
                terrain.length == 0 ? terrain : select(terrain, indices));
    }

    /** The reverse of {@link #select}: values at some of so many points, with NaN at the others. */
    public static double[] spread(double[] values, int[] indices, int count) {
        double[] all = new double[count];
        Arrays.fill(all, Double.NaN);
        for (int i = 0; i < indices.length; i++) {
            all[indices[i]] = values[i];
        }
        return all;
    }

    public boolean lacksTerrain(int point) {
        return terrain.length > 0 && Double.isNaN(terrain[point]);
    }

    private static double[] select(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }
}
