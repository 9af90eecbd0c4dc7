package org.tesseral.field;

/** What latitudes and heights refer to. */
public enum Surface {
    /** Geodetic latitudes, and heights along the normal. */
    ELLIPSOID,
    /** Geocentric latitudes. */
    SPHERE,
    /** As the ellipsoid, but with heights above the terrain, and at sea above the geoid. */
    TERRAIN
}
