package org.tesseral.orbit.frames;

import java.util.OptionalDouble;

/** Where a ground track leaves one side of a map and enters at the other. */
public final class DateLine {
    private DateLine() {}

    /**
     * The latitude at which the shorter way between two places crosses longitude ±180°, if it does. All are in degrees,
     * with longitudes from −180 to 180. The way is straight on the map, so that the two pieces make one line.
     */
    public static OptionalDouble crossing(double fromLon, double fromLat, double toLon, double toLat) {
        if (Math.abs(toLon - fromLon) <= 180) {
            return OptionalDouble.empty();
        }
        double before = 180 - Math.abs(fromLon);
        double after = 180 - Math.abs(toLon);
        return OptionalDouble.of(before == 0 ? fromLat : fromLat + (toLat - fromLat) * before / (before + after));
    }
}
