package org.tesseral.orbit.events;

import org.tesseral.orbit.integration.Stepper;
import org.tesseral.orbit.math.Roots;

/** Follows a smooth function of the trajectory from arc to arc, and finds its zeros, even two within one arc. */
public abstract class EventDetector {
    /** Set by {@link #measure}; the rate is per second. */
    double value;

    double rate;

    private final Stepper stepper;
    private final double[] within = new double[6];
    private double lastTime;
    private double lastValue;
    private double lastRate;

    EventDetector(Stepper stepper) {
        this.stepper = stepper;
    }

    /** Sets {@link #value} and {@link #rate}; roughly will do unless {@code exactly}. */
    abstract void measure(double time, double[] state, boolean exactly);

    /** Whether a turning point is worth finding, if its value may lie between these two. */
    abstract boolean matters(double lowest, double highest);

    /** The value has passed zero, to the positive side or from it, in the order of the flight. */
    abstract void crossed(double time, double[] state, boolean toPositive);

    /** Whether crossings in this direction are worth finding. */
    boolean wants(boolean toPositive) {
        return true;
    }

    /** A turning point that {@link #matters} has this value. */
    void turned(double extreme) {}

    public final void begin(double[] state) {
        measure(0, state, true);
        lastValue = value;
        lastRate = rate;
    }

    /** Replaces the value at the start, where rounding put it on the wrong side of zero. */
    final void restate(double initialValue) {
        lastValue = initialValue;
    }

    /** Follows the stepper's latest arc as far as a time, at which the state is given. */
    public final void follow(double time, double[] state) {
        measure(time, state, false);
        double newValue = value;
        double newRate = rate;
        if (lastRate * newRate < 0) {
            followThroughTurn(time, newValue, newRate);
        } else if ((lastValue > 0) != (newValue > 0)) {
            findZero(lastTime, lastValue, time, newValue);
        }
        lastTime = time;
        lastValue = newValue;
        lastRate = newRate;
    }

    private void followThroughTurn(double time, double newValue, double newRate) {
        double overshoot = Math.abs((newRate - lastRate) * (time - lastTime)) / 4;
        if (matters(Math.min(lastValue, newValue) - overshoot, Math.max(lastValue, newValue) + overshoot)) {
            double turn = Roots.between(t -> measureAt(t).rate, lastTime, lastRate, time, newRate);
            double extreme = measureAt(turn).value;
            findZero(lastTime, lastValue, turn, extreme);
            turned(extreme);
            findZero(turn, extreme, time, newValue);
        } else {
            findZero(lastTime, lastValue, time, newValue);
        }
    }

    private void findZero(double from, double atFrom, double to, double atTo) {
        if ((atFrom > 0) != (atTo > 0) && wants(atTo > 0)) {
            double time = Roots.between(t -> measureAt(t).value, from, atFrom, to, atTo);
            stepper.stateAt(time, within);
            crossed(time, within, atTo > 0);
        }
    }

    private EventDetector measureAt(double time) {
        stepper.stateAt(time, within);
        measure(time, within, true);
        return this;
    }
}
