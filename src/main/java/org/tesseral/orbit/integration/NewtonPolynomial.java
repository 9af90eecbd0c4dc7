package org.tesseral.orbit.integration;

import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;
import org.tesseral.orbit.lanes.VectorRows;

/** The acceleration of each orbit of a batch as the polynomial through its last evaluations, in Newton's form, and its integrals. */
final class NewtonPolynomial {
    static final int NODES = 12;

    /** βₖ = k²/(4 (4k² − 1)) in the recursion of Legendre's polynomials with leading coefficient 1, over a span of 1. */
    static final double BETA_1 = 1.0 / 12;

    static final double BETA_2 = 1.0 / 15;
    static final double BETA_3 = 9.0 / 140;

    /** Only the newest nodes predict, since each further one doubles the error that the shortest waves cause. */
    private static final int PREDICTING = 8;

    /** The times of the nodes, newest first. */
    final LaneRow times;

    /** The divided differences over them, three rows for each. */
    final LaneRow differences;

    private final Lanes lanes;

    /** Over a span: the mean of the acceleration, and its mean when weighted by the time that is left. */
    record Means(LaneVector plain, LaneVector weighted) {}

    /** An acceleration a at the next node puts that node at offset + gain · a from its predicted place. */
    record Prediction(Means means, LaneVector offset, LaneScalar gain) {}

    NewtonPolynomial(Lanes lanes) {
        this.lanes = lanes;
        times = lanes.newRows(NODES);
        differences = lanes.newRows(3 * NODES);
    }

    /** Adds a node and drops the oldest. */
    void add(LaneScalar time, LaneVector acceleration) {
        LaneScalar newer = time;
        LaneVector difference = acceleration;
        for (int j = 0; j < NODES; j++) {
            LaneScalar older = times.row(j).now();
            LaneVector next =
                    difference.minus(difference(j)).times(time.minus(older).inverse());
            times.row(j).set(newer);
            difference(j).set(difference);
            newer = older;
            difference = next;
        }
    }

    /**
     * Between two of the middle nodes, by the four-point Gauss rule. With τ the time from the middle of the span, that rule sees a
     * polynomial as its first four terms in Legendre's polynomials Pₖ(τ). The first term is the mean, the second gives the weighted
     * one, and τ Pₖ = Pₖ₊₁ + βₖ Pₖ₋₁ makes each basis polynomial from the last.
     */
    Means integrate(LaneScalar from, LaneScalar span) {
        LaneScalar middle = from.plus(span.times(0.5));
        LaneScalar beta1 = span.squared().times(BETA_1);
        LaneScalar beta2 = span.squared().times(BETA_2);
        LaneScalar beta3 = span.squared().times(BETA_3);
        LaneScalar zero = lanes.constant(0);
        LaneScalar[] basis = {lanes.constant(1), zero, zero, zero};
        LaneVector mean = LaneVector.zero(lanes);
        LaneVector slope = mean;
        for (int j = 0; j < NODES; j++) {
            mean = mean.plus(difference(j).times(basis[0]));
            slope = slope.plus(difference(j).times(basis[1]));
            LaneScalar offset = middle.minus(times.row(j));
            basis = new LaneScalar[] {
                basis[1].times(beta1).plus(basis[0].times(offset)),
                basis[0].plus(basis[2].times(beta2)).plus(basis[1].times(offset)),
                basis[1].plus(basis[3].times(beta3)).plus(basis[2].times(offset)),
                basis[2].plus(basis[3].times(offset))
            };
        }
        return new Means(mean, mean.times(span.times(0.5)).plus(slope.times(beta1.times(-1))));
    }

    /**
     * From there to the next node. With τ the time from that node, each basis polynomial is the last one times τ plus an offset, so
     * its means with the weights τⁿ follow from that one's. The next node will add the multiple of the last polynomial that makes up
     * its surprise, which is the gain.
     */
    Prediction predict(LaneScalar next, LaneScalar span) {
        LaneScalar[] moments = new LaneScalar[NODES + 1];
        moments[0] = lanes.constant(1);
        LaneScalar back = span.times(-1);
        LaneScalar power = back;
        for (int n = 1; n <= NODES; n++) {
            moments[n] = power.times(1.0 / (n + 1));
            power = power.times(back);
        }
        LaneVector once = LaneVector.zero(lanes);
        LaneVector twice = once;
        LaneVector further = once;
        LaneVector extrapolated = once;
        LaneScalar atNode = moments[0];
        for (int j = 0; ; j++) {
            if (j < PREDICTING) {
                once = once.plus(difference(j).times(moments[0]));
                twice = twice.plus(difference(j).times(moments[1]));
            } else {
                further = further.plus(difference(j).times(moments[1]));
            }
            extrapolated = extrapolated.plus(difference(j).times(atNode));
            if (j == NODES - 1) {
                LaneScalar gain = back.times(moments[1]).over(atNode);
                return new Prediction(
                        new Means(once, twice.times(-1)), further.times(back).minus(extrapolated.times(gain)), gain);
            }
            LaneScalar offset = next.minus(times.row(j));
            atNode = atNode.times(offset);
            for (int n = 0; n < NODES - j; n++) {
                moments[n] = moments[n + 1].plus(moments[n].times(offset));
            }
        }
    }

    private VectorRows difference(int node) {
        return differences.row(3 * node).asVector();
    }
}
