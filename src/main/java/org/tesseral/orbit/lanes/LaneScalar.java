package org.tesseral.orbit.lanes;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A number for each orbit in flight. An operation gives a temporary row, unless it says that it changes this one. */
public final class LaneScalar {
    /** Adding and subtracting it rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    /** Taylor's series in the square of an angle in turns, which hold to rounding up to half a turn. */
    private static final double[] COSINE = circular(0);

    private static final double[] SINE = circular(1);

    /** Taylor's series of exp(x/64), which holds to 10⁻¹⁰ from {@link #LEAST_EXPONENT} to its opposite. */
    private static final double[] ROOT_OF_EXPONENTIAL =
            IntStream.range(0, 14).mapToDouble(n -> term(1.0 / 64, n)).toArray();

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
        lanes.arithmetic.affine(data, lanes.count, at, other.at, 1, 0);
    }

    /** Changes this row to zero. */
    public void clear() {
        Arrays.fill(data, at, at + lanes.count, 0);
    }

    /** Changes this row by adding a b. */
    public void addProduct(LaneScalar a, LaneScalar b) {
        lanes.arithmetic.productPlus(data, lanes.count, at, a.at, b.at, 1, at);
    }

    /** Changes this row to the quartic in x whose coefficients are five rows, the constant first. */
    public void setQuartic(LaneScalar x, LaneScalar coefficients) {
        lanes.arithmetic.quartic(data, lanes.count, at, x.at, coefficients.at);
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
        lanes.arithmetic.linear(lanes.data, lanes.count, out.at, at, 1, b.at, 1);
        return out;
    }

    public LaneScalar plus(double l) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.affine(lanes.data, lanes.count, out.at, at, 1, l);
        return out;
    }

    public LaneScalar minus(LaneScalar b) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.linear(lanes.data, lanes.count, out.at, at, 1, b.at, -1);
        return out;
    }

    public LaneScalar times(LaneScalar b) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.product(lanes.data, lanes.count, out.at, at, b.at, 1);
        return out;
    }

    public LaneScalar times(double k) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.affine(lanes.data, lanes.count, out.at, at, k, 0);
        return out;
    }

    public LaneScalar times(LaneScalar b, double k) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.product(lanes.data, lanes.count, out.at, at, b.at, k);
        return out;
    }

    /** k this + l. */
    public LaneScalar timesPlus(double k, double l) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.affine(lanes.data, lanes.count, out.at, at, k, l);
        return out;
    }

    /** k this + l b. */
    public LaneScalar timesPlus(double k, LaneScalar b, double l) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.linear(lanes.data, lanes.count, out.at, at, k, b.at, l);
        return out;
    }

    /** This + a b. */
    public LaneScalar plusProduct(LaneScalar a, LaneScalar b) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.productPlus(lanes.data, lanes.count, out.at, a.at, b.at, 1, at);
        return out;
    }

    /** This + k a b. */
    public LaneScalar plusProduct(LaneScalar a, LaneScalar b, double k) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.productPlus(lanes.data, lanes.count, out.at, a.at, b.at, k, at);
        return out;
    }

    /** This b + k c e. */
    public LaneScalar timesPlus(LaneScalar b, double k, LaneScalar c, LaneScalar e) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.products(lanes.data, lanes.count, out.at, at, b.at, k, c.at, e.at);
        return out;
    }

    public LaneScalar over(LaneScalar b) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.quotient(lanes.data, lanes.count, out.at, at, b.at);
        return out;
    }

    public LaneScalar squared() {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.product(lanes.data, lanes.count, out.at, at, at, 1);
        return out;
    }

    public LaneScalar fourthPower() {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.fourthPower(lanes.data, lanes.count, out.at, at);
        return out;
    }

    public LaneScalar sqrt() {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.root(lanes.data, lanes.count, out.at, at);
        return out;
    }

    public LaneScalar inverseSqrt() {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.inverseRoot(lanes.data, lanes.count, out.at, at);
        return out;
    }

    public LaneScalar atLeast(double k) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.atLeast(lanes.data, lanes.count, out.at, at, k);
        return out;
    }

    /** To 10⁻⁸; below −60 it stays at that value. */
    public LaneScalar exp() {
        return atLeast(LEAST_EXPONENT)
                .polynomial(ROOT_OF_EXPONENTIAL)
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
        return squared().polynomial(COSINE);
    }

    public LaneScalar sinOfTurns() {
        return squared().polynomial(SINE).times(this);
    }

    private LaneScalar polynomial(double[] coefficients) {
        LaneScalar out = lanes.temporary();
        lanes.arithmetic.polynomial(lanes.data, lanes.count, out.at, at, coefficients);
        return out;
    }

    private static double[] circular(int firstPower) {
        return IntStream.range(0, 14)
                .mapToDouble(n -> (n % 2 == 0 ? 1 : -1) * term(2 * Math.PI, 2 * n + firstPower))
                .toArray();
    }

    /** xⁿ/n!. */
    private static double term(double x, int n) {
        return n == 0 ? 1 : term(x, n - 1) * x / n;
    }
}
