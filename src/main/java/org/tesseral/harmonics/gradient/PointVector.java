package org.tesseral.harmonics.gradient;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;
import static org.tesseral.harmonics.gradient.AttractionSeries.SUMS;

import jdk.incubator.vector.DoubleVector;

/**
 * One vector of points: it prepares their powers before the sums over degree, and sums the orders afterwards. Each is a
 * separate pass, because loading a vector just after storing it stalls the processor when the array is not aligned.
 */
final class PointVector {
    /** The doubles of one order in {@link #orders}: six vectors of sums, the first of which starts as cosᵐ φ. */
    static final int ORDER = SUMS * LANES;

    // Where each vector lies in `place`.
    static final int SIN_LATITUDE = AttractionPoints.SIN_LATITUDE * LANES;
    private static final int RATIO = AttractionPoints.RATIO * LANES;
    private static final int COS_LATITUDE = AttractionPoints.COS_LATITUDE * LANES;
    private static final int COS_LONGITUDE = AttractionPoints.COS_LONGITUDE * LANES;
    private static final int SIN_LONGITUDE = AttractionPoints.SIN_LONGITUDE * LANES;
    private static final int PLACE_ROWS = 5;

    final double[] place = new double[PLACE_ROWS * LANES];

    /** A vector of ρᵏ⁺¹ for each degree k of the gradient, with zero beyond a point's own degree. */
    final double[] weights;

    final double[] orders;
    private final double[] gradient = new double[3 * LANES];

    PointVector(int degree) {
        weights = new double[(degree + 3) * LANES];
        orders = new double[(degree + 2) * ORDER];
    }

    /** Takes up to a vector of points, for a sum to the given degree. */
    void start(AttractionPoints points, PointGroups groups, int from, int to, int degree) {
        if (groups.areNeighbours(from, to)) {
            copyPlaces(points.data, points.indexOf(0, groups.sorted[from]), points.pitch, place);
        } else {
            for (int lane = 0; lane < LANES; lane++) {
                int point = groups.sorted[Math.min(from + lane, to - 1)];
                for (int row = 0; row < PLACE_ROWS; row++) {
                    place[row * LANES + lane] = points.get(row, point);
                }
            }
        }
        fillPowers(place, weights, orders, degree + 2);
        // Lane by lane, since Java 17 has no instructions for the masks of two doubles; there are few to clear.
        for (int i = Math.min(from + LANES, to) - 1; i >= from && groups.degrees[i] < degree; i--) {
            for (int k = groups.degrees[i] + 2; k < degree + 2; k++) {
                weights[k * LANES + i - from] = 0;
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            for (int m = degree + 1; orders[m * ORDER + lane] < AttractionSeries.FLOOR; m--) {
                orders[m * ORDER + lane] = 0;
            }
        }
    }

    /** Sums the first {@code count} orders, and writes the gradients of the points that {@link #start} took. */
    void finish(AttractionPoints points, PointGroups groups, int from, int to, int count) {
        boolean inPlace = groups.areNeighbours(from, to);
        sumOrders(
                place,
                orders,
                count,
                inPlace ? points.data : gradient,
                inPlace ? points.indexOf(AttractionPoints.GRADIENT, groups.sorted[from]) : 0,
                inPlace ? points.pitch : LANES);
        for (int lane = 0; !inPlace && lane < LANES && from + lane < to; lane++) {
            points.setGradient(
                    groups.sorted[from + lane], gradient[lane], gradient[LANES + lane], gradient[2 * LANES + lane]);
        }
    }

    private static void copyPlaces(double[] rows, int at, int pitch, double[] place) {
        for (int row = 0; row < PLACE_ROWS; row++) {
            DoubleVector.fromArray(SPECIES, rows, at + row * pitch).intoArray(place, row * LANES);
        }
    }

    private static void fillPowers(double[] place, double[] weights, double[] orders, int count) {
        DoubleVector ratio = DoubleVector.fromArray(SPECIES, place, RATIO);
        DoubleVector cosLatitude = DoubleVector.fromArray(SPECIES, place, COS_LATITUDE);
        DoubleVector power = ratio;
        DoubleVector sectoral = DoubleVector.broadcast(SPECIES, AttractionSeries.SEED);
        for (int k = 0; k < count; k++) {
            power.intoArray(weights, k * LANES);
            sectoral.intoArray(orders, k * ORDER);
            power = power.mul(ratio);
            sectoral = sectoral.mul(cosLatitude);
        }
    }

    private static void sumOrders(double[] place, double[] orders, int count, double[] gradient, int first, int pitch) {
        DoubleVector cosStep = DoubleVector.fromArray(SPECIES, place, COS_LONGITUDE);
        DoubleVector sinStep = DoubleVector.fromArray(SPECIES, place, SIN_LONGITUDE);
        DoubleVector cos = DoubleVector.broadcast(SPECIES, 1);
        DoubleVector sin = DoubleVector.broadcast(SPECIES, 0);
        DoubleVector x = sin;
        DoubleVector y = sin;
        DoubleVector z = sin;
        for (int m = 0; m < count; m++) {
            int at = m * ORDER;
            x = DoubleVector.fromArray(SPECIES, orders, at + LANES)
                    .fma(sin, DoubleVector.fromArray(SPECIES, orders, at).fma(cos, x));
            y = DoubleVector.fromArray(SPECIES, orders, at + 3 * LANES)
                    .fma(
                            sin,
                            DoubleVector.fromArray(SPECIES, orders, at + 2 * LANES)
                                    .fma(cos, y));
            z = DoubleVector.fromArray(SPECIES, orders, at + 5 * LANES)
                    .fma(
                            sin,
                            DoubleVector.fromArray(SPECIES, orders, at + 4 * LANES)
                                    .fma(cos, z));
            DoubleVector nextCos = cos.mul(cosStep).sub(sin.mul(sinStep));
            sin = sin.mul(cosStep).add(cos.mul(sinStep));
            cos = nextCos;
        }
        x.mul(AttractionSeries.PER_SEED).intoArray(gradient, first);
        y.mul(AttractionSeries.PER_SEED).intoArray(gradient, first + pitch);
        z.mul(AttractionSeries.PER_SEED).intoArray(gradient, first + 2 * pitch);
    }
}
