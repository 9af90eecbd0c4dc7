package org.tesseral.orbit.forces;

import org.tesseral.model.GravityModel;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;

/**
 * A few zonal terms as a formula. They need neither the body's angle of spin nor the general kernel, which together
 * take a quarter of a step with J₂ alone.
 */
public final class ZonalGravity {
    private static final int HIGHEST_DEGREE = 8;

    private ZonalGravity() {}

    /** Whether a model, cut at this order, has only such terms. */
    public static boolean suits(GravityModel model, int order) {
        return Math.min(order, model.degree()) == 0 && model.degree() <= HIGHEST_DEGREE;
    }

    /**
     * With the axis p and u = p·r/r, degree n attracts by GM/r² (a/r)ⁿ Cₙ (P′ₙ(u) p − P′ₙ₊₁(u) r/r). The derivatives of
     * Legendre's polynomials follow from n P′ₙ₊₁ = (2n + 1) u P′ₙ − (n + 1) P′ₙ₋₁.
     */
    public static void addTo(OrbitLanes orbits) {
        GravityModel model = orbits.environment.model;
        LaneVector axis = orbits.orientation.figureAxis(orbits.lanes);
        LaneScalar u = orbits.position.dot(axis).times(orbits.perRadius);
        LaneScalar ratio = orbits.perRadius.times(model.radius());
        LaneScalar scale = orbits.perRadius.squared().times(model.gm());
        LaneScalar northward = orbits.lanes.constant(0);
        LaneScalar outward = northward;
        LaneScalar previous = northward;
        LaneScalar slope = orbits.lanes.constant(1);
        for (int n = 1; n <= model.degree(); n++) {
            LaneScalar next = previous.times(-(n + 1.0) / n).plus(u.times(slope).times((2.0 * n + 1) / n));
            scale = scale.times(ratio);
            LaneScalar weight =
                    scale.times(Math.sqrt(2 * n + 1) * model.coefficients().c(n, 0));
            northward = northward.plus(weight.times(slope));
            outward = outward.plus(weight.times(next));
            previous = slope;
            slope = next;
        }
        orbits.accelerate(axis.times(northward)
                .plus(orbits.position.times(outward.times(orbits.perRadius).times(-1))));
    }
}
