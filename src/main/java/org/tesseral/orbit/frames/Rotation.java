package org.tesseral.orbit.frames;

import java.io.Serializable;
import java.util.Locale;
import org.tesseral.model.Body;
import org.tesseral.text.Refusal;

/** How the body turns. */
public sealed interface Rotation extends Serializable {
    /** The Earth's precession, nutation, spin and polar motion by the IERS Conventions of 2010. */
    record Iers(EarthOrientation values) implements Rotation {}

    /**
     * A steady turn about the inertial z axis.
     *
     * @param rate degrees per second, eastwards
     * @param primeMeridian degrees from the inertial x axis at the job's epoch
     */
    record Uniform(double rate, double primeMeridian) implements Rotation {}

    /** The Moon, Mars, Venus or Mercury as it really stands among the stars. */
    record Iau() implements Rotation {}

    /** As {@code --rotation} names it. */
    default String kind() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** The IERS's rotation with no measured values for the Earth; a steady turn for any other body. */
    static Rotation usualFor(Body body) {
        return body == Body.EARTH ? new Iers(EarthOrientation.NONE) : new Uniform(siderealRate(body), 0);
    }

    /** The body's own rate, in degrees per second. */
    static double siderealRate(Body body) {
        return body.rotationRate()
                .orElseThrow(() -> Refusal.MISSING.of(
                        "the model's GM is that of no body whose rotation is known; give {--rotation-rate} in degrees"
                                + " per second, or 0 for none"));
    }
}
