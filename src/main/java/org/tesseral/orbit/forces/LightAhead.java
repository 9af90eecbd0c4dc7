package org.tesseral.orbit.forces;

import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.environment.Shadow;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.VectorRows;
import org.tesseral.orbit.math.Roots;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;

/** Integrates the sunlight from one step ahead to two, for an orbit that {@link ShadowFilter} finds near the edge of the shadow. */
final class LightAhead {
    /** How far the clearance may bend, beside its slope, for the penumbra to be taken as two steps. */
    private static final double NEARLY_STRAIGHT = 0.15;

    /** The six-point Gauss–Legendre rule on the interval from 0 to 1. */
    private static final double[] NODES = {
        0.03376524289842399, 0.16939530676686773, 0.38069040695840156,
        0.6193095930415985, 0.8306046932331322, 0.966234757101576
    };

    private static final double[] WEIGHTS = {
        0.08566224618958516, 0.1803807865240693, 0.23395696728634552,
        0.23395696728634552, 0.1803807865240693, 0.08566224618958516
    };

    private final OrbitLanes orbits;
    private final Shadow shadow;
    private final VectorRows attractions;
    private final VectorRows lastAttractions;
    private final VectorRows poles;
    private final LaneObjects<DailySeries.Cursor> sun;

    /** The light for the present step and the next three. */
    final double[] shares = new double[4];

    /** The step that led here and the next two. */
    private final double[] steps = new double[3];

    /** The other attractions at the last step. */
    private final double[] earlier = new double[3];

    private final double[] state = new double[6];
    private final double[] pole = new double[3];
    private final double[] attraction = new double[3];
    private final double[] ahead = new double[3];

    /** The clearance from one step ahead to two as a cubic in u = s − 1, and the tangent as a line. */
    private final double[] cubic = new double[4];

    /** GM/r³, r·v/r² and v²/r². */
    private double meanMotionSquared;

    private double climb;
    private double turningSquared;
    private double firstTangent;
    private double tangentChange;

    /** Adds to the lanes' step the rows that it needs. */
    LightAhead(OrbitLanes orbits) {
        this.orbits = orbits;
        shadow = new Shadow(orbits.environment.shape);
        sun = orbits.objects(orbit -> orbits.environment.sun().from(orbit.epoch));
        attractions = orbits.lanes.newVector();
        lastAttractions = attractions.stored();
        attractions.set(orbits.attraction());
        poles = orbits.orientation.pole.stored();
    }

    /** Shares the light between one and two steps ahead among the four steps around it, given the present clearance. */
    void gather(int lane, double clearance) {
        attractions.get(lane, attraction, 0);
        lastAttractions.get(lane, earlier, 0);
        poles.get(lane, pole, 0);
        orbits.position.get(lane, state, 0);
        orbits.velocity.get(lane, state, 3);
        orbits.steps.get(lane, steps, 0, steps.length);
        double perR2 = 1 / Vectors.dot(state, state);
        meanMotionSquared = orbits.environment.gm * perR2 * Math.sqrt(perR2);
        climb = Vectors.velocityAlong(state, state) * perR2;
        turningSquared = (state[3] * state[3] + state[4] * state[4] + state[5] * state[5]) * perR2;
        double y0 = clearanceAt(lane, 1);
        firstTangent = shadow.tangent();
        double y3 = clearanceAt(lane, 2);
        tangentChange = shadow.tangent() - firstTangent;
        // Between its ends the clearance sags by an eighth of its second difference, which is taken four times over.
        double sag = Math.abs(y3 - 2 * y0 + clearance) / 2;
        double nearest = Math.min(Math.abs(y0), Math.abs(y3)) - shadow.edge(1);
        if (y0 * y3 > 0 && nearest > sag) {
            addEven(0, 1, lit(y0, firstTangent));
            return;
        }
        double y1 = clearanceAt(lane, 4.0 / 3);
        double y2 = clearanceAt(lane, 5.0 / 3);
        cubic[0] = y0;
        cubic[1] = -5.5 * y0 + 9 * y1 - 4.5 * y2 + y3;
        cubic[2] = 9 * y0 - 22.5 * y1 + 18 * y2 - 4.5 * y3;
        cubic[3] = 4.5 * (y3 - y0) + 13.5 * (y1 - y2);
        double lastSlope = slopeAt(1);
        if (y0 * y3 < 0
                && nearest > 0
                && shadow.hasStraightLimb()
                && Math.abs(cubic[2]) + Math.abs(cubic[3]) < NEARLY_STRAIGHT * Math.abs(cubic[1])) {
            crossWholePenumbra(y0 / (y0 - y3));
        } else if (cubic[1] * lastSlope < 0) {
            double turn = Roots.between(this::slopeAt, 0, cubic[1], 1, lastSlope);
            gatherOneWay(0, turn);
            gatherOneWay(turn, 1);
        } else {
            gatherOneWay(0, 1);
        }
    }

    /** For a penumbra that is crossed at a nearly constant rate within this interval, with its middle near this point. */
    private void crossWholePenumbra(double middle) {
        shadow.assume(0, firstTangent + middle * tangentChange, shadow.perSunRange());
        for (int side = -1; side <= 1; side += 2) {
            double level = shadow.halfEdge(side);
            double u = middle;
            for (int round = 0; round < 3; round++) {
                u -= (cubicAt(u) - level) / slopeAt(u);
            }
            addEven(cubic[1] > 0 ? u : 0, cubic[1] > 0 ? 1 : u, 0.5);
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

    /** Over a part that lies either within the penumbra or outside it. */
    private void integrate(double from, double to) {
        if (to <= from) {
            return;
        }
        double middle = cubicAt((from + to) / 2);
        double tangentHere = firstTangent + (from + to) / 2 * tangentChange;
        if (middle >= shadow.edge(1) || middle <= shadow.edge(-1)) {
            addEven(from, to, lit(middle, tangentHere));
            return;
        }
        for (int i = 0; i < NODES.length; i++) {
            double u = from + (to - from) * NODES[i];
            double light = (to - from) * WEIGHTS[i] * lit(cubicAt(u), tangentHere);
            add(light, light * u, light * u * u, light * u * u * u);
        }
    }

    private void addEven(double from, double to, double light) {
        double sum = light * (to - from);
        double mean = (from + to) / 2;
        double spread = (to - from) * (to - from) * (1.0 / 12);
        add(sum, sum * mean, sum * (mean * mean + spread), sum * mean * (mean * mean + 3 * spread));
    }

    /** Adds light that is given by its first four moments in u. Its integrals against the kernel's four cubics follow from them. */
    private void add(double sum, double first, double second, double third) {
        shares[0] -= (third - 3 * second + 2 * first) * (1.0 / 6);
        shares[1] += (third - 2 * second - first) / 2 + sum;
        shares[2] -= (third - second) / 2 - first;
        shares[3] += (third - first) * (1.0 / 6);
    }

    private double lit(double atClearance, double atTangent) {
        shadow.assume(atClearance, atTangent, shadow.perSunRange());
        return shadow.lit();
    }

    private double slopeAt(double u) {
        return cubic[1] + u * (2 * cubic[2] + 3 * u * cubic[3]);
    }

    private double cubicAt(double u) {
        return cubic[0] + u * (cubic[1] + u * (cubic[2] + u * cubic[3]));
    }

    /** Looks at the shadow from so many steps ahead, by Lagrange's f and g series and the other attractions. */
    private double clearanceAt(int lane, double s) {
        double h0 = steps[0];
        double h1 = steps[1];
        double h2 = steps[2];
        double t = s * (h1 + (s - 1) * ((h2 - h1) / 2 + (s - 2) * (h2 - 2 * h1 + h0) * (1.0 / 6)));
        double u = meanMotionSquared * t * t;
        double p = climb * t;
        double q = turningSquared * t * t - u;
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
        shadow.lookFrom(ahead[0], ahead[1], ahead[2], sun.get(lane).at(orbits.time.get(lane) + t), pole);
        return shadow.clearance();
    }
}
