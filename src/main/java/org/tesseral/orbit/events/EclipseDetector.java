package org.tesseral.orbit.events;

import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.environment.Shadow;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.integration.Arc;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;

/** The time for which the body hides the Sun's centre. */
public final class EclipseDetector extends EventDetector {
    private final BodyOrientation orientation;
    private final DailySeries.Cursor sun;
    private final Shadow shadow;
    private final double[] pole = new double[3];
    private boolean dark;
    private double darkSince;
    private double total;
    private double longest;

    public EclipseDetector(
            Arc arc, BodyOrientation orientation, DailySeries.Cursor sun, Ellipsoid shape, double[] initial) {
        super(arc, false);
        shadow = new Shadow(shape);
        this.orientation = orientation;
        this.sun = sun;
        begin(initial);
        dark = !(value > 0);
    }

    /** Takes up the function at the start of a lane's latest arc, after calm ones. */
    public void resume(ArcEnds ends, int lane) {
        resume(
                ends.time.atStart().get(lane),
                ends.clearance.atStart().get(lane),
                ends.clearanceRate.atStart().get(lane));
    }

    /** Follows the whole of that arc. */
    public void follow(double time, ArcEnds ends, int lane) {
        follow(
                time,
                ends.clearance.atEnd().get(lane),
                ends.clearanceRate.atEnd().get(lane));
    }

    @Override
    void measure(double time, double[] state, boolean exactly) {
        double[] position = sun.at(time);
        orientation.pole(time, pole);
        shadow.lookFrom(state[0], state[1], state[2], position, pole);
        value = shadow.clearance();
        rate = shadow.clearanceRate(Vectors.velocityAlong(state, state), Vectors.velocityAlong(state, position));
    }

    @Override
    boolean matters(double lowest, double highest) {
        return lowest < 0 && highest > 0;
    }

    @Override
    void crossed(double time, boolean toPositive) {
        if (toPositive) {
            double length = current(time);
            total += length;
            longest = Math.max(longest, length);
        }
        dark = !toPositive;
        darkSince = time;
    }

    /** The share of a flight that ended at this time. */
    public double fraction(double end) {
        if (end == 0) {
            return dark ? 1 : 0;
        }
        return (total + current(end)) / Math.abs(end);
    }

    /** Seconds; an eclipse cut by the start or the end counts for the part that was flown. */
    public double longest(double end) {
        return Math.max(longest, current(end));
    }

    private double current(double time) {
        return dark ? Math.abs(time - darkSince) : 0;
    }
}
