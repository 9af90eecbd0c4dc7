package org.tesseral.orbit.gravity;

import java.util.List;

/**
 * The uniform B-spline of degree 7, as the weights of an interpolation (Unser, Splines: a perfect fit for signal and image processing,
 * 1999). It smooths what it interpolates, so the values at the nodes are sharpened beforehand by the inverse filter.
 */
final class BSpline {
    /** The nodes that it spans. Six would need a mesh with 2.5 times as many nodes, and be no faster. */
    static final int WIDTH = 8;

    /** The last of them before the point. */
    static final int CENTRE = WIDTH / 2 - 1;

    /** The poles of the recursive filter that turns samples into the coefficients of the spline through them. */
    static final List<Double> POLES = List.of(-0.5352804307964382, -0.1225546151923267, -0.009148694809608277);

    /** The polynomials below have whole coefficients when they are multiplied by 2⁷ 7!. */
    private static final double SCALE = 1.0 / 645_120;

    private BSpline() {}

    /** The factor by which the spline damps a wave of so many radians a node. */
    static double damping(double wavenumber) {
        return wavenumber == 0 ? 1 : StrictMath.pow(StrictMath.sin(wavenumber / 2) / (wavenumber / 2), WIDTH);
    }

    /**
     * Writes the weights of the nodes. Two nodes that mirror each other share the even and the odd part of a polynomial.
     *
     * @param x the offset from the middle of the two central nodes, between −½ and ½
     */
    static void weights(double x, float[] out, int at) {
        double s = x * x;

        pair(1 + s * (84 + s * (560 + s * 448)), x * (14 + s * (280 + s * (672 + s * 128))), out, at, at + 7);
        pair(
                2179 + s * (19740 + s * (10640 - s * 2240)),
                x * (10094 + s * (20440 + s * (672 - s * 896))),
                out,
                at + 1,
                at + 6);
        pair(
                60657 + s * (101556 + s * (-35280 + s * 4032)),
                x * (137494 + s * (1400 + s * (-12768 + s * 2688))),
                out,
                at + 2,
                at + 5);
        pair(
                259723 + s * (-121380 + s * (24080 - s * 2240)),
                x * (182070 + s * (-108360 + s * (30240 - s * 4480))),
                out,
                at + 3,
                at + 4);
    }

    private static void pair(double even, double odd, float[] out, int first, int second) {
        out[first] = (float) ((even - odd) * SCALE);
        out[second] = (float) ((even + odd) * SCALE);
    }
}
