package org.tesseral.orbit.frames;

import java.io.Serializable;
import java.util.List;
import org.tesseral.text.Note;

/**
 * The IERS's daily Earth orientation values.
 *
 * @param name where they came from, for messages
 * @param days in order of date; empty for no values at all, which sets each of them to zero
 * @param notes what the user should know about these values
 */
public record EarthOrientation(String name, List<Day> days, List<Note> notes) implements Serializable {
    public static final EarthOrientation NONE = new EarthOrientation("none", List.of());

    public EarthOrientation {
        days = List.copyOf(days);
        notes = List.copyOf(notes);
    }

    public EarthOrientation(String name, List<Day> days) {
        this(name, days, List.of());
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
