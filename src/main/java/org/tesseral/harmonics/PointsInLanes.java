package org.tesseral.harmonics;

import static org.tesseral.harmonics.AttractionSeries.ALPHA;
import static org.tesseral.harmonics.AttractionSeries.STRIDE;
import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.load;
import static org.tesseral.harmonics.Simd.splat;

import jdk.incubator.vector.DoubleVector;

/** The gradient at a vector of points, which share each coefficient. Degrees beyond a point's own get weight zero. */
final class PointsInLanes implements Attraction.ManyPoints {
    // The vectors in `state`.
    private static final int RATIO = 0;
    private static final int LAST_DEGREE = LANES;
    private static final int SIN_LATITUDE = 2 * LANES;
    private static final int COS_LATITUDE = 3 * LANES;
    private static final int COS_LONGITUDE = 4 * LANES;
    private static final int SIN_LONGITUDE = 5 * LANES;
    private static final int SECTORAL = 6 * LANES;
    private static final int COS_ORDER = 7 * LANES;
    private static final int SIN_ORDER = 8 * LANES;
    private static final int X = 9 * LANES;
    private static final int Y = 10 * LANES;
    private static final int Z = 11 * LANES;

    private final AttractionSeries series;
    private final double[] state = new double[12 * LANES];
    private final double[] weights;
    private double[][] terms = {};
    private int tabulated;

    PointsInLanes(AttractionSeries series, int degree) {
        this.series = series;
        weights = new double[(degree + 2) * LANES];
    }

    @Override
    public void evaluate(AttractionPoint[] points, int from, int to) {
        int degree = points[from].degree;
        if (degree > tabulated) {
            terms = series.byOrder(degree);
            tabulated = degree;
        }
        for (int lane = 0; lane < LANES; lane++) {
            place(points[Math.min(from + lane, to - 1)], lane);
        }
        fillWeights(state, weights, degree + 2);
        int orders = series.orders(degree);
        for (int m = 0; m < orders; m++) {
            addOrder(terms[m], weights, m, degree + 2 - m, state);
            nextOrder(state);
        }
        for (int lane = 0; lane < to - from; lane++) {
            points[from + lane].setSums(state[X + lane], state[Y + lane], state[Z + lane]);
        }
    }

    private void place(AttractionPoint point, int lane) {
        state[RATIO + lane] = point.ratio;
        state[LAST_DEGREE + lane] = point.degree + 1;
        state[SIN_LATITUDE + lane] = point.sinLatitude;
        state[COS_LATITUDE + lane] = point.cosLatitude;
        state[COS_LONGITUDE + lane] = point.cosLongitude;
        state[SIN_LONGITUDE + lane] = point.sinLongitude;
        state[SECTORAL + lane] = AttractionSeries.SEED;
        state[COS_ORDER + lane] = 1;
        state[SIN_ORDER + lane] = 0;
        state[X + lane] = 0;
        state[Y + lane] = 0;
        state[Z + lane] = 0;
    }

    private static void fillWeights(double[] state, double[] weights, int count) {
        DoubleVector ratio = load(state, RATIO);
        DoubleVector degreesLeft = load(state, LAST_DEGREE);
        DoubleVector zero = splat(0);
        DoubleVector one = splat(1);
        DoubleVector power = ratio;
        for (int k = 0; k < count; k++) {
            power.blend(zero, degreesLeft.lt(zero)).intoArray(weights, k * LANES);
            power = power.mul(ratio);
            degreesLeft = degreesLeft.sub(one);
        }
    }

    private static void addOrder(double[] terms, double[] weights, int m, int count, double[] state) {
        DoubleVector t = load(state, SIN_LATITUDE);
        DoubleVector current = load(state, SECTORAL);
        DoubleVector previous = splat(0);
        DoubleVector xc = previous;
        DoubleVector xs = previous;
        DoubleVector yc = previous;
        DoubleVector ys = previous;
        DoubleVector zc = previous;
        DoubleVector zs = previous;
        int first = m * LANES;
        for (int j = 0; j < count; j++) {
            DoubleVector weighted = current.mul(load(weights, first + j * LANES));
            xc = weighted.fma(splat(terms[j * STRIDE]), xc);
            xs = weighted.fma(splat(terms[j * STRIDE + 1]), xs);
            yc = weighted.fma(splat(terms[j * STRIDE + 2]), yc);
            ys = weighted.fma(splat(terms[j * STRIDE + 3]), ys);
            zc = weighted.fma(splat(terms[j * STRIDE + 4]), zc);
            zs = weighted.fma(splat(terms[j * STRIDE + 5]), zs);
            DoubleVector next = t.mul(splat(terms[j * STRIDE + ALPHA])).fma(current, previous);
            previous = current;
            current = next;
        }
        DoubleVector cos = load(state, COS_ORDER);
        DoubleVector sin = load(state, SIN_ORDER);
        xs.fma(sin, xc.fma(cos, load(state, X))).intoArray(state, X);
        ys.fma(sin, yc.fma(cos, load(state, Y))).intoArray(state, Y);
        zs.fma(sin, zc.fma(cos, load(state, Z))).intoArray(state, Z);
    }

    private static void nextOrder(double[] state) {
        DoubleVector sectoral = load(state, SECTORAL).mul(load(state, COS_LATITUDE));
        sectoral.blend(splat(0), sectoral.lt(splat(AttractionSeries.FLOOR))).intoArray(state, SECTORAL);
        DoubleVector cos = load(state, COS_ORDER);
        DoubleVector sin = load(state, SIN_ORDER);
        DoubleVector cosStep = load(state, COS_LONGITUDE);
        DoubleVector sinStep = load(state, SIN_LONGITUDE);
        cos.mul(cosStep).sub(sin.mul(sinStep)).intoArray(state, COS_ORDER);
        sin.mul(cosStep).add(cos.mul(sinStep)).intoArray(state, SIN_ORDER);
    }
}
