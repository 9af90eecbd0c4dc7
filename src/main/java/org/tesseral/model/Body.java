package org.tesseral.model;

import java.util.OptionalDouble;
import org.tesseral.text.BadInputException;

/** The body that a model describes. Only {@link #EARTH} brings in Earth constants. */
public enum Body {
    EARTH(3.986004418e14, Math.toDegrees(NormalField.ROTATION_RATE) * 86_400),
    MOON(4.9028e12, 13.17635815),
    MARS(4.282837e13, 350.891982443297),
    VENUS(3.248586e14, -1.4813688),
    MERCURY(2.203187e13, 6.1385108),
    OTHER(0, 0);

    /** Models of one body agree on GM far better than this, and no two bodies come near it. */
    private static final double GM_TOLERANCE = 1e-3;

    private final double gm;

    private final double degreesPerDay;

    Body(double gm, double degreesPerDay) {
        this.gm = gm;
        this.degreesPerDay = degreesPerDay;
    }

    /** Degrees per second: WGS 84's rate for the Earth, and the IAU's for the other bodies that have a name here. */
    public OptionalDouble rotationRate() {
        return this == OTHER ? OptionalDouble.empty() : OptionalDouble.of(degreesPerDay / 86_400);
    }

    /** Returns a rate that the user gave in degrees per second, unless it is plainly this body's in radians. */
    public double checkedRate(double given) {
        double own = rotationRate().orElse(0);
        if (Math.abs(Math.toDegrees(given) - own) < 0.01 * Math.abs(own)) {
            throw new BadInputException("--rotation-rate is in degrees per second, and " + (float) given
                    + " is this body's rate in radians; write " + (float) given + "rad");
        }
        return given;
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
