package org.tesseral.orbit.math;

import java.util.stream.IntStream;

/**
 * The circular functions of the inner loops, from a table and a short series. {@link Math}'s may round differently once
 * compiled, and {@link StrictMath}'s are native calls; these give bitwise identical results everywhere, within a few units in the last
 * place of the truth.
 */
public final class Trig {
    public static final double TURN = 2 * Math.PI;

    private static final int SECTORS = 256;
    private static final double[] SINES = IntStream.range(0, SECTORS)
            .mapToDouble(sector -> StrictMath.sin(TURN * sector / SECTORS))
            .toArray();
    private static final int SLOPES = 64;
    private static final double[] ARCTANGENTS = IntStream.rangeClosed(0, SLOPES)
            .mapToDouble(slope -> StrictMath.atan((double) slope / SLOPES))
            .toArray();

    private Trig() {}

    /** Puts the cosine and the sine of an angle in turns into the first two places of {@code out}. */
    public static void cosSin(double turns, double[] out) {
        double nearest = Math.rint(turns * SECTORS);
        double rest = (turns * SECTORS - nearest) * (TURN / SECTORS);
        double square = rest * rest;
        double sinRest = rest * (1 - square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040))));
        double versine = square * (0.5 - square * (1.0 / 24 - square * (1.0 / 720)));
        int sector = (int) (long) nearest;
        double sin = SINES[sector & (SECTORS - 1)];
        double cos = SINES[(sector + SECTORS / 4) & (SECTORS - 1)];
        out[0] = cos - (cos * versine + sin * sinRest);
        out[1] = sin - (sin * versine - cos * sinRest);
    }

    /** As {@link Math#atan2}, in radians; zero at the origin. */
    public static double atan2(double y, double x) {
        boolean steep = Math.abs(y) > Math.abs(x);
        double small = Math.abs(steep ? x : y);
        double large = Math.abs(steep ? y : x);
        if (large == 0) {
            return 0;
        }
        int nearest = (int) (small / large * SLOPES + 0.5);
        double slope = (double) nearest / SLOPES;
        double rest = (small - slope * large) / (large + slope * small);
        double square = rest * rest;
        double angle = ARCTANGENTS[nearest] + rest * (1 - square * (1.0 / 3 - square * (0.2 - square * (1.0 / 7))));
        angle = steep ? Math.PI / 2 - angle : angle;
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    /** The same angle from 0 up to, but not including, {@code full}. */
    public static double wrapped(double angle, double full) {
        double wrapped = angle - full * Math.floor(angle / full);
        return wrapped >= 0 && wrapped < full ? wrapped : 0;
    }
}
