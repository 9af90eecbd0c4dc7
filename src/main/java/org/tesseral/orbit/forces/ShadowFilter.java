package org.tesseral.orbit.forces;

import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.environment.Shadow;
import org.tesseral.orbit.math.GaussLegendre;
import org.tesseral.orbit.math.Roots;

/**
 * The sunlight that a multistep method should be told of at each step, so that eclipse edges cost it no accuracy.
 *
 * <p>Over many steps the method sums a force like the trapezoid rule, and an edge between two steps would be misplaced
 * by up to half a step. So each step j gets ∫ ν(s) L(s − j) ds in place of the lit share ν(j), where s counts steps and
 * L is the kernel of cubic interpolation. Then Σ νⱼ f(j) = ∫ ν f ds to fourth order for any smooth f, however sharp ν
 * is, and the integrator needs no restart. L reaches two steps ahead, so the method must have planned those steps.
 */
public final class ShadowFilter {
    /** An interval is cut into pieces in which the clearance can be taken to run one way. */
    private static final int PIECES = 4;

    /** ∫ L over the four intervals of its support. */
    private static final double[] SHARES = {-1.0 / 24, 13.0 / 24, 13.0 / 24, -1.0 / 24};

    private final Lane lane;
    private final double gm;
    private final Shadow shadow = new Shadow();

    /** The light gathered so far for the present step and the next three. */
    private final double[] pending = new double[SHARES.length];

    /** The perturbing acceleration at the last step. */
    private final double[] earlier = new double[3];

    /** The clearance at the present step and the next two. */
    private double present;

    private double near;
    private double far;
    private long steps;

    public ShadowFilter(Lane lane, double gm) {
        this.lane = lane;
        this.gm = gm;
    }

    /** The light for the lane's present step. It must be asked once at every step. */
    double next() {
        if (steps == 1) {
            near = clearanceAt(0);
            far = clearanceAt(1);
        }
        if (steps >= 1) {
            present = near;
            near = far;
            far = clearanceAt(2);
            gather();
        }
        earlier[0] = lane.attraction[0];
        earlier[1] = lane.attraction[1];
        earlier[2] = lane.attraction[2];
        double light = pending[0];
        System.arraycopy(pending, 1, pending, 0, pending.length - 1);
        pending[pending.length - 1] = 0;
        // The first steps are short enough to take the light as it is.
        return steps++ >= pending.length ? light : unfiltered();
    }

    /** The share of the Sun's disc that shows from the lane. */
    double unfiltered() {
        shadow.lookFrom(lane.x, lane.y, lane.z, lane.sun.at(lane.time), lane.toBody, 6);
        return shadow.lit();
    }

    /** Shares the light between one and two steps ahead among the four steps around it. */
    private void gather() {
        double bulge = Math.abs(far - 2 * near + present) / 2;
        double outer = shadow.edge(1);
        double inner = shadow.edge(-1);
        if (Math.min(near, far) > 2 * outer + bulge || Math.max(near, far) < 2 * inner - bulge) {
            double light = shadow.lit();
            for (int i = 0; i < pending.length; i++) {
                pending[i] += light * SHARES[i];
            }
            return;
        }
        for (int piece = 0; piece < PIECES; piece++) {
            double from = 1 + (double) piece / PIECES;
            double to = from + 1.0 / PIECES;
            double before = clearanceAt(from);
            double after = clearanceAt(to);
            double one = crossing(from, before, to, after, outer);
            double other = crossing(from, before, to, after, inner);
            integrate(from, Math.min(one, other));
            integrate(Math.min(one, other), Math.max(one, other));
            integrate(Math.max(one, other), to);
        }
    }

    /** Where the clearance passes a level, or {@code to} if it does not. */
    private double crossing(double from, double before, double to, double after, double level) {
        return (before - level) * (after - level) < 0
                ? Roots.between(s -> clearanceAt(s) - level, from, before - level, to, after - level)
                : to;
    }

    private void integrate(double from, double to) {
        for (int i = 0; to > from && i < GaussLegendre.SIX_NODES.length; i++) {
            double s = from + (to - from) * GaussLegendre.SIX_NODES[i];
            clearanceAt(s);
            double light = (to - from) * GaussLegendre.SIX_WEIGHTS[i] * shadow.lit();
            pending[0] -= light * (s - 1) * (s - 2) * (s - 3) / 6;
            pending[1] += light * s * (s - 2) * (s - 3) / 2;
            pending[2] -= light * s * (s - 1) * (s - 3) / 2;
            pending[3] += light * s * (s - 1) * (s - 2) / 6;
        }
    }

    /** Looks at the shadow from so many steps ahead, by Lagrange's f and g series and the other attractions. */
    private double clearanceAt(double s) {
        double[] h = lane.steps;
        double t = s * (h[1] + (s - 1) * ((h[2] - h[1]) / 2 + (s - 2) * (h[2] - 2 * h[1] + h[0]) / 6));
        double perR2 = 1 / lane.radiusSquared();
        double u = gm * perR2 * Math.sqrt(perR2) * t * t;
        double p = lane.radialProduct() * perR2 * t;
        double q = lane.speedSquared() * perR2 * t * t - u;
        double f =
                1 + u * ((p - 1) / 2 + (u - 15 * p * p + 3 * q) / 24 + p * (7 * p * p - 3 * q - u) / 8 - u * u / 720);
        double g = t * (1 + u * (p / 4 - 1.0 / 6 + (u - 45 * p * p + 9 * q) / 120));
        // The perturbation is taken to go on changing as it did over the last step.
        double change = t * t * t / (6 * h[0]);
        double now = t * t / 2 + change;
        shadow.lookFrom(
                f * lane.x + g * lane.vx + now * lane.attraction[0] - change * earlier[0],
                f * lane.y + g * lane.vy + now * lane.attraction[1] - change * earlier[1],
                f * lane.z + g * lane.vz + now * lane.attraction[2] - change * earlier[2],
                lane.sun.at(lane.time + t),
                lane.toBody,
                6);
        return shadow.clearance();
    }
}
