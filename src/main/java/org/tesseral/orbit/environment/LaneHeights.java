package org.tesseral.orbit.environment;

import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.lanes.LaneScalar;

/**
 * Geodetic heights of the orbits of a batch, by the first iteration of {@link GeodeticConverter}.
 *
 * @param height metres
 * @param k with {@code perLength}, the outward normal is (k p, z) / length
 */
public record LaneHeights(LaneScalar height, LaneScalar k, LaneScalar perLength) {
    /** From r², 1/r and the distance north of the equator's plane. */
    public static LaneHeights of(Ellipsoid shape, LaneScalar radiusSquared, LaneScalar perRadius, LaneScalar north) {
        double e2 = shape.eccentricitySquared();
        LaneScalar k = perRadius.times(-e2 * shape.semiMajorAxis()).plus(1);
        LaneScalar z2 = north.squared();
        LaneScalar kp2 = radiusSquared.minus(z2).times(k);
        LaneScalar length2 = z2.plus(k.times(kp2));
        LaneScalar perLength = length2.inverseSqrt();
        LaneScalar surface = length2.plus(z2.times(-e2)).sqrt();
        return new LaneHeights(
                kp2.plus(z2).plus(surface.times(-shape.semiMajorAxis())).times(perLength), k, perLength);
    }

    /** How fast the heights grow, given r·v and the distance north times its rate. */
    public LaneScalar climb(LaneScalar radialProduct, LaneScalar northProduct) {
        return northProduct.plus(k.times(radialProduct.minus(northProduct))).times(perLength);
    }
}
