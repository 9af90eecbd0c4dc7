package org.tesseral.orbit.sweep;

import static org.tesseral.orbit.math.Vectors.rotated;

import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.math.RandomBits;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.text.Message;
import org.tesseral.text.Names;

/**
 * Computes the initial states that depend on the central body: from mean elements, for a sun-synchronous inclination or a
 * local time, and with random errors. An invalid orbit is returned unchanged, so that the propagator reports its fault.
 */
public final class StartDesigner implements Serializable {
    private static final long serialVersionUID = 1L;

    private final CentralBody central;
    private final Instant defaultEpoch;
    private final ReferenceFrame defaultFrame;
    private final ShortPeriodTerms terms;

    /**
     * The epoch and the frame are for orbits that have none of their own.
     *
     * @param order the highest order of the field that the propagation uses
     */
    public StartDesigner(CentralBody central, Instant epoch, ReferenceFrame frame, int order) {
        this.central = central;
        defaultEpoch = epoch;
        defaultFrame = frame;
        terms = new ShortPeriodTerms(central.model(), central.gm(), order);
    }

    /** Metres. */
    double equatorialRadius() {
        return central.shape().semiMajorAxis();
    }

    /** Refuses a body for which the mean Sun's rate is not known, or its position if that is needed. */
    void requireSun(boolean needsPosition) {
        MeanSun.require(central, needsPosition);
    }

    /** An orbit whose elements are mean ones, as its state. */
    InitialOrbit osculating(InitialOrbit orbit) {
        if (!(orbit.start() instanceof Elements mean) || !isValid(orbit)) {
            return orbit;
        }
        if (!clearsTheBody(mean)) {
            return invalid(orbit, Message.of("mean elements are for an ellipse whose perigee is above the surface"));
        }
        double[] state = withShortPeriodTerms(orbit, inertialState(orbit), true);
        return Vectors.allFinite(state)
                ? orbit.withStart(State.of(state), ReferenceFrame.GCRF)
                : invalid(orbit, Message.of("the field is too strong here for mean elements; give osculating ones"));
    }

    /**
     * An orbit whose inclination, node or both are solved for on the body's equator of date. What is not solved for
     * keeps its value in the orbit's frame.
     *
     * @param localTime of the ascending node, in hours
     * @param mean whether the orbit's elements are mean ones
     */
    InitialOrbit facingTheSun(InitialOrbit orbit, boolean synchronous, OptionalDouble localTime, boolean mean) {
        if (!(orbit.start() instanceof Elements given) || !isValid(orbit)) {
            return orbit;
        }
        Planes planes = new Planes(orbit, given, localTime);
        if (!synchronous) {
            return planes.withGivenInclination();
        }
        OptionalDouble tilt = synchronousTilt(given);
        if (tilt.isPresent() && !mean) {
            // It is the mean elements that keep pace with the Sun, and the mean a is up to 10 km from the osculating.
            InitialOrbit guess = planes.tiltedBy(tilt.getAsDouble());
            if (!(guess.start() instanceof Elements)) {
                return guess;
            }
            double[] state = withShortPeriodTerms(guess, inertialState(guess), false);
            Elements averaged = Kepler.elements(rotated(equatorOf(orbit), state), central.gm());
            double shortPeriod = tilt.getAsDouble() - Math.toRadians(averaged.i());
            tilt = synchronousTilt(averaged).stream()
                    .map(angle -> angle + shortPeriod)
                    .findFirst();
        }
        return tilt.isPresent()
                ? planes.tiltedBy(tilt.getAsDouble())
                : invalid(
                        orbit,
                        Message.of(
                                "no inclination is sun-synchronous with a = %.0f km and e = %.4g: %s",
                                given.a() / 1000,
                                given.e(),
                                clearsTheBody(given)
                                        ? "the field cannot turn the node as fast as the Sun moves"
                                        : "that needs an ellipse whose perigee is above the surface"));
    }

    /** An orbit with a random error added to its state; the key decides the random numbers. */
    InitialOrbit scattered(InitialOrbit orbit, Dispersion errors, long key) {
        if (!isValid(orbit)) {
            return orbit;
        }
        double[] state = inertialState(orbit);
        double[] error;
        if (errors instanceof Dispersion.InFrame inFrame) {
            if (!isValid(orbit.withStart(orbit.start(), inFrame.frame()))) {
                return invalid(
                        orbit,
                        Message.of(
                                "the covariance is in %s, which this body or its rotation does not have",
                                Names.of(inFrame.frame())));
            }
            error = drawn(inFrame.modes(), key);
            central.axes(inFrame.frame(), epochOf(orbit)).toInertial(0, error, /* velocityIsRelative= */ true);
        } else if (errors instanceof Dispersion.Local local) {
            double[] momentum = Vectors.angularMomentum(state);
            if (!(Vectors.dot(momentum, momentum) > 0)) {
                return invalid(orbit, Message.of("a straight rise or fall has no along-track axis to draw errors on"));
            }
            error = drawn(local.modes(), key);
            local.axes().toInertial(state, error);
        } else {
            return invalid(orbit, ((Dispersion.Unusable) errors).reason());
        }
        Arrays.setAll(state, axis -> state[axis] + error[axis]);
        return orbit.withStart(State.of(state), ReferenceFrame.GCRF);
    }

    private static double[] drawn(List<State> modes, long key) {
        double[] error = new double[6];
        for (int k = 0; k < modes.size(); k++) {
            double size = RandomBits.normal(RandomBits.scramble(key + k), 1);
            double[] mode = modes.get(k).toArray();
            Arrays.setAll(error, axis -> error[axis] + size * mode[axis]);
        }
        return error;
    }

    private OptionalDouble synchronousTilt(Elements mean) {
        return clearsTheBody(mean)
                ? terms.zonal().inclinationFor(MeanSun.rate(central), mean.a(), mean.e())
                : OptionalDouble.empty();
    }

    private boolean clearsTheBody(Elements elements) {
        return elements.e() < 1
                && elements.a() * (1 - elements.e()) >= central.shape().semiMinorAxis();
    }

    private double[] withShortPeriodTerms(InitialOrbit orbit, double[] inertial, boolean toOsculating) {
        BodyOrientation orientation = central.orientation(epochOf(orbit));
        double[] toBody = new double[9];
        double[] spin = new double[3];
        orientation.toBody(0, toBody);
        orientation.spin(0, spin);
        double rate = rotated(toBody, spin)[2];
        double[] state = rotated(toBody, inertial);
        return rotated(
                Vectors.transposed(toBody), toOsculating ? terms.osculating(state, rate) : terms.mean(state, rate));
    }

    private boolean isValid(InitialOrbit orbit) {
        int year = epochOf(orbit).atOffset(ZoneOffset.UTC).getYear();
        boolean hasAxes = central.model().body() == Body.EARTH
                || switch (frameOf(orbit)) {
                    case GCRF, ITRF -> true;
                    case ICRF -> central.rotation() instanceof Rotation.Iau;
                    case EME2000, TOD, TEME -> false;
                };
        return year >= 1800
                && year < 2300
                && hasAxes
                && (orbit.start() instanceof Elements elements
                        ? Kepler.fault(elements).isEmpty()
                        : orbit.start() instanceof State state && Vectors.allFinite(state.toArray()));
    }

    private double[] inertialState(InitialOrbit orbit) {
        double[] state = orbit.start() instanceof Elements elements
                ? Kepler.state(elements, central.gm())
                : ((State) orbit.start()).toArray();
        central.axes(frameOf(orbit), epochOf(orbit)).toInertial(0, state, orbit.start() instanceof State);
        return state;
    }

    private double[] equatorOf(InitialOrbit orbit) {
        return central.orientation(epochOf(orbit)).toEquator(0);
    }

    private Instant epochOf(InitialOrbit orbit) {
        return Objects.requireNonNullElse(orbit.epoch(), defaultEpoch);
    }

    private ReferenceFrame frameOf(InitialOrbit orbit) {
        return Objects.requireNonNullElse(orbit.frame(), defaultFrame);
    }

    private static InitialOrbit invalid(InitialOrbit orbit, Message reason) {
        return orbit.withStart(new Start.Invalid(reason), orbit.frame());
    }

    /** The planes through one line of nodes, on the equator of date if a local time fixes it and else on the frame's. */
    private final class Planes {
        private final InitialOrbit orbit;
        private final Elements given;
        private final boolean nodeOnEquator;

        /** On the frame's axes. */
        private final Vector3D pole;

        private final Vector3D node;

        Planes(InitialOrbit orbit, Elements given, OptionalDouble localTime) {
            this.orbit = orbit;
            this.given = given;
            nodeOnEquator = localTime.isPresent();
            double[] fromEquator = Vectors.transposed(equatorOf(orbit));
            double[] toFrame = central.axes(frameOf(orbit), epochOf(orbit)).matrix(0);
            pole = new Vector3D(rotated(toFrame, rotated(fromEquator, new double[] {0, 0, 1})));
            if (nodeOnEquator) {
                double angle = MeanSun.rightAscension(central, epochOf(orbit))
                        + Trig.TURN * (localTime.getAsDouble() - 12) / 24;
                node = new Vector3D(rotated(toFrame, rotated(fromEquator, new Vector3D(angle, 0).toArray())));
            } else {
                node = new Vector3D(Math.toRadians(given.raan()), 0);
            }
        }

        InitialOrbit withGivenInclination() {
            return oriented(angleWith(pole, Vector3D.PLUS_K, Math.toRadians(given.i())), OptionalDouble.of(given.i()));
        }

        /** At so many radians to the equator of date. */
        InitialOrbit tiltedBy(double tilt) {
            return oriented(nodeOnEquator ? tilt : angleWith(Vector3D.PLUS_K, pole, tilt), OptionalDouble.empty());
        }

        /** The inclination to one pole's equator at which the plane's normal makes this angle with another pole. */
        private double angleWith(Vector3D own, Vector3D other, double angle) {
            double cosPart = own.dotProduct(other);
            double sinPart = node.crossProduct(own).dotProduct(other);
            return FastMath.atan2(sinPart, cosPart)
                    + FastMath.acos(FastMath.cos(angle) / Vectors.norm(cosPart, sinPart, 0));
        }

        private InitialOrbit oriented(double inclination, OptionalDouble inFrame) {
            if (!(inclination > 0 && inclination < Math.PI)) {
                return invalid(
                        orbit,
                        nodeOnEquator
                                ? Message.of(
                                        "no plane of this inclination has its ascending node at the local time of {--ltan}; raise {--i}")
                                : Message.of(
                                        "no plane through this node is sun-synchronous; give {--ltan} in place of {--raan}"));
            }
            double i = Math.toDegrees(inclination);
            double raan = given.raan();
            if (nodeOnEquator) {
                Vector3D normal = new Vector3D(
                        FastMath.cos(inclination), pole, FastMath.sin(inclination), node.crossProduct(pole));
                i = inFrame.orElse(90 - Math.toDegrees(normal.getDelta()));
                raan = Trig.wrapped(90 + Math.toDegrees(normal.getAlpha()), 360);
            }
            return orbit.withStart(
                    new Elements(given.a(), given.e(), i, raan, given.argp(), given.anomaly(), given.anomalyKind()),
                    orbit.frame());
        }
    }
}
