package org.tesseral.orbit.lanes;

import java.util.Arrays;

/** A number for each orbit in flight. An operation gives a temporary row, unless it says that it changes this one. */
public final class LaneScalar {
    /** Adding and subtracting it rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double LEAST_EXPONENT = -60;

    /** Where the row starts in {@link Lanes#data}. */
    public final int at;

    private final Lanes lanes;
    private final double[] data;

    LaneScalar(Lanes lanes, int at) {
        this.lanes = lanes;
        this.at = at;
        data = lanes.data;
    }

    public double get(int lane) {
        return data[at + lane];
    }

    public void set(int lane, double value) {
        data[at + lane] = value;
    }

    /** Changes this row to a copy of another. */
    public void set(LaneScalar other) {
        lanes.operations.run(lanes.operations.affine, at, other.at, 0, 0, 0, 1, 0);
    }

    /** Changes this row to zero. */
    public void clear() {
        Arrays.fill(data, at, at + lanes.count, 0);
    }

    /** Changes this row by adding a b. */
    public void addProduct(LaneScalar a, LaneScalar b) {
        lanes.operations.run(lanes.operations.productPlus, at, a.at, b.at, at, 0, 1, 0);
    }

    /** Changes this row to the quartic in x whose coefficients are five rows, the constant first. */
    public void setQuartic(LaneScalar x, LaneScalar coefficients) {
        lanes.operations.run(lanes.operations.quartic, at, x.at, coefficients.at, 0, 0, 0, 0);
    }

    /** The row so many after this one, among rows that were made together. */
    public LaneScalar row(int later) {
        return lanes.scalarAt(at + later * Lanes.PITCH);
    }

    /** This row and the next two. */
    public LaneVector asVector() {
        return lanes.vectorAt(at);
    }

    public LaneScalar plus(LaneScalar b) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.linear, out.at, at, b.at, 0, 0, 1, 1);
        return out;
    }

    public LaneScalar plus(double l) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.affine, out.at, at, 0, 0, 0, 1, l);
        return out;
    }

    public LaneScalar minus(LaneScalar b) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.linear, out.at, at, b.at, 0, 0, 1, -1);
        return out;
    }

    public LaneScalar times(LaneScalar b) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.product, out.at, at, b.at, 0, 0, 1, 0);
        return out;
    }

    public LaneScalar times(double k) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.affine, out.at, at, 0, 0, 0, k, 0);
        return out;
    }

    public LaneScalar times(LaneScalar b, double k) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.product, out.at, at, b.at, 0, 0, k, 0);
        return out;
    }

    /** k this + l. */
    public LaneScalar timesPlus(double k, double l) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.affine, out.at, at, 0, 0, 0, k, l);
        return out;
    }

    /** k this + l b. */
    public LaneScalar timesPlus(double k, LaneScalar b, double l) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.linear, out.at, at, b.at, 0, 0, k, l);
        return out;
    }

    /** This + a b. */
    public LaneScalar plusProduct(LaneScalar a, LaneScalar b) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.productPlus, out.at, a.at, b.at, at, 0, 1, 0);
        return out;
    }

    /** This + k a b. */
    public LaneScalar plusProduct(LaneScalar a, LaneScalar b, double k) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.productPlus, out.at, a.at, b.at, at, 0, k, 0);
        return out;
    }

    /** This b + k c e. */
    public LaneScalar timesPlus(LaneScalar b, double k, LaneScalar c, LaneScalar e) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.products, out.at, at, b.at, c.at, e.at, k, 0);
        return out;
    }

    public LaneScalar over(LaneScalar b) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.quotient, out.at, at, b.at, 0, 0, 0, 0);
        return out;
    }

    public LaneScalar squared() {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.product, out.at, at, at, 0, 0, 1, 0);
        return out;
    }

    public LaneScalar fourthPower() {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.fourthPower, out.at, at, 0, 0, 0, 0, 0);
        return out;
    }

    public LaneScalar sqrt() {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.root, out.at, at, 0, 0, 0, 0, 0);
        return out;
    }

    public LaneScalar inverseSqrt() {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.inverseRoot, out.at, at, 0, 0, 0, 0, 0);
        return out;
    }

    public LaneScalar atLeast(double k) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(lanes.operations.atLeast, out.at, at, 0, 0, 0, k, 0);
        return out;
    }

    /** To 10⁻⁸; below −60 it stays at that value. */
    public LaneScalar exp() {
        return atLeast(LEAST_EXPONENT)
                .polynomial(lanes.operations.rootOfExponential)
                .fourthPower()
                .fourthPower()
                .fourthPower();
    }

    /** Less the nearest whole number. */
    public LaneScalar fraction() {
        return minus(plus(ROUNDER).plus(-ROUNDER));
    }

    /** Of an angle in turns, from −½ to ½. */
    public LaneScalar cosOfTurns() {
        return squared().polynomial(lanes.operations.cosine);
    }

    public LaneScalar sinOfTurns() {
        return squared().polynomial(lanes.operations.sine).times(this);
    }

    private LaneScalar polynomial(LaneOperations.Operation series) {
        LaneScalar out = lanes.temporary();
        lanes.operations.run(series, out.at, at, 0, 0, 0, 0, 0);
        return out;
    }
}
