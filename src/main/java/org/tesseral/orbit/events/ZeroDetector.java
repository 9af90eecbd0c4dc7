package org.tesseral.orbit.events;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.math.Roots;

/** Follows a smooth function of the trajectory from step to step, and finds its zeros, even two within one step. */
public abstract class ZeroDetector implements Detector {
    /** A restart this close to a zero, in seconds, counts as past it. */
    private static final double SAME_INSTANT = 1e-6;

    /** Within this share of a step from a turning point, a parabola gives its value to rounding. */
    private static final double CLOSE_TO_TURN = 0.003;

    protected final Step step;

    /** The function and its rate per second, as {@link #measure} has set them. */
    protected double value;

    protected double rate;

    private final StepEnds.@Nullable Signal signal;
    private final boolean exactZeros;
    private Optional<Action> action = Optional.empty();
    private double lastTime;
    private double lastValue;
    private double lastRate;

    /**
     * Follows the steps of one propagation.
     *
     * @param signal the same function at the ends of the steps, if the batch computes it
     * @param exactZeros true for a zero that leads to an action; otherwise a millionth of a step is close enough
     */
    protected ZeroDetector(Step step, StepEnds.@Nullable Signal signal, boolean exactZeros) {
        this.step = step;
        this.signal = signal;
        this.exactZeros = exactZeros;
    }

    /** Sets {@link #value} and {@link #rate}. Unless {@code exactly} is true, an approximation is enough. */
    protected abstract void measure(double time, double[] state, boolean exactly);

    /** Whether a turning point is worth finding, if its value may lie between these two. */
    protected boolean matters(double lowest, double highest) {
        return lowest < 0 && highest > 0;
    }

    /** Told of each zero in the order of the propagation, with the side to which the function passes. It may {@link #act}. */
    protected abstract void crossed(double time, boolean toPositive);

    /** Whether crossings in this direction are worth finding. */
    protected boolean wants(boolean toPositive) {
        return true;
    }

    /** A turning point that {@link #matters} has this value. */
    protected void turned(double time, double extreme) {}

    /** 1, or −1 if the function is the negative of the signal. */
    double sign() {
        return 1;
    }

    /** Asks for an action. The first one of a step counts. */
    protected final void act(Action wanted) {
        action = action.or(() -> Optional.of(wanted));
    }

    final boolean hasActed() {
        return action.isPresent();
    }

    @Override
    public Optional<Action> begin(double time, double[] state) {
        measure(time, state, true);
        // Rounding may leave a restart just short of the zero that caused it, which must not be found again.
        boolean onOwnZero = hasActed() && Math.abs(value) < SAME_INSTANT * Math.abs(rate);
        resume(time, onOwnZero ? SAME_INSTANT * rate * step.orbit.direction : value, rate);
        action = Optional.empty();
        return action;
    }

    @Override
    public Optional<Action> follow() {
        if (lastTime != step.start && signal != null) {
            resume(
                    step.start,
                    sign() * signal.value().atStart().get(step.lane),
                    sign() * signal.rate().atStart().get(step.lane));
        } else if (lastTime != step.start) {
            measureAt(step.start);
            resume(step.start, value, rate);
        }
        if (step.whole && signal != null) {
            follow(
                    step.end,
                    sign() * signal.value().atEnd().get(step.lane),
                    sign() * signal.rate().atEnd().get(step.lane));
        } else {
            measure(step.end, step.stateAt(step.end), false);
            follow(step.end, value, rate);
        }
        return action;
    }

    /** Continues from a time at which the function and its rate are known. */
    final void resume(double time, double oldValue, double oldRate) {
        lastTime = time;
        lastValue = oldValue;
        lastRate = oldRate;
    }

    private void follow(double time, double newValue, double newRate) {
        if (lastRate * newRate < 0) {
            followThroughTurn(time, newValue, newRate);
        } else if ((lastValue > 0) != (newValue > 0) && wants(newValue > 0)) {
            crossed(
                    exactZeros
                            ? Roots.between(t -> measureAt(t).value, lastTime, lastValue, time, newValue)
                            : Roots.nearCubic(
                                    t -> measureAt(t).value, lastTime, lastValue, lastRate, time, newValue, newRate),
                    newValue > 0);
        }
        resume(time, newValue, newRate);
    }

    private void followThroughTurn(double time, double newValue, double newRate) {
        double overshoot = Math.abs((newRate - lastRate) * (time - lastTime)) / 4;
        double lowest = Math.min(lastValue, newValue) - overshoot;
        double highest = Math.max(lastValue, newValue) + overshoot;
        if (!matters(lowest, highest)) {
            findZero(lastTime, lastValue, time, newValue);
        } else if (lowest * highest <= 0 || !turnsLikeCubic(time, newValue, newRate)) {
            double turn = Roots.between(t -> measureAt(t).rate, lastTime, lastRate, time, newRate);
            double extreme = measureAt(turn).value;
            findZero(lastTime, lastValue, turn, extreme);
            turned(turn, extreme);
            findZero(turn, extreme, time, newValue);
        }
    }

    /**
     * Finds a turning point that is far from zero with a single measurement, at the turn of the cubic through both ends.
     * It returns false if the function's rate there shows that the cubic is not close enough.
     */
    private boolean turnsLikeCubic(double time, double newValue, double newRate) {
        double span = time - lastTime;
        double linear = lastRate * span;
        double cubic = linear + newRate * span - 2 * (newValue - lastValue);
        double square = newValue - lastValue - linear - cubic;
        double halfCurvature = -Math.copySign(Math.sqrt(square * square - 3 * cubic * linear), linear);
        double turn = lastTime - span * linear / (square + halfCurvature);
        measureAt(turn);
        double miss = rate * span / (2 * halfCurvature);
        boolean close = Math.abs(miss) < CLOSE_TO_TURN;
        if (close) {
            turned(turn - miss * span, value - miss * miss * halfCurvature);
        }
        return close;
    }

    private void findZero(double from, double atFrom, double to, double atTo) {
        if ((atFrom > 0) != (atTo > 0) && wants(atTo > 0)) {
            crossed(Roots.between(t -> measureAt(t).value, from, atFrom, to, atTo), atTo > 0);
        }
    }

    private ZeroDetector measureAt(double time) {
        measure(time, step.stateAt(time), true);
        return this;
    }
}
