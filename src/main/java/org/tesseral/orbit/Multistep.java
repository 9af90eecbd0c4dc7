package org.tesseral.orbit;

import java.util.Optional;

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
final class Multistep implements Stepper {
    private static final int NODES = 12;

    /** The first step is about this many times shorter than the full one. */
    private static final double FIRST_DIVISOR = 60;

    /** The excess of that divisor over 1 shrinks by this factor at each step. */
    private static final double EASING = 0.82;

    /** A correction above this share of the radius means that the method has lost the orbit. */
    private static final double LOST = 1e-2;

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
    private final double[] predicted = new double[6];

    /** The polynomial's acceleration at the next node, and how far a surprise there would move that node, in s². */
    private double expectedX;

    private double expectedY;
    private double expectedZ;
    private double gain;
    private double excess = FIRST_DIVISOR;

    /** The direction is 1 for forwards and −1 for backwards; planning ahead fills {@link Lane#steps}. */
    Multistep(double gm, double[] state, double direction, boolean plansAhead) {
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
        double step = direction / (Math.sqrt(Math.sqrt(lane.haste)) * (1 + excess));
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

    @Override
    public void stateAt(double time, double[] state) {
        integrate(arcStart, start, time, Gauss.FOUR_NODES, Gauss.FOUR_WEIGHTS, state);
    }

    private void correctAndRecord(Lane lane) {
        double perR2 = 1 / lane.radiusSquared();
        double central = -gm * perR2 * Math.sqrt(perR2);
        double ax = lane.ax + central * lane.x;
        double ay = lane.ay + central * lane.y;
        double az = lane.az + central * lane.z;
        double shiftX = gain * (ax - expectedX);
        double shiftY = gain * (ay - expectedY);
        double shiftZ = gain * (az - expectedZ);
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

    private void predict(Lane lane, double time) {
        integrate(arcEnd, end, time, Gauss.SIX_NODES, Gauss.SIX_WEIGHTS, predicted);
        lane.moveTo(time, predicted);
        double x = 0;
        double y = 0;
        double z = 0;
        for (int j = NODES - 1; j >= 0; j--) {
            double factor = time - times[j];
            x = x * factor + dx[j];
            y = y * factor + dy[j];
            z = z * factor + dz[j];
        }
        expectedX = x;
        expectedY = y;
        expectedZ = z;
        // The next node adds a multiple of the polynomial that vanishes at the nodes that stay.
        double span = time - arcEnd;
        double sum = 0;
        for (int i = 0; i < Gauss.SIX_NODES.length; i++) {
            sum += Gauss.SIX_WEIGHTS[i] * (1 - Gauss.SIX_NODES[i]) * vanishing(arcEnd + span * Gauss.SIX_NODES[i]);
        }
        gain = sum * span * span / vanishing(time);
    }

    private double vanishing(double time) {
        double product = 1;
        for (int j = 0; j < Math.min(nodes, NODES - 1); j++) {
            product *= time - times[j];
        }
        return product;
    }

    /** Carries a state from one time to another under the polynomial, by a Gauss rule. */
    private void integrate(double from, double[] state, double to, double[] points, double[] weights, double[] result) {
        double span = to - from;
        double meanX = 0;
        double meanY = 0;
        double meanZ = 0;
        double earlyX = 0;
        double earlyY = 0;
        double earlyZ = 0;
        for (int i = 0; i < points.length; i++) {
            double offset = span * points[i];
            double x = dx[NODES - 1];
            double y = dy[NODES - 1];
            double z = dz[NODES - 1];
            for (int j = NODES - 2; j >= 0; j--) {
                double factor = (from - times[j]) + offset;
                x = x * factor + dx[j];
                y = y * factor + dy[j];
                z = z * factor + dz[j];
            }
            double early = weights[i] * (1 - points[i]);
            meanX += weights[i] * x;
            meanY += weights[i] * y;
            meanZ += weights[i] * z;
            earlyX += early * x;
            earlyY += early * y;
            earlyZ += early * z;
        }
        result[0] = state[0] + span * (state[3] + span * earlyX);
        result[1] = state[1] + span * (state[4] + span * earlyY);
        result[2] = state[2] + span * (state[5] + span * earlyZ);
        result[3] = state[3] + span * meanX;
        result[4] = state[4] + span * meanY;
        result[5] = state[5] + span * meanZ;
    }
}
