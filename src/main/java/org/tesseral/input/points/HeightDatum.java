package org.tesseral.input.points;

/** What the heights of points are measured from. */
public enum HeightDatum {
    /** The job's ellipsoid or sphere. */
    ELLIPSOIDAL,
    /** The geoid. */
    SEA_LEVEL,
    /** The ground, or the geoid at sea. A column is read as heights above it only if {@code --columns} names it. */
    TERRAIN
}
