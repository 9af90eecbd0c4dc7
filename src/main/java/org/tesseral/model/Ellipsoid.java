package org.tesseral.model;

import java.io.Serializable;

/**
 * An ellipsoid of revolution; a sphere when the flattening is zero.
 *
 * @param semiMajorAxis metres
 */
public record Ellipsoid(double semiMajorAxis, double flattening) implements Serializable {
    public static final Ellipsoid WGS84 = new Ellipsoid(6_378_137, 1 / 298.257223563);
    public static final Ellipsoid GRS80 = new Ellipsoid(6_378_137, 1 / 298.2572221008827);

    public static Ellipsoid sphere(double radius) {
        return new Ellipsoid(radius, 0);
    }

    public double semiMinorAxis() {
        return semiMajorAxis * (1 - flattening);
    }

    public double eccentricitySquared() {
        return flattening * (2 - flattening);
    }

    /** The radius of curvature in the prime vertical, in metres, at the geodetic latitude with this sine. */
    public double primeVerticalRadius(double sinLatitude) {
        return semiMajorAxis / Math.sqrt(1 - eccentricitySquared() * sinLatitude * sinLatitude);
    }
}
