package org.tesseral.orbit.gravity;

/**
 * The angle that has a given sine and cosine, to 10⁻¹³ radians. It takes a fraction of the time of {@code atan2}, and is
 * bitwise the same in every JVM: a table gives a nearby angle, and the short series of the arc sine gives the rest.
 */
final class UnitAngles {
    /** The table's steps in each unit of |sin| − |cos|, which rises from −1 to 1 through the first quadrant. */
    private static final int STEPS = 127;

    /** Each entry has an angle, its cosine and its sine. */
    private static final int ENTRY = 3;

    private static final double[] TABLE = new double[ENTRY * (2 * STEPS + 1)];

    static {
        for (int i = 0; i <= 2 * STEPS; i++) {
            double angle = Math.PI / 4 + StrictMath.asin((i - STEPS) / (STEPS * Math.sqrt(2)));
            TABLE[ENTRY * i] = angle;
            TABLE[ENTRY * i + 1] = StrictMath.cos(angle);
            TABLE[ENTRY * i + 2] = StrictMath.sin(angle);
        }
    }

    private UnitAngles() {}

    /** Between −π and π. */
    static double of(double sin, double cos) {
        double y = Math.abs(sin);
        double x = Math.abs(cos);
        int at = ENTRY * (int) ((y - x) * STEPS + (STEPS + 0.5));
        double rest = y * TABLE[at + 1] - x * TABLE[at + 2];
        double inQuadrant = TABLE[at] + rest + rest * rest * (rest * (1.0 / 6));
        return Math.copySign(Math.PI / 2 - Math.copySign(Math.PI / 2 - inQuadrant, cos), sin);
    }
}
