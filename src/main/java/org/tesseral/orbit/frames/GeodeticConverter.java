package org.tesseral.orbit.frames;

import org.tesseral.model.Body;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.math.Trig;

/**
 * Heights and latitudes over the body's ellipsoid, for one thread.
 *
 * <p>At a distance p from the axis and z from the equator, the normal through the point has the direction (k p, z),
 * with k = 1 − e² N/(N + h). Taking a/r for N/(N + h) gives the latitude to 10⁻⁵ rad, and so the height, which is
 * stationary in the latitude, to under a millimetre. Each further iteration gains five digits.
 */
public final class GeodeticConverter {
    private final double radius;
    private final double e2;

    /** Of the last point located: the height in metres, and the outward normal as (k p, z) / length. */
    private double height;

    private double k;
    private double perLength;

    public GeodeticConverter(Ellipsoid shape) {
        radius = shape.semiMajorAxis();
        e2 = shape.eccentricitySquared();
    }

    public static Ellipsoid shapeOf(GravityModel model) {
        return model.body() == Body.EARTH ? Ellipsoid.WGS84 : Ellipsoid.sphere(model.radius());
    }

    /** Locates a point by its squared distance from the centre and its distance north of the equator's plane. */
    public double height(double r2, double z) {
        k = 1 - e2 * radius / Math.sqrt(r2);
        measure(r2 - z * z, z);
        return height;
    }

    /** Iterates once more for the point last located, as its latitude and its rate of climb need. */
    public void refine(double r2, double z) {
        double sinLatitude = z * perLength;
        k = 1 - e2 * radius / (radius + height * Math.sqrt(1 - e2 * sinLatitude * sinLatitude));
        measure(r2 - z * z, z);
    }

    /** How fast the point last located climbs, given r·v and the velocity towards the north pole. */
    public double climb(double z, double radialProduct, double zRate) {
        return (k * (radialProduct - z * zRate) + z * zRate) * perLength;
    }

    /** Puts the latitude and longitude in degrees and the height of a point on the body's axes into {@code out}. */
    public void locate(double[] position, double[] out, int at) {
        double p2 = position[0] * position[0] + position[1] * position[1];
        double z = position[2];
        height(p2 + z * z, z);
        refine(p2 + z * z, z);
        out[at] = Math.toDegrees(Trig.atan2(z, k * Math.sqrt(p2)));
        out[at + 1] = Math.toDegrees(Trig.atan2(position[1], position[0]));
        out[at + 2] = height;
    }

    private void measure(double p2, double z) {
        double length2 = k * k * p2 + z * z;
        perLength = 1 / Math.sqrt(length2);
        height = (k * p2 + z * z - radius * Math.sqrt(length2 - e2 * z * z)) * perLength;
    }
}
