package org.tesseral.orbit.integration;

import static org.tesseral.orbit.lanes.Lanes.PITCH;

import org.tesseral.orbit.math.GaussLegendre;

/** One orbit at a time, with no fused multiply-add, which is thousands of times slower where it is no instruction. */
final class ScalarMultistep implements MultistepKernel {
    @Override
    public void addNode(double[] d, int base, int count, int time, int acceleration) {
        for (int lane = 0; lane < count; lane++) {
            addNodeAt(d, base + lane, time + lane, acceleration + lane);
        }
    }

    private static void addNodeAt(double[] d, int at, int time, int acceleration) {
        double now = d[time];
        double newer = now;
        double x = d[acceleration];
        double y = d[acceleration + PITCH];
        double z = d[acceleration + 2 * PITCH];
        for (int j = 0; j < NODES - 1; j++) {
            int row = at + DIFFERENCES + 3 * j * PITCH;
            double older = d[at + TIMES + j * PITCH];
            double perSpan = 1.0 / (now - older);
            double oldX = d[row];
            double oldY = d[row + PITCH];
            double oldZ = d[row + 2 * PITCH];
            d[at + TIMES + j * PITCH] = newer;
            d[row] = x;
            d[row + PITCH] = y;
            d[row + 2 * PITCH] = z;
            newer = older;
            x = (x - oldX) * perSpan;
            y = (y - oldY) * perSpan;
            z = (z - oldZ) * perSpan;
        }
        int last = at + DIFFERENCES + 3 * (NODES - 1) * PITCH;
        d[at + TIMES + (NODES - 1) * PITCH] = newer;
        d[last] = x;
        d[last + PITCH] = y;
        d[last + 2 * PITCH] = z;
    }

    @Override
    public void carry(double[] d, int base, int count) {
        for (int lane = 0; lane < count; lane++) {
            carryAt(d, base + lane);
        }
    }

    private static void carryAt(double[] d, int at) {
        double origin = d[at + ARC_START];
        double span = d[at + ARC_END] - origin;
        double[] u = GaussLegendre.FOUR_NODES;
        double[] w = GaussLegendre.FOUR_WEIGHTS;
        double u0 = span * u[0];
        double u1 = span * u[1];
        double u2 = span * u[2];
        double u3 = span * u[3];
        double p0 = w[0];
        double p1 = w[1];
        double p2 = w[2];
        double p3 = w[3];
        double x = 0.0;
        double y = x;
        double z = x;
        double vx = x;
        double vy = x;
        double vz = x;
        for (int j = 0; j < NODES; j++) {
            int row = at + DIFFERENCES + 3 * j * PITCH;
            double once = p0 + p3 + (p1 + p2);
            double twice = p0 * u3 + p1 * u2 + p2 * u1 + p3 * u0;
            double dx = d[row];
            double dy = d[row + PITCH];
            double dz = d[row + 2 * PITCH];
            x = twice * dx + x;
            y = twice * dy + y;
            z = twice * dz + z;
            vx = once * dx + vx;
            vy = once * dy + vy;
            vz = once * dz + vz;
            double offset = origin - d[at + TIMES + j * PITCH];
            p0 = p0 * (offset + u0);
            p1 = p1 * (offset + u1);
            p2 = p2 * (offset + u2);
            p3 = p3 * (offset + u3);
        }
        for (int i = 0; i < 6; i++) {
            d[at + START + i * PITCH] = d[at + END + i * PITCH];
        }
        d[at + END] = (d[at + END + 3 * PITCH] + x) * span + d[at + END];
        d[at + END + PITCH] = (d[at + END + 4 * PITCH] + y) * span + d[at + END + PITCH];
        d[at + END + 2 * PITCH] = (d[at + END + 5 * PITCH] + z) * span + d[at + END + 2 * PITCH];
        d[at + END + 3 * PITCH] = vx * span + d[at + END + 3 * PITCH];
        d[at + END + 4 * PITCH] = vy * span + d[at + END + 4 * PITCH];
        d[at + END + 5 * PITCH] = vz * span + d[at + END + 5 * PITCH];
    }

    @Override
    public void predict(double[] d, int base, int count, int time, int position, int velocity) {
        for (int lane = 0; lane < count; lane++) {
            integrateBasis(d, base + lane, time + lane);
        }
        for (int lane = 0; lane < count; lane++) {
            extrapolate(d, base + lane, time + lane, position + lane, velocity + lane);
            prepareCorrection(d, base + lane, time + lane);
        }
    }

    private static void integrateBasis(double[] d, int at, int time) {
        double origin = d[at + ARC_END];
        double span = d[time] - origin;
        double[] u = GaussLegendre.SIX_NODES;
        double[] w = GaussLegendre.SIX_WEIGHTS;
        double u0 = span * u[0];
        double u1 = span * u[1];
        double u2 = span * u[2];
        double u3 = span * u[3];
        double u4 = span * u[4];
        double u5 = span * u[5];
        double p0 = w[0];
        double p1 = w[1];
        double p2 = w[2];
        double p3 = w[3];
        double p4 = w[4];
        double p5 = w[5];
        double atNext = 1.0;
        for (int j = 0; j < NODES; j++) {
            int basis = at + BASIS + 3 * j * PITCH;
            d[basis] = ((p0 + p5) + (p1 + p4)) + (p2 + p3);
            d[basis + PITCH] = p0 * u5 + p1 * u4 + p2 * u3 + p3 * u2 + p4 * u1 + p5 * u0;
            d[basis + 2 * PITCH] = atNext;
            double offset = origin - d[at + TIMES + j * PITCH];
            p0 = p0 * (offset + u0);
            p1 = p1 * (offset + u1);
            p2 = p2 * (offset + u2);
            p3 = p3 * (offset + u3);
            p4 = p4 * (offset + u4);
            p5 = p5 * (offset + u5);
            atNext = atNext * (offset + span);
        }
    }

    private static void extrapolate(double[] d, int at, int time, int position, int velocity) {
        double x = 0.0;
        double y = x;
        double z = x;
        double vx = x;
        double vy = x;
        double vz = x;
        for (int j = 0; j < PREDICTING; j++) {
            int basis = at + BASIS + 3 * j * PITCH;
            int row = at + DIFFERENCES + 3 * j * PITCH;
            double once = d[basis];
            double twice = d[basis + PITCH];
            double dx = d[row];
            double dy = d[row + PITCH];
            double dz = d[row + 2 * PITCH];
            x = twice * dx + x;
            y = twice * dy + y;
            z = twice * dz + z;
            vx = once * dx + vx;
            vy = once * dy + vy;
            vz = once * dz + vz;
        }
        double span = d[time] - d[at + ARC_END];
        d[position] = (d[at + END + 3 * PITCH] + x) * span + d[at + END];
        d[position + PITCH] = (d[at + END + 4 * PITCH] + y) * span + d[at + END + PITCH];
        d[position + 2 * PITCH] = (d[at + END + 5 * PITCH] + z) * span + d[at + END + 2 * PITCH];
        d[velocity] = vx * span + d[at + END + 3 * PITCH];
        d[velocity + PITCH] = vy * span + d[at + END + 4 * PITCH];
        d[velocity + 2 * PITCH] = vz * span + d[at + END + 5 * PITCH];
    }

    private static void prepareCorrection(double[] d, int at, int time) {
        double span = d[time] - d[at + ARC_END];
        int last = at + BASIS + 3 * (NODES - 1) * PITCH;
        double gain = span * d[last + PITCH] / d[last + 2 * PITCH];
        double x = 0.0;
        double y = x;
        double z = x;
        for (int j = 0; j < NODES; j++) {
            int basis = at + BASIS + 3 * j * PITCH;
            int row = at + DIFFERENCES + 3 * j * PITCH;
            double beyond = j < PREDICTING ? 0 : 1;
            double weight = span * beyond * d[basis + PITCH] - gain * d[basis + 2 * PITCH];
            x = weight * d[row] + x;
            y = weight * d[row + PITCH] + y;
            z = weight * d[row + 2 * PITCH] + z;
        }
        d[at + GAIN] = gain;
        d[at + OFFSET] = x;
        d[at + OFFSET + PITCH] = y;
        d[at + OFFSET + 2 * PITCH] = z;
    }
}
