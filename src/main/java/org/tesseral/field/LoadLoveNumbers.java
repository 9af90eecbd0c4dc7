package org.tesseral.field;

/** The elastic load Love numbers kₙ of PREM, in the centre-of-figure frame: Wahr, Molenaar and Bryan (1998), table 1. */
final class LoadLoveNumbers {
    private static final int[] DEGREES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 30, 40, 50, 70, 100, 150, 200};
    private static final double[] VALUES = {
        0, 0.027, -0.303, -0.194, -0.132, -0.104, -0.089, -0.081, -0.076, -0.072, -0.069, -0.064, -0.058, -0.051,
        -0.040, -0.033, -0.027, -0.020, -0.014, -0.010, -0.007
    };

    private LoadLoveNumbers() {}

    /** Linear between the tabulated degrees; beyond them n kₙ is constant, as it is in the limit. */
    static double k(int n) {
        for (int i = 1; i < DEGREES.length; i++) {
            if (n <= DEGREES[i]) {
                return VALUES[i] + (VALUES[i - 1] - VALUES[i]) * (DEGREES[i] - n) / (DEGREES[i] - DEGREES[i - 1]);
            }
        }
        return VALUES[VALUES.length - 1] * DEGREES[DEGREES.length - 1] / n;
    }
}
