package org.tesseral.orbit.events;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.EarthPole;
import org.tesseral.orbit.integration.Arc;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.time.Epoch;

/** The ascending nodes on the body's equator of date, and how the orbit has turned from each to the next. */
public final class NodeDetector extends EventDetector {
    /** An orbit inclined by fewer degrees than this has no node worth the name: the field itself tilts it as much. */
    private static final double EQUATORIAL = 0.01;

    /** An eccentricity below this, or below what the flattening stirs up, leaves no perigee to follow. */
    private static final double ROUND = 1e-4;

    private final BodyOrientation orientation;
    private final double gm;

    /** 4 J₂ R², in m². */
    private final double stirring;

    private final double direction;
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

    /** The direction is 1 for a flight forwards, and −1 for one backwards. */
    public NodeDetector(Arc arc, BodyOrientation orientation, EnvironmentTables environment, double direction) {
        super(arc, false);
        this.orientation = orientation;
        gm = environment.gm;
        GravityModel model = environment.model;
        stirring = 4 * Math.sqrt(5) * Math.abs(model.coefficients().c(2, 0)) * model.radius() * model.radius();
        this.direction = direction;
    }

    /** Takes up the function at the start of a lane's latest arc, after calm ones. */
    public void resume(ArcEnds ends, int lane) {
        resume(
                ends.time.atStart().get(lane),
                direction * ends.north.atStart().get(lane),
                direction * ends.northRate.atStart().get(lane));
    }

    /** Follows the whole of that arc. */
    public void follow(double time, ArcEnds ends, int lane) {
        follow(
                time,
                direction * ends.north.atEnd().get(lane),
                direction * ends.northRate.atEnd().get(lane));
    }

    /** The value is positive on the side that the flight reaches through an ascending node. */
    @Override
    void measure(double time, double[] state, boolean exactly) {
        orientation.pole(time, pole);
        value = direction * Vectors.dot(state, pole);
        rate = direction * Vectors.velocityAlong(state, pole);
    }

    @Override
    boolean matters(double lowest, double highest) {
        return false;
    }

    @Override
    boolean wants(boolean toPositive) {
        return toPositive;
    }

    @Override
    void crossed(double time, boolean toPositive) {
        Elements now = ofDate(time, stateAt(time));
        equatorial |= isEquatorial(now);
        if (count++ == 0) {
            firstTime = time;
        } else {
            nodeTurn += shortWay(now.raan() - raan);
            perigeeTurn += shortWay(now.argp() - argp);
        }
        round |= now.e() < Math.max(ROUND, stirring / (now.a() * now.a()));
        latestTime = time;
        raan = now.raan();
        argp = now.argp();
    }

    public Optional<Nodes> nodes() {
        double span = latestTime - firstTime;
        return count < 2 || equatorial
                ? Optional.empty()
                : Optional.of(new Nodes(
                        Math.abs(span) / (count - 1),
                        nodeTurn / span * Epoch.DAY,
                        round ? OptionalDouble.empty() : OptionalDouble.of(perigeeTurn / span * Epoch.DAY)));
    }

    /** The mean local time of an Earth orbit's ascending node, in hours: noon plus its angle from the mean Sun. */
    public OptionalDouble localTime(Epoch epoch, double time, double[] state) {
        Elements now = ofDate(time, state);
        double days = epoch.day() - 0.5 + (epoch.second() + time) / Epoch.DAY;
        double meanSun = EarthPole.ANGLE_AT_J2000 + EarthPole.GAIN_PER_DAY * days;
        return isEquatorial(now)
                ? OptionalDouble.empty()
                : OptionalDouble.of(Trig.wrapped(12 + 24 * (now.raan() / 360 - meanSun), 24));
    }

    private Elements ofDate(double time, double[] state) {
        double[] matrix = new double[9];
        double[] turned = new double[6];
        orientation.toEquator(time, matrix);
        Vectors.rotate(matrix, state, turned);
        return Kepler.elements(turned, gm);
    }

    private static boolean isEquatorial(Elements elements) {
        return elements.i() < EQUATORIAL || elements.i() > 180 - EQUATORIAL;
    }

    private static double shortWay(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }
}
