package org.tesseral.orbit.weather;

import org.tesseral.orbit.math.Trig;

/**
 * The terms in which the logarithm of the density is expanded at each height: ln ρ = Σ cₖ Dₖ(activity, season) Sₖ(place).
 *
 * <p>The shapes S are the harmonics to degree 2 of the direction (x, y, z) on axes that follow the Sun: x towards noon, y
 * towards 18 h and z to the north. The drivers D are powers of the mean flux, the day's excess over it and Ap, and the
 * annual and semi-annual waves. Degree 2 is what a circular orbit does not average away: with it, a polar orbit meets other
 * air than an equatorial one, and a dawn–dusk orbit other air than one through noon.
 */
final class DensityTerms {
    /** 1, x, y, z, z², x² − y² and x y. */
    static final int SHAPES = 7;

    /** The range of activity that the fit covers. Values outside it are clamped. */
    static final double LEAST_FLUX = 64;

    static final double GREATEST_FLUX = 290;
    static final double GREATEST_AP = 250;

    private static final double YEAR = 365.2422;

    private DensityTerms() {}

    /** The greatest difference between a day's flux and this mean flux that the fit covers. */
    static double greatestExcess(double meanFlux) {
        return Math.min(130, 0.9 * (meanFlux - 52));
    }

    static double[] shapes(double x, double y, double z) {
        return new double[] {1, x, y, z, z * z, x * x - y * y, x * y};
    }

    /** The drivers of each shape, at a time in days from 2000-01-01. */
    static double[][] drivers(Activity activity, double day) {
        double mean = Math.max(LEAST_FLUX, Math.min(GREATEST_FLUX, activity.meanFlux()));
        double most = greatestExcess(mean);
        double f = StrictMath.log(mean / 140);
        double d = Math.max(-most, Math.min(most, activity.flux() - mean)) / mean;
        double g = StrictMath.log1p(Math.min(GREATEST_AP, activity.ap()) / 15);
        double[] wave = new double[2];
        Trig.cosSin(day / YEAR, wave);
        double cos = wave[0];
        double sin = wave[1];
        double cos2 = cos * cos - sin * sin;
        double sin2 = 2 * cos * sin;
        double[] level = {
            1,
            f,
            d,
            g,
            f * f,
            f * d,
            f * g,
            d * d,
            d * g,
            g * g,
            f * f * f,
            f * f * d,
            f * f * g,
            f * d * d,
            f * d * g,
            f * g * g,
            g * g * g,
            f * f * f * f,
            cos,
            sin,
            cos2,
            sin2,
            f * cos,
            f * sin,
            f * cos2,
            f * sin2
        };
        double[] daily = {1, f, d, g, f * f, f * g};
        double[] seasonal = {1, cos, sin, f * cos, f * sin, f * f * cos};
        double[] polar = {1, f, d, g, f * f, f * g, g * g, cos2, sin2, cos};
        double[] halfDaily = {1, f, f * f, g};
        return new double[][] {level, daily, daily, seasonal, polar, halfDaily, halfDaily};
    }
}
