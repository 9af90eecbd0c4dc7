package org.tesseral.model.processing;

import org.tesseral.model.Coefficients;

/** Converts coefficients, in place, to full (4π) normalisation. */
public final class Normalisation {
    private Normalisation() {}

    /** C̄ₙₘ = Cₙₘ √((n+m)! / ((2 − δ₀ₘ)(2n+1)(n−m)!)). */
    public static void fromUnnormalised(Coefficients coefficients) {
        for (int n = 0; n <= coefficients.degree(); n++) {
            double factor = 1 / Math.sqrt(2.0 * n + 1);
            for (int m = 0; m <= n; m++) {
                factor *= m == 0 ? 1 : Math.sqrt((n + m) * (n - m + 1.0) / (m == 1 ? 2 : 1));
                // The factor overflows beyond degree 150 or so, where a zonal model still has zeros.
                double c = coefficients.c(n, m);
                double s = coefficients.s(n, m);
                coefficients.set(n, m, c == 0 ? 0 : c * factor, s == 0 ? 0 : s * factor);
            }
        }
    }

    /** That factor for one coefficient. */
    public static double factor(int n, int m) {
        double factor = 1 / Math.sqrt((m == 0 ? 1 : 2) * (2.0 * n + 1));
        for (int k = 1; k <= m; k++) {
            factor *= Math.sqrt((n + k) * (n - k + 1.0));
        }
        return factor;
    }
}
