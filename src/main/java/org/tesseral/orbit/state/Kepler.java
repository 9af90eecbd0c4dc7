package org.tesseral.orbit.state;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;

/** Between Keplerian elements and states, for ellipses and hyperbolas. */
public final class Kepler {
    /** Below this, an eccentricity or the sine of an inclination is rounding, and its angle is set to zero. */
    private static final double UNDEFINED = 1e-13;

    private static final int MAX_ITERATIONS = 200;

    private Kepler() {}

    /** Why no orbit has these elements; empty if one does. */
    public static Optional<String> fault(Elements k) {
        if (!Vectors.allFinite(k.a(), k.e(), k.i(), k.raan(), k.argp(), k.anomaly())) {
            return Optional.of("an element is not a finite number");
        }
        if (k.e() < 0) {
            return Optional.of("the eccentricity " + k.e() + " is negative");
        }
        if (k.e() == 1) {
            return Optional.of("a parabola (e = 1) has no semi-major axis; give its position and velocity instead");
        }
        if (k.e() < 1 ? k.a() <= 0 : k.a() >= 0) {
            return Optional.of("a = " + k.a() + " m does not fit e = " + k.e()
                    + ": an ellipse has a > 0 and e < 1, a hyperbola a < 0 and e > 1");
        }
        if (k.i() < 0 || k.i() > 180) {
            return Optional.of("the inclination " + k.i() + " is outside 0 to 180 degrees");
        }
        if (!(1 + k.e() * cos(Math.toRadians(k.trueAnomaly())) > 0)) {
            return Optional.of("the anomaly " + k.anomaly() + " lies beyond the hyperbola's asymptotes");
        }
        return Optional.empty();
    }

    public static double[] state(Elements k, double gm) {
        double anomaly = Math.toRadians(k.trueAnomaly());
        double latitudeArgument = Math.toRadians(k.argp()) + anomaly;
        double cosU = cos(latitudeArgument);
        double sinU = sin(latitudeArgument);
        double cosNode = cos(Math.toRadians(k.raan()));
        double sinNode = sin(Math.toRadians(k.raan()));
        double cosI = cos(Math.toRadians(k.i()));
        double sinI = sin(Math.toRadians(k.i()));
        double[] up = {cosNode * cosU - sinNode * sinU * cosI, sinNode * cosU + cosNode * sinU * cosI, sinU * sinI};
        double[] ahead = {-cosNode * sinU - sinNode * cosU * cosI, cosNode * cosU * cosI - sinNode * sinU, cosU * sinI};
        double parameter = k.a() * (1 - k.e()) * (1 + k.e());
        double closeness = 1 + k.e() * cos(anomaly);
        double speed = Math.sqrt(gm / parameter);
        double[] state = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            state[axis] = parameter / closeness * up[axis];
            state[axis + 3] = speed * (k.e() * sin(anomaly) * up[axis] + closeness * ahead[axis]);
        }
        return state;
    }

    /** An equatorial orbit gets a node of zero, and a circular one its perigee at the node. */
    public static Elements elements(double[] state, double gm) {
        double[] h = Vectors.angularMomentum(state);
        double momentum = Math.sqrt(Vectors.dot(h, h));
        double r = Math.sqrt(Vectors.dot(state, state));
        double speed = Vectors.norm(state[3], state[4], state[5]);
        double tilt = Vectors.norm(h[0], h[1], 0);
        double[] node =
                tilt > UNDEFINED * momentum ? new double[] {-h[1] / tilt, h[0] / tilt, 0} : new double[] {1, 0, 0};
        double[] ahead = {-h[2] * node[1], h[2] * node[0], h[0] * node[1] - h[1] * node[0]};
        double latitudeArgument = Trig.atan2(Vectors.dot(state, ahead), Vectors.dot(state, node) * momentum);
        double eCos = momentum * momentum / (gm * r) - 1;
        double eSin = momentum * Vectors.velocityAlong(state, state) / (gm * r);
        double e = Vectors.norm(eCos, eSin, 0);
        double anomaly = e > UNDEFINED ? Trig.atan2(eSin, eCos) : latitudeArgument;
        return new Elements(
                1 / (2 / r - speed * speed / gm),
                e,
                Math.toDegrees(Trig.atan2(tilt, h[2])),
                degrees(Trig.atan2(node[1], node[0])),
                degrees(latitudeArgument - anomaly),
                degrees(anomaly),
                Elements.Anomaly.TRUE);
    }

    /** Radians in and out, from 0 to 2π. */
    static double trueAnomaly(double e, double mean) {
        double half;
        if (e < 1) {
            double reduced = Math.IEEEremainder(mean, Trig.TURN);
            double size = Math.abs(reduced);
            double eccentric = descend(Math.min(Math.PI, size + e), x -> (x - e * sin(x) - size) / (1 - e * cos(x)));
            half = StrictMath.atan2(Math.sqrt(1 + e) * sin(eccentric / 2), Math.sqrt(1 - e) * cos(eccentric / 2));
            half = Math.copySign(half, reduced);
        } else {
            double size = Math.abs(mean);
            double hyperbolic = descend(
                    StrictMath.log1p(2 * size / (e - 1)),
                    x -> (e * StrictMath.sinh(x) - x - size) / (e * StrictMath.cosh(x) - 1));
            half = Math.copySign(StrictMath.atan(Math.sqrt((e + 1) / (e - 1)) * StrictMath.tanh(hyperbolic / 2)), mean);
        }
        return Trig.wrapped(2 * half, Trig.TURN);
    }

    /** Radians in and out. */
    static double meanAnomaly(double e, double trueAnomaly) {
        double sine = Math.sqrt(Math.abs((1 - e) * (1 + e))) * sin(trueAnomaly);
        if (e < 1) {
            double eccentric = StrictMath.atan2(sine, e + cos(trueAnomaly));
            return Trig.wrapped(eccentric - e * sin(eccentric), Trig.TURN);
        }
        double sinh = sine / (1 + e * cos(trueAnomaly));
        return e * sinh - Math.copySign(StrictMath.log(Math.abs(sinh) + Math.sqrt(sinh * sinh + 1)), sinh);
    }

    /** Newton's method on a convex function from above its root, where every step is a step down. */
    private static double descend(double start, DoubleUnaryOperator newtonStep) {
        double x = start;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double next = x - newtonStep.applyAsDouble(x);
            if (!(next < x)) {
                break;
            }
            x = next;
        }
        return x;
    }

    private static double degrees(double radians) {
        return Trig.wrapped(Math.toDegrees(radians), 360);
    }
}
