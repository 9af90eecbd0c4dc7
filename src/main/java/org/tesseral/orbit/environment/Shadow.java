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

    private static final double STRAIGHT_LIMB = 20;

    private static final double[] SEGMENT = segmentSeries();

    /** Below this depth four terms of that series will do. */
    private static final double SHALLOW = 0.01;

    private final double radius;
    private final double stretch;

    private double tangent;
    private double perSunRange;
    private double clearance;

    /** The body's apparent radius, and the tangent for which it was last worked out. */
    private double limb;

    private double tangentOfLimb = -1;

    /** {@link #clearance}, the length of the tangent to the body and 1 over the Sun's range, for the orbits of a batch. */
    public record InLanes(LaneScalar clearance, LaneScalar tangent, LaneScalar perSunRange) {}

    public Shadow(Ellipsoid shape) {
        radius = shape.semiMajorAxis();
        stretch = 1 / (1 - shape.eccentricitySquared()) - 1;
    }

    /** Looks from positions with these r² and these distances north of the equator's plane, towards the Sun. */
    public InLanes lookFrom(
            LaneVector position, LaneScalar radiusSquared, LaneScalar north, LaneVector toSun, LaneVector pole) {

        LaneScalar sunNorth = toSun.dot(pole);
        LaneScalar stretched = north.times(stretch);
        LaneScalar length = radiusSquared
                .plus(stretched.times(north))
                .minus(radius * radius)
                .positivePart()
                .sqrt();
        LaneScalar perRange =
                toSun.normSquared().plus(sunNorth.squared().times(stretch)).inverseSqrt();
        return new InLanes(
                length.plus(position.dot(toSun).plus(stretched.times(sunNorth)).times(perRange)), length, perRange);
    }

    /** {@link #edge} from outside. */
    public LaneScalar outerEdge(InLanes view) {
        LaneScalar sinSun = view.perSunRange().times(SUN_RADIUS);
        return view.tangent().times(sinSun).times(0.5).plus(radius).times(sinSun);
    }

    /** Positive where the body is surely large enough to hide all of the Sun. */
    public LaneScalar umbraMargin(InLanes view) {
        return view.perSunRange().times(view.tangent()).times(-2 * SUN_RADIUS).plus(radius);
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
        double b = limb();
        if (inside) {
            return b >= a ? 0 : 1 - b * b / (a * a);
        }
        // The angle c − b from the limb to the Sun's centre is less than a, so its sine gives it by a short series.
        double sine = (Math.sqrt(radius * radius + clearance * (2 * tangent - clearance)) * tangent
                        - (tangent - clearance) * radius)
                / (tangent * tangent + radius * radius);
        double gap = sine * (1 + sine * sine * (1.0 / 6 + 0.075 * sine * sine));
        // The discs' common chord cuts these depths off each, in units of its radius.
        double overlap = (a - gap) / (2 * a * b * (b + gap));
        double sunDepth = overlap * (2 * b + gap - a) * b;
        double bodyDepth = overlap * (a + gap) * a;
        return 1 - segment(sunDepth) - segment(bodyDepth) * (b * b) / (a * a);
    }

    /** Whether the body looks so much larger than the Sun that {@link #halfEdge} holds. */
    public boolean hasStraightLimb() {
        return radius > STRAIGHT_LIMB * SUN_RADIUS * perSunRange * tangent;
    }

    /**
     * The clearances at which two sharp steps, each of half the light, stand for the penumbra. The Sun's points rise at angles from
     * the limb whose mean is −a²/(8b) and whose deviation is a/2, and so do these.
     */
    public double halfEdge(int side) {
        double a = SUN_RADIUS * perSunRange;
        double gap = a * (side - a / (4 * limb())) / 2;
        return gap * (radius + tangent * gap / 2);
    }

    private double limb() {
        if (tangent != tangentOfLimb) {
            tangentOfLimb = tangent;
            limb = Trig.atan2(radius, tangent);
        }
        return limb;
    }

    /** The share of a disc that a chord cuts off, at a depth from 0 to 2 radii; to 10⁻⁹. */
    private static double segment(double depth) {
        double lesser = Math.max(0, depth < 1 ? depth : 2 - depth);
        double square = lesser * lesser;
        double even = 0;
        double odd = 0;
        for (int n = lesser < SHALLOW ? 2 : SEGMENT.length - 2; n >= 0; n -= 2) {
            even = even * square + SEGMENT[n];
            odd = odd * square + SEGMENT[n + 1];
        }
        double share = lesser * Math.sqrt(lesser) * (even + odd * lesser);
        return depth < 1 ? share : 1 - share;
    }

    /** The series of w^(−3/2) (2/π) ∫ √(2u − u²) du from 0 to w. */
    private static double[] segmentSeries() {
        double[] terms = new double[20];
        double binomial = 2 * Math.sqrt(2) / Math.PI;
        for (int n = 0; n < terms.length; n++) {
            terms[n] = binomial / (n + 1.5);
            binomial *= (n - 0.5) / (2 * (n + 1));
        }
        return terms;
    }
}
