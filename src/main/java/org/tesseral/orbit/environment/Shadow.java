package org.tesseral.orbit.environment;

import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.math.Trig;

/**
 * The body's conical shadow as seen from one place, for one thread. Stretching space along the pole makes the ellipsoid
 * a sphere and keeps its tangents, so the flattening is exact for the Sun's centre.
 */
public final class Shadow {
    public static final double SUN_RADIUS = 6.957e8;

    private final double radius;
    private final double stretch;

    private double tangent;
    private double perSunRange;
    private double clearance;

    /** {@link #clearance}, the length of the tangent to the body and 1 over the Sun's range, for the orbits in flight. */
    public record InLanes(LaneScalar clearance, LaneScalar tangent, LaneScalar perSunRange) {}

    public Shadow(Ellipsoid shape) {
        radius = shape.semiMajorAxis();
        stretch = 1 / (1 - shape.eccentricitySquared()) - 1;
    }

    /** Looks from positions with these r² and these distances north of the equator's plane, towards the Sun. */
    public InLanes lookFrom(
            LaneVector position,
            LaneScalar radiusSquared,
            LaneScalar north,
            LaneVector toSun,
            LaneScalar sunRangeSquared,
            LaneVector pole) {
        LaneScalar sunNorth = toSun.dot(pole);
        LaneScalar length = radiusSquared
                .plusProduct(north, north, stretch)
                .plus(-radius * radius)
                .atLeast(0)
                .sqrt();
        LaneScalar perRange =
                sunRangeSquared.plusProduct(sunNorth, sunNorth, stretch).inverseSqrt();
        return new InLanes(
                length.plusProduct(position.dot(toSun).plusProduct(north, sunNorth, stretch), perRange),
                length,
                perRange);
    }

    /** Takes the view from what was found elsewhere. */
    public void assume(double newClearance, double newTangent, double newPerSunRange) {
        clearance = newClearance;
        tangent = newTangent;
        perSunRange = newPerSunRange;
    }

    public double tangent() {
        return tangent;
    }

    public double perSunRange() {
        return perSunRange;
    }

    public void lookFrom(double x, double y, double z, double[] sun, double[] pole) {
        double sx = sun[0] - x;
        double sy = sun[1] - y;
        double sz = sun[2] - z;
        double north = x * pole[0] + y * pole[1] + z * pole[2];
        double sunNorth = sx * pole[0] + sy * pole[1] + sz * pole[2];
        double r2 = x * x + y * y + z * z + stretch * north * north;

        tangent = r2 > radius * radius ? Math.sqrt(r2 - radius * radius) : 0;
        perSunRange = 1 / Math.sqrt(sx * sx + sy * sy + sz * sz + stretch * sunNorth * sunNorth);
        clearance = tangent + (x * sx + y * sy + z * sz + stretch * north * sunNorth) * perSunRange;
    }

    /**
     * r (cos b − cos c), in metres, where b is the body's apparent radius and c the angle between its centre and the
     * Sun's. It is positive while the Sun's centre is in view, and smooth all round the orbit.
     */
    public double clearance() {
        return clearance;
    }

    /** Nearly the rate of {@link #clearance}, given r·v and the velocity's scalar product with the Sun's position. */
    public double clearanceRate(double radialProduct, double sunwardProduct) {
        return radialProduct / (tangent + 1) + sunwardProduct * perSunRange;
    }

    /** The clearance at which the two discs touch: from outside for side 1, and from inside for side −1. */
    public double edge(int side) {
        double sinSun = SUN_RADIUS * perSunRange;
        return tangent * sinSun * sinSun / 2 + side * radius * sinSun;
    }

    /** The share of the Sun's disc that shows. */
    public double lit() {
        if (clearance >= edge(1)) {
            return 1;
        }
        double a = SUN_RADIUS * perSunRange;
        boolean inside = clearance <= edge(-1);
        if (inside && radius > 2 * a * tangent) {
            return 0;
        }
        double b = Trig.atan2(radius, tangent);
        if (inside) {
            return b >= a ? 0 : 1 - b * b / (a * a);
        }
        double c = Trig.acos((tangent - clearance) / Math.sqrt(tangent * tangent + radius * radius));
        // The discs' common chord lies at x from the Sun's centre, and is 2y long.
        double x = ((c - b) * (c + b) + a * a) / (2 * c);
        double y = Math.sqrt(Math.max(0, (a - x) * (a + x)));
        return 1 - (a * a * Trig.atan2(y, x) + b * b * Trig.atan2(y, c - x) - c * y) / (Math.PI * a * a);
    }
}
