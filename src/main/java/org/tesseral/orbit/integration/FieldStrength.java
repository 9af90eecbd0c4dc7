package org.tesseral.orbit.integration;

import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.math.Spline;

/**
 * How strong a field is at each degree and height: the potential of degree n has the root mean square
 * Vₙ(r) = GM/r (a/r)ⁿ σₙ, with σₙ² = Σₘ C̄ₙₘ² + S̄ₙₘ². Safe to share between threads.
 */
public final class FieldStrength {
    /** A wave of phase x per step misplaces a {@link Multistep} prediction in proportion to this power of x. */
    public static final int POWER = 10;

    private static final int KNOTS = 48;

    public final double radius;
    private final double[] logStrengths;
    private final double innerRadius;
    private final double skin;
    private final Spline roughness;

    /** For the field up to an order, above a surface whose lowest point is at this radius. */
    public FieldStrength(GravityModel model, int order, double lowestSurface) {
        radius = model.radius();
        Coefficients coefficients = model.coefficients();
        logStrengths = new double[model.degree() + 1];
        for (int m = 0; m <= Math.min(order, model.degree()); m++) {
            for (int n = Math.max(1, m); n <= model.degree(); n++) {
                double s = m == 0 ? 0 : coefficients.s(n, m);
                logStrengths[n] += coefficients.c(n, m) * coefficients.c(n, m) + s * s;
            }
        }
        for (int n = 0; n < logStrengths.length; n++) {
            logStrengths[n] = StrictMath.log(model.gm() / radius * Math.sqrt(logStrengths[n]));
        }
        // The table reaches one skin below the surface, since the integrator looks past an impact.
        skin = radius * Math.min(0.2, 10.0 / (model.degree() + 1));
        innerRadius = lowestSurface - 2 * skin;
        double[] values = new double[KNOTS + 1];
        for (int knot = 1; knot <= KNOTS; knot++) {
            values[knot] = exactRoughness(innerRadius + skin * StrictMath.pow((double) KNOTS / knot, 4));
        }
        roughness = Spline.smoothing(values);
    }

    /** For each degree, the radius within which it or a higher one has a potential above the threshold, in m²/s². */
    public double[] reach(double threshold) {
        double logThreshold = StrictMath.log(threshold);
        double[] reach = new double[logStrengths.length];
        double farthest = 0;
        for (int n = reach.length - 1; n >= 1; n--) {
            farthest = Math.max(farthest, radius * StrictMath.exp((logStrengths[n] - logThreshold) / (n + 1)));
            reach[n] = farthest;
        }
        reach[0] = Double.POSITIVE_INFINITY;
        return reach;
    }

    /** (Σ n¹¹ Vₙ²)^(1/10), in SI units, to which the steps per radian of flight must be in proportion. */
    public double roughness(double r) {
        double depth = r - innerRadius;
        return roughness.at(depth > skin ? KNOTS * Math.sqrt(Math.sqrt(skin / depth)) : KNOTS);
    }

    private double exactRoughness(double r) {
        double logRatio = StrictMath.log(radius / r);
        double sum = 0;
        for (int n = 1; n < logStrengths.length; n++) {
            sum += StrictMath.exp((POWER + 1) * StrictMath.log(n) + 2 * (logStrengths[n] + (n + 1) * logRatio));
        }
        return StrictMath.pow(sum, 1.0 / POWER);
    }
}
