package org.tesseral.orbit.gravity;

import static org.tesseral.harmonics.gradient.AttractionPoints.COS_LATITUDE;
import static org.tesseral.harmonics.gradient.AttractionPoints.COS_LONGITUDE;
import static org.tesseral.harmonics.gradient.AttractionPoints.GRADIENT;
import static org.tesseral.harmonics.gradient.AttractionPoints.RATIO;
import static org.tesseral.harmonics.gradient.AttractionPoints.SIN_LATITUDE;
import static org.tesseral.harmonics.gradient.AttractionPoints.SIN_LONGITUDE;
import static org.tesseral.orbit.gravity.TableLayer.NODE;
import static org.tesseral.orbit.gravity.TableLayer.TERMS;

import java.util.function.IntPredicate;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.harmonics.gradient.AttractionPoints;

/**
 * Evaluates a {@link GravityTable} at a batch of points, for one thread. It takes the place of an {@link Attraction}, to
 * which it passes on the points outside the table's heights. A point's result does not depend on the other points.
 */
public final class InterpolatedAttraction {
    /** A point has the weights of its rows, and then those of its columns. */
    private static final int WEIGHTS = 2 * BSpline.WIDTH;

    private static final int FLOATS_PER_CACHE_LINE = 16;

    /** The stencils of this many points, at 6 KB each, fit the first-level cache together. */
    private static final int PREFETCHED_POINTS = 3;

    private final Attraction direct;
    private final TableLayer[] layers;
    private final float[][] nodes;

    private final NodeSum nodeSum;

    /** 3/2 J₂, in the units of the gradient. */
    private final double oblateness;

    // For each point that is interpolated: its number, its layer, the index of its stencil's central node, the floats
    // from one row of that layer to the next, its weights, and what NodeSum gives.
    private final int[] inside;
    private final int[] layerOf;
    private final int[] centres;
    private final int[] pitches;
    private final float[] weights;
    private final float[] differences;

    private final int[] outside;
    private final AttractionPoints outsidePoints;

    /** Keeps the compiler from dropping the loads of {@link #prefetch}. */
    @SuppressWarnings("UnusedVariable")
    private int prefetched;

    /**
     * Builds the table if that has not been done yet.
     *
     * @param direct sums the same field, for the points that are not interpolated
     * @param capacity the most points in a batch
     */
    public InterpolatedAttraction(GravityTable table, Attraction direct, Kernel kernel, int capacity) {
        this.direct = direct;
        layers = table.plan.layers.toArray(TableLayer[]::new);
        nodes = table.nodes();

        nodeSum = kernel == Kernel.VECTOR ? new VectorNodeSum() : new ScalarNodeSum();
        oblateness = -1.5 * Math.sqrt(5) * table.plan.model.coefficients().c(2, 0);
        inside = new int[capacity];
        layerOf = new int[capacity];
        centres = new int[capacity];
        pitches = new int[capacity];
        weights = new float[capacity * WEIGHTS];
        differences = new float[capacity * NODE];
        outside = new int[capacity];
        outsidePoints = new AttractionPoints(capacity);
    }

    /** Whether the table holds the points whose a/r is this ratio. */
    public boolean covers(double ratio) {
        return ratio <= layers[0].innerRatio() && ratio >= layers[layers.length - 1].outerRatio();
    }

    /**
     * Writes the gradients of the first {@code count} points, as {@link Attraction#evaluate} does. The points' own degrees
     * count only where they are summed directly.
     *
     * @param exact the points that are summed directly wherever they lie
     * @return how many points were summed directly
     */
    public int evaluate(AttractionPoints points, int count, IntPredicate exact) {
        int interpolated = 0;
        int summed = 0;
        for (int point = 0; point < count; point++) {
            if (covers(points.get(RATIO, point)) && !exact.test(point)) {
                inside[interpolated++] = point;
            } else {
                outside[summed++] = point;
            }
        }
        if (interpolated == 0) {
            direct.evaluate(points, count);
            return count;
        }
        for (int i = 0; i < interpolated; i++) {
            locate(points, i);
        }
        for (int from = 0; from < interpolated; from += PREFETCHED_POINTS) {
            sumStencils(from, Math.min(interpolated, from + PREFETCHED_POINTS));
        }
        for (int i = 0; i < interpolated; i++) {
            finish(points, i);
        }
        if (summed > 0) {
            sumDirectly(points, summed);
        }
        return summed;
    }

    /** Finds a point's layer, stencil and weights. */
    private void locate(AttractionPoints points, int i) {
        int point = inside[i];
        double ratio = points.get(RATIO, point);
        int number = 0;
        while (ratio < layers[number].outerRatio()) {
            number++;
        }
        TableLayer layer = layers[number];
        double perRadian = layer.rings() * (1 / Math.PI);
        double latitude = UnitAngles.of(points.get(SIN_LATITUDE, point), points.get(COS_LATITUDE, point));
        double longitude = UnitAngles.of(points.get(SIN_LONGITUDE, point), points.get(COS_LONGITUDE, point));
        double row = (Math.PI / 2 - latitude) * perRadian + 0.5;
        double column = (Math.PI + longitude) * perRadian;
        int firstRow = (int) row;
        int firstColumn = (int) column;
        BSpline.weights(row - firstRow - 0.5, weights, i * WEIGHTS);
        BSpline.weights(column - firstColumn - 0.5, weights, i * WEIGHTS + BSpline.WIDTH);

        layerOf[i] = number;
        pitches[i] = layer.storedColumns() * NODE;
        centres[i] =
                TableLayer.START + (firstRow + BSpline.CENTRE) * pitches[i] + (firstColumn + BSpline.CENTRE) * NODE;
    }

    /** Reads a float of each cache line that a stencil needs, so that the processor waits for many lines at once. */
    private void prefetch(int i) {
        float[] own = nodes[layerOf[i]];
        int bits = 0;
        for (int row = -BSpline.CENTRE; row < BSpline.WIDTH - BSpline.CENTRE; row++) {
            int first = centres[i] + row * pitches[i] - BSpline.CENTRE * NODE;
            bits |= Float.floatToRawIntBits(own[first + BSpline.WIDTH * NODE - 1]);
            for (int offset = 0; offset < BSpline.WIDTH * NODE; offset += FLOATS_PER_CACHE_LINE) {
                bits |= Float.floatToRawIntBits(own[first + offset]);
            }
        }
        prefetched = bits;
    }

    private void sumStencils(int from, int to) {
        for (int i = from; i < to; i++) {
            prefetch(i);
        }
        for (int i = from; i < to; i++) {
            nodeSum.sum(nodes[layerOf[i]], centres[i], pitches[i], weights, i * WEIGHTS, differences, i * NODE);
        }
    }

    /** Sums a point's Chebyshev series, and adds the attraction of J₂. */
    private void finish(AttractionPoints points, int i) {
        int point = inside[i];
        TableLayer layer = layers[layerOf[i]];
        float[] own = nodes[layerOf[i]];
        double ratio = points.get(RATIO, point);
        // The rounded weights of the rows do not add up to exactly 1, and the excess of the central node is taken back.
        double central = 2;
        for (int row = 0; row < BSpline.WIDTH; row++) {
            central -= weights[i * WEIGHTS + row];
        }
        double t = (2 * ratio - layer.innerRatio() - layer.outerRatio()) / (layer.innerRatio() - layer.outerRatio());
        double previous = t;
        double chebyshev = 1;
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = 0; k < TERMS; k++) {
            int node = centres[i] + k;
            int at = i * NODE + k;
            x += chebyshev * (central * own[node] + differences[at]);
            y += chebyshev * (central * own[node + TERMS] + differences[at + TERMS]);
            z += chebyshev * (central * own[node + 2 * TERMS] + differences[at + 2 * TERMS]);
            double next = 2 * t * chebyshev - previous;
            previous = chebyshev;
            chebyshev = next;
        }
        double sin = points.get(SIN_LATITUDE, point);
        double scale = oblateness * (ratio * ratio) * (ratio * ratio);
        double outwards = scale * (5 * sin * sin - 1) * points.get(COS_LATITUDE, point);
        points.setGradient(
                point,
                x + outwards * points.get(COS_LONGITUDE, point),
                y + outwards * points.get(SIN_LONGITUDE, point),
                z + scale * (5 * sin * sin - 3) * sin);
    }

    private void sumDirectly(AttractionPoints points, int count) {
        for (int row = 0; row < GRADIENT; row++) {
            for (int i = 0; i < count; i++) {
                outsidePoints.set(row, i, points.get(row, outside[i]));
            }
        }
        direct.evaluate(outsidePoints, count);
        for (int row = GRADIENT; row < AttractionPoints.ROWS; row++) {
            for (int i = 0; i < count; i++) {
                points.set(row, outside[i], outsidePoints.get(row, i));
            }
        }
    }
}
