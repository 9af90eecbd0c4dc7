package org.tesseral.orbit.gravity;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/**
 * Predicts the errors of a table from the model's spectrum, and so finds the layers that are just accurate enough.
 *
 * <p>With ρ = a/r and σₙ² = Σₘ C̄ₙₘ² + S̄ₙₘ², degree n has an acceleration whose root mean square is
 * gₙ = √((n + 1)(2n + 1)) σₙ ρⁿ⁺², in units of GM/a². A table errs in four ways, which add in squares:
 *
 * <ul>
 *   <li>It leaves out the highest degrees.
 *   <li>On a mesh of N rings, the B-spline turns the share (k/(2N − k))⁸ of a wave of degree k = n + 1 into a
 *       wave of degree 2N − k.
 *   <li>The Chebyshev series in ρ ends after eight terms.
 *   <li>Floats are rounded.
 * </ul>
 *
 * An integrator with steps of h seconds samples such an error δa as noise. The velocity then makes a random walk, and
 * since a change δv moves an orbit along its track by 3 δv each second, the position is off by √(3 h T³) δa after a time T.
 * Only the third of δa² that lies along the track counts, and orbits are mostly above the bottom of their layer, so this
 * bounds the worst of many orbits; the typical one has a quarter of it.
 */
final class TableErrors {

    /** Truncating the series in degree or in ρ gives a smooth error, which does this share of the harm of noise. */
    private static final double SMOOTH_SHARE = 0.6;

    /** Equatorial orbits meet the same aliased waves on every revolution, so the mesh has this margin. */
    private static final double ALIAS_MARGIN = 1.5;

    /** The relative error of an interpolated value that is due to single precision. */
    private static final double ROUNDING = 1.8e-8;

    /** No table aims below this many times its rounding error, since it would grow and gain next to nothing. */
    private static final double LEAST_ERROR = 1.5;

    /** A step spans about so many radians of the shortest wave, and at most so many of the orbit. */
    private static final double STEP_PHASE = 2.5;

    private static final double WIDEST_STEP = 0.1;

    /** The margins of a coarser mesh would overlap. */
    private static final int FEWEST_RINGS = 16;

    private static final int MOST_RINGS = 8192;

    /** Bisection finds a layer's thickness to one part in two to this power. */
    private static final int BISECTIONS = 12;

    private final GravityModel model;
    private final double allowed;
    private final double duration;

    /** gₙ on the reference sphere, without C̄₂₀, which is not tabulated. */
    private final double[] strengths;

    /** For a position error in metres after a duration in seconds. */
    TableErrors(GravityModel model, int order, double allowed, double duration) {
        this.model = model;
        this.allowed = allowed;
        this.duration = duration;
        Coefficients coefficients = model.coefficients();
        strengths = new double[model.degree() + 1];
        for (int m = 0; m <= Math.min(order, model.degree()); m++) {
            for (int n = Math.max(1, m); n <= model.degree(); n++) {
                double c = n == 2 && m == 0 ? 0 : coefficients.c(n, m);
                double s = m == 0 ? 0 : coefficients.s(n, m);
                strengths[n] += c * c + s * s;
            }
        }
        for (int n = 0; n < strengths.length; n++) {
            strengths[n] = Math.sqrt((n + 1.0) * (2 * n + 1) * strengths[n]);
        }
    }

    /** The thickest layer from an inner ratio a/r outwards, at most to the top one, with the coarsest mesh that will do. */
    Optional<TableLayer> thickestLayer(double inner, double top) {
        double[] powers = powers(inner);
        int degree = degree(inner, powers);
        double limit = limit(inner, degree, powers);
        double outer = top;
        if (radialError(inner, top, degree) > limit) {
            double tooFar = top;
            outer = inner;
            for (int i = 0; i < BISECTIONS || (outer == inner && tooFar < inner * (1 - 1e-9)); i++) {
                double middle = (outer + tooFar) / 2;
                if (radialError(inner, middle, degree) > limit) {
                    tooFar = middle;
                } else {
                    outer = middle;
                }
            }
        }
        int rings = LongitudeSum.periodFrom(2 * Math.max(FEWEST_RINGS, degree + 2)) / 2;
        while (rings <= MOST_RINGS && !(ALIAS_MARGIN * aliasError(powers, degree, rings) <= limit)) {
            rings = LongitudeSum.periodFrom(2 * rings + 2) / 2;
        }
        return outer < inner && rings <= MOST_RINGS
                ? Optional.of(new TableLayer(inner, outer, degree, rings))
                : Optional.empty();
    }

    /** The allowed error in metres, or more if the rounding in this layer takes too much of it. */
    double positionError(TableLayer layer) {
        double rounding = rounding(powers(layer.innerRatio())) * metresPerUnit(layer.innerRatio(), layer.degree());
        return Math.max(allowed, LEAST_ERROR * rounding);
    }

    /** The δa that each of the three errors that can be chosen may have. They share what the rounding leaves. */
    private double limit(double ratio, int degree, double[] powers) {
        double rounding = rounding(powers);
        double whole = Math.max(allowed / metresPerUnit(ratio, degree), LEAST_ERROR * rounding);
        return Math.sqrt((whole * whole - rounding * rounding) / 3);
    }

    /** The worst position error from a δa of GM/a². */
    private double metresPerUnit(double ratio, int degree) {
        double r = model.radius() / ratio;
        double step = Math.min(WIDEST_STEP, STEP_PHASE / degree) * Math.sqrt(r * r * r / model.gm());
        return Math.sqrt(3 * step * duration) * duration * model.gm() / (model.radius() * model.radius());
    }

    /** The lowest degree at which the series may end. */
    private int degree(double ratio, double[] powers) {
        int degree = powers.length - 1;
        double tail = powers[degree];
        while (degree > 1 && SMOOTH_SHARE * Math.sqrt(tail) <= limit(ratio, degree - 1, powers)) {
            tail += powers[--degree];
        }
        return degree;
    }

    private double radialError(double inner, double outer, int degree) {
        double[] firstOmitted = TableLayer.chebyshevTerm(inner, outer, TableLayer.TERMS, degree + 1);
        return SMOOTH_SHARE * rootSum(degree, n -> square(strengths[n] * firstOmitted[n + 1]));
    }

    private static double aliasError(double[] powers, int degree, int rings) {
        return rootSum(degree, n -> powers[n] * StrictMath.pow((n + 1.0) / (2 * rings - n - 1), 2 * BSpline.WIDTH));
    }

    private static double rounding(double[] powers) {
        return ROUNDING * rootSum(powers.length - 1, n -> powers[n]);
    }

    /** gₙ² at a ratio a/r. */
    private double[] powers(double ratio) {
        double[] powers = new double[strengths.length];
        double scale = ratio * ratio;
        for (int n = 0; n < powers.length; n++) {
            powers[n] = square(strengths[n] * scale);
            scale *= ratio;
        }
        return powers;
    }

    private static double rootSum(int degree, IntToDoubleFunction square) {
        double sum = 0;
        for (int n = 1; n <= degree; n++) {
            sum += square.applyAsDouble(n);
        }
        return Math.sqrt(sum);
    }

    private static double square(double x) {
        return x * x;
    }
}
