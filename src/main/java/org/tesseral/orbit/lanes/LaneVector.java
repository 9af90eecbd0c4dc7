package org.tesseral.orbit.lanes;

/** A three-vector for each orbit of a batch, as formulas. */
public class LaneVector {
    public final LaneScalar x;
    public final LaneScalar y;
    public final LaneScalar z;

    public LaneVector(LaneScalar x, LaneScalar y, LaneScalar z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    public static LaneVector zero(Lanes lanes) {
        return new LaneVector(lanes.constant(0), lanes.constant(0), lanes.constant(0));
    }

    /** New rows that hold it, for ordinary code to read. */
    public VectorRows stored() {
        VectorRows rows = x.lanes.newVector();
        rows.set(this);
        return rows;
    }

    public LaneVector plus(LaneVector b) {
        return new LaneVector(x.plus(b.x), y.plus(b.y), z.plus(b.z));
    }

    public LaneVector minus(LaneVector b) {
        return new LaneVector(x.minus(b.x), y.minus(b.y), z.minus(b.z));
    }

    public LaneVector times(LaneScalar s) {
        return new LaneVector(x.times(s), y.times(s), z.times(s));
    }

    public LaneVector times(double k) {
        return times(x.lanes.constant(k));
    }

    public LaneScalar dot(LaneVector b) {
        return x.times(b.x).plus(y.times(b.y)).plus(z.times(b.z));
    }

    public LaneScalar normSquared() {
        return dot(this);
    }

    public LaneVector cross(LaneVector b) {
        return new LaneVector(
                y.times(b.z).minus(z.times(b.y)),
                z.times(b.x).minus(x.times(b.z)),
                x.times(b.y).minus(y.times(b.x)));
    }

    /** On axes that are turned about z by the angle with this cosine and sine. */
    public LaneVector turned(LaneScalar cos, LaneScalar sin) {
        return new LaneVector(x.times(cos).plus(y.times(sin)), y.times(cos).minus(x.times(sin)), z);
    }
}
