package org.tesseral.orbit.sweep;

import java.io.Serializable;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.tesseral.model.GravityModel;

/** The part of the potential that turns with the body, order by order: R = Re Σₘ Rₘ, with Rₘ ∝ (C̄ − iS̄) exp(imλ). */
final class TesseralField implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double gm;
    private final double radius;

    /** For each order and degree: the two factors of the recursion for P̄ₙₘ, then C̄ and S̄. */
    private final double[][] terms;

    TesseralField(GravityModel model, int degree, int order) {
        gm = model.gm();
        radius = model.radius();
        terms = new double[Math.min(degree, order) + 1][4 * (degree + 1)];
        for (int m = 1; m < terms.length; m++) {
            for (int n = m; n <= degree; n++) {
                double product = (double) (n - m) * (n + m);
                terms[m][4 * n] = n == m
                        ? Math.sqrt(m == 1 ? 3 : (2.0 * m + 1) / (2 * m))
                        : Math.sqrt((2.0 * n - 1) * (2 * n + 1) / product);
                terms[m][4 * n + 1] =
                        n < m + 2 ? 0 : Math.sqrt((2.0 * n + 1) * (n + m - 1) * (n - m - 1) / (product * (2 * n - 3)));
                terms[m][4 * n + 2] = model.coefficients().c(n, m);
                terms[m][4 * n + 3] = model.coefficients().s(n, m);
            }
        }
    }

    int order() {
        return terms.length - 1;
    }

    /** Fills in Rₘ at a position on the body's axes, in m²/s², for each order from 1 that the arrays have room for. */
    void at(Vector3D position, int degree, double[] real, double[] imaginary) {
        double r = position.getNorm();
        double ratio = radius / r;
        double x = position.getX() / r * ratio;
        double y = position.getY() / r * ratio;
        double z = position.getZ() / r * ratio;
        double sectoralReal = gm / r;
        double sectoralImaginary = 0;
        for (int m = 1; m < real.length; m++) {
            double[] term = terms[m];
            double turned = term[4 * m] * (sectoralReal * x - sectoralImaginary * y);
            sectoralImaginary = term[4 * m] * (sectoralReal * y + sectoralImaginary * x);
            sectoralReal = turned;
            double before = 0;
            double value = 1;
            double c = term[4 * m + 2];
            double s = term[4 * m + 3];
            for (int n = m + 1; n <= degree; n++) {
                double next = term[4 * n] * z * value - term[4 * n + 1] * ratio * ratio * before;
                before = value;
                value = next;
                c += value * term[4 * n + 2];
                s += value * term[4 * n + 3];
            }
            real[m] = c * sectoralReal + s * sectoralImaginary;
            imaginary[m] = c * sectoralImaginary - s * sectoralReal;
        }
    }
}
