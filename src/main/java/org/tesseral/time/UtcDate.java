package org.tesseral.time;

import java.time.Instant;

/**
 * A date that may lie in a leap second, which an {@link Instant} cannot hold.
 *
 * @param instant the date, or the midnight that ends its leap second
 * @param early the seconds by which the date comes before {@code instant}; zero outside a leap second
 */
public record UtcDate(Instant instant, double early) {
    public static UtcDate of(Instant instant) {
        return new UtcDate(instant, 0);
    }

    /** The SI seconds from another date to this one. */
    public double secondsAfter(UtcDate other) {
        return LeapSeconds.secondsBetween(other.instant, instant) + other.early - early;
    }
}
