package org.tesseral.plot;

import org.tesseral.model.Body;
import org.tesseral.orbit.math.Vectors;

/**
 * The perigee and apogee of the ellipse through a state, as heights in metres above the model's radius. The first-order
 * short-period terms of J₂ are taken out, as in Spacetrack Report No. 3: in a low Earth orbit they would scatter both by
 * some 10 km, and coarse samples would turn that into a slow beat.
 *
 * @param period in seconds; like the apogee, it is NaN for an open orbit
 */
record Apsides(double perigee, double apogee, double period) {
    /** For a position and an inertial velocity on axes whose z is the body's pole. */
    static Apsides of(double[] state, double gm, double radius, double j2) {
        double r = Math.sqrt(Vectors.dot(state, state));
        double[] momentum = Vectors.angularMomentum(state);
        double h = Math.sqrt(Vectors.dot(momentum, momentum));
        double radialSpeed = (state[0] * state[3] + state[1] * state[4] + state[2] * state[5]) / r;
        // With u the argument of latitude, these are sin i sin u and sin i cos u.
        double sin = state[2] / r;
        double cos = (momentum[0] * state[1] - momentum[1] * state[0]) / (h * r);
        double tilt = 3 * momentum[2] * momentum[2] / (h * h) - 1;
        double p = h * h / gm;
        double k = j2 * radius * radius / (2 * p);
        double motion = Math.sqrt(gm / p) / p;
        double meanR = r * (1 + 1.5 * k / p * tilt) - k / 2 * (cos * cos - sin * sin);
        double meanRadialSpeed = radialSpeed + motion * k * 2 * sin * cos;
        double meanH = meanR * (h / r - motion * k * (cos * cos - sin * sin + 1.5 * tilt));
        double meanP = meanH * meanH / gm;
        double e = Math.hypot(meanP / meanR - 1, meanRadialSpeed * meanH / gm);
        double a = e < 1 ? meanP / (1 - e * e) : Double.NaN;
        return new Apsides(meanP / (1 + e) - radius, a * (1 + e) - radius, 2 * Math.PI * a * Math.sqrt(a / gm));
    }

    /** Of the two bodies whose flattening shows in a picture; zero for the others. */
    static double j2(Body body) {
        return body == Body.EARTH ? 1.0826e-3 : body == Body.MARS ? 1.9566e-3 : 0;
    }
}
