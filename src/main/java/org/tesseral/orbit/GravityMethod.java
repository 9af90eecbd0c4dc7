package org.tesseral.orbit;

/** How the gravity field is evaluated along the orbits. */
public enum GravityMethod {
    /** Whichever of the other two is faster for the job. */
    AUTO,
    /** The series is summed at each step. */
    DIRECT,
    /** All the orbits interpolate in one table of the field. */
    INTERPOLATED
}
