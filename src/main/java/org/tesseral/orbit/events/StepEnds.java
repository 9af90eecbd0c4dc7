package org.tesseral.orbit.events;

import org.tesseral.orbit.environment.LaneOrientation;
import org.tesseral.orbit.environment.LaneTables;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.integration.Stepper;
import org.tesseral.orbit.lanes.LaneCondition;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.VectorRows;

/**
 * Formulas for both ends of the latest step of every orbit in a batch. The events add their own functions here. Nearly
 * every step has no event, and these numbers alone show that.
 */
public final class StepEnds {
    /** A step shorter than this share of the elapsed time is lost in that time's rounding. */
    public static final double STALLED = 1e-14;

    /** A function of the state, at the start and at the end of the steps. */
    public record Trace(LaneRow atStart, LaneRow atEnd) {
        public LaneCondition keepsSign() {
            return atStart.times(atEnd).isPositive();
        }
    }

    /** A function and its rate of change per second, over steps of this span in seconds. */
    public record Signal(Trace value, Trace rate, LaneScalar span) {
        /** If the function turns within the step, it stays within half of this of its value at the end. */
        LaneScalar swing() {
            return rate.atEnd().minus(rate.atStart()).times(span).abs();
        }

        /** It has the same sign at both ends, and cannot have touched zero in between. */
        public LaneCondition hasNoZero() {
            return value.keepsSign().and(rate.keepsSign().or(value.atEnd().abs().exceeds(swing())));
        }
    }

    public final OrbitLanes orbits;

    /** The daily tables at the end of the steps, which trails the evaluation of the forces by some steps. */
    public final LaneTables tables;

    /** Seconds from each orbit's epoch, and from the start of the step to its end. */
    public final Trace time;

    public final LaneScalar span;

    /** The inertial state and the body's pole at the end. */
    public final VectorRows position;

    public final VectorRows velocity;
    public final LaneVector pole;

    /** The distance north of the equator's plane, in metres. */
    public final Signal north;

    /** Adds itself to the lanes' step, after the integrator. */
    public StepEnds(OrbitLanes orbits, Stepper stepper) {
        this.orbits = orbits;
        tables = new LaneTables(orbits.lanes, orbits.orbits, stepper.end());
        time = trace(stepper.end());
        span = time.atEnd().minus(time.atStart());
        position = stepper.end().row(1).asVector();
        velocity = stepper.end().row(4).asVector();
        pole = LaneOrientation.pole(tables, orbits.environment);
        north = signal(position.dot(pole), velocity.dot(pole));
    }

    /** Keeps a function of the step's end, which becomes its value at the start of the next step. */
    public Trace trace(LaneScalar value) {
        LaneRow atEnd = orbits.lanes.newRow();
        LaneRow atStart = atEnd.stored();
        atEnd.set(value);
        return new Trace(atStart, atEnd);
    }

    public Signal signal(LaneScalar value, LaneScalar rate) {
        return new Signal(trace(value), trace(rate), span);
    }

    /** The integrator has moved on, no force has failed, and the next place of evaluation is finite. */
    public LaneCondition isSound() {
        LaneScalar sum = orbits.position.x.plus(orbits.position.y).plus(orbits.position.z);
        return time.atEnd()
                .abs()
                .exceeds(time.atStart().abs().times(1 + STALLED))
                .and(orbits.failed.isBelow(1))
                .and(sum.abs().isBelow(Double.MAX_VALUE));
    }
}
