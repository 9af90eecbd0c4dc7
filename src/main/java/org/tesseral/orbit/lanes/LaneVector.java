package org.tesseral.orbit.lanes;

/** A three-vector for each orbit in flight. An operation gives temporary rows, unless it says that it changes these. */
public final class LaneVector {
    public final LaneScalar x;
    public final LaneScalar y;
    public final LaneScalar z;

    private final Lanes lanes;
    private final int at;

    LaneVector(Lanes lanes, LaneScalar x, LaneScalar y, LaneScalar z) {
        this.lanes = lanes;
        this.x = x;
        this.y = y;
        this.z = z;
        at = x.at;
    }

    /** Copies a lane's vector into an array, from an index on. */
    public void get(int lane, double[] to, int from) {
        to[from] = x.get(lane);
        to[from + 1] = y.get(lane);
        to[from + 2] = z.get(lane);
    }

    public void set(int lane, double[] values, int from) {
        x.set(lane, values[from]);
        y.set(lane, values[from + 1]);
        z.set(lane, values[from + 2]);
    }

    /** Changes these rows to copies of others. */
    public void set(LaneVector other) {
        x.set(other.x);
        y.set(other.y);
        z.set(other.z);
    }

    /** Changes these rows by adding k s a. */
    public void add(LaneVector a, LaneScalar s, double k) {
        lanes.operations.run(lanes.operations.scaledPlus, at, a.at, s.at, at, 0, k, 0);
    }

    public LaneScalar dot(LaneVector b) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.dot, out.at, at, b.at, 0, 0, 0, 0);
        return out;
    }

    public LaneVector times(LaneScalar s) {
        LaneVector out = lanes.temporaryVector();
        lanes.operations.run(lanes.operations.scaled, out.at, at, s.at, 0, 0, 0, 0);
        return out;
    }

    /** This + k s a. */
    public LaneVector plus(LaneVector a, LaneScalar s, double k) {
        LaneVector out = lanes.temporaryVector();
        lanes.operations.run(lanes.operations.scaledPlus, out.at, a.at, s.at, at, 0, k, 0);
        return out;
    }

    public LaneScalar normSquared() {
        return dot(this);
    }

    public LaneVector minus(LaneVector b) {
        return plus(b, -1);
    }

    /** This + k b. */
    public LaneVector plus(LaneVector b, double k) {
        // Temporary rows follow one another, so three that are made in turn are a vector.
        LaneScalar first = x.timesPlus(1, b.x, k);
        y.timesPlus(1, b.y, k);
        z.timesPlus(1, b.z, k);
        return first.asVector();
    }

    /** Multiplied by the matrix in nine rows, row by row. */
    public LaneVector timesMatrix(LaneScalar matrix) {
        LaneScalar first = dot(matrix.asVector());
        dot(matrix.row(3).asVector());
        dot(matrix.row(6).asVector());
        return first.asVector();
    }

    public LaneVector cross(LaneVector b) {
        LaneScalar first = y.timesPlus(b.z, -1, z, b.y);
        z.timesPlus(b.x, -1, x, b.z);
        x.timesPlus(b.y, -1, y, b.x);
        return first.asVector();
    }

    /** On axes that are turned about z by the angle with this cosine and {@code sign} times this sine. */
    public LaneVector turned(LaneScalar cos, LaneScalar sin, double sign) {
        LaneScalar first = x.timesPlus(cos, sign, y, sin);
        y.timesPlus(cos, -sign, x, sin);
        z.plus(0);
        return first.asVector();
    }
}
