package org.tesseral.export;

import java.util.ArrayList;
import java.util.List;

/**
 * Estimates how far off a reader will be who interpolates an orbit's positions with a Lagrange polynomial. The polynomial
 * is exact at the samples, but its slope there differs from the stored velocity. Its error between samples h apart is
 * about half a sine wave, whose height is that difference times h/π.
 */
final class InterpolationCheck {
    /** The latest samples, each as the time in seconds, the position and the velocity. */
    private final List<double[]> window = new ArrayList<>();

    private double worstError;
    private double spacing;

    void startOrbit() {
        window.clear();
    }

    /** Takes the next sample of an orbit that is to be interpolated with a polynomial of this degree. */
    void add(double[] sample, int degree) {
        window.add(sample);
        if (window.size() > degree + 1) {
            window.remove(0);
        }
        if (degree > 0 && window.size() > degree) {
            double[] middle = window.get(degree / 2);
            double step = Math.abs(window.get(degree / 2 + 1)[0] - middle[0]);
            double error = slopeError(middle) * step / Math.PI;
            if (error > worstError) {
                worstError = error;
                spacing = step;
            }
        }
    }

    /** In m/s, from the barycentric formula p′(tᵢ) = Σⱼ (wⱼ/wᵢ) (xⱼ − xᵢ)/(tᵢ − tⱼ). */
    private double slopeError(double[] at) {
        double[] error = {-at[4], -at[5], -at[6]};
        double ownWeight = weight(at);
        for (double[] other : window) {
            if (other[0] != at[0]) {
                double factor = weight(other) / ownWeight / (at[0] - other[0]);
                for (int axis = 0; axis < 3; axis++) {
                    error[axis] += factor * (other[axis + 1] - at[axis + 1]);
                }
            }
        }
        return Math.sqrt(error[0] * error[0] + error[1] * error[1] + error[2] * error[2]);
    }

    private double weight(double[] sample) {
        double product = 1;
        for (double[] other : window) {
            product *= other[0] == sample[0] ? 1 : sample[0] - other[0];
        }
        return 1 / product;
    }

    /** In metres, over all the orbits so far. */
    double worstError() {
        return worstError;
    }

    /** The seconds between the samples where the error is worst. */
    double spacing() {
        return spacing;
    }
}
