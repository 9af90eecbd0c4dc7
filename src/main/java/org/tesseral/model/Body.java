package org.tesseral.model;

import java.util.OptionalDouble;
import org.tesseral.text.Refusal;

/** The body that a model describes. Only {@link #EARTH} brings in Earth constants. */
public enum Body {
    EARTH(3.986004418e14, Math.toDegrees(NormalField.ROTATION_RATE) * 86_400, 6.378e6, -4.84e-4),
    MOON(4.9028e12, 13.17635815, 1.738e6, -9.09e-5),
    MARS(4.282837e13, 350.891982443297, 3.396e6, -8.75e-4),
    VENUS(3.248586e14, -1.4813688, 6.051e6, -1.97e-6),
    MERCURY(2.203187e13, 6.1385108, 2.44e6, -2.25e-5),
    OTHER(0, 0, 0, 0);

    /** The constant of gravitation in m³/(kg s²), by CODATA 2018. */
    public static final double NEWTON = 6.6743e-11;

    /** Bounds on a body's mean density in kg/m³. Comets have about 400, and iron 8000. */
    private static final double LIGHTEST = 100;

    private static final double DENSEST = 25_000;

    /** Models of one body agree on GM far better than this, and no two bodies come near it. */
    private static final double GM_TOLERANCE = 1e-3;

    private final double gm;

    private final double degreesPerDay;
    private final double radius;
    private final double c20;

    Body(double gm, double degreesPerDay, double radius, double c20) {
        this.radius = radius;
        this.c20 = c20;
        this.gm = gm;
        this.degreesPerDay = degreesPerDay;
    }

    /** Degrees per second: WGS 84's rate for the Earth, and the IAU's for the other bodies that have a name here. */
    public OptionalDouble rotationRate() {
        return this == OTHER ? OptionalDouble.empty() : OptionalDouble.of(degreesPerDay / 86_400);
    }

    /** Returns the user's rate in degrees per second. It is refused if it looks like this body's rate in radians. */
    public double checkedRate(double given) {
        double own = rotationRate().orElse(0);
        if (Math.abs(Math.toDegrees(given) - own) < 0.01 * Math.abs(own)) {
            throw Refusal.BAD_VALUE.of(
                    "{--rotation-rate} is in degrees per second, and %s is this body's rate in radians; write %srad",
                    (float) given, (float) given);
        }
        return given;
    }

    /** Whether a C̄₂₀ is near this body's own. The earliest models of Venus and Mercury were a third off. */
    public boolean hasFlattening(double given) {
        return Math.abs(given - c20) < 0.4 * Math.abs(c20);
    }

    /** Whether a reference radius in metres may be this body's. */
    public boolean hasRadius(double given) {
        return Math.abs(given - radius) < 0.3 * radius;
    }

    /** The mean density in kg/m³ within a sphere of this radius, in metres. */
    public static double density(double gm, double radius) {
        return gm / NEWTON / (4 * Math.PI / 3 * radius * radius * radius);
    }

    /** Whether some body could have this GM and radius, in SI units. */
    public static boolean isPlausible(double gm, double radius) {
        return density(gm, radius) > LIGHTEST && density(gm, radius) < DENSEST;
    }

    /** The body with this GM, in m³/s². */
    public static Body withGm(double gm) {
        for (Body body : values()) {
            if (Math.abs(gm - body.gm) < GM_TOLERANCE * body.gm) {
                return body;
            }
        }
        return OTHER;
    }
}
