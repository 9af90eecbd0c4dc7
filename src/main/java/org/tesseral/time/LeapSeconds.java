package org.tesseral.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * UTC against atomic time, from the IERS's Bulletin C. Before 1972 the difference is held at its first value, 10 s, and
 * after the last leap second at its last.
 */
public final class LeapSeconds {
    /** TAI − UTC on the first of {@link #STEPS}; each later one adds a second. */
    static final int FIRST_OFFSET = 10;

    /** The days on which TAI − UTC took a new value. */
    static final List<LocalDate> STEPS = Stream.of(("1972-01 1972-07 1973-01 1974-01 1975-01 1976-01"
                            + " 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01"
                            + " 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01")
                    .split(" "))
            .map(month -> YearMonth.parse(month).atDay(1))
            .toList();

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
        int step = stepAt(Math.floorDiv(tai, MICROS));
        long utc = tai - (FIRST_OFFSET + step) * MICROS;
        return step == 0 ? utc : Math.max(utc, UTC_STEPS[step] * MICROS);
    }

    /** Converts a TAI date, whose calendar fields are held in an {@link Instant}, to UTC. */
    static UtcDate utcOf(Instant tai) {
        int step = stepAt(tai.getEpochSecond());
        Instant utc = tai.minusSeconds(FIRST_OFFSET + step);
        return step == 0 || utc.getEpochSecond() >= UTC_STEPS[step]
                ? new UtcDate(utc, 0)
                : new UtcDate(Instant.ofEpochSecond(UTC_STEPS[step]), 1 - utc.getNano() / 1e9);
    }

    /** The index of the latest of {@link #STEPS} whose leap second has begun, at a TAI time in seconds from 1970. */
    private static int stepAt(long taiSecond) {
        int step = UTC_STEPS.length - 1;
        while (step > 0 && taiSecond < UTC_STEPS[step] + FIRST_OFFSET + step - 1) {
            step--;
        }
        return step;
    }

    private static long taiSecond(long utcSecond) {
        return utcSecond + offsetAt(utcSecond);
    }
}
