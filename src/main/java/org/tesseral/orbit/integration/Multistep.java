package org.tesseral.orbit.integration;

import static org.tesseral.orbit.integration.NewtonPolynomial.NODES;

import org.tesseral.model.GravityModel;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;
import org.tesseral.orbit.lanes.VectorRows;

/**
 * A multistep method for r″ = a with a varying step and one evaluation of the forces a step.
 *
 * <p>The acceleration is taken to be the polynomial through the last twelve evaluations, its nodes. The position and
 * the velocity lag six nodes behind, and are integrated over the middle interval, where the polynomial is most accurate.
 * The polynomial is extrapolated only to predict where the forces are evaluated next. The central term and J₂ are most
 * sensitive to the error of that prediction, so they are corrected for it afterwards.
 *
 * <p>While the step changes smoothly, the evaluations add up as in the trapezoid rule, which sums a wave exactly unless
 * it is aliased. So short waves of the field need only two or three steps each, where a method that starts at full step
 * needs seven to get the start right. Here the first step is tiny, and the steps grow along a logistic curve.
 */
public final class Multistep implements Stepper {
    /** The first step is about this many times shorter than the full one. */
    private static final double FIRST_DIVISOR = 60;

    /** At each step, the amount by which that divisor exceeds 1 shrinks by this factor. */
    private static final double EASING = 0.82;

    /** A correction above this share of the radius means that the method has lost the orbit. */
    private static final double LARGEST_CORRECTION = 1e-2;

    /**
     * Nodes that do not exist yet stand this many seconds away with no acceleration. They change the polynomial by far
     * less than its rounding, so an orbit that starts takes the same instructions as the others.
     */
    private static final double FAR_PAST = 1e25;

    private final OrbitLanes orbits;
    private final NewtonPolynomial polynomial;
    private final LaneObjects<MultistepInterpolator> interpolators;

    /** The time and the state at the start of the steps, in seven rows, and at their end. */
    private final LaneRow start;

    private final LaneRow end;
    private final VectorRows endPosition;
    private final VectorRows endVelocity;

    /** If a force looks ahead, the next steps are planned early and kept in {@link OrbitLanes#steps}. */
    public Multistep(OrbitLanes orbits, boolean plansAhead) {
        this.orbits = orbits;
        Lanes lanes = orbits.lanes;
        polynomial = new NewtonPolynomial(lanes);
        interpolators = lanes.newObjects();
        start = lanes.newRows(MultistepInterpolator.BOUNDARY_ROWS);
        end = lanes.newRows(MultistepInterpolator.BOUNDARY_ROWS);
        endPosition = end.row(1).asVector();
        endVelocity = end.row(4).asVector();
        VectorRows offset = lanes.newVector();
        // The metres by which the next node moves for each m/s² of the acceleration that is evaluated there.
        LaneRow newWeight = lanes.newRow();

        // The forces were evaluated at a predicted position. The new acceleration gives a better one, and the central
        // term and J₂ are corrected for the shift between the two.
        LaneScalar perR2 = orbits.perRadius.squared();
        LaneScalar central = orbits.perRadius.cubed().times(-orbits.environment.gm);
        LaneVector predicted = orbits.acceleration().plus(orbits.position.times(central));
        LaneVector shift = offset.plus(predicted.times(newWeight));

        LaneRow margin = shift.normSquared()
                .times(perR2)
                .subtractFrom(LARGEST_CORRECTION * LARGEST_CORRECTION)
                .stored();
        LaneScalar next = orbits.time.plus(nextStep(plansAhead));
        polynomial.add(orbits.time, predicted.plus(changeOver(shift, central, newWeight)));
        orbits.time.set(next);

        for (int row = 0; row < MultistepInterpolator.BOUNDARY_ROWS; row++) {
            start.row(row).set(end.row(row));
        }
        // Until there are enough nodes, the finished steps stay at the start of the segment and have no length.
        LaneScalar started = orbits.evaluations.minus(NODES - 1).unitStep();
        LaneScalar waiting = orbits.perOrbit(orbit -> orbit.segment.time()).times(started.subtractFrom(1));
        end.set(waiting.plus(polynomial.times.row(NODES / 2 - 1).times(started)));
        LaneScalar span = end.minus(start);
        carry(span, polynomial.integrate(start, span), endPosition, endVelocity);

        LaneScalar lead = orbits.time.minus(end);
        NewtonPolynomial.Prediction prediction = polynomial.predict(orbits.time, lead);
        carry(lead, prediction.means(), orbits.position, orbits.velocity);
        offset.set(prediction.offset());
        newWeight.set(prediction.gain());
        lanes.unless(margin.isPositive(), lane -> orbits.fail(lane, "the forces change too fast for the integrator"));
    }

    @Override
    public StepInterpolator admit(int lane) {
        OrbitContext orbit = orbits.orbits.get(lane);
        double[] state = orbit.segment.state().toArray();
        end.set(lane, orbit.segment.time());
        end.row(1).set(lane, state, 0, state.length);
        for (int node = 0; node < NODES; node++) {
            polynomial.times.row(node).set(lane, -orbit.direction * FAR_PAST);
        }
        interpolators.set(lane, new MultistepInterpolator(polynomial, start));
        return interpolators.get(lane);
    }

    @Override
    public boolean takeStep(int lane) {
        interpolators.get(lane).renew(lane);
        return orbits.evaluations.get(lane) >= NODES;
    }

    @Override
    public void detach(int lane) {
        interpolators.get(lane).load();
    }

    @Override
    public LaneRow end() {
        return end;
    }

    /**
     * How the attraction of the central term and of J₂ changes when the position moves by a small shift d.
     *
     * <p>With c = −GM/r³ and q = r·d/r², the central term changes by c (d − 3 q r). That change moves the node again, by
     * the new acceleration's weight w times itself, which adds c² w (d + 3 q r). With the pole p, z = r·p, s = z/r and j = −3/2 J₂ (a/r)², the
     * attraction of J₂ is c j ((5s² − 1) r − 2 z p), and its derivative along d is the rest.
     */
    private LaneVector changeOver(LaneVector shift, LaneScalar central, LaneScalar newWeight) {
        GravityModel model = orbits.environment.model;
        double c20 = model.degree() < 2
                ? 0
                : model.coefficients().c(2, 0) / model.coefficients().c(0, 0);
        LaneVector pole = orbits.orientation.pole;
        LaneScalar perR2 = orbits.perRadius.squared();
        LaneScalar j = perR2.times(1.5 * Math.sqrt(5) * c20 * model.radius() * model.radius());
        LaneScalar again = central.times(newWeight);
        LaneScalar q = shift.dot(orbits.position).times(perR2);
        LaneScalar z = orbits.position.dot(pole);
        LaneScalar dz = shift.dot(pole);
        LaneScalar zPerR2 = z.times(perR2);
        LaneScalar s2 = z.times(zPerR2);
        LaneScalar ofShift = again.plus(1).plus(j.times(s2.times(5).minus(1)));
        LaneScalar ofPosition = q.times(
                        again.times(3).minus(3).plus(j.times(s2.times(-35).plus(5))))
                .plus(j.times(zPerR2).times(dz.times(10)));
        LaneScalar ofPole = j.times(z.times(q).times(10).plus(dz.times(-2)));
        return shift.times(ofShift)
                .plus(orbits.position.times(ofPosition))
                .plus(pole.times(ofPole))
                .times(central);
    }

    /** Advances the state at the end of the finished steps by a span of time. */
    private void carry(LaneScalar span, NewtonPolynomial.Means means, VectorRows position, VectorRows velocity) {
        position.set(endPosition.plus(endVelocity.plus(means.weighted()).times(span)));
        velocity.set(endVelocity.plus(means.plain().times(span)));
    }

    private LaneScalar nextStep(boolean plansAhead) {
        // The share of the limit that a step takes, with the sign of the propagation.
        LaneScalar pace =
                orbits.perOrbit(orbit -> orbit.direction / (orbit.verifying ? StepSizeControl.REFINEMENT : 1));
        LaneRow extraDivisor = orbits.perOrbit(orbit -> FIRST_DIVISOR * (plansAhead ? EASING * EASING : 1));
        LaneScalar full = pace.over(orbits.stepLimit().sqrt().sqrt());
        LaneScalar fresh = full.over(extraDivisor.plus(1));
        // The floor keeps the excess from turning denormal, which is slow.
        extraDivisor.set(extraDivisor.times(EASING).plus(1e-30));
        if (!plansAhead) {
            return fresh;
        }
        // The first evaluation plans three steps, and each later one the step after the next two.
        LaneScalar opening = full.times(orbits.evaluations.subtractFrom(2).positivePart());
        LaneRow steps = orbits.steps;
        steps.set(steps.row(1).plus(opening.times(1 / (1 + FIRST_DIVISOR))));
        steps.row(1).set(steps.row(2).plus(opening.times(1 / (1 + FIRST_DIVISOR * EASING))));
        steps.row(2).set(fresh);
        return steps;
    }
}
