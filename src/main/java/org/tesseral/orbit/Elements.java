package org.tesseral.orbit;

/**
 * Osculating Keplerian elements, with the angles in degrees.
 *
 * @param a the semi-major axis in metres; negative for a hyperbola
 */
public record Elements(double a, double e, double i, double raan, double argp, double anomaly, Anomaly anomalyKind)
        implements Start {

    /** What {@link #anomaly} measures. */
    public enum Anomaly {
        TRUE,
        MEAN
    }
}
