package org.tesseral.input.terrain.crs;

/**
 * What matters about a raster's coordinate system when it is used as terrain.
 *
 * @param name the code or the name of its horizontal part, for messages; it may be empty
 * @param unit the metres in its unit of height, or NaN if it names none
 */
public record CoordinateSystem(Horizontal horizontal, String name, Vertical vertical, double unit) {
    public static final CoordinateSystem UNSTATED =
            new CoordinateSystem(Horizontal.UNSTATED, "", Vertical.UNSTATED, Double.NaN);

    public enum Horizontal {
        UNSTATED,
        /** Degrees from Greenwich, within some metres of WGS 84. */
        GEOCENTRIC,
        /** Degrees from Greenwich on a datum whose shift from WGS 84 is not known here. */
        OTHER_DATUM,
        /** In grads, from another meridian, or on a datum that is known to lie 100 m or more from WGS 84. */
        FAR_FROM_WGS84,
        PROJECTED,
        OTHER_BODY,
        /** The description of the system could not be understood. */
        UNREADABLE
    }

    public enum Vertical {
        UNSTATED,
        HEIGHT,
        DEPTH,
        ELLIPSOIDAL,
        /** There is a vertical system, but its direction, unit or origin is not known. */
        UNKNOWN
    }

    /** The kind of a geographic system that has no known code, from its ellipsoid's semi-major axis in metres. */
    public static Horizontal onEllipsoid(double semiMajorAxis, boolean sphere) {
        if (!(semiMajorAxis > 6.35e6 && semiMajorAxis < 6.41e6)) {
            return Horizontal.OTHER_BODY;
        }
        // Weather and climate models declare a sphere, but take their terrain from WGS 84's latitudes unchanged.
        return sphere || Math.abs(semiMajorAxis - 6_378_137) < 1.5 ? Horizontal.GEOCENTRIC : Horizontal.OTHER_DATUM;
    }

    /** This system, or the other one if this says nothing. */
    public CoordinateSystem or(CoordinateSystem other) {
        return horizontal == Horizontal.UNSTATED && vertical == Vertical.UNSTATED ? other : this;
    }
}
