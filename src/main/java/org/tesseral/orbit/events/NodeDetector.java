package org.tesseral.orbit.events;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.frames.EarthPole;
import org.tesseral.orbit.lanes.LaneCondition;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.time.Epoch;

/** The ascending nodes on the body's equator of date, and how the orbit has turned from each to the next. */
public final class NodeDetector extends ZeroDetector {
    /** Below this inclination in degrees the node is meaningless, since the field itself tilts an orbit as much. */
    private static final double EQUATORIAL = 0.01;

    /** The perigee is not followed if the eccentricity is below this, or below its short-period variation due to J₂. */
    private static final double ROUND = 1e-4;

    /** 4 J₂ R², in m². */
    private final double shortPeriodScale;

    private final double[] pole = new double[3];
    private boolean equatorial;
    private boolean round;
    private long count;
    private double firstTime;
    private double latestTime;
    private double raan;
    private double argp;
    private double nodeTurn;
    private double perigeeTurn;

    private NodeDetector(Step step, StepEnds.Signal north) {
        super(step, north, false);
        GravityModel model = step.environment.model;
        shortPeriodScale = 4 * Math.sqrt(5) * Math.abs(model.coefficients().c(2, 0)) * model.radius() * model.radius();
    }

    public static DetectorModel.Screen addTo(StepEnds ends) {
        LaneRow direction = ends.orbits.perOrbit(orbit -> orbit.direction);
        StepEnds.Trace north = ends.north.value();
        LaneCondition noAscent = north.atStart()
                .times(direction)
                .isPositive()
                .or(north.atEnd().times(direction).isBelow(0));
        return DetectorModel.Screen.recording(noAscent, step -> new NodeDetector(step, ends.north));
    }

    @Override
    double sign() {
        return step.orbit.direction;
    }

    /** The value is positive on the side that the propagation reaches through an ascending node. */
    @Override
    protected void measure(double time, double[] state, boolean exactly) {
        step.orientation.pole(time, pole);
        value = sign() * Vectors.dot(state, pole);
        rate = sign() * Vectors.velocityAlong(state, pole);
    }

    @Override
    protected boolean matters(double lowest, double highest) {
        return false;
    }

    @Override
    protected boolean wants(boolean toPositive) {
        return toPositive;
    }

    @Override
    protected void crossed(double time, boolean toPositive) {
        Elements now = ofDate(step, time, step.stateAt(time));
        equatorial |= isEquatorial(now);
        if (count++ == 0) {
            firstTime = time;
        } else {
            nodeTurn += shortWay(now.raan() - raan);
            perigeeTurn += shortWay(now.argp() - argp);
        }
        round |= now.e() < Math.max(ROUND, shortPeriodScale / (now.a() * now.a()));
        latestTime = time;
        raan = now.raan();
        argp = now.argp();
    }

    @Override
    public Optional<Nodes> finish(OrbitSample last, double[] state) {
        double span = latestTime - firstTime;
        return count < 2 || equatorial
                ? Optional.empty()
                : Optional.of(new Nodes(
                        Math.abs(span) / (count - 1),
                        nodeTurn / span * Epoch.DAY,
                        round ? OptionalDouble.empty() : OptionalDouble.of(perigeeTurn / span * Epoch.DAY)));
    }

    /** The mean local time of an Earth orbit's ascending node, in hours: noon plus its angle from the mean Sun. */
    static OptionalDouble localTime(Step step, double time, double[] state) {
        Epoch epoch = step.orbit.epoch;
        Elements now = ofDate(step, time, state);
        double days = epoch.day() - 0.5 + (epoch.second() + time) / Epoch.DAY;
        double meanSun = EarthPole.ANGLE_AT_J2000 + EarthPole.GAIN_PER_DAY * days;
        return isEquatorial(now) || !step.environment.aboutEarth()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Trig.wrapped(12 + 24 * (now.raan() / 360 - meanSun), 24));
    }

    /** The elements on the equator of date. */
    private static Elements ofDate(Step step, double time, double[] state) {
        return Kepler.elements(Vectors.rotated(step.orientation.toEquator(time), state), step.environment.gm);
    }

    private static boolean isEquatorial(Elements elements) {
        return elements.i() < EQUATORIAL || elements.i() > 180 - EQUATORIAL;
    }

    private static double shortWay(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }
}
