package org.tesseral.field;

import org.tesseral.model.Ellipsoid;

/** A radius in metres and a geocentric latitude in radians, found through the reduced latitude. */
record Geocentric(double radius, double latitude) {
    static Geocentric of(Ellipsoid surface, double degrees, double height) {
        double phi = Math.toRadians(degrees);
        double reduced = Math.atan2((1 - surface.flattening()) * Math.sin(phi), Math.cos(phi));
        double fromAxis = surface.semiMajorAxis() * Math.cos(reduced) + height * Math.cos(phi);
        double z = surface.semiMinorAxis() * Math.sin(reduced) + height * Math.sin(phi);
        return new Geocentric(Math.hypot(fromAxis, z), Math.atan2(z, fromAxis));
    }
}
