package org.tesseral.time;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/**
 * UTC against atomic time, from the IERS's Bulletin C. Before 1972 the difference is held at its first value, 10 s, and
 * after the last leap second at its last.
 */
public final class LeapSeconds {
    /** TAI − UTC on the first of {@link #STEPS}; each later one adds a second. */
    static final int FIRST_OFFSET = TimeSystem.FIRST_LEAP_OFFSET;

    /** The days on which TAI − UTC took a new value. */
    static final List<LocalDate> STEPS = TimeSystem.LEAP_STEPS;

    private static final long MICROS = 1_000_000;
    private static final long[] UTC_STEPS =
            STEPS.stream().mapToLong(day -> day.toEpochDay() * 86_400).toArray();

    private LeapSeconds() {}

    /** TAI − UTC in seconds, at a UTC time in seconds from 1970. */
    public static int offsetAt(long utcSecond) {
        int found = Arrays.binarySearch(UTC_STEPS, utcSecond);
        return FIRST_OFFSET + Math.max(0, found >= 0 ? found : -found - 2);
    }

    /** The SI seconds that pass between two UTC dates, leap seconds included. */
    public static double secondsBetween(Instant from, Instant to) {
        long whole = taiSecond(to.getEpochSecond()) - taiSecond(from.getEpochSecond());
        return whole + (to.getNano() - from.getNano()) * 1e-9;
    }

    /**
     * The UTC time in microseconds from 1970, so many SI seconds after a date. A timestamp cannot say 23:59:60, so a
     * leap second reads as the midnight that ends it.
     */
    public static long utcMicrosAfter(Instant start, double seconds) {
        long tai = taiSecond(start.getEpochSecond()) * MICROS + Math.round(start.getNano() * 1e-3 + seconds * MICROS);
        int step = UTC_STEPS.length - 1;
        while (step > 0 && tai < (UTC_STEPS[step] + FIRST_OFFSET + step - 1) * MICROS) {
            step--;
        }
        long utc = tai - (FIRST_OFFSET + step) * MICROS;
        return step == 0 ? utc : Math.max(utc, UTC_STEPS[step] * MICROS);
    }

    private static long taiSecond(long utcSecond) {
        return utcSecond + offsetAt(utcSecond);
    }
}
