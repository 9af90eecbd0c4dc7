package org.tesseral.orbit.lanes;

import org.tesseral.orbit.formula.Term;

/** A number that each orbit keeps from step to step. In a formula it stands for what it holds at that point of the step. */
public final class LaneRow extends LaneScalar {
    /** Where it starts in {@link Lanes#data}. */
    public final int at;

    LaneRow(Lanes lanes, int at) {
        super(lanes);
        this.at = at;
    }

    public double get(int lane) {
        return lanes.data[at + lane];
    }

    public void set(int lane, double value) {
        lanes.data[at + lane] = value;
    }

    /** Takes a formula's value at this point of each step. */
    public void set(LaneScalar value) {
        lanes.recording.store(at, value.term());
    }

    /** What it holds at this point of the step, whatever it is given later. */
    public LaneScalar now() {
        return of(lanes, term());
    }

    /** The row so many after this one, among rows that were made together. */
    public LaneRow row(int later) {
        return new LaneRow(lanes, at + later * Lanes.PITCH);
    }

    /** This row and the next two. */
    public VectorRows asVector() {
        return new VectorRows(this);
    }

    /** Copies a lane's numbers in so many rows from this one into an array, from an index on. */
    public void get(int lane, double[] to, int from, int rows) {
        for (int row = 0; row < rows; row++) {
            to[from + row] = lanes.data[at + row * Lanes.PITCH + lane];
        }
    }

    public void set(int lane, double[] values, int from, int rows) {
        for (int row = 0; row < rows; row++) {
            lanes.data[at + row * Lanes.PITCH + lane] = values[from + row];
        }
    }

    @Override
    Term term() {
        return lanes.recording.load(at);
    }
}
