package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.State;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Refusal;

/**
 * A normal distribution of the error of a state. The error is the sum of some modes, each times a standard normal number, so
 * the covariance is the sum of each mode times its own transpose. Modes are in metres and metres per second.
 */
public sealed interface Dispersion extends Serializable {
    /** On the axes of a frame, at the orbit's epoch. */
    record InFrame(List<State> modes, ReferenceFrame frame) implements Dispersion {}

    /** On axes that the orbit itself gives. */
    record Local(List<State> modes, LocalAxes axes) implements Dispersion {}

    /** A covariance that nothing can be drawn from. That matters only to a job that draws. */
    record Unusable(Message reason) implements Dispersion {}

    /** Independent errors along the radial, transverse and normal axes, and in the velocity along each. */
    static Dispersion ofDeviations(double[] deviations) {
        List<State> modes = new ArrayList<>();
        for (int axis = 0; axis < 6; axis++) {
            double[] mode = new double[6];
            mode[axis] = deviations[axis];
            modes.add(State.of(mode));
        }
        return new Local(List.copyOf(modes), LocalAxes.RTN);
    }

    /**
     * The modes of a symmetric 6 × 6 covariance: the eigenvectors of its correlations, which have no unit, scaled back.
     * Errors of ε in the terms move an eigenvalue by up to 6ε, so one that is no further below zero counts as zero.
     *
     * @param rounding the relative error of the terms as they were written
     * @throws BadInputException if it is not positive semi-definite
     */
    static List<State> modesOf(double[][] covariance, double rounding) {
        double[] deviations = new double[6];
        Arrays.setAll(deviations, axis -> Math.sqrt(covariance[axis][axis]));
        double[][] correlations = new double[6][6];
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                correlations[i][j] = covariance[i][j] == 0 ? 0 : covariance[i][j] / (deviations[i] * deviations[j]);
            }
            // None passes 1, and the search for eigenvalues breaks down far beyond that.
            if (!Arrays.stream(correlations[i]).allMatch(correlation -> Math.abs(correlation) < 1e6)) {
                throw Refusal.BAD_VALUE.of(
                        "the covariance is not positive semi-definite: a variance is negative, or is next to zero beside"
                                + " a covariance that is not");
            }
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(correlations));
        List<State> modes = new ArrayList<>();
        for (int k = 0; k < 6; k++) {
            double value = eigen.getEigenvalue(k);
            if (value < -6 * Math.max(rounding, 1e-13)) {
                throw Refusal.BAD_VALUE.of(
                        "the covariance is not positive semi-definite: its correlations have the eigenvalue %.3g, which"
                                + " rounding does not explain",
                        value);
            }
            double[] mode = eigen.getEigenvector(k).toArray();
            Arrays.setAll(mode, axis -> mode[axis] * deviations[axis] * Math.sqrt(Math.max(0, value)));
            modes.add(State.of(mode));
        }
        return List.copyOf(modes);
    }
}
