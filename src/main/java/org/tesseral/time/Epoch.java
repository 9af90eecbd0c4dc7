package org.tesseral.time;

import java.time.Instant;
import java.time.LocalDate;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeComponents;

/**
 * A time on the atomic scale, TAI, split so that a double keeps its precision.
 *
 * @param day days from 2000-01-01
 * @param second seconds from the start of that day; they may run past its end
 */
public record Epoch(long day, double second) {
    public static final int DAY = 86_400;
    public static final int MJD_OF_DAY_ZERO = 51_544;

    private static final long UNIX_DAY_ZERO = LocalDate.of(2000, 1, 1).toEpochDay();
    private static final double TT_MINUS_TAI = 32.184;

    public static Epoch of(Instant utc) {
        long seconds = utc.getEpochSecond() + LeapSeconds.offsetAt(utc.getEpochSecond());
        return new Epoch(
                Math.floorDiv(seconds, DAY) - UNIX_DAY_ZERO, Math.floorMod(seconds, DAY) + utc.getNano() * 1e-9);
    }

    /** TAI − UTC in seconds at 0 h UTC of a modified Julian date. */
    public static int leapSecondsOn(int mjd) {
        return LeapSeconds.offsetAt((mjd - MJD_OF_DAY_ZERO + UNIX_DAY_ZERO) * DAY);
    }

    public Epoch plus(double seconds) {
        return new Epoch(day, second + seconds);
    }

    /** Days of terrestrial time from J2000. */
    public double days() {
        return day - 0.5 + (second + TT_MINUS_TAI) / DAY;
    }

    /** Days of barycentric dynamical time (TDB) from J2000. */
    public double barycentricDays() {
        return day + barycentricDayFraction();
    }

    /** The same less {@link #day}, which keeps more digits. */
    public double barycentricDayFraction() {
        return (second + TT_MINUS_TAI + tdbMinusTt(days() * DAY)) / DAY - 0.5;
    }

    /** TDB − TT in seconds, to 30 µs, from the Earth's mean anomaly so many seconds after J2000. */
    static double tdbMinusTt(double seconds) {
        double anomaly = Math.toRadians(357.53 + 0.9856003 * seconds / DAY);
        return 0.001658 * StrictMath.sin(anomaly) + 0.000014 * StrictMath.sin(2 * anomaly);
    }

    /** Julian centuries of terrestrial time from J2000. */
    public double centuries() {
        return days() / 36_525;
    }

    public AbsoluteDate date() {
        DateComponents date = new DateComponents(DateComponents.J2000_EPOCH, Math.toIntExact(day));
        return new AbsoluteDate(
                        date,
                        TimeComponents.H00,
                        OrekitData.context().getTimeScales().getTAI())
                .shiftedBy(second);
    }
}
