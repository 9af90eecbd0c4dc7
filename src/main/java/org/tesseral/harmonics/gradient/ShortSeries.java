package org.tesseral.harmonics.gradient;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.load;
import static org.tesseral.harmonics.Simd.splat;
import static org.tesseral.harmonics.gradient.AttractionSeries.ALPHA;
import static org.tesseral.harmonics.gradient.AttractionSeries.STRIDE;

import jdk.incubator.vector.DoubleVector;

/**
 * The gradient at points that all have the same low degree, bitwise as {@link PointsInLanes} gives it. Each order has
 * so few terms that storing its sums would double the time, so everything stays in registers.
 */
final class ShortSeries {
    /** At degree 8 this loop takes 0.7 of the general one's time, and at degree 12 it gains nothing. */
    private static final int HIGHEST_DEGREE = 10;

    private final AttractionSeries series;
    private final double[][] terms;

    ShortSeries(AttractionSeries series, int degree) {
        this.series = series;
        terms = series.byOrder(Math.min(degree, HIGHEST_DEGREE));
    }

    /** For points whose degrees lie between these two. */
    static boolean suits(int lowest, int highest) {
        return lowest == highest && highest > 0 && highest <= HIGHEST_DEGREE;
    }

    /** The spare lanes of the last vector get numbers of no meaning. */
    void evaluate(AttractionPoints points, int count, int degree) {
        for (int point = 0; point < count; point += LANES) {
            sum(terms, degree + 2, series.orders(degree), points.data, points.indexOf(0, point), points.pitch);
        }
    }

    private static void sum(double[][] terms, int degrees, int orders, double[] rows, int at, int pitch) {
        DoubleVector ratio = load(rows, at + AttractionPoints.RATIO * pitch);
        DoubleVector t = load(rows, at + AttractionPoints.SIN_LATITUDE * pitch);
        DoubleVector cosLatitude = load(rows, at + AttractionPoints.COS_LATITUDE * pitch);
        DoubleVector cosStep = load(rows, at + AttractionPoints.COS_LONGITUDE * pitch);
        DoubleVector sinStep = load(rows, at + AttractionPoints.SIN_LONGITUDE * pitch);
        DoubleVector zero = splat(0.0);
        DoubleVector sectoral = splat(AttractionSeries.SEED);
        DoubleVector firstWeight = ratio;
        DoubleVector cos = splat(1.0);
        DoubleVector sin = zero;
        DoubleVector x = zero;
        DoubleVector y = zero;
        DoubleVector z = zero;
        for (int m = 0; m < orders; m++) {
            double[] order = terms[m];
            DoubleVector weight = firstWeight;
            DoubleVector current = sectoral;
            DoubleVector previous = zero;
            DoubleVector xc = zero;
            DoubleVector xs = zero;
            DoubleVector yc = zero;
            DoubleVector ys = zero;
            DoubleVector zc = zero;
            DoubleVector zs = zero;
            for (int j = 0; j < (degrees - m) * STRIDE; j += STRIDE) {
                DoubleVector next = t.mul(splat(order[j + ALPHA])).fma(current, previous);
                DoubleVector weighted = current.mul(weight);
                xc = weighted.fma(splat(order[j]), xc);
                xs = weighted.fma(splat(order[j + 1]), xs);
                yc = weighted.fma(splat(order[j + 2]), yc);
                ys = weighted.fma(splat(order[j + 3]), ys);
                zc = weighted.fma(splat(order[j + 4]), zc);
                zs = weighted.fma(splat(order[j + 5]), zs);
                weight = weight.mul(ratio);
                previous = current;
                current = next;
            }
            x = xs.fma(sin, xc.fma(cos, x));
            y = ys.fma(sin, yc.fma(cos, y));
            z = zs.fma(sin, zc.fma(cos, z));
            DoubleVector nextCos = cos.mul(cosStep).sub(sin.mul(sinStep));
            sin = sin.mul(cosStep).add(cos.mul(sinStep));
            cos = nextCos;
            firstWeight = firstWeight.mul(ratio);
            sectoral = sectoral.mul(cosLatitude);
        }
        DoubleVector perSeed = splat(AttractionSeries.PER_SEED);
        x.mul(perSeed).intoArray(rows, at + AttractionPoints.GRADIENT * pitch);
        y.mul(perSeed).intoArray(rows, at + (AttractionPoints.GRADIENT + 1) * pitch);
        z.mul(perSeed).intoArray(rows, at + (AttractionPoints.GRADIENT + 2) * pitch);
    }
}
