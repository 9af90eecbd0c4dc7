package org.tesseral.harmonics.gradient;

import org.tesseral.harmonics.Kernel;

/**
 * Sums an {@link AttractionSeries} at points, for one thread.
 *
 * <p>Points of like degree share a vector; a point with too little company has its orders in the lanes instead. Both
 * ways do the same operations in the same order, so a point's bits depend neither on the other points nor on the width
 * of the vectors.
 */
public final class Attraction {
    /** One point alone, against a full vector of points, costs about this many lanes: its terms are not shared. */
    private static final double LANES_PER_LONE_POINT = 2.5;

    /** What a second vector adds to the cost of the first. */
    private static final double JOINED_SHARE = 0.6;

    /** The cost of starting an order, in terms. */
    private static final int ORDER_OVERHEAD = 12;

    private final int lanes;
    private final OnePoint onePoint;
    private final ManyPoints manyPoints;

    public Attraction(AttractionSeries series, int degree, Kernel kernel) {
        lanes = kernel.lanes();
        onePoint = kernel == Kernel.VECTOR ? new OrdersInLanes(series, degree) : new ScalarAttraction(series, degree);
        manyPoints = kernel == Kernel.VECTOR ? new PointsInLanes(series, degree) : this::evaluateEach;
    }

    /** Evaluates the first {@code count} points, and leaves them sorted by falling degree. */
    public void evaluate(AttractionPoint[] points, int count) {
        sortByFallingDegree(points, count);
        int from = 0;
        while (from < count) {
            int to = Math.min(count, from + lanes);
            if (points[from].degree == 0) {
                points[from++].setSums(0, 0, 0);
            } else if (worthSharing(points, from, to)) {
                int further = Math.min(count, from + manyPoints.capacity());
                to = further > to && worthJoining(points, from, to, further) ? further : to;
                manyPoints.evaluate(points, from, to);
                from = to;
            } else {
                onePoint.evaluate(points[from++], false);
            }
        }
    }

    /**
     * Evaluates a point with each degree n divided by n + 1. By Euler's theorem on homogeneous functions, the result's
     * scalar product with the position is then minus the potential, less its central term, in units of GM/a.
     */
    public void evaluateForPotential(AttractionPoint point) {
        onePoint.evaluate(point, true);
    }

    private void evaluateEach(AttractionPoint[] points, int from, int to) {
        for (int i = from; i < to; i++) {
            onePoint.evaluate(points[i], false);
        }
    }

    private boolean worthSharing(AttractionPoint[] points, int from, int to) {
        double alone = 0;
        for (int i = from; i < to; i++) {
            alone += cost(points[i].degree);
        }
        return to - from > 1 && alone * LANES_PER_LONE_POINT > cost(points[from].degree) * lanes;
    }

    /** Whether a second vector of points needs nearly the degrees of the first. */
    private boolean worthJoining(AttractionPoint[] points, int first, int second, int end) {
        return worthSharing(points, second, end)
                && cost(points[second].degree) > JOINED_SHARE * cost(points[first].degree);
    }

    private static double cost(int degree) {
        return (degree + 2.0) * (degree + 2 * ORDER_OVERHEAD);
    }

    /** Insertion, because the points are still nearly in order from the last call. */
    private static void sortByFallingDegree(AttractionPoint[] points, int count) {
        for (int i = 1; i < count; i++) {
            AttractionPoint point = points[i];
            if (points[i - 1].degree < point.degree) {
                int at = i;
                for (; at > 0 && points[at - 1].degree < point.degree; at--) {
                    points[at] = points[at - 1];
                }
                points[at] = point;
            }
        }
    }

    /** Fills in the weight ρᵏ⁺¹ of each degree k of the gradient, or ρᵏ⁺¹/k for the potential. */
    static void fillWeights(AttractionPoint point, boolean forPotential, double[] weights) {
        double power = point.ratio;
        weights[0] = power;
        for (int k = 1; k <= point.degree + 1; k++) {
            power *= point.ratio;
            weights[k] = forPotential ? power / k : power;
        }
    }

    interface OnePoint {
        void evaluate(AttractionPoint point, boolean forPotential);
    }

    interface ManyPoints {
        /** The most points that it takes at once. */
        default int capacity() {
            return 1;
        }

        /** Points of which the first has the highest degree. */
        void evaluate(AttractionPoint[] points, int from, int to);
    }
}
