package org.tesseral.harmonics.gradient;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.load;
import static org.tesseral.harmonics.Simd.splat;
import static org.tesseral.harmonics.gradient.AttractionSeries.ALPHA;
import static org.tesseral.harmonics.gradient.AttractionSeries.FIELDS;
import static org.tesseral.harmonics.gradient.AttractionSeries.SUMS;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The gradient at one point, with neighbouring orders in the vector lanes; bitwise as {@link PointsInLanes} gives it.
 */
final class OrdersInLanes implements Attraction.OnePoint {
    private final AttractionSeries series;
    private final double[] weights;
    private final double[] sectorals = new double[LANES];
    private final double[] sums = new double[SUMS * LANES];
    private double[][] blocks;
    private int tabulated;

    OrdersInLanes(AttractionSeries series, int degree) {
        this.series = series;
        weights = new double[degree + 2 + LANES];
        blocks = series.byBlock(0, LANES);
    }

    @Override
    public void evaluate(AttractionPoints points, int point, boolean forPotential) {
        int degree = points.degree(point);
        double sinLatitude = points.get(AttractionPoints.SIN_LATITUDE, point);
        double cosLatitude = points.get(AttractionPoints.COS_LATITUDE, point);
        double cosLongitude = points.get(AttractionPoints.COS_LONGITUDE, point);
        double sinLongitude = points.get(AttractionPoints.SIN_LONGITUDE, point);
        if (degree > tabulated) {
            blocks = series.byBlock(degree, LANES);
            tabulated = degree;
        }
        Attraction.fillWeights(points.get(AttractionPoints.RATIO, point), degree, forPotential, weights);
        Arrays.fill(weights, degree + 2, degree + 2 + LANES, 0);
        double sectoral = AttractionSeries.SEED;
        double cos = 1;
        double sin = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        int orders = series.orders(degree);
        for (int m = 0; m < orders && sectoral > 0; m += LANES) {
            for (int lane = 0; lane < LANES; lane++) {
                sectorals[lane] = sectoral;
                sectoral *= cosLatitude;
                sectoral = sectoral < AttractionSeries.FLOOR ? 0 : sectoral;
            }
            sumBlock(blocks[m / LANES], weights, m, degree + 2 - m, sinLatitude, sectorals, sums);
            // One order after another: a reduction across the lanes would round differently.
            for (int lane = 0; lane < LANES && m + lane < orders; lane++) {
                x = Math.fma(sums[LANES + lane], sin, Math.fma(sums[lane], cos, x));
                y = Math.fma(sums[3 * LANES + lane], sin, Math.fma(sums[2 * LANES + lane], cos, y));
                z = Math.fma(sums[5 * LANES + lane], sin, Math.fma(sums[4 * LANES + lane], cos, z));
                double nextCos = cos * cosLongitude - sin * sinLongitude;
                sin = sin * cosLongitude + cos * sinLongitude;
                cos = nextCos;
            }
        }
        points.setSums(point, x, y, z);
    }

    private static void sumBlock(
            double[] block, double[] weights, int m, int count, double sinLatitude, double[] sectorals, double[] sums) {
        DoubleVector t = splat(sinLatitude);
        DoubleVector current = load(sectorals, 0);
        DoubleVector previous = splat(0);
        DoubleVector xc = previous;
        DoubleVector xs = previous;
        DoubleVector yc = previous;
        DoubleVector ys = previous;
        DoubleVector zc = previous;
        DoubleVector zs = previous;
        for (int j = 0; j < count; j++) {
            int at = j * (FIELDS * LANES);
            DoubleVector weighted = current.mul(load(weights, m + j));
            xc = weighted.fma(load(block, at), xc);
            xs = weighted.fma(load(block, at + LANES), xs);
            yc = weighted.fma(load(block, at + 2 * LANES), yc);
            ys = weighted.fma(load(block, at + 3 * LANES), ys);
            zc = weighted.fma(load(block, at + 4 * LANES), zc);
            zs = weighted.fma(load(block, at + 5 * LANES), zs);
            DoubleVector next = t.mul(load(block, at + ALPHA * LANES)).fma(current, previous);
            previous = current;
            current = next;
        }
        xc.intoArray(sums, 0);
        xs.intoArray(sums, LANES);
        yc.intoArray(sums, 2 * LANES);
        ys.intoArray(sums, 3 * LANES);
        zc.intoArray(sums, 4 * LANES);
        zs.intoArray(sums, 5 * LANES);
    }
}
