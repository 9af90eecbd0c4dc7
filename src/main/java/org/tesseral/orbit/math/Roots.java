package org.tesseral.orbit.math;

import java.util.function.DoubleUnaryOperator;

/** Zeros of smooth functions within one step. */
public final class Roots {
    private static final double PRECISION = 1e-8;
    private static final int MAX_ITERATIONS = 60;

    /** Newton's method starts from the cubic's chord only if its higher terms are below this share of its rise. */
    private static final double NEARLY_STRAIGHT = 0.2;

    /** Iteration stops at a correction below this share of the interval. The error left is this times the relative error of the cubic's slope. */
    private static final double LAST_CORRECTION = 3e-4;

    private Roots() {}

    /** A zero between two points whose values differ in sign, by false position with Anderson and Björck's scaling. */
    public static double between(DoubleUnaryOperator f, double from, double atFrom, double to, double atTo) {
        double kept = from;
        double atKept = atFrom;
        double latest = to;
        double atLatest = atTo;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double next = latest - atLatest * (latest - kept) / (atLatest - atKept);
            if (Math.abs(next - latest) <= PRECISION * Math.abs(to - from)) {
                return next;
            }
            double atNext = f.applyAsDouble(next);
            if (atNext == 0) {
                return next;
            }
            if (atNext * atLatest < 0) {
                kept = latest;
                atKept = atLatest;
            } else {
                double shrink = 1 - atNext / atLatest;
                atKept *= shrink > 0 ? shrink : 0.5;
            }
            latest = next;
            atLatest = atNext;
        }
        return latest;
    }

    /**
     * The same to about a millionth of the interval, for a function whose rates at the ends are nearly known. The cubic through
     * those is so close to it that one or two values will do.
     */
    public static double nearCubic(
            DoubleUnaryOperator f, double from, double atFrom, double rateFrom, double to, double atTo, double rateTo) {
        double span = to - from;
        double rise = atTo - atFrom;
        double linear = rateFrom * span;
        double cubic = linear + rateTo * span - 2 * rise;
        double square = rise - linear - cubic;
        if (Math.abs(square) + Math.abs(cubic) < NEARLY_STRAIGHT * Math.abs(rise)) {
            double u = -atFrom / rise;
            double perSlope = 0;
            for (int round = 0; round < 2; round++) {
                perSlope = 1 / (linear + u * (2 * square + 3 * u * cubic));
                u -= (atFrom + u * (linear + u * (square + u * cubic))) * perSlope;
            }
            for (int round = 0; round < 2 && u > 0 && u < 1; round++) {
                double correction = f.applyAsDouble(from + u * span) * perSlope;
                u -= correction;
                if (Math.abs(correction) < LAST_CORRECTION) {
                    return from + Math.max(0, Math.min(1, u)) * span;
                }
            }
        }
        return between(f, from, atFrom, to, atTo);
    }
}
