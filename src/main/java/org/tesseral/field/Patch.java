package org.tesseral.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tesseral.harmonics.interpolation.Shells;

/**
 * Points in one belt of latitudes, with its mirror image, that are interpolated between the same shells.
 *
 * @param points their indices
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Patch(Shells shells, int[] points) {
    /** Degrees; a narrower belt would be little more than its margins. */
    private static final double NARROWEST = 4;

    /** Cuts it into belts of about equal area, for as many threads. No value depends on the cut. */
    List<Patch> cut(int pieces, double[] latitudes) {
        if (pieces == 1) {
            return List.of(this);
        }
        var range = Arrays.stream(points)
                .mapToDouble(point -> Math.abs(latitudes[point]))
                .summaryStatistics();
        int belts = (int) Math.max(1, Math.min(pieces, (range.getMax() - range.getMin()) / NARROWEST));
        double first = Math.sin(Math.toRadians(range.getMin()));
        double step = (Math.sin(Math.toRadians(range.getMax())) - first) / belts;
        double[] edges = new double[belts + 1];
        Arrays.setAll(edges, i -> Math.toDegrees(Math.asin(Math.min(1, first + i * step))));
        edges[0] = 0;
        edges[belts] = Double.POSITIVE_INFINITY;
        return IntStream.range(0, belts)
                .mapToObj(belt -> new Patch(
                        shells,
                        Arrays.stream(points)
                                .filter(point -> Math.abs(latitudes[point]) >= edges[belt]
                                        && Math.abs(latitudes[point]) < edges[belt + 1])
                                .toArray()))
                .toList();
    }
}
