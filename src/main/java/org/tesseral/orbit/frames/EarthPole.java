package org.tesseral.orbit.frames;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tesseral.orbit.math.Trig;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/** The slow parts of the Earth's orientation: the {@link CelestialPole} plus the IERS's measured values. */
public record EarthPole(EarthOrientation measured) implements DailySeries.Source {
    /** The Earth rotation angle at J2000, and what it gains on the clock each day, in turns. */
    public static final double ANGLE_AT_J2000 = 0.7790572732640;

    public static final double GAIN_PER_DAY = 0.00273781191135448;
    public static final double TURNS_PER_SECOND = (1 + GAIN_PER_DAY) / Epoch.DAY;

    private static final double ARCSECOND = Math.PI / 648_000;
    private static final int NEIGHBOURS = 4;

    /**
     * The Earth's orientation by a table of these values.
     *
     * @param clockOffset the part of UT1 − TAI that the table does not hold, in seconds
     */
    public static BodyOrientation orientation(DailySeries table, Epoch epoch, double clockOffset) {
        double turns = Trig.wrapped(ANGLE_AT_J2000 - 0.5 + GAIN_PER_DAY * (epoch.day() - 0.5), 1)
                + TURNS_PER_SECOND * (epoch.second() + clockOffset);
        return new BodyOrientation(table.from(epoch), turns, TURNS_PER_SECOND);
    }

    /** The five quantities that {@link BodyOrientation} interpolates. UT1 − TAI and the CIO locator add to the spin. */
    @Override
    public double[] at(Epoch date) {
        double[] xys = CelestialPole.at(date);
        double x = xys[0] + ARCSECOND * interpolate(date, EarthOrientation.Day::dx);
        double y = xys[1] + ARCSECOND * interpolate(date, EarthOrientation.Day::dy);
        double ut1MinusTai = interpolate(date, day -> day.ut1MinusUtc() - Epoch.leapSecondsOn(day.mjd()));
        return new double[] {
            x,
            y,
            ut1MinusTai * TURNS_PER_SECOND - (xys[2] - x * y / 2) / Trig.TURN,
            ARCSECOND * interpolate(date, EarthOrientation.Day::xPole),
            ARCSECOND * interpolate(date, EarthOrientation.Day::yPole)
        };
    }

    /** Lagrange's cubic, as the IERS advises; beyond the ends of the table the last value is held. */
    private double interpolate(Epoch date, ToDoubleFunction<EarthOrientation.Day> column) {
        List<EarthOrientation.Day> days = measured.days();
        if (days.isEmpty()) {
            return 0;
        }
        int today = (int) date.day() + Epoch.MJD_OF_DAY_ZERO;
        double mjd = today + (date.second() - Epoch.leapSecondsOn(today)) / Epoch.DAY;
        mjd = Math.max(days.get(0).mjd(), Math.min(days.get(days.size() - 1).mjd(), mjd));
        int first = Math.max(0, Math.min(days.size() - NEIGHBOURS, lastRowBy(mjd) - 1));
        List<EarthOrientation.Day> near = days.subList(first, Math.min(days.size(), first + NEIGHBOURS));
        double sum = 0;
        for (EarthOrientation.Day day : near) {
            double weight = 1;
            for (EarthOrientation.Day other : near) {
                weight *= other.mjd() == day.mjd() ? 1 : (mjd - other.mjd()) / (day.mjd() - other.mjd());
            }
            sum += weight * column.applyAsDouble(day);
        }
        return sum;
    }

    private int lastRowBy(double mjd) {
        int low = 0;
        int high = measured.days().size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (measured.days().get(middle).mjd() <= mjd) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
