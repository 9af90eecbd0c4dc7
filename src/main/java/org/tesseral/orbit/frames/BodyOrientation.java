package org.tesseral.orbit.frames;

import org.tesseral.orbit.math.Trig;
import org.tesseral.time.DailySeries;

/**
 * The body's orientation during one propagation, for one thread. Times are seconds from the orbit's epoch.
 *
 * <p>Every body turns as the IERS Conventions (2010), chapter 5, have the Earth turn: the shortest tilt that takes the
 * inertial z axis to the pole (X, Y, Z), a spin about that pole, and the polar motion (xₚ, yₚ), whose square is below
 * 10⁻¹¹ and is left out. A table holds all but the steady part of the spin.
 */
public final class BodyOrientation {
    /** The quantities of the table: the pole, what is added to the spin in turns, and the polar motion in radians. */
    public static final int X = 0;

    public static final int Y = 1;
    public static final int TURNS = 2;
    public static final int X_POLE = 3;
    public static final int Y_POLE = 4;
    public static final int SIZE = 5;

    /** The steady spin's angle at the epoch. */
    public final double turnsAtStart;

    private final double turnsPerSecond;
    private final DailySeries.Cursor series;
    private final double[] cosSin = new double[2];
    private double poleTime = Double.POSITIVE_INFINITY;
    private double poleX;
    private double poleY;
    private double poleZ;

    public BodyOrientation(DailySeries.Cursor series, double turnsAtStart, double turnsPerSecond) {
        this.series = series;
        this.turnsAtStart = turnsAtStart;
        this.turnsPerSecond = turnsPerSecond;
    }

    /** The matrix that takes inertial coordinates to the body's. */
    public void toBody(double time, double[] matrix) {
        moveTo(time);
        tilt(poleX, poleY, poleZ, matrix);
        Trig.cosSin(turnsAtStart + turnsPerSecond * time + series.value(TURNS), cosSin);
        double xPole = series.value(X_POLE);
        double yPole = series.value(Y_POLE);
        for (int column = 0; column < 3; column++) {
            double x = cosSin[0] * matrix[column] + cosSin[1] * matrix[3 + column];
            double y = cosSin[0] * matrix[3 + column] - cosSin[1] * matrix[column];
            double z = matrix[6 + column];
            matrix[column] = x + xPole * z;
            matrix[3 + column] = y - yPole * z;
            matrix[6 + column] = z - xPole * x + yPole * y;
        }
    }

    /** The inertial unit vector about which the body spins. */
    public void pole(double time, double[] pole) {
        moveTo(time);
        pole[0] = poleX;
        pole[1] = poleY;
        pole[2] = poleZ;
    }

    /** The body's angular velocity on the inertial axes, in rad/s: the spin about p, and (z + p) × ṗ/(1 + Z). */
    public void spin(double time, double[] spin) {
        moveTo(time);
        double rate = Trig.TURN * (turnsPerSecond + series.rate(TURNS));
        // The pole's own motion is 0.05 mm/s in a low Earth orbit, which is metres after a day.
        double xRate = series.rate(X);
        double yRate = series.rate(Y);
        double zRate = -(poleX * xRate + poleY * yRate) / poleZ;
        spin[0] = rate * poleX - yRate + poleY * zRate / (1 + poleZ);
        spin[1] = rate * poleY + xRate - poleX * zRate / (1 + poleZ);
        spin[2] = rate * poleZ + (poleX * yRate - poleY * xRate) / (1 + poleZ);
    }

    /** The matrix that takes inertial coordinates to axes that share the body's equator but not its spin. */
    public double[] toEquator(double time) {
        double[] matrix = new double[9];
        moveTo(time);
        tilt(poleX, poleY, poleZ, matrix);
        return matrix;
    }

    static void tilt(double x, double y, double z, double[] matrix) {
        double a = 1 / (1 + z);
        matrix[0] = 1 - a * x * x;
        matrix[1] = -a * x * y;
        matrix[2] = -x;
        matrix[3] = -a * x * y;
        matrix[4] = 1 - a * y * y;
        matrix[5] = -y;
        matrix[6] = x;
        matrix[7] = y;
        matrix[8] = z;
    }

    private void moveTo(double time) {
        if (time != poleTime) {
            poleTime = time;
            series.moveTo(time);
            poleX = series.value(X);
            poleY = series.value(Y);
            poleZ = Math.sqrt(1 - poleX * poleX - poleY * poleY);
        }
    }
}
