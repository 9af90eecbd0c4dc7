package org.tesseral.orbit.forces;

import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.environment.Shadow;
import org.tesseral.orbit.math.GaussLegendre;
import org.tesseral.orbit.math.Roots;
import org.tesseral.orbit.time.DailySeries;

/**
 * The sunlight that a multistep method should be told of at each step, so that eclipse edges cost it no accuracy.
 *
 * <p>Over many steps the method sums a force like the trapezoid rule, and an edge between two steps would be misplaced
 * by up to half a step. So each step j gets ∫ ν(s) L(s − j) ds in place of the lit share ν(j), where s counts steps and
 * L is the kernel of cubic interpolation. Then Σ νⱼ f(j) = ∫ ν f ds to fourth order for any smooth f, however sharp ν
 * is, and the integrator needs no restart. L reaches two steps ahead, so the method must have planned those steps.
 */
public final class ShadowFilter {
    /** ∫ L over the outer and the inner intervals of its support. */
    private static final double OUTER_SHARE = -1.0 / 24;

    private static final double INNER_SHARE = 13.0 / 24;

    /** The first steps are short enough to take the light as it is. */
    private static final int PLAIN_STEPS = 4;

    private static final double[] TWO_NODES = {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6};

    private final OrbitLanes orbits;
    private final boolean filtered;
    private final Shadow shadow;
    private final DailySeries.Cursor sun;

    /** The light gathered so far for the present step and the next three. */
    private final double[] pending = new double[4];

    /** The other attractions at the last step. */
    private final double[] earlier = new double[3];

    /** The clearance at the last step, and its change from the one before. */
    private double lastClearance;

    private double lastChange;
    private int steps;

    private final double[] state = new double[6];
    private final double[] pole = new double[3];
    private final double[] attraction = new double[3];
    private final double[] ahead = new double[3];

    /** The clearance from one step ahead to two as a cubic in u = s − 1, and the tangent as a line. */
    private final double[] cubic = new double[4];

    private double firstTangent;
    private double tangentChange;

    /** Unless it is filtered, the light is as it is at each evaluation. */
    ShadowFilter(OrbitLanes orbits, OrbitContext orbit, boolean filtered) {
        this.orbits = orbits;
        this.filtered = filtered;
        shadow = new Shadow(orbits.environment.shape);
        sun = orbits.environment.sun().from(orbit.epoch);
    }

    /** The light for the present step of its orbit, which is in this lane. It must be asked once at every step. */
    double light(int lane, Shadow.InLanes view) {
        double clearance = view.clearance().get(lane);
        shadow.assume(clearance, view.tangent().get(lane), view.perSunRange().get(lane));
        if (!filtered) {
            return shadow.lit();
        }
        double plain = steps < PLAIN_STEPS ? shadow.lit() : 0;
        double change = clearance - lastClearance;
        if (steps >= 2 && isClearOfEdges(clearance, change, change - lastChange)) {
            spread(clearance + 1.5 * change + 2 * (change - lastChange));
        } else if (steps >= 1) {
            gather(lane);
        }
        lastClearance = clearance;
        lastChange = change;
        orbits.attraction.get(lane, earlier, 0);
        double light = steps < PLAIN_STEPS ? plain : pending[0];
        pending[0] = pending[1];
        pending[1] = pending[2];
        pending[2] = pending[3];
        pending[3] = 0;
        steps = Math.min(PLAIN_STEPS, steps + 1);
        return light;
    }

    /** Whether the parabola through the last three clearances keeps well to one side from one step ahead to two. */
    private boolean isClearOfEdges(double clearance, double change, double bend) {
        double near = clearance + change + bend;
        double far = clearance + 2 * change + 3 * bend;
        double margin = 2 * Math.abs(bend) + Math.abs(change) / 4 + 2 * shadow.edge(1);
        return near > 0 ? near > margin && far > margin : near < -margin && far < -margin;
    }

    /** Shares an even light, that of this clearance, among the four steps. */
    private void spread(double clearance) {
        shadow.assume(clearance, shadow.tangent(), shadow.perSunRange());
        double light = shadow.lit();
        pending[0] += light * OUTER_SHARE;
        pending[1] += light * INNER_SHARE;
        pending[2] += light * INNER_SHARE;
        pending[3] += light * OUTER_SHARE;
    }

    /** Shares the light between one and two steps ahead among the four steps around it. */
    private void gather(int lane) {
        orbits.position.get(lane, state, 0);
        orbits.velocity.get(lane, state, 3);
        orbits.orientation.pole.get(lane, pole, 0);
        orbits.attraction.get(lane, attraction, 0);
        double y0 = clearanceAt(lane, 1);
        firstTangent = shadow.tangent();
        double y3 = clearanceAt(lane, 2);
        tangentChange = shadow.tangent() - firstTangent;
        double y1 = clearanceAt(lane, 4.0 / 3);
        double y2 = clearanceAt(lane, 5.0 / 3);
        cubic[0] = y0;
        cubic[1] = -5.5 * y0 + 9 * y1 - 4.5 * y2 + y3;
        cubic[2] = 9 * y0 - 22.5 * y1 + 18 * y2 - 4.5 * y3;
        cubic[3] = 4.5 * (y3 - y0) + 13.5 * (y1 - y2);
        double lastSlope = cubic[1] + 2 * cubic[2] + 3 * cubic[3];
        if (cubic[1] * lastSlope < 0) {
            double turn =
                    Roots.between(u -> cubic[1] + u * (2 * cubic[2] + 3 * u * cubic[3]), 0, cubic[1], 1, lastSlope);
            gatherOneWay(0, turn);
            gatherOneWay(turn, 1);
        } else {
            gatherOneWay(0, 1);
        }
    }

    /** Over a part of the interval in which the clearance only rises or only falls. */
    private void gatherOneWay(double from, double to) {
        double one = crossing(from, to, shadow.edge(1));
        double other = crossing(from, to, shadow.edge(-1));
        integrate(from, Math.min(one, other));
        integrate(Math.min(one, other), Math.max(one, other));
        integrate(Math.max(one, other), to);
    }

    /** Where the clearance passes a level, or {@code to} if it does not. */
    private double crossing(double from, double to, double level) {
        double before = cubicAt(from) - level;
        double after = cubicAt(to) - level;
        return before * after < 0 ? Roots.between(u -> cubicAt(u) - level, from, before, to, after) : to;
    }

    /** Outside the penumbra the light is even, and two points integrate L exactly. */
    private void integrate(double from, double to) {
        if (to <= from) {
            return;
        }
        double middle = cubicAt((from + to) / 2);
        boolean even = middle >= shadow.edge(1) || middle <= shadow.edge(-1);
        double[] nodes = even ? TWO_NODES : GaussLegendre.SIX_NODES;
        for (int i = 0; i < nodes.length; i++) {
            double u = from + (to - from) * nodes[i];
            shadow.assume(cubicAt(u), firstTangent + u * tangentChange, shadow.perSunRange());
            double light = (to - from) * (even ? 0.5 : GaussLegendre.SIX_WEIGHTS[i]) * shadow.lit();
            pending[0] -= light * u * (u - 1) * (u - 2) * (1.0 / 6);
            pending[1] += light * (u + 1) * (u - 1) * (u - 2) * 0.5;
            pending[2] -= light * (u + 1) * u * (u - 2) * 0.5;
            pending[3] += light * (u + 1) * u * (u - 1) * (1.0 / 6);
        }
    }

    private double cubicAt(double u) {
        return cubic[0] + u * (cubic[1] + u * (cubic[2] + u * cubic[3]));
    }

    /** Looks at the shadow from so many steps ahead, by Lagrange's f and g series and the other attractions. */
    private double clearanceAt(int lane, double s) {
        double h0 = orbits.steps.get(lane);
        double h1 = orbits.steps.row(1).get(lane);
        double h2 = orbits.steps.row(2).get(lane);
        double t = s * (h1 + (s - 1) * ((h2 - h1) / 2 + (s - 2) * (h2 - 2 * h1 + h0) * (1.0 / 6)));
        double perR = orbits.perRadius.get(lane);
        double u = orbits.environment.gm * perR * perR * perR * t * t;
        double p = orbits.radialProduct.get(lane) * perR * perR * t;
        double q = orbits.speedSquared.get(lane) * perR * perR * t * t - u;
        double f = 1
                + u
                        * ((p - 1) / 2
                                + (u - 15 * p * p + 3 * q) * (1.0 / 24)
                                + p * (7 * p * p - 3 * q - u) / 8
                                - u * u * (1.0 / 720));
        double g = t * (1 + u * (p / 4 - 1.0 / 6 + (u - 45 * p * p + 9 * q) * (1.0 / 120)));
        // The attractions are taken to go on changing as they did over the last step.
        double change = t * t * t / (6 * h0);
        for (int i = 0; i < 3; i++) {
            ahead[i] = f * state[i] + g * state[3 + i] + (t * t / 2 + change) * attraction[i] - change * earlier[i];
        }
        shadow.lookFrom(ahead[0], ahead[1], ahead[2], sun.at(orbits.time.get(lane) + t), pole);
        return shadow.clearance();
    }
}
