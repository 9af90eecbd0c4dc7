package org.tesseral.orbit.weather;

import java.io.Serializable;

/**
 * What drives the thermosphere on one day.
 *
 * @param flux the 10.7 cm solar flux of the day before, in solar flux units, as observed at the Earth
 * @param meanFlux its mean over the 81 days about this one
 * @param ap the planetary geomagnetic index of the day
 */
public record Activity(double flux, double meanFlux, double ap) implements Serializable {
    public static Activity steady(double flux, double ap) {
        return new Activity(flux, flux, ap);
    }

    Activity withAp(double value) {
        return new Activity(flux, meanFlux, value);
    }

    /** This share of the way to another. */
    Activity towards(Activity other, double share) {
        return new Activity(
                flux + share * (other.flux - flux),
                meanFlux + share * (other.meanFlux - meanFlux),
                ap + share * (other.ap - ap));
    }
}
