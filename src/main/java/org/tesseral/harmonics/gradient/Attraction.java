package org.tesseral.harmonics.gradient;

import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.Kernel;

/**
 * Sums an {@link AttractionSeries} at points, for one thread.
 *
 * <p>Points of similar degree share a vector. A point with no such neighbours has its orders in the lanes instead, and a
 * short series has a loop of its own. All do the same operations in the same order, so a point's result is bitwise the
 * same for any other points and any vector width.
 */
public final class Attraction {
    private final OnePoint onePoint;
    private final @Nullable PointsInLanes manyPoints;
    private final @Nullable ShortSeries shortSeries;
    private final PointGroups groups;

    public Attraction(AttractionSeries series, int degree, Kernel kernel) {
        boolean vectors = kernel == Kernel.VECTOR;
        onePoint = vectors ? new OrdersInLanes(series, degree) : new ScalarAttraction(series, degree);
        manyPoints = vectors ? new PointsInLanes(series, degree) : null;
        shortSeries = vectors ? new ShortSeries(series, degree) : null;
        groups = new PointGroups(kernel.lanes(), vectors ? PointsInLanes.CAPACITY : 1);
    }

    /** Evaluates the first {@code count} points. */
    public void evaluate(AttractionPoints points, int count) {
        groups.update(points, count);
        if (shortSeries != null && count > 1 && ShortSeries.suits(groups.degrees[count - 1], groups.degrees[0])) {
            shortSeries.evaluate(points, count, groups.degrees[0]);
            return;
        }
        for (int group = 0; group < groups.groups; group++) {
            int from = groups.bounds[group];
            int to = groups.bounds[group + 1];
            if (groups.degrees[from] == 0) {
                for (int i = from; i < to; i++) {
                    points.setSums(groups.sorted[i], 0, 0, 0);
                }
            } else if (to - from > 1 && manyPoints != null) {
                manyPoints.evaluate(points, groups, from, to);
            } else {
                onePoint.evaluate(points, groups.sorted[from], false);
            }
        }
    }

    /**
     * Evaluates a point with each degree n divided by n + 1. By Euler's theorem on homogeneous functions, the result's scalar
     * product with the position is then minus the potential, less its central term, in units of GM/a.
     */
    public void evaluateForPotential(AttractionPoints points, int point) {
        onePoint.evaluate(points, point, true);
    }

    /** Fills in the weight ρᵏ⁺¹ of each degree k of the gradient, or ρᵏ⁺¹/k for the potential. */
    static void fillWeights(double ratio, int degree, boolean forPotential, double[] weights) {
        double power = ratio;
        weights[0] = power;
        for (int k = 1; k <= degree + 1; k++) {
            power *= ratio;
            weights[k] = forPotential ? power / k : power;
        }
    }

    interface OnePoint {
        void evaluate(AttractionPoints points, int point, boolean forPotential);
    }
}
