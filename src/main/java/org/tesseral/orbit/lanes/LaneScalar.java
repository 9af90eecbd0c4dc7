package org.tesseral.orbit.lanes;

import java.util.stream.IntStream;
import org.tesseral.orbit.formula.Operation;
import org.tesseral.orbit.formula.Term;

/** A number for each orbit of a batch, as a formula that its {@link Lanes} work out at each step. */
public abstract class LaneScalar {
    /** Adding and subtracting it rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double LEAST_EXPONENT = -60;

    /** Taylor's series in the square of an angle in turns, which hold to rounding up to half a turn. */
    private static final double[] COSINE = circular(0);

    private static final double[] SINE = circular(1);

    /** Taylor's series of exp(x/64), which holds to 10⁻¹⁰ from −60 to 60. */
    private static final double[] ROOT_OF_EXPONENTIAL =
            IntStream.range(0, 14).mapToDouble(n -> taylor(1.0 / 64, n)).toArray();

    final Lanes lanes;

    LaneScalar(Lanes lanes) {
        this.lanes = lanes;
    }

    abstract Term term();

    static LaneScalar of(Lanes lanes, Term term) {
        return new LaneScalar(lanes) {
            @Override
            Term term() {
                return term;
            }
        };
    }

    /** A new row that holds it, for ordinary code to read. */
    public LaneRow stored() {
        LaneRow row = lanes.newRow();
        row.set(this);
        return row;
    }

    public LaneScalar plus(LaneScalar b) {
        return with(Operation.ADD, b);
    }

    public LaneScalar plus(double k) {
        return plus(lanes.constant(k));
    }

    public LaneScalar minus(LaneScalar b) {
        return with(Operation.SUBTRACT, b);
    }

    public LaneScalar minus(double k) {
        return plus(-k);
    }

    /** k − this. */
    public LaneScalar subtractFrom(double k) {
        return lanes.constant(k).minus(this);
    }

    public LaneScalar times(LaneScalar b) {
        return with(Operation.MULTIPLY, b);
    }

    public LaneScalar times(double k) {
        return times(lanes.constant(k));
    }

    public LaneScalar over(LaneScalar b) {
        return with(Operation.DIVIDE, b);
    }

    public LaneScalar inverse() {
        return lanes.constant(1).over(this);
    }

    public LaneScalar squared() {
        return times(this);
    }

    public LaneScalar cubed() {
        return squared().times(this);
    }

    public LaneScalar fourthPower() {
        return squared().squared();
    }

    public LaneScalar sqrt() {
        return of(lanes, lanes.recording.apply(Operation.ROOT, term()));
    }

    public LaneScalar inverseSqrt() {
        return sqrt().inverse();
    }

    public LaneScalar abs() {
        return of(lanes, lanes.recording.apply(Operation.MAGNITUDE, term()));
    }

    /** The greater of the two, or NaN if either is NaN. */
    public LaneScalar max(LaneScalar b) {
        return with(Operation.MAXIMUM, b);
    }

    public LaneScalar max(double k) {
        return max(lanes.constant(k));
    }

    public LaneScalar min(LaneScalar b) {
        return with(Operation.MINIMUM, b);
    }

    public LaneScalar min(double k) {
        return min(lanes.constant(k));
    }

    /** The same as {@code max(0)}, in fewer instructions. */
    public LaneScalar positivePart() {
        return plus(abs()).times(0.5);
    }

    public LaneCondition isPositive() {
        return new LaneCondition(this);
    }

    public LaneCondition exceeds(LaneScalar b) {
        return minus(b).isPositive();
    }

    public LaneCondition isBelow(double k) {
        return subtractFrom(k).isPositive();
    }

    /** The unit step function: 1 above 10⁻¹⁰⁰, and 0 from zero down. */
    public LaneScalar unitStep() {
        return plus(abs()).times(1e100).min(1);
    }

    /** To 10⁻⁸; below −60 it stays at that value. */
    public LaneScalar exp() {
        return max(LEAST_EXPONENT)
                .series(ROOT_OF_EXPONENTIAL)
                .fourthPower()
                .fourthPower()
                .fourthPower();
    }

    /** The nearest whole number. */
    public LaneScalar rounded() {
        return plus(ROUNDER).minus(ROUNDER);
    }

    /** Of an angle in turns, from −½ to ½. */
    public LaneScalar cosOfTurns() {
        return squared().series(COSINE);
    }

    public LaneScalar sinOfTurns() {
        return squared().series(SINE).times(this);
    }

    /** The polynomial in this whose coefficients are so many rows, the constant first. */
    public LaneScalar polynomial(LaneRow coefficients, int count) {
        LaneScalar sum = coefficients.row(count - 1);
        for (int power = count - 2; power >= 0; power--) {
            sum = times(sum).plus(coefficients.row(power));
        }
        return sum;
    }

    /** With an even number of coefficients, the constant first. The even and the odd half overlap in time. */
    private LaneScalar series(double[] c) {
        LaneScalar square = squared();
        LaneScalar even = lanes.constant(c[c.length - 2]);
        LaneScalar odd = lanes.constant(c[c.length - 1]);
        for (int j = c.length - 4; j >= 0; j -= 2) {
            even = even.times(square).plus(c[j]);
            odd = odd.times(square).plus(c[j + 1]);
        }
        return times(odd).plus(even);
    }

    private LaneScalar with(Operation operation, LaneScalar b) {
        return of(lanes, lanes.recording.apply(operation, term(), b.term()));
    }

    private static double[] circular(int firstPower) {
        return IntStream.range(0, 14)
                .mapToDouble(n -> (n % 2 == 0 ? 1 : -1) * taylor(2 * Math.PI, 2 * n + firstPower))
                .toArray();
    }

    /** xⁿ/n!. */
    private static double taylor(double x, int n) {
        return n == 0 ? 1 : taylor(x, n - 1) * x / n;
    }
}
