package org.tesseral.field;

import org.tesseral.harmonics.fourier.Phases;
import org.tesseral.harmonics.legendre.Ring;
import org.tesseral.model.Ellipsoid;

/**
 * A latitude and a height: all that the quantities need of a position besides its longitude.
 *
 * @param latitude degrees, on the surface
 * @param height metres above the surface
 * @param radius the geocentric radius in metres
 * @param sin the sine of the geocentric latitude
 * @param cos its cosine
 */
public record Site(Ellipsoid surface, double latitude, double height, double radius, double sin, double cos) {
    static Site of(Ellipsoid surface, double latitude, double height) {
        return of(surface, latitude, height, Phases.sinDegrees(latitude), Phases.cosDegrees(latitude));
    }

    /** The same to within a few roundings, for points that are interpolated. */
    public static Site quickly(Ellipsoid surface, double latitude, double height) {
        return of(
                surface,
                latitude,
                height,
                Phases.quickSinDegrees(latitude),
                Phases.quickSinDegrees(90 - Math.abs(latitude)));
    }

    private static Site of(Ellipsoid surface, double latitude, double height, double sin, double cos) {
        if (surface.flattening() == 0) {
            return new Site(surface, latitude, height, surface.semiMajorAxis() + height, sin, cos);
        }
        double normal = surface.primeVerticalRadius(sin);
        double fromAxis = (normal + height) * cos;
        double z = (normal * (1 - surface.eccentricitySquared()) + height) * sin;
        double radius = Math.sqrt(fromAxis * fromAxis + z * z);
        return new Site(surface, latitude, height, radius, z / radius, fromAxis / radius);
    }

    Site raised(double metres) {
        return of(surface, latitude, height + metres);
    }

    /** The point of another ellipsoid that has the same geocentric latitude as this one. */
    Site projectedOnto(Ellipsoid other) {
        double geodetic = StrictMath.atan2(sin, (1 - other.eccentricitySquared()) * cos);
        return of(other, Math.toDegrees(geodetic), 0);
    }

    Ring ring(double referenceRadius) {
        return new Ring(sin, cos, referenceRadius / radius);
    }
}
