package org.tesseral.input.tables;

/** What the heights of points are measured from. */
public enum HeightDatum {
    /** The job's ellipsoid or sphere. */
    ELLIPSOIDAL,
    /** The geoid. */
    SEA_LEVEL
}
