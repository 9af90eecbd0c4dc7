package org.tesseral.input.models;

import org.tesseral.model.Coefficients;

/** NGA's sets of coefficients that turn the height anomaly into the geoid. They state no unit, and do not agree on one. */
final class NgaCorrection {
    private NgaCorrection() {}

    /** Whether the mean and the term of degree 2 are the −5 cm and −3 cm of the Earth's land, in centimetres or metres. */
    static boolean resembles(Coefficients set) {
        double mean = set.c(0, 0);
        double centimetres = mean > -1 ? 100 * mean : mean;
        return centimetres > -8 && centimetres < -3 && set.c(2, 0) <= 0;
    }
}
