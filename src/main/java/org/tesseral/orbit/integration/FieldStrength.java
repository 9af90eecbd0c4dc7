package org.tesseral.orbit.integration;

import java.util.Arrays;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.lanes.LaneScalar;

/**
 * How strong a field is at each degree and height: the potential of degree n has the root mean square
 * Vₙ(r) = GM/r (a/r)ⁿ σₙ, with σₙ² = Σₘ C̄ₙₘ² + S̄ₙₘ². Safe to share between threads.
 */
public final class FieldStrength {
    /** The tables have values at knots from 0, infinitely far, to this one, below the surface. */
    static final int KNOTS = 48;

    public final double radius;
    private final double[] logStrengths;
    /** The share of σ₂² that is due to C̄₂₀. */
    private final double oblateShare;

    private final double innerRadius;
    private final double skin;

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
        boolean oblate = model.degree() >= 2 && coefficients.c(2, 0) != 0;
        oblateShare = oblate ? coefficients.c(2, 0) * coefficients.c(2, 0) / logStrengths[2] : 0;
        for (int n = 0; n < logStrengths.length; n++) {
            logStrengths[n] = StrictMath.log(model.gm() / radius * Math.sqrt(logStrengths[n]));
        }
        // The table reaches one skin below the surface, since the integrator looks past an impact.
        skin = radius * Math.min(0.2, 10.0 / (model.degree() + 1));
        innerRadius = lowestSurface - 2 * skin;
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

    /** (Σ (n + ½)ᵖ Vₙ²)^(1/q) at each knot, in SI units, with C̄₂₀ multiplied by a weight. */
    double[] norm(double p, double q, double oblateWeight) {
        double logWeight = StrictMath.log(1 - oblateShare * (1 - oblateWeight * oblateWeight));
        double[] values = new double[KNOTS + 1];
        double[] logTerms = new double[logStrengths.length];
        for (int knot = 1; knot <= KNOTS; knot++) {
            double logRatio = StrictMath.log(radius / (innerRadius + skin * StrictMath.pow((double) KNOTS / knot, 4)));
            Arrays.setAll(
                    logTerms,
                    n -> p * StrictMath.log(n + 0.5)
                            + 2 * (logStrengths[n] + (n + 1) * logRatio)
                            + (n == 2 ? logWeight : 0));
            double largest = Arrays.stream(logTerms).max().orElseThrow();
            if (largest > Double.NEGATIVE_INFINITY) {
                double sum = Arrays.stream(logTerms)
                        .map(term -> StrictMath.exp(term - largest))
                        .sum();
                values[knot] = StrictMath.exp((largest + StrictMath.log(sum)) / q);
            }
        }
        return values;
    }

    /** Where a radius lies among the knots, which are closest where the field changes fastest. */
    double knot(double r) {
        return KNOTS / Math.sqrt(Math.sqrt(Math.max(1, (r - innerRadius) / skin)));
    }

    LaneScalar knot(LaneScalar r) {
        return r.times(1 / skin)
                .minus(innerRadius / skin)
                .max(1)
                .sqrt()
                .inverseSqrt()
                .times(KNOTS);
    }
}
