package org.tesseral.orbit.integration;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;
import static org.tesseral.orbit.lanes.Lanes.PITCH;

import jdk.incubator.vector.DoubleVector;
import org.tesseral.orbit.math.GaussLegendre;

/** {@link ScalarMultistep} for a vector of orbits. The loads are spelled out, so that no vector goes to the heap. */
final class VectorMultistep implements MultistepKernel {
    @Override
    public void addNode(double[] d, int base, int count, int time, int acceleration) {
        for (int lane = 0; lane < count; lane += LANES) {
            addNodeAt(d, base + lane, time + lane, acceleration + lane);
        }
    }

    private static void addNodeAt(double[] d, int at, int time, int acceleration) {
        DoubleVector now = DoubleVector.fromArray(SPECIES, d, time);
        DoubleVector newer = now;
        DoubleVector x = DoubleVector.fromArray(SPECIES, d, acceleration);
        DoubleVector y = DoubleVector.fromArray(SPECIES, d, acceleration + PITCH);
        DoubleVector z = DoubleVector.fromArray(SPECIES, d, acceleration + 2 * PITCH);
        for (int j = 0; j < NODES - 1; j++) {
            int row = at + DIFFERENCES + 3 * j * PITCH;
            DoubleVector older = DoubleVector.fromArray(SPECIES, d, at + TIMES + j * PITCH);
            DoubleVector perSpan = DoubleVector.broadcast(SPECIES, 1.0).div(now.sub(older));
            DoubleVector oldX = DoubleVector.fromArray(SPECIES, d, row);
            DoubleVector oldY = DoubleVector.fromArray(SPECIES, d, row + PITCH);
            DoubleVector oldZ = DoubleVector.fromArray(SPECIES, d, row + 2 * PITCH);
            newer.intoArray(d, at + TIMES + j * PITCH);
            x.intoArray(d, row);
            y.intoArray(d, row + PITCH);
            z.intoArray(d, row + 2 * PITCH);
            newer = older;
            x = x.sub(oldX).mul(perSpan);
            y = y.sub(oldY).mul(perSpan);
            z = z.sub(oldZ).mul(perSpan);
        }
        int last = at + DIFFERENCES + 3 * (NODES - 1) * PITCH;
        newer.intoArray(d, at + TIMES + (NODES - 1) * PITCH);
        x.intoArray(d, last);
        y.intoArray(d, last + PITCH);
        z.intoArray(d, last + 2 * PITCH);
    }

    @Override
    public void carry(double[] d, int base, int count) {
        for (int lane = 0; lane < count; lane += LANES) {
            carryAt(d, base + lane);
        }
    }

    private static void carryAt(double[] d, int at) {
        DoubleVector origin = DoubleVector.fromArray(SPECIES, d, at + ARC_START);
        DoubleVector span = DoubleVector.fromArray(SPECIES, d, at + ARC_END).sub(origin);
        double[] u = GaussLegendre.FOUR_NODES;
        double[] w = GaussLegendre.FOUR_WEIGHTS;
        DoubleVector u0 = span.mul(u[0]);
        DoubleVector u1 = span.mul(u[1]);
        DoubleVector u2 = span.mul(u[2]);
        DoubleVector u3 = span.mul(u[3]);
        DoubleVector p0 = DoubleVector.broadcast(SPECIES, w[0]);
        DoubleVector p1 = DoubleVector.broadcast(SPECIES, w[1]);
        DoubleVector p2 = DoubleVector.broadcast(SPECIES, w[2]);
        DoubleVector p3 = DoubleVector.broadcast(SPECIES, w[3]);
        DoubleVector x = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector y = x;
        DoubleVector z = x;
        DoubleVector vx = x;
        DoubleVector vy = x;
        DoubleVector vz = x;
        for (int j = 0; j < NODES; j++) {
            int row = at + DIFFERENCES + 3 * j * PITCH;
            DoubleVector once = p0.add(p3).add(p1.add(p2));
            DoubleVector twice = p0.fma(u3, p1.fma(u2, p2.fma(u1, p3.mul(u0))));
            DoubleVector dx = DoubleVector.fromArray(SPECIES, d, row);
            DoubleVector dy = DoubleVector.fromArray(SPECIES, d, row + PITCH);
            DoubleVector dz = DoubleVector.fromArray(SPECIES, d, row + 2 * PITCH);
            x = twice.fma(dx, x);
            y = twice.fma(dy, y);
            z = twice.fma(dz, z);
            vx = once.fma(dx, vx);
            vy = once.fma(dy, vy);
            vz = once.fma(dz, vz);
            DoubleVector offset = origin.sub(DoubleVector.fromArray(SPECIES, d, at + TIMES + j * PITCH));
            p0 = p0.mul(offset.add(u0));
            p1 = p1.mul(offset.add(u1));
            p2 = p2.mul(offset.add(u2));
            p3 = p3.mul(offset.add(u3));
        }
        for (int i = 0; i < 6; i++) {
            DoubleVector.fromArray(SPECIES, d, at + END + i * PITCH).intoArray(d, at + START + i * PITCH);
        }
        DoubleVector.fromArray(SPECIES, d, at + END + 3 * PITCH)
                .add(x)
                .fma(span, DoubleVector.fromArray(SPECIES, d, at + END))
                .intoArray(d, at + END);
        DoubleVector.fromArray(SPECIES, d, at + END + 4 * PITCH)
                .add(y)
                .fma(span, DoubleVector.fromArray(SPECIES, d, at + END + PITCH))
                .intoArray(d, at + END + PITCH);
        DoubleVector.fromArray(SPECIES, d, at + END + 5 * PITCH)
                .add(z)
                .fma(span, DoubleVector.fromArray(SPECIES, d, at + END + 2 * PITCH))
                .intoArray(d, at + END + 2 * PITCH);
        vx.fma(span, DoubleVector.fromArray(SPECIES, d, at + END + 3 * PITCH)).intoArray(d, at + END + 3 * PITCH);
        vy.fma(span, DoubleVector.fromArray(SPECIES, d, at + END + 4 * PITCH)).intoArray(d, at + END + 4 * PITCH);
        vz.fma(span, DoubleVector.fromArray(SPECIES, d, at + END + 5 * PITCH)).intoArray(d, at + END + 5 * PITCH);
    }

    @Override
    public void predict(double[] d, int base, int count, int time, int position, int velocity) {
        for (int lane = 0; lane < count; lane += LANES) {
            integrateBasis(d, base + lane, time + lane);
        }
        for (int lane = 0; lane < count; lane += LANES) {
            extrapolate(d, base + lane, time + lane, position + lane, velocity + lane);
            prepareCorrection(d, base + lane, time + lane);
        }
    }

    private static void integrateBasis(double[] d, int at, int time) {
        DoubleVector origin = DoubleVector.fromArray(SPECIES, d, at + ARC_END);
        DoubleVector span = DoubleVector.fromArray(SPECIES, d, time).sub(origin);
        double[] u = GaussLegendre.SIX_NODES;
        double[] w = GaussLegendre.SIX_WEIGHTS;
        DoubleVector u0 = span.mul(u[0]);
        DoubleVector u1 = span.mul(u[1]);
        DoubleVector u2 = span.mul(u[2]);
        DoubleVector u3 = span.mul(u[3]);
        DoubleVector u4 = span.mul(u[4]);
        DoubleVector u5 = span.mul(u[5]);
        DoubleVector p0 = DoubleVector.broadcast(SPECIES, w[0]);
        DoubleVector p1 = DoubleVector.broadcast(SPECIES, w[1]);
        DoubleVector p2 = DoubleVector.broadcast(SPECIES, w[2]);
        DoubleVector p3 = DoubleVector.broadcast(SPECIES, w[3]);
        DoubleVector p4 = DoubleVector.broadcast(SPECIES, w[4]);
        DoubleVector p5 = DoubleVector.broadcast(SPECIES, w[5]);
        DoubleVector atNext = DoubleVector.broadcast(SPECIES, 1.0);
        for (int j = 0; j < NODES; j++) {
            int basis = at + BASIS + 3 * j * PITCH;
            p0.add(p5).add(p1.add(p4)).add(p2.add(p3)).intoArray(d, basis);
            p0.fma(u5, p1.fma(u4, p2.fma(u3, p3.fma(u2, p4.fma(u1, p5.mul(u0))))))
                    .intoArray(d, basis + PITCH);
            atNext.intoArray(d, basis + 2 * PITCH);
            DoubleVector offset = origin.sub(DoubleVector.fromArray(SPECIES, d, at + TIMES + j * PITCH));
            p0 = p0.mul(offset.add(u0));
            p1 = p1.mul(offset.add(u1));
            p2 = p2.mul(offset.add(u2));
            p3 = p3.mul(offset.add(u3));
            p4 = p4.mul(offset.add(u4));
            p5 = p5.mul(offset.add(u5));
            atNext = atNext.mul(offset.add(span));
        }
    }

    private static void extrapolate(double[] d, int at, int time, int position, int velocity) {
        DoubleVector x = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector y = x;
        DoubleVector z = x;
        DoubleVector vx = x;
        DoubleVector vy = x;
        DoubleVector vz = x;
        for (int j = 0; j < PREDICTING; j++) {
            int basis = at + BASIS + 3 * j * PITCH;
            int row = at + DIFFERENCES + 3 * j * PITCH;
            DoubleVector once = DoubleVector.fromArray(SPECIES, d, basis);
            DoubleVector twice = DoubleVector.fromArray(SPECIES, d, basis + PITCH);
            DoubleVector dx = DoubleVector.fromArray(SPECIES, d, row);
            DoubleVector dy = DoubleVector.fromArray(SPECIES, d, row + PITCH);
            DoubleVector dz = DoubleVector.fromArray(SPECIES, d, row + 2 * PITCH);
            x = twice.fma(dx, x);
            y = twice.fma(dy, y);
            z = twice.fma(dz, z);
            vx = once.fma(dx, vx);
            vy = once.fma(dy, vy);
            vz = once.fma(dz, vz);
        }
        DoubleVector span =
                DoubleVector.fromArray(SPECIES, d, time).sub(DoubleVector.fromArray(SPECIES, d, at + ARC_END));
        DoubleVector.fromArray(SPECIES, d, at + END + 3 * PITCH)
                .add(x)
                .fma(span, DoubleVector.fromArray(SPECIES, d, at + END))
                .intoArray(d, position);
        DoubleVector.fromArray(SPECIES, d, at + END + 4 * PITCH)
                .add(y)
                .fma(span, DoubleVector.fromArray(SPECIES, d, at + END + PITCH))
                .intoArray(d, position + PITCH);
        DoubleVector.fromArray(SPECIES, d, at + END + 5 * PITCH)
                .add(z)
                .fma(span, DoubleVector.fromArray(SPECIES, d, at + END + 2 * PITCH))
                .intoArray(d, position + 2 * PITCH);
        vx.fma(span, DoubleVector.fromArray(SPECIES, d, at + END + 3 * PITCH)).intoArray(d, velocity);
        vy.fma(span, DoubleVector.fromArray(SPECIES, d, at + END + 4 * PITCH)).intoArray(d, velocity + PITCH);
        vz.fma(span, DoubleVector.fromArray(SPECIES, d, at + END + 5 * PITCH)).intoArray(d, velocity + 2 * PITCH);
    }

    private static void prepareCorrection(double[] d, int at, int time) {
        DoubleVector span =
                DoubleVector.fromArray(SPECIES, d, time).sub(DoubleVector.fromArray(SPECIES, d, at + ARC_END));
        int last = at + BASIS + 3 * (NODES - 1) * PITCH;
        DoubleVector gain = span.mul(DoubleVector.fromArray(SPECIES, d, last + PITCH))
                .div(DoubleVector.fromArray(SPECIES, d, last + 2 * PITCH));
        DoubleVector x = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector y = x;
        DoubleVector z = x;
        for (int j = 0; j < NODES; j++) {
            int basis = at + BASIS + 3 * j * PITCH;
            int row = at + DIFFERENCES + 3 * j * PITCH;
            double beyond = j < PREDICTING ? 0 : 1;
            DoubleVector weight = span.mul(beyond)
                    .mul(DoubleVector.fromArray(SPECIES, d, basis + PITCH))
                    .sub(gain.mul(DoubleVector.fromArray(SPECIES, d, basis + 2 * PITCH)));
            x = weight.fma(DoubleVector.fromArray(SPECIES, d, row), x);
            y = weight.fma(DoubleVector.fromArray(SPECIES, d, row + PITCH), y);
            z = weight.fma(DoubleVector.fromArray(SPECIES, d, row + 2 * PITCH), z);
        }
        gain.intoArray(d, at + GAIN);
        x.intoArray(d, at + OFFSET);
        y.intoArray(d, at + OFFSET + PITCH);
        z.intoArray(d, at + OFFSET + 2 * PITCH);
    }
}
