package org.tesseral.orbit.integration;

import static org.tesseral.orbit.integration.NewtonPolynomial.NODES;

import org.tesseral.orbit.lanes.LaneRow;

/** Interpolates a step of {@link Multistep}. Few steps are ever examined, so it copies one from its lane only when asked. */
final class MultistepInterpolator implements StepInterpolator {
    /** A time and a state. */
    static final int BOUNDARY_ROWS = 7;

    private final NewtonPolynomial polynomial;
    private final LaneRow boundary;

    /** From each node to the start of the step, in seconds. */
    private final double[] offsets = new double[NODES];

    private final double[] differences = new double[3 * NODES];
    private final double[] start = new double[BOUNDARY_ROWS];
    private int lane;
    private boolean loaded = true;

    MultistepInterpolator(NewtonPolynomial polynomial, LaneRow start) {
        this.polynomial = polynomial;
        boundary = start;
    }

    /** Becomes the latest step of this lane. */
    void renew(int newLane) {
        lane = newLane;
        loaded = false;
    }

    void load() {
        if (!loaded) {
            loaded = true;
            boundary.get(lane, start, 0, BOUNDARY_ROWS);
            polynomial.differences.get(lane, differences, 0, 3 * NODES);
            polynomial.times.get(lane, offsets, 0, NODES);
            for (int j = 0; j < NODES; j++) {
                offsets[j] = start[0] - offsets[j];
            }
        }
    }

    /** Integrates the polynomial from the start of the step, as {@link NewtonPolynomial#integrate} does. */
    @Override
    public void stateAt(double time, double[] state) {
        load();
        double span = time - start[0];
        double beta1 = span * span * NewtonPolynomial.BETA_1;
        double beta2 = span * span * NewtonPolynomial.BETA_2;
        double beta3 = span * span * NewtonPolynomial.BETA_3;
        double p0 = 1;
        double p1 = 0;
        double p2 = 0;
        double p3 = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        double slopeX = 0;
        double slopeY = 0;
        double slopeZ = 0;
        for (int j = 0; j < NODES; j++) {
            x += p0 * differences[3 * j];
            y += p0 * differences[3 * j + 1];
            z += p0 * differences[3 * j + 2];
            slopeX += p1 * differences[3 * j];
            slopeY += p1 * differences[3 * j + 1];
            slopeZ += p1 * differences[3 * j + 2];
            double offset = offsets[j] + span / 2;
            double next0 = p0 * offset + p1 * beta1;
            double next1 = p1 * offset + p0 + p2 * beta2;
            double next2 = p2 * offset + p1 + p3 * beta3;
            p3 = p3 * offset + p2;
            p0 = next0;
            p1 = next1;
            p2 = next2;
        }
        state[0] = start[1] + span * (start[4] + (x * span / 2 - slopeX * beta1));
        state[1] = start[2] + span * (start[5] + (y * span / 2 - slopeY * beta1));
        state[2] = start[3] + span * (start[6] + (z * span / 2 - slopeZ * beta1));
        state[3] = start[4] + span * x;
        state[4] = start[5] + span * y;
        state[5] = start[6] + span * z;
    }
}
