package org.tesseral.model.processing;

import java.math.BigDecimal;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.model.NormalField;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Jekeli's Gaussian average: the weight at the angular distance ψ is proportional to exp(−b (1 − cos ψ)), with b such
 * that it is a half at the filter's radius.
 *
 * <p>Degree n is then multiplied by Wₙ, where W₀ = 1 and Wₙ₊₁ = Wₙ₋₁ − (2n+1)/b Wₙ. Run upwards, as is customary, that
 * recursion explodes once Wₙ is small. The ratios ρₙ = Wₙ/Wₙ₋₁ = 1/((2n+1)/b + ρₙ₊₁), run downwards, are stable.
 */
public final class GaussianFilter {
    /** Radians: 1.3 km on the Earth. A smaller radius was surely meant in kilometres. */
    private static final double SMALLEST_ANGLE = 2e-4;

    private GaussianFilter() {}

    /** Smooths a field in place, and its correction set or terrain of spherical harmonics too. The radius is in metres. */
    public static GravityModel apply(GravityModel model, double radius) {
        double angle = radius / model.radius();
        if (angle < SMALLEST_ANGLE || angle > Math.PI) {
            throw Refusal.BAD_VALUE.of(
                    "{--gaussian} is %s m, which is too %s for %s; give the radius with its unit, as in 300km",
                    radius, angle < 1 ? "small" : "large", model.name());
        }
        double[] weights = weights(model.degree(), angle);
        Coefficients coefficients = model.coefficients();
        coefficients.scaleDegrees(n -> weights[n]);
        if (model.hasPermanentTide()) {
            // The Earth's flattening is left as it is. If it were smoothed, it would no longer cancel against the
            // normal field.
            double[] normal = NormalField.WGS84.zonals(model.gm(), model.radius());
            normal[2] += model.directTideC20();
            for (int n = 2; n <= model.degree() && n < normal.length; n++) {
                coefficients.set(n, 0, coefficients.c(n, 0) + (1 - weights[n]) * normal[n], 0);
            }
        }
        GeoidCorrection correction = model.geoidCorrection();
        if (correction != null) {
            double[] ofCorrection =
                    weights(Math.max(model.degree(), correction.series().degree()), angle);
            correction.series().scaleDegrees(n -> ofCorrection[n]);
        }
        String smoothed = correction instanceof GeoidCorrection.Terrain ? "field and the terrain are" : "field is";
        String kilometres =
                BigDecimal.valueOf(radius).movePointLeft(3).stripTrailingZeros().toPlainString();
        return model.withNote(Note.of(
                "model-processed", "The %s smoothed with a Gaussian filter of radius %s km.", smoothed, kilometres));
    }

    /** Wₙ up to the degree, for a radius in radians. */
    public static double[] weights(int degree, double angle) {
        double b = Math.log(2) / (2 * Math.pow(Math.sin(angle / 2), 2));
        // An error in the starting ratio at degree k has shrunk by exp(−(k² − n²)/b) at degree n.
        int start = (int) Math.sqrt((double) degree * degree + 40 * b) + 30;
        double[] weights = new double[degree + 1];
        double ratio = 0;
        for (int n = start; n >= 1; n--) {
            ratio = 1 / ((2.0 * n + 1) / b + ratio);
            if (n <= degree) {
                weights[n] = ratio;
            }
        }
        weights[0] = 1;
        for (int n = 1; n <= degree; n++) {
            // Weights that no longer matter become zero before they can make slow, subnormal coefficients.
            weights[n] = weights[n - 1] < 1e-30 ? 0 : weights[n] * weights[n - 1];
        }
        return weights;
    }
}
