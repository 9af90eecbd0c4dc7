package org.tesseral.input.points;

/** What the heights of points are measured from. */
public enum HeightDatum {
    /** The job's ellipsoid or sphere. */
    ELLIPSOIDAL,
    /** The geoid. */
    SEA_LEVEL,
    /** The land, and the geoid at sea. A table's heights are never that unless the user names their column. */
    TERRAIN
}
