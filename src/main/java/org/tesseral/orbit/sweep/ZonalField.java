package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.tesseral.model.GravityModel;

/** The zonal part of the disturbing potential, R = GM/r Σ −Jₙ (a/r)ⁿ Pₙ(sin φ), and the drift that it gives an orbit. */
final class ZonalField implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int SOLVER_ROUNDS = 60;

    private final double gm;
    private final double radius;
    private final double[] j;

    /**
     * R at a place, in m²/s².
     *
     * @param radial ∂R/∂r
     * @param axial ∂R/∂(sin φ) / r: the acceleration is this along the pole, less its own radial part, plus the radial one
     */
    record Value(double potential, double radial, double axial) {}

    ZonalField(GravityModel model, double gm, int degree) {
        this.gm = gm;
        radius = model.radius();
        j = new double[Math.max(2, degree) + 1];
        for (int n = 1; n <= degree; n++) {
            j[n] = -model.coefficients().c(n, 0) * Math.sqrt(2 * n + 1) * model.gm() / gm;
        }
    }

    Value at(double r, double sinLatitude, int degree) {
        double potential = 0;
        double radial = 0;
        double axial = 0;
        double scale = gm / r;
        Polynomials legendre = new Polynomials(sinLatitude);
        for (int n = 1; n <= degree; n++) {
            legendre.advance();
            scale *= radius / r;
            potential -= j[n] * scale * legendre.value;
            radial += (n + 1) * j[n] * scale * legendre.value;
            axial -= j[n] * scale * legendre.slope;
        }
        return new Value(potential, radial / r, axial / r);
    }

    /** J₂ (R/p)², the size of the flattening's effects on an orbit. */
    double flattening(double a, double e) {
        double ratio = radius / (a * (1 - e * e));
        return j[2] * ratio * ratio;
    }

    /**
     * The secular drift of the node for mean elements, in rad/s. With η = √(1 − e²), the mean of (a/r)ⁿ⁺¹ is
     * Pₙ₋₁(1/η)/ηⁿ, so Lagrange's equation gives n Σ Jₙ (R/aη)ⁿ Pₙ(0) Pₙ′(cos i) Pₙ₋₁(1/η)/η. To that comes the term in
     * J₂² of Brouwer (1959), which like J₄'s is some minutes of local time a year.
     */
    double nodeRate(double a, double e, double cosI) {
        double eta = Math.sqrt(1 - e * e);
        Polynomials atEquator = new Polynomials(0);
        Polynomials ofTilt = new Polynomials(cosI);
        Polynomials ofShape = new Polynomials(1 / eta);
        double scale = 1 / eta;
        double sum = 0;
        for (int n = 1; n < j.length; n++) {
            atEquator.advance();
            ofTilt.advance();
            scale *= radius / (a * eta);
            sum += j[n] * scale * atEquator.value * ofTilt.slope * ofShape.value;
            ofShape.advance();
        }
        double gamma = flattening(a, e) / 2;
        double second = (-5 + 12 * eta + 9 * eta * eta) - (35 + 36 * eta + 5 * eta * eta) * cosI * cosI;
        return Math.sqrt(gm / a) / a * (sum + 3.0 / 8 * gamma * gamma * cosI * second);
    }

    /** The mean inclination in radians at which the node drifts at this rate, if there is one. */
    OptionalDouble inclinationFor(double rate, double a, double e) {
        double polar = 0;
        double flat = -Math.signum(j[2]);
        if (!(nodeRate(a, e, flat) >= rate)) {
            return OptionalDouble.empty();
        }
        for (int round = 0; round < SOLVER_ROUNDS; round++) {
            double middle = (polar + flat) / 2;
            if (nodeRate(a, e, middle) < rate) {
                polar = middle;
            } else {
                flat = middle;
            }
        }
        return OptionalDouble.of(StrictMath.acos(flat));
    }

    /** Pₙ(x) and its slope, for one n after another from 0. */
    private static final class Polynomials {
        private final double x;
        private int n;
        private double before;
        private double value = 1;
        private double slope;

        Polynomials(double x) {
            this.x = x;
        }

        void advance() {
            n++;
            slope = x * slope + n * value;
            double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
            before = value;
            value = next;
        }
    }
}
