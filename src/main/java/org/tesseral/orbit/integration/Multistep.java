package org.tesseral.orbit.integration;

import java.util.Optional;
import org.tesseral.harmonics.Kernel;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.math.GaussLegendre;

/**
 * A multistep method for r″ = a with a varying step and one evaluation of the forces a step.
 *
 * <p>The acceleration is the polynomial through the last {@link #NODES} evaluations. The state is kept at the
 * <i>middle</i> of them, and is carried on over the middle interval, where the polynomial is by far at its best. The
 * polynomial is extrapolated only to predict the next place of evaluation, and the central term, which is all that
 * feels the prediction's error, is then corrected for it.
 *
 * <p>While the step changes smoothly, the evaluations add up as in the trapezoid rule, which sums a wave exactly unless
 * it is aliased. So short waves of the field need only two or three steps each, where a method that starts at full step
 * needs seven to get the start right. Here the first step is tiny, and the steps grow along a logistic curve.
 */
public final class Multistep implements Stepper {
    private static final int NODES = 12;

    /** Only the newest nodes predict, since each further one doubles the error that the shortest waves cause. */
    private static final int PREDICTING = 8;

    /** The first step is about this many times shorter than the full one. */
    private static final double FIRST_DIVISOR = 60;

    /** The excess of that divisor over 1 shrinks by this factor at each step. */
    private static final double EASING = 0.82;

    /** A correction above this share of the radius means that the method has lost the orbit. */
    private static final double LOST = 1e-2;

    /** Without the instruction, which the vector kernel vouches for, {@link Math#fma} is thousands of times slower. */
    private static final boolean FUSED = Kernel.best() == Kernel.VECTOR;

    private final double gm;
    private final double direction;
    private final boolean plansAhead;

    /** The nodes, newest first, and the acceleration's divided differences over them. */
    private final double[] times = new double[NODES];

    private final double[] dx = new double[NODES];
    private final double[] dy = new double[NODES];
    private final double[] dz = new double[NODES];
    private int nodes;

    private double[] start = new double[6];
    private double[] end;
    private double arcStart;
    private double arcEnd;

    /** Newton's basis from the arc's end to the next node: its integral over span, its double integral over span². */
    private final double[] once = new double[NODES];

    private final double[] twice = new double[NODES];
    private final double[] atNext = new double[NODES];

    /** An acceleration a at the next node puts that node at offset + gain · a from its predicted place. */
    private double gain;

    private double offsetX;
    private double offsetY;
    private double offsetZ;
    private double excess = FIRST_DIVISOR;

    /** The direction is 1 for forwards and −1 for backwards; planning ahead fills {@link Lane#steps}. */
    public Multistep(double gm, double[] state, double direction, boolean plansAhead) {
        this.plansAhead = plansAhead;
        this.gm = gm;
        this.direction = direction;
        end = state.clone();
    }

    @Override
    public boolean advance(Lane lane) {
        correctAndRecord(lane);
        boolean arcReady = nodes == NODES;
        if (arcReady) {
            double[] spare = start;
            start = end;
            end = spare;
            arcStart = arcEnd;
            arcEnd = times[NODES / 2 - 1];
            stateAt(arcEnd, end);
        }
        predict(lane, lane.time + (plansAhead ? plannedStep(lane) : freshStep(lane)));
        return arcReady;
    }

    private double freshStep(Lane lane) {
        double step = direction / (Math.sqrt(Math.sqrt(lane.stepLimit)) * (1 + excess));
        excess = excess > 1e-17 ? excess * EASING : 0;
        return step;
    }

    private double plannedStep(Lane lane) {
        double[] steps = lane.steps;
        do {
            steps[0] = steps[1];
            steps[1] = steps[2];
            steps[2] = freshStep(lane);
        } while (steps[0] == 0 && steps[2] != 0);
        return steps[0];
    }

    @Override
    public double arcEnd() {
        return arcEnd;
    }

    @Override
    public double[] endState() {
        return end;
    }

    /** Integrates the polynomial from the start of the arc, by the four-point Gauss rule. */
    @Override
    public void stateAt(double time, double[] state) {
        double span = time - arcStart;
        double meanX = 0;
        double meanY = 0;
        double meanZ = 0;
        double earlyX = 0;
        double earlyY = 0;
        double earlyZ = 0;
        // Each point goes with its mirror image, so that the two share every load.
        for (int i = 0; i < GaussLegendre.FOUR_NODES.length / 2; i++) {
            double before = span * GaussLegendre.FOUR_NODES[i];
            double after = span - before;
            double x1 = dx[NODES - 1];
            double y1 = dy[NODES - 1];
            double z1 = dz[NODES - 1];
            double x2 = x1;
            double y2 = y1;
            double z2 = z1;
            for (int j = NODES - 2; j >= 0; j--) {
                double offset = arcStart - times[j];
                x1 = madd(x1, offset + before, dx[j]);
                y1 = madd(y1, offset + before, dy[j]);
                z1 = madd(z1, offset + before, dz[j]);
                x2 = madd(x2, offset + after, dx[j]);
                y2 = madd(y2, offset + after, dy[j]);
                z2 = madd(z2, offset + after, dz[j]);
            }
            double weight = GaussLegendre.FOUR_WEIGHTS[i];
            double late = weight * GaussLegendre.FOUR_NODES[i];
            double early = weight - late;
            meanX += weight * (x1 + x2);
            meanY += weight * (y1 + y2);
            meanZ += weight * (z1 + z2);
            earlyX += early * x1 + late * x2;
            earlyY += early * y1 + late * y2;
            earlyZ += early * z1 + late * z2;
        }
        state[0] = start[0] + span * (start[3] + span * earlyX);
        state[1] = start[1] + span * (start[4] + span * earlyY);
        state[2] = start[2] + span * (start[5] + span * earlyZ);
        state[3] = start[3] + span * meanX;
        state[4] = start[4] + span * meanY;
        state[5] = start[5] + span * meanZ;
    }

    private void correctAndRecord(Lane lane) {
        double perR2 = 1 / lane.radiusSquared();
        double central = -gm * perR2 * Math.sqrt(perR2);
        double ax = lane.ax + central * lane.x;
        double ay = lane.ay + central * lane.y;
        double az = lane.az + central * lane.z;
        double shiftX = offsetX + gain * ax;
        double shiftY = offsetY + gain * ay;
        double shiftZ = offsetZ + gain * az;
        if (!((shiftX * shiftX + shiftY * shiftY + shiftZ * shiftZ) * perR2 < LOST * LOST)) {
            lane.fault = Optional.of("the forces change too fast for the integrator");
        }
        double radial = 3 * perR2 * (shiftX * lane.x + shiftY * lane.y + shiftZ * lane.z);
        addNode(
                lane.time,
                ax + central * (shiftX - radial * lane.x),
                ay + central * (shiftY - radial * lane.y),
                az + central * (shiftZ - radial * lane.z));
    }

    private void addNode(double time, double ax, double ay, double az) {
        double x = ax;
        double y = ay;
        double z = az;
        double newer = time;
        int kept = Math.min(nodes, NODES - 1);
        for (int j = 0; j < kept; j++) {
            double older = times[j];
            double perSpan = 1 / (time - older);
            double nextX = (x - dx[j]) * perSpan;
            double nextY = (y - dy[j]) * perSpan;
            double nextZ = (z - dz[j]) * perSpan;
            times[j] = newer;
            dx[j] = x;
            dy[j] = y;
            dz[j] = z;
            newer = older;
            x = nextX;
            y = nextY;
            z = nextZ;
        }
        times[kept] = newer;
        dx[kept] = x;
        dy[kept] = y;
        dz[kept] = z;
        nodes = kept + 1;
    }

    /** Puts the lane at the next node, and prepares the correction there. */
    private void predict(Lane lane, double time) {
        double span = time - arcEnd;
        integrateBasis(span);
        double x = 0;
        double y = 0;
        double z = 0;
        double vx = 0;
        double vy = 0;
        double vz = 0;
        for (int j = PREDICTING - 1; j >= 0; j--) {
            x = madd(twice[j], dx[j], x);
            y = madd(twice[j], dy[j], y);
            z = madd(twice[j], dz[j], z);
            vx = madd(once[j], dx[j], vx);
            vy = madd(once[j], dy[j], vy);
            vz = madd(once[j], dz[j], vz);
        }
        lane.time = time;
        lane.x = end[0] + span * (end[3] + span * x);
        lane.y = end[1] + span * (end[4] + span * y);
        lane.z = end[2] + span * (end[5] + span * z);
        lane.vx = end[3] + span * vx;
        lane.vy = end[4] + span * vy;
        lane.vz = end[5] + span * vz;

        // The next node adds the multiple of this basis polynomial that makes up its surprise.
        int changing = Math.min(nodes, NODES - 1);
        gain = span * span * twice[changing] / atNext[changing];
        x = 0;
        y = 0;
        z = 0;
        for (int j = NODES - 1; j >= 0; j--) {
            double weight = (j < PREDICTING ? 0 : span * span * twice[j]) - gain * atNext[j];
            x = madd(weight, dx[j], x);
            y = madd(weight, dy[j], y);
            z = madd(weight, dz[j], z);
        }
        offsetX = x;
        offsetY = y;
        offsetZ = z;
    }

    /** Fills {@link #once}, {@link #twice} and {@link #atNext}, by the six-point Gauss rule. */
    private void integrateBasis(double span) {
        double[] u = GaussLegendre.SIX_NODES;
        double p0 = GaussLegendre.SIX_WEIGHTS[0];
        double p1 = GaussLegendre.SIX_WEIGHTS[1];
        double p2 = GaussLegendre.SIX_WEIGHTS[2];
        double p3 = GaussLegendre.SIX_WEIGHTS[3];
        double p4 = GaussLegendre.SIX_WEIGHTS[4];
        double p5 = GaussLegendre.SIX_WEIGHTS[5];
        double u0 = u[0];
        double u1 = u[1];
        double u2 = u[2];
        double u3 = u[3];
        double u4 = u[4];
        double u5 = u[5];
        double last = 1;
        for (int j = 0; j < NODES; j++) {
            once[j] = (p0 + p5) + (p1 + p4) + (p2 + p3);
            twice[j] = madd(p0, u5, madd(p1, u4, p2 * u3)) + madd(p5, u0, madd(p4, u1, p3 * u2));
            atNext[j] = last;
            double offset = arcEnd - times[j];
            p0 *= offset + span * u0;
            p1 *= offset + span * u1;
            p2 *= offset + span * u2;
            p3 *= offset + span * u3;
            p4 *= offset + span * u4;
            p5 *= offset + span * u5;
            last *= offset + span;
        }
    }

    private static double madd(double a, double b, double c) {
        return FUSED ? Math.fma(a, b, c) : a * b + c;
    }
}
