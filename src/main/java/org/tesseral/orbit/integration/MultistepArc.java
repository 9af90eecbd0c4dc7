package org.tesseral.orbit.integration;

import static org.tesseral.orbit.integration.MultistepKernel.NODES;
import static org.tesseral.orbit.lanes.Lanes.PITCH;

import org.tesseral.orbit.math.GaussLegendre;

/** An arc of {@link Multistep}. Few are ever looked into, so it is copied out of its lane only then. */
final class MultistepArc implements Arc {
    private final double[] data;

    /** From each node to the start of the arc, in seconds. */
    private final double[] offsets = new double[NODES];

    private final double[] differences = new double[3 * NODES];
    private final double[] start = new double[6];
    private double startTime;
    private int lane;
    private boolean loaded = true;

    MultistepArc(double[] data) {
        this.data = data;
    }

    /** Becomes the arc of the lane whose first row is at this index. */
    void renew(int at) {
        lane = at;
        loaded = false;
    }

    void load() {
        if (!loaded) {
            loaded = true;
            startTime = data[lane + MultistepKernel.ARC_START];
            for (int j = 0; j < NODES; j++) {
                offsets[j] = startTime - data[lane + MultistepKernel.TIMES + j * PITCH];
            }
            for (int j = 0; j < 3 * NODES; j++) {
                differences[j] = data[lane + MultistepKernel.DIFFERENCES + j * PITCH];
            }
            for (int i = 0; i < 6; i++) {
                start[i] = data[lane + MultistepKernel.START + i * PITCH];
            }
        }
    }

    /** Integrates the polynomial from the start of the arc, by the four-point Gauss rule. */
    @Override
    public void stateAt(double time, double[] state) {
        load();
        double span = time - startTime;
        double[] u = GaussLegendre.FOUR_NODES;
        double[] w = GaussLegendre.FOUR_WEIGHTS;
        double u0 = span * u[0];
        double u1 = span * u[1];
        double u2 = span * u[2];
        double u3 = span * u[3];
        // Newton's basis at the four points, weighted.
        double p0 = w[0];
        double p1 = w[1];
        double p2 = w[2];
        double p3 = w[3];
        double x = 0;
        double y = 0;
        double z = 0;
        double vx = 0;
        double vy = 0;
        double vz = 0;
        for (int j = 0; j < NODES; j++) {
            double once = (p0 + p3) + (p1 + p2);
            double twice = (p0 * u3 + p3 * u0) + (p1 * u2 + p2 * u1);
            x += twice * differences[3 * j];
            y += twice * differences[3 * j + 1];
            z += twice * differences[3 * j + 2];
            vx += once * differences[3 * j];
            vy += once * differences[3 * j + 1];
            vz += once * differences[3 * j + 2];
            p0 *= offsets[j] + u0;
            p1 *= offsets[j] + u1;
            p2 *= offsets[j] + u2;
            p3 *= offsets[j] + u3;
        }
        state[0] = start[0] + span * (start[3] + x);
        state[1] = start[1] + span * (start[4] + y);
        state[2] = start[2] + span * (start[5] + z);
        state[3] = start[3] + span * vx;
        state[4] = start[4] + span * vy;
        state[5] = start[5] + span * vz;
    }
}
