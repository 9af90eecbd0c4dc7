package org.tesseral.orbit.environment;

import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.lanes.LaneScalar;

/**
 * The first round of {@link GeodeticConverter} for the orbits in flight.
 *
 * @param height metres
 * @param k with {@code perLength}, the outward normal is (k p, z) / length
 */
public record LaneHeights(LaneScalar height, LaneScalar k, LaneScalar perLength) {
    /** From r², 1/r and the distance north of the equator's plane. */
    public static LaneHeights of(Ellipsoid shape, LaneScalar radiusSquared, LaneScalar perRadius, LaneScalar north) {
        double e2 = shape.eccentricitySquared();
        LaneScalar k = perRadius.timesPlus(-e2 * shape.semiMajorAxis(), 1);
        LaneScalar z2 = north.squared();
        LaneScalar kp2 = radiusSquared.minus(z2).times(k);
        LaneScalar length2 = z2.plusProduct(k, kp2);
        LaneScalar perLength = length2.inverseSqrt();
        LaneScalar surface = length2.timesPlus(1, z2, -e2).sqrt();
        return new LaneHeights(
                kp2.plus(z2).timesPlus(1, surface, -shape.semiMajorAxis()).times(perLength), k, perLength);
    }

    /** How fast the heights grow, given r·v and the distance north times its rate. */
    public LaneScalar climb(LaneScalar radialProduct, LaneScalar northProduct) {
        return northProduct.plusProduct(k, radialProduct.minus(northProduct)).times(perLength);
    }
}
