package org.tesseral.orbit.frames;

import java.io.Serializable;
import java.util.List;

/**
 * The IERS's daily Earth orientation values.
 *
 * @param name where they came from, for messages
 * @param days in order of date; empty for no values at all, which sets each of them to zero
 */
public record EarthOrientation(String name, List<Day> days) implements Serializable {
    public static final EarthOrientation NONE = new EarthOrientation("none", List.of());

    public EarthOrientation {
        days = List.copyOf(days);
    }

    /**
     * The values at 0 h UTC of one day.
     *
     * @param mjd the modified Julian date
     * @param xPole arcseconds
     * @param yPole arcseconds
     * @param ut1MinusUtc seconds
     * @param dx the celestial pole's offset from IAU 2000A/2006, in arcseconds; zero if the file has none, or has
     *     offsets from the IAU 1980 nutation instead
     * @param dy as {@code dx}
     */
    public record Day(int mjd, double xPole, double yPole, double ut1MinusUtc, double dx, double dy)
            implements Serializable {}
}
