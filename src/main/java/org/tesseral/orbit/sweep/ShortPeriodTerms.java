package org.tesseral.orbit.sweep;

import java.io.Serializable;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;

/**
 * The short-period terms that a body's field adds to mean elements, by first-order averaging over one revolution of period T.
 *
 * <p>If an element x has the periodic rate ẋ(τ), its part with no mean is δx = ∫ ẋ (τ/T − ½) dτ. The rates are Gauss's, for
 * the zonal terms, and the elements are equinoctial ones on the orbit's own axes: the eccentricity vector (k, h), the
 * mean longitude λ, and the tilt of the plane. Nothing divides by e, sin i or 5 cos² i − 1.
 *
 * <p>Order m of the tesseral field has rates of the form ẋ(τ) exp(−iντ), with ν = mω, and for those δx = ∫ ẋ exp(−iντ) G dτ
 * with G = 1/(exp(−iνT) − 1) = (i cot(νT/2) − 1)/2. Near ν = kn a term is in resonance: it is slow, and stays in the mean
 * elements, which leaves ν = kn and G = τ/T − ½. The tesseral field is applied to the tilt and the semi-major axis alone,
 * since errors in those two make the node and the satellite drift.
 *
 * <p>The semi-major axis comes from the energy, which the zonal terms conserve exactly: −GM/2a − R = −GM/2ā − ⟨R⟩ + δE.
 * Order m adds Rₘ(0) + iν ∫ Rₘ exp(−iντ) G dτ to δE, less the resonant term's own ∫ Rₘ exp(−iντ) dτ/T.
 */
final class ShortPeriodTerms implements Serializable {
    /** Higher degrees move the semi-major axis of the lowest orbits by a metre or so. */
    private static final int HIGHEST_DEGREE = 40;

    /** A term whose period is above this many revolutions is in resonance. */
    private static final double SLOW = 200;

    private static final long serialVersionUID = 1L;

    private final double gm;
    private final double radius;
    private final int highestDegree;
    private final ZonalField zonal;
    private final TesseralField tesseral;

    ShortPeriodTerms(GravityModel model, double gm, int order) {
        this.gm = gm;
        radius = model.radius();
        highestDegree = Math.min(model.degree(), HIGHEST_DEGREE);
        zonal = new ZonalField(model, gm, highestDegree);
        tesseral = new TesseralField(model, highestDegree, order);
    }

    ZonalField zonal() {
        return zonal;
    }

    /**
     * The true state for the Keplerian state of mean elements. Both are inertial, and on the body's axes of that instant.
     *
     * @param spin the body's, in rad/s
     */
    double[] osculating(double[] mean, double spin) {
        Revolution revolution = new Revolution(mean, spin);
        double[] state = revolution.shifted(1, mean);
        for (int round = 0; round < 2 && Vectors.allFinite(state); round++) {
            state = revolution.shifted(1, state);
        }
        return state;
    }

    /** The inverse of {@link #osculating}, to first order. */
    double[] mean(double[] osculating, double spin) {
        return new Revolution(osculating, spin).shifted(-1, osculating);
    }

    /** The integrals along one Keplerian ellipse, whose axes point to the perigee, ahead of it, and along r × v. */
    private final class Revolution {
        /** Finding this rule takes 0.1 s. It is in the inner class so that a job without mean elements never does. */
        private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

        private final double a;
        private final double e;
        private final double eta;
        private final double motion;
        private final double period;
        private final double firstMeanAnomaly;
        private final Vector3D toPerigee;
        private final Vector3D ahead;
        private final Vector3D normal;
        private final int degree;

        /** By order: ν in rad/s, and whether it is in resonance. */
        private final double[] rates;

        private final boolean[] resonant;

        /** By order: ν, or in resonance kn, in turns a revolution; and the imaginary part of G. */
        private final double[] frequencies;

        private final double[] cotangents;

        /** By order: Rₘ at a node, and a metre from it along the normal. */
        private final double[] real;

        private final double[] imaginary;
        private final double[] realAside;
        private final double[] imaginaryAside;
        private final double[] cosSin = new double[2];

        private double k;
        private double h;
        private double longitude;
        private double tiltAboutPerigee;
        private double tiltAboutAhead;

        /** δE − ⟨R⟩. */
        private double energy;

        Revolution(double[] state, double spin) {
            Elements elements = Kepler.elements(state, gm);
            a = elements.a();
            e = elements.e();
            eta = Math.sqrt(1 - e * e);
            motion = Math.sqrt(gm / a) / a;
            period = Trig.TURN / motion;
            double anomaly = Math.toRadians(elements.trueAnomaly());
            firstMeanAnomaly = meanAnomaly(anomaly);
            Vector3D position = new Vector3D(state[0], state[1], state[2]);
            Vector3D up = position.normalize();
            normal = new Vector3D(Vectors.angularMomentum(state)).normalize();
            toPerigee = new Vector3D(FastMath.cos(anomaly), up, -FastMath.sin(anomaly), normal.crossProduct(up));
            ahead = normal.crossProduct(toPerigee);
            // Beyond this degree the field has faded by exp(−12) at the perigee.
            degree = (int) Math.min(highestDegree, 2 + 12 / Math.max(1e-3, FastMath.log(a * (1 - e) / radius)));
            int orders = Math.min(degree, tesseral.order()) + 1;
            frequencies = new double[orders];
            rates = new double[orders];
            resonant = new boolean[orders];
            cotangents = new double[orders];
            realAside = new double[orders];
            imaginaryAside = new double[orders];
            real = new double[orders];
            imaginary = new double[orders];
            findFrequencies(spin);
            tesseral.at(position, degree, real, imaginary);
            for (double term : real) {
                energy += term;
            }
            int panels = degree / 2 + (int) Math.min(200, 4 / Math.sqrt(1 - e));
            for (int panel = 0; panel < panels; panel++) {
                for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
                    add(
                            anomaly + Trig.TURN * (panel + RULE.getPoint(node)) / panels,
                            Trig.TURN * RULE.getWeight(node) / panels);
                }
            }
        }

        /** Finds each order's frequency, allowing for J₂'s effect on the node and the nodal period, which matters near resonance. */
        private void findFrequencies(double spin) {
            double cosI = normal.getZ();
            double flattening = zonal.flattening(a, e);
            double nodalMotion = 1 + 0.75 * flattening * (eta * (3 * cosI * cosI - 1) + 5 * cosI * cosI - 1);
            double turns = (spin / motion + 1.5 * flattening * cosI) / nodalMotion;
            for (int m = 1; m < frequencies.length; m++) {
                double frequency = m * turns;
                rates[m] = frequency * motion;
                resonant[m] = Math.abs(frequency - Math.rint(frequency)) < 1 / SLOW;
                frequencies[m] = resonant[m] ? Math.rint(frequency) : frequency;
                cotangents[m] = resonant[m] ? 0 : 0.5 / FastMath.tan(Math.PI * frequency);
            }
        }

        /** Adds the node at this true anomaly, whose weight is in radians of it. */
        private void add(double anomaly, double weight) {
            double cos = FastMath.cos(anomaly);
            double sin = FastMath.sin(anomaly);
            double p = a * eta * eta;
            double r = p / (1 + e * cos);
            double momentum = Math.sqrt(gm * p);
            double time = weight * r * r / momentum;
            double phase = (meanAnomaly(anomaly) - firstMeanAnomaly) / Trig.TURN;
            Vector3D up = new Vector3D(cos, toPerigee, sin, ahead);

            ZonalField.Value field = zonal.at(r, up.getZ(), degree);
            double radial = field.radial();
            double along = field.axial() * (cos * ahead.getZ() - sin * toPerigee.getZ());
            double across = field.axial() * normal.getZ();
            double share = time * (phase - 0.5);
            double hRate = (-p * cos * radial + (p + r) * sin * along) / momentum;
            k += share * (p * sin * radial + ((p + r) * cos + r * e) * along) / momentum;
            h += share * hRate;
            // The term in the potential is what the change of a does to the mean motion.
            longitude += share * (e / (1 + eta) * hRate - (2 * r * radial + 3 * field.potential()) / (motion * a * a));
            energy -= field.potential() * time / period;
            double push = share * across + addTesseralField(up.scalarMultiply(r), phase, time);
            tiltAboutPerigee += push * r * cos / momentum;
            tiltAboutAhead += push * r * sin / momentum;
        }

        /** Adds a node's part of δE, and returns its acceleration along the normal times G dτ. */
        private double addTesseralField(Vector3D position, double phase, double time) {
            tesseral.at(position, degree, real, imaginary);
            tesseral.at(position.add(normal), degree, realAside, imaginaryAside);
            double push = 0;
            for (int m = 1; m < real.length; m++) {
                Trig.cosSin(-frequencies[m] * phase, cosSin);
                double green = resonant[m] ? phase - 0.5 : -0.5;
                double weightReal = time * (green * cosSin[0] - cotangents[m] * cosSin[1]);
                double weightImaginary = time * (green * cosSin[1] + cotangents[m] * cosSin[0]);
                push += (realAside[m] - real[m]) * weightReal - (imaginaryAside[m] - imaginary[m]) * weightImaginary;
                energy -= rates[m] * (real[m] * weightImaginary + imaginary[m] * weightReal);
                if (resonant[m]) {
                    energy -= (real[m] * cosSin[0] - imaginary[m] * cosSin[1]) * time / period;
                }
            }
            return push;
        }

        /** It rises with the true anomaly, through any number of turns. */
        private double meanAnomaly(double trueAnomaly) {
            double b = e / (1 + eta);
            double eccentric = trueAnomaly
                    - 2 * FastMath.atan(b * FastMath.sin(trueAnomaly) / (1 + b * FastMath.cos(trueAnomaly)));
            return eccentric - e * FastMath.sin(eccentric);
        }

        /** The state with the terms added or taken off, and with R taken at the position of another. */
        double[] shifted(int sign, double[] near) {
            double r = Math.sqrt(Vectors.dot(near, near));
            double change = zonal.at(r, near[2] / r, degree).potential() + energy;
            double perigee = FastMath.atan2(sign * h, e + sign * k);
            Elements inPlane = new Elements(
                    1 / (1 / a - sign * 2 * change / gm),
                    Vectors.norm(e + sign * k, h, 0),
                    0,
                    0,
                    Math.toDegrees(perigee),
                    Math.toDegrees(firstMeanAnomaly + sign * longitude - perigee),
                    Elements.Anomaly.MEAN);
            double[] state = Kepler.state(inPlane, gm);
            Vector3D z = new Vector3D(1, normal, sign * tiltAboutAhead, toPerigee, -sign * tiltAboutPerigee, ahead)
                    .normalize();
            Vector3D y = z.crossProduct(toPerigee).normalize();
            Vector3D x = y.crossProduct(z);
            Vector3D position = new Vector3D(state[0], x, state[1], y);
            Vector3D velocity = new Vector3D(state[3], x, state[4], y);
            return new double[] {
                position.getX(), position.getY(), position.getZ(), velocity.getX(), velocity.getY(), velocity.getZ()
            };
        }
    }
}
