package org.tesseral.model;

import java.io.Serializable;

/** What turns the height anomaly on the ellipsoid into a geoid height over land. */
public sealed interface GeoidCorrection extends Serializable {
    /** The series, in metres, summed on the unit sphere at the geocentric latitude. */
    Coefficients series();

    /**
     * A correction set published with the model, as in NGA's and GeographicLib's files.
     *
     * @param series the correction in metres
     */
    record Published(Coefficients series) implements GeoidCorrection {}

    /**
     * A terrain model.
     *
     * @param series heights above sea level in metres, negative at sea
     */
    record Terrain(Coefficients series) implements GeoidCorrection {}
}
