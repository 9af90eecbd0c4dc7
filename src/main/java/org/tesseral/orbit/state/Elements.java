package org.tesseral.orbit.state;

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

    public double trueAnomaly() {
        return anomalyKind == Anomaly.TRUE ? anomaly : Math.toDegrees(Kepler.trueAnomaly(e, Math.toRadians(anomaly)));
    }

    /** For a hyperbola this is e sinh H − H, which has no bound and is negative before perigee. */
    public double meanAnomaly() {
        return anomalyKind == Anomaly.MEAN ? anomaly : Math.toDegrees(Kepler.meanAnomaly(e, Math.toRadians(anomaly)));
    }
}
