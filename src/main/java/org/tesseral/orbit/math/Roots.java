package org.tesseral.orbit.math;

import java.util.function.DoubleUnaryOperator;

/** Zeros of smooth functions within one step. */
public final class Roots {
    private static final double PRECISION = 1e-8;
    private static final int MAX_ITERATIONS = 60;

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
}
