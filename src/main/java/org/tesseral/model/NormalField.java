package org.tesseral.model;

/**
 * The field of a rotating level ellipsoid, as a series of even zonal terms.
 *
 * @param gm m³/s²
 */
public record NormalField(Ellipsoid ellipsoid, double gm) {
    /** The Earth's rate in both systems, rad/s. */
    public static final double ROTATION_RATE = 7.292115e-5;

    public static final NormalField WGS84 = new NormalField(Ellipsoid.WGS84, 3.986004418e14);
    public static final NormalField GRS80 = new NormalField(Ellipsoid.GRS80, 3.986005e14);

    /** The terms fall by e² ≈ 1/150 every two degrees, and are below 10⁻²⁴ by here. */
    private static final int DEGREE = 20;

    /** C̄ₙ₀ by degree, rescaled to a model's GM and radius. */
    public double[] zonals(double modelGm, double modelRadius) {
        double e2 = ellipsoid.eccentricitySquared();
        double j2 = j2();
        double[] zonals = new double[DEGREE + 1];
        zonals[0] = gm / modelGm;
        for (int k = 1; 2 * k <= DEGREE; k++) {
            double minusJ = 3 * StrictMath.pow(-e2, k) * (1 - k + 5 * k * j2 / e2) / ((2 * k + 1) * (2 * k + 3));
            double scale = gm / modelGm * StrictMath.pow(ellipsoid.semiMajorAxis() / modelRadius, 2.0 * k);
            zonals[2 * k] = scale * minusJ / Math.sqrt(4 * k + 1);
        }
        return zonals;
    }

    /** U₀, the potential on the ellipsoid, in m²/s²: GM/E arctan(E/b) + ω²a²/3, with E the linear eccentricity. */
    public double potential() {
        double a = ellipsoid.semiMajorAxis();
        double focus = a * Math.sqrt(ellipsoid.eccentricitySquared());
        return gm / focus * StrictMath.atan(focus / ellipsoid.semiMinorAxis())
                + ROTATION_RATE * ROTATION_RATE * a * a / 3;
    }

    /** J₂ = e²/3 (1 − 2 m e′/(15 q₀)). */
    private double j2() {
        double e2 = ellipsoid.eccentricitySquared();
        double second2 = e2 / (1 - e2);
        double a = ellipsoid.semiMajorAxis();
        double m = ROTATION_RATE * ROTATION_RATE * a * a * ellipsoid.semiMinorAxis() / gm;
        // q₀/e′ from its series, because the closed form loses six digits.
        double q = 0;
        for (int k = DEGREE / 2; k >= 1; k--) {
            q -= 2 * k * StrictMath.pow(-second2, k) / ((2 * k + 1) * (2 * k + 3));
        }
        return e2 / 3 * (1 - 2 * m / (15 * q));
    }
}
