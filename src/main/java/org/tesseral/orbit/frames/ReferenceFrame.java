package org.tesseral.orbit.frames;

/** The axes in which a state is given. About other bodies, GCRF stands for the inertial axes and ITRF for the body's. */
public enum ReferenceFrame {
    GCRF,
    EME2000,
    /** True equator and equinox of date. */
    TOD,
    /** True equator and mean equinox of date: the frame of SGP4. */
    TEME,
    /** Fixed to the body, and turning with it. */
    ITRF,
    /** The axes of the ICRF about any body. About the Earth it is GCRF. */
    ICRF
}
