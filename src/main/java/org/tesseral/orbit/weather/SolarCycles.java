package org.tesseral.orbit.weather;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The solar cycles since the flux has been measured, and a smooth shape for each. Days count from 2000-01-01.
 *
 * <p>A <i>phase</i> counts cycles from the minimum that began cycle 19. At the share p of a cycle, the flux stands above
 * its quiet level in proportion to p² (1 − p)^3.2, which peaks at 0.385: after 4.2 of 11 years, as cycles do on average.
 */
final class SolarCycles {
    /** The minima of the smoothed sunspot number (SILSO) that began cycles 19 to 25. */
    private static final long[] MINIMA = Stream.of(
                    "1954-04", "1964-10", "1976-03", "1986-09", "1996-08", "2008-12", "2019-12")
            .mapToLong(month -> dayOf(YearMonth.parse(month).atDay(15)))
            .toArray();

    /** The greatest 13-month mean of the flux in cycles 19 to 24. */
    private static final double[] PEAKS = {245, 156, 205, 213, 197, 145};

    static final int COMPLETE = PEAKS.length;

    private static final double MEAN_PEAK = Arrays.stream(PEAKS).average().orElseThrow();
    private static final double MEAN_DAYS = 11 * 365.25;
    private static final double QUIET_FLUX = 68;
    private static final double RISE = 2;
    private static final double FALL = 3.2;

    /** Ap is least a year after the flux is, and its monthly means run from about 8 to 18. */
    private static final double AP_LAG = 0.1;

    private static final double QUIET_AP = 8;
    private static final double AP_RANGE = 10;

    private SolarCycles() {}

    static long dayOf(LocalDate date) {
        return date.toEpochDay() - LocalDate.of(2000, 1, 1).toEpochDay();
    }

    static LocalDate dateOf(long day) {
        return LocalDate.of(2000, 1, 1).plusDays(day);
    }

    /** Outside the known minima, a cycle takes eleven years. */
    static double phaseOf(long day) {
        if (day < MINIMA[0]) {
            return (day - MINIMA[0]) / MEAN_DAYS;
        }
        for (int cycle = 0; cycle < COMPLETE; cycle++) {
            if (day < MINIMA[cycle + 1]) {
                return cycle + (double) (day - MINIMA[cycle]) / (MINIMA[cycle + 1] - MINIMA[cycle]);
            }
        }
        return COMPLETE + (day - MINIMA[COMPLETE]) / MEAN_DAYS;
    }

    /** The day at a share of one of the complete cycles. */
    static long dayIn(int cycle, double share) {
        return MINIMA[cycle] + (long) (share * (MINIMA[cycle + 1] - MINIMA[cycle]));
    }

    /** A cycle of the mean strength, in phase with the real one. */
    static Activity meanOn(long day) {
        return shaped(MEAN_PEAK, phaseOf(day));
    }

    /** One of the complete cycles, smoothed. */
    static Activity smoothed(int cycle, double share) {
        return shaped(PEAKS[cycle], share);
    }

    private static Activity shaped(double peak, double phase) {
        return Activity.steady(
                QUIET_FLUX + (peak - QUIET_FLUX) * shape(phase), QUIET_AP + AP_RANGE * shape(phase - AP_LAG));
    }

    private static double shape(double phase) {
        double share = phase - Math.floor(phase);
        double top = RISE / (RISE + FALL);
        return StrictMath.pow(share / top, RISE) * StrictMath.pow((1 - share) / (1 - top), FALL);
    }
}
