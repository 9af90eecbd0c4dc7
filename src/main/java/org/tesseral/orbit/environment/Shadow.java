package org.tesseral.orbit.environment;

import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.math.Trig;

/**
 * The Earth's conical shadow as seen from one place, for one thread. Stretching space along the pole makes the ellipsoid
 * a sphere and keeps its tangents, so the flattening is exact for the Sun's centre.
 */
public final class Shadow {
    private static final double RADIUS = Ellipsoid.WGS84.semiMajorAxis();
    private static final double SUN_RADIUS = 6.957e8;
    private static final double STRETCH = 1 / (1 - Ellipsoid.WGS84.eccentricitySquared()) - 1;

    private double distance;
    private double tangent;
    private double perSunRange;
    private double clearance;

    /** Looks from a position; the pole is the three numbers of {@code pole} from {@code at}. */
    public void lookFrom(double x, double y, double z, double[] sun, double[] pole, int at) {
        double sx = sun[0] - x;
        double sy = sun[1] - y;
        double sz = sun[2] - z;
        double north = x * pole[at] + y * pole[at + 1] + z * pole[at + 2];
        double sunNorth = sx * pole[at] + sy * pole[at + 1] + sz * pole[at + 2];
        double r2 = x * x + y * y + z * z + STRETCH * north * north;
        distance = Math.sqrt(r2);
        tangent = r2 > RADIUS * RADIUS ? Math.sqrt(r2 - RADIUS * RADIUS) : 0;
        perSunRange = 1 / Math.sqrt(sx * sx + sy * sy + sz * sz + STRETCH * sunNorth * sunNorth);
        clearance = tangent + (x * sx + y * sy + z * sz + STRETCH * north * sunNorth) * perSunRange;
    }

    /**
     * r (cos b − cos c), in metres, where b is the Earth's apparent radius and c the angle between its centre and the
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
        return tangent * sinSun * sinSun / 2 + side * RADIUS * sinSun;
    }

    /** The share of the Sun's disc that shows. */
    public double lit() {
        if (clearance >= edge(1)) {
            return 1;
        }
        double a = SUN_RADIUS * perSunRange;
        double b = Trig.atan2(RADIUS, tangent);
        if (clearance <= edge(-1)) {
            return b >= a ? 0 : 1 - b * b / (a * a);
        }
        double c = Trig.acos((tangent - clearance) / distance);
        // The discs' common chord lies at x from the Sun's centre, and is 2y long.
        double x = ((c - b) * (c + b) + a * a) / (2 * c);
        double y = Math.sqrt(Math.max(0, (a - x) * (a + x)));
        return 1 - (a * a * Trig.atan2(y, x) + b * b * Trig.atan2(y, c - x) - c * y) / (Math.PI * a * a);
    }
}
