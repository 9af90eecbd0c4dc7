package org.tesseral.orbit.frames;

import org.tesseral.orbit.math.Trig;

/** A steady turn about z. */
public final class UniformOrientation implements BodyOrientation {
    private final double turnsPerSecond;
    private final double turnsAtStart;

    /** For a flight that starts so many seconds after the epoch of the prime meridian. */
    public UniformOrientation(Rotation.Uniform rotation, double delay) {
        turnsPerSecond = rotation.rate() / 360;
        turnsAtStart = Trig.wrapped(rotation.primeMeridian() / 360 + turnsPerSecond * delay, 1);
    }

    @Override
    public void toBody(double time, double[] matrix) {
        aboutZ(turnsAtStart + turnsPerSecond * time, matrix);
    }

    @Override
    public void pole(double time, double[] pole) {
        pole[0] = 0;
        pole[1] = 0;
        pole[2] = 1;
    }

    @Override
    public void spin(double time, double[] spin) {
        pole(time, spin);
        spin[2] = turnsPerSecond * Trig.TURN;
    }

    @Override
    public void toEquator(double time, double[] matrix) {
        aboutZ(0, matrix);
    }

    private static void aboutZ(double turns, double[] matrix) {
        Trig.cosSin(turns, matrix);
        matrix[2] = 0;
        matrix[3] = -matrix[1];
        matrix[4] = matrix[0];
        matrix[5] = 0;
        matrix[6] = 0;
        matrix[7] = 0;
        matrix[8] = 1;
    }
}
