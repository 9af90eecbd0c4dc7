package org.tesseral.orbit.forces;

import java.util.Arrays;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.environment.Shadow;
import org.tesseral.orbit.lanes.LaneCondition;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;

/**
 * Smooths the sunlight that the multistep method sees at each step, so that eclipse edges cost it no accuracy.
 *
 * <p>Over many steps the method sums a force like the trapezoid rule, and an edge between two steps would be misplaced
 * by up to half a step. So each step j gets ∫ ν(s) L(s − j) ds in place of the lit share ν(j), where s counts steps and
 * L is the kernel of cubic interpolation. Then Σ νⱼ f(j) = ∫ ν f ds to fourth order for any smooth f, however sharp ν
 * is, and the integrator needs no restart. L reaches two steps ahead, so the method must have planned those steps.
 */
final class ShadowFilter {
    /** ∫ L over the outer and the inner intervals of its support. */
    private static final double OUTER_SHARE = -1.0 / 24;

    private static final double INNER_SHARE = 13.0 / 24;

    /** The first steps are short enough to take the light as it is. */
    private static final int PLAIN_STEPS = 4;

    private final OrbitLanes orbits;
    private final Shadow shadow;
    private final Shadow.InLanes view;
    private final LaneRow clearance;
    private final LaneRow tangent;
    private final LaneRow perSunRange;

    ShadowFilter(OrbitLanes orbits, LaneVector toSun) {
        this.orbits = orbits;
        shadow = new Shadow(orbits.environment.shape);
        view = shadow.lookFrom(
                orbits.position, orbits.radiusSquared, orbits.bodyPosition.z, toSun, orbits.orientation.pole);
        clearance = view.clearance().stored();
        tangent = view.tangent().stored();
        perSunRange = view.perSunRange().stored();
    }

    /** The light as it is at each evaluation. */
    LaneScalar plainLight() {
        LaneRow light = orbits.lanes.constant(1).stored();
        orbits.lanes.unless(clearance.exceeds(shadow.outerEdge(view)), lane -> light.set(lane, plainLight(lane)));
        return light;
    }

    LaneScalar filteredLight() {
        // The light ahead is even if the parabola through the last three clearances keeps well to one side.
        LaneRow lastClearance = orbits.lanes.newRow();
        LaneRow lastChange = orbits.lanes.newRow();
        LaneScalar change = clearance.minus(lastClearance);
        LaneScalar bend = change.minus(lastChange);
        lastClearance.set(clearance);
        lastChange.set(change);
        LaneScalar middle = clearance.plus(change.times(1.5)).plus(bend.times(2));
        LaneScalar margin = change.times(0.5)
                .plus(bend)
                .abs()
                .plus(change.abs().times(0.25))
                .plus(bend.abs().plus(shadow.outerEdge(view)).times(2));
        LaneCondition even = middle.abs()
                .exceeds(margin)
                .and(middle.isPositive().or(shadow.umbraMargin(view).isPositive()));

        LightAhead ahead = new LightAhead(orbits);
        double[] shares = ahead.shares;
        LaneRow gathered = orbits.lanes.newRows(shares.length);
        LaneScalar evenLight = middle.unitStep();
        for (int step = 0; step < shares.length; step++) {
            gathered.row(step).set(evenLight.times(step == 1 || step == 2 ? INNER_SHARE : OUTER_SHARE));
        }
        LaneRow pending = orbits.lanes.newRows(shares.length - 1);

        orbits.lanes.unless(even.and(orbits.evaluations.minus(PLAIN_STEPS).isPositive()), lane -> {
            Arrays.fill(shares, 0);
            if (orbits.evaluations.get(lane) > 1) {
                ahead.gather(lane, clearance.get(lane));
            }
            if (orbits.evaluations.get(lane) <= PLAIN_STEPS) {
                pending.set(lane, 0);
                shares[0] = plainLight(lane);
            }
            gathered.set(lane, shares, 0, shares.length);
        });

        LaneScalar light = pending.plus(gathered);
        pending.set(pending.row(1).plus(gathered.row(1)));
        pending.row(1).set(pending.row(2).plus(gathered.row(2)));
        pending.row(2).set(gathered.row(3));
        return light;
    }

    private double plainLight(int lane) {
        shadow.assume(clearance.get(lane), tangent.get(lane), perSunRange.get(lane));
        return shadow.lit();
    }
}
