package org.tesseral.orbit.integration;

import static org.tesseral.orbit.integration.MultistepKernel.ARC_END;
import static org.tesseral.orbit.integration.MultistepKernel.ARC_START;
import static org.tesseral.orbit.integration.MultistepKernel.END;
import static org.tesseral.orbit.integration.MultistepKernel.GAIN;
import static org.tesseral.orbit.integration.MultistepKernel.NODES;
import static org.tesseral.orbit.integration.MultistepKernel.OFFSET;
import static org.tesseral.orbit.integration.MultistepKernel.TIMES;
import static org.tesseral.orbit.lanes.Lanes.PITCH;

import org.tesseral.harmonics.Kernel;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;

/**
 * A multistep method for r″ = a with a varying step and one evaluation of the forces a step.
 *
 * <p>The acceleration is the polynomial through the last twelve evaluations. The state is kept at the
 * <i>middle</i> of them, and is carried on over the middle interval, where the polynomial is by far at its best. The
 * polynomial is extrapolated only to predict the next place of evaluation, and the central term, which is all that
 * feels the prediction's error, is then corrected for it.
 *
 * <p>While the step changes smoothly, the evaluations add up as in the trapezoid rule, which sums a wave exactly unless
 * it is aliased. So short waves of the field need only two or three steps each, where a method that starts at full step
 * needs seven to get the start right. Here the first step is tiny, and the steps grow along a logistic curve.
 */
public final class Multistep implements Stepper {
    /** The first step is about this many times shorter than the full one. */
    private static final double FIRST_DIVISOR = 60;

    /** The excess of that divisor over 1 shrinks by this factor at each step. */
    private static final double EASING = 0.82;

    /** A correction above this share of the radius means that the method has lost the orbit. */
    private static final double LOST = 1e-2;

    /**
     * Nodes that do not exist yet stand this many seconds away with no acceleration. They change the polynomial by far
     * less than its rounding, so an orbit that starts takes the same instructions as the others.
     */
    private static final double FAR_PAST = 1e25;

    private final OrbitLanes orbits;
    private final boolean plansAhead;
    private final Runnable addNode;
    private final Runnable carry;
    private final Runnable predict;
    private final LaneScalar rows;
    private final LaneObjects<MultistepArc> arcs;
    private final LaneScalar evaluations;
    private final LaneScalar excess;

    /** The share of the limit that a step takes, with the sign of the flight. */
    private final LaneScalar pace;

    /** Where the rows of the newest node's acceleration start. */
    private int corrected;

    /** Planning ahead fills {@link OrbitLanes#steps}. */
    public Multistep(OrbitLanes orbits, boolean plansAhead) {
        this.orbits = orbits;
        this.plansAhead = plansAhead;
        Lanes lanes = orbits.lanes;
        MultistepKernel kernel = lanes.kernel == Kernel.VECTOR ? new VectorMultistep() : new ScalarMultistep();
        rows = lanes.newRows(MultistepKernel.ROWS);
        arcs = lanes.newObjects();
        evaluations = lanes.newScalar();
        excess = lanes.newScalar();
        pace = lanes.newScalar();
        int base = rows.at;
        addNode = () -> kernel.addNode(lanes.data, base, lanes.count(), orbits.time.at, corrected);
        carry = () -> kernel.carry(lanes.data, base, lanes.count());
        predict = () -> kernel.predict(
                lanes.data, base, lanes.count(), orbits.time.at, orbits.position.x.at, orbits.velocity.x.at);
    }

    @Override
    public Arc admit(int lane) {
        OrbitContext orbit = orbits.orbits.get(lane);
        double[] state = orbit.start.state().toArray();
        endPosition().set(lane, state, 0);
        endVelocity().set(lane, state, 3);
        for (int node = 0; node < NODES; node++) {
            row(TIMES).row(node).set(lane, -orbit.direction * FAR_PAST);
        }
        excess.set(lane, FIRST_DIVISOR);
        pace.set(lane, orbit.direction / (orbit.verifying ? StepSizeControl.REFINEMENT : 1));
        MultistepArc arc = new MultistepArc(orbits.lanes.data);
        arcs.set(lane, arc);
        return arc;
    }

    @Override
    public boolean advance() {
        double[] data = orbits.lanes.data;
        int count = orbits.count();
        corrected = correctedAcceleration().x.at;
        orbits.lanes.runApart(addNode);
        boolean anyArc = false;
        for (int lane = 0; lane < count; lane++) {
            int at = rows.at + lane;
            evaluations.set(lane, evaluations.get(lane) + 1);
            if (hasNewArc(lane)) {
                data[at + ARC_START] = data[at + ARC_END];
                data[at + ARC_END] = data[at + TIMES + (NODES / 2 - 1) * PITCH];
                arcs.get(lane).renew(at);
                anyArc = true;
            }
        }
        orbits.lanes.runApart(carry);
        orbits.time.set(orbits.time.plus(nextStep()));
        orbits.lanes.runApart(predict);
        return anyArc;
    }

    @Override
    public boolean hasNewArc(int lane) {
        return evaluations.get(lane) >= NODES;
    }

    @Override
    public void detach(int lane) {
        arcs.get(lane).load();
    }

    @Override
    public LaneScalar arcEnd() {
        return row(ARC_END);
    }

    @Override
    public LaneVector endPosition() {
        return row(END).asVector();
    }

    @Override
    public LaneVector endVelocity() {
        return row(END).row(3).asVector();
    }

    private LaneScalar row(int offset) {
        return rows.row(offset / PITCH);
    }

    /** With the central term, at the place where this very acceleration puts the node. */
    private LaneVector correctedAcceleration() {
        LaneScalar perR2 = orbits.perRadius.squared();
        LaneScalar central = perR2.times(orbits.perRadius, -orbits.environment.gm);
        LaneVector predicted = orbits.acceleration.plus(orbits.position, central, 1);
        LaneVector shift = row(OFFSET).asVector().plus(predicted, row(GAIN), 1);
        LaneScalar share = shift.normSquared().times(perR2);
        for (int lane = 0; lane < orbits.count(); lane++) {
            if (!(share.get(lane) < LOST * LOST)) {
                orbits.orbits.get(lane).fail("the forces change too fast for the integrator");
            }
        }
        return predicted.plus(
                shift.plus(orbits.position, shift.dot(orbits.position).times(perR2), -3), central, 1);
    }

    private LaneScalar nextStep() {
        LaneScalar full = orbits.stepLimit.sqrt().inverseSqrt().times(pace);
        if (plansAhead) {
            planFirstSteps(full);
        }
        LaneScalar fresh = full.over(excess.plus(1));
        // The floor keeps the excess from turning denormal, which is slow.
        excess.set(excess.timesPlus(EASING, 1e-30));
        if (!plansAhead) {
            return fresh;
        }
        orbits.steps.set(orbits.steps.row(1));
        orbits.steps.row(1).set(orbits.steps.row(2));
        orbits.steps.row(2).set(fresh);
        return orbits.steps;
    }

    private void planFirstSteps(LaneScalar full) {
        for (int lane = 0; lane < orbits.count(); lane++) {
            for (int ahead = 1; evaluations.get(lane) == 1 && ahead <= 2; ahead++) {
                orbits.steps.row(ahead).set(lane, full.get(lane) / (1 + excess.get(lane)));
                excess.set(lane, excess.get(lane) * EASING);
            }
        }
    }
}
