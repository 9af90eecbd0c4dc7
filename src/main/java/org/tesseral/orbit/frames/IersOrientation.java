package org.tesseral.orbit.frames;

import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.time.DailySeries;
import org.tesseral.orbit.time.Epoch;

/**
 * The Earth's orientation by the IERS Conventions (2010), chapter 5: the celestial pole (X, Y), the Earth rotation
 * angle, and the polar motion (xₚ, yₚ), whose square is below 10⁻¹¹ and is left out.
 */
public final class IersOrientation implements BodyOrientation {
    /** The Earth rotation angle at J2000, and what it gains on the clock each day, in turns. */
    public static final double ANGLE_AT_J2000 = 0.7790572732640;

    public static final double GAIN_PER_DAY = 0.00273781191135448;
    public static final double TURNS_PER_SECOND = (1 + GAIN_PER_DAY) / Epoch.DAY;

    private final DailySeries.Cursor series;
    private final double turnsAtStart;
    private final double[] cosSin = new double[2];
    private double poleTime = Double.POSITIVE_INFINITY;
    private double poleX;
    private double poleY;
    private double poleZ;
    private double poleFactor;

    /**
     * Follows a table of {@link EarthPole}.
     *
     * @param clockOffset the part of UT1 − TAI that the table does not hold, in seconds
     */
    public IersOrientation(DailySeries table, Epoch epoch, double clockOffset) {
        series = table.from(epoch);
        turnsAtStart = Trig.wrapped(ANGLE_AT_J2000 - 0.5 + GAIN_PER_DAY * (epoch.day() - 0.5), 1)
                + TURNS_PER_SECOND * (epoch.second() + clockOffset);
    }

    @Override
    public void toBody(double time, double[] matrix) {
        toEquator(time, matrix);
        Trig.cosSin(turnsAtStart + TURNS_PER_SECOND * time + series.value(EarthPole.TURNS), cosSin);
        double xPole = series.value(EarthPole.X_POLE);
        double yPole = series.value(EarthPole.Y_POLE);
        for (int column = 0; column < 3; column++) {
            double x = cosSin[0] * matrix[column] + cosSin[1] * matrix[3 + column];
            double y = cosSin[0] * matrix[3 + column] - cosSin[1] * matrix[column];
            double z = matrix[6 + column];
            matrix[column] = x + xPole * z;
            matrix[3 + column] = y - yPole * z;
            matrix[6 + column] = z - xPole * x + yPole * y;
        }
    }

    @Override
    public void pole(double time, double[] pole) {
        moveTo(time);
        pole[0] = poleX;
        pole[1] = poleY;
        pole[2] = poleZ;
    }

    @Override
    public void spin(double time, double[] spin) {
        pole(time, spin);
        double rate = Trig.TURN * (TURNS_PER_SECOND + series.rate(EarthPole.TURNS));
        double xRate = series.rate(EarthPole.X);
        double yRate = series.rate(EarthPole.Y);
        // The last terms are the pole's own motion: 0.05 mm/s in a low orbit, which is metres after a day.
        spin[2] = rate * spin[2] + (spin[0] * yRate - spin[1] * xRate) / 2;
        spin[0] = rate * spin[0] - yRate;
        spin[1] = rate * spin[1] + xRate;
    }

    @Override
    public void toEquator(double time, double[] matrix) {
        moveTo(time);
        double x = poleX;
        double y = poleY;
        double a = poleFactor;
        matrix[0] = 1 - a * x * x;
        matrix[1] = -a * x * y;
        matrix[2] = -x;
        matrix[3] = -a * x * y;
        matrix[4] = 1 - a * y * y;
        matrix[5] = -y;
        matrix[6] = x;
        matrix[7] = y;
        matrix[8] = poleZ;
    }

    private void moveTo(double time) {
        if (time != poleTime) {
            poleTime = time;
            series.moveTo(time);
            poleX = series.value(EarthPole.X);
            poleY = series.value(EarthPole.Y);
            double tilt2 = poleX * poleX + poleY * poleY;
            // 1/(1 + Z) as a series, which holds to 10⁻¹² for five centuries from 2000.
            poleFactor = 0.5 + tilt2 * (0.125 + tilt2 * 0.0625);
            poleZ = 1 - poleFactor * tilt2;
        }
    }
}
