package org.tesseral.orbit.weather;

import java.io.Serializable;
import org.tesseral.text.Refusal;

/**
 * The solar and geomagnetic activity of one day, as NRLMSISE-00 takes it.
 *
 * @param flux the 10.7 cm solar flux of the day before, in solar flux units, as observed at the Earth
 * @param meanFlux its mean over the 81 days about this one
 * @param ap the planetary geomagnetic index of the day
 */
public record Activity(double flux, double meanFlux, double ap) implements Serializable {
    public static Activity steady(double flux, double ap) {
        return new Activity(flux, flux, ap);
    }

    static double checkedAp(double ap) {
        if (!(ap >= 0 && ap <= 400)) {
            throw Refusal.BAD_VALUE.of("Ap is from 0 to 400, not %s", ap);
        }
        return ap;
    }

    Activity withAp(double value) {
        return new Activity(flux, meanFlux, value);
    }

    /** The linear interpolation from this activity, at 0, to another, at 1. */
    Activity towards(Activity other, double share) {
        return new Activity(
                flux + share * (other.flux - flux),
                meanFlux + share * (other.meanFlux - meanFlux),
                ap + share * (other.ap - ap));
    }
}
