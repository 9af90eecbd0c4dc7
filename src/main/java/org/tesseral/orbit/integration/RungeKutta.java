package org.tesseral.orbit.integration;

import org.tesseral.orbit.environment.Lane;

/**
 * The classical fourth-order Runge–Kutta method with a fixed step, and the forces evaluated afresh at each stage. An arc
 * is the quintic through the position, velocity and acceleration at both ends of a step.
 */
public final class RungeKutta implements Stepper {
    private static final double[] NEXT_STAGE_AT = {0.5, 0.5, 1};
    private static final double[] WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

    private final double gm;
    private final double step;

    /** Position, velocity and acceleration at the two ends of the arc; the step under way starts from the second. */
    private final double[] first = new double[9];

    private final double[] last = new double[9];
    private final double[] end;
    private final double[] slope = new double[6];
    private final double[] meanSlope = new double[6];
    private final double[] trial;
    private long steps;
    private int stage;
    private double arcEnd;

    /** A negative step runs backwards. */
    public RungeKutta(double gm, double[] state, double step) {
        this.gm = gm;
        this.step = step;
        end = state.clone();
        trial = state.clone();
    }

    @Override
    public boolean advance(Lane lane) {
        double r2 = lane.radiusSquared();
        double central = -gm / (r2 * Math.sqrt(r2));
        System.arraycopy(trial, 3, slope, 0, 3);
        slope[3] = lane.ax + central * lane.x;
        slope[4] = lane.ay + central * lane.y;
        slope[5] = lane.az + central * lane.z;
        boolean arcReady = stage == 0 && steps > 0;
        if (stage == 0) {
            System.arraycopy(last, 0, first, 0, 9);
            System.arraycopy(trial, 0, end, 0, 6);
            System.arraycopy(trial, 0, last, 0, 6);
            System.arraycopy(slope, 3, last, 6, 3);
            arcEnd = steps * step;
        }
        boolean finalStage = stage == NEXT_STAGE_AT.length;
        double fraction = finalStage ? 1 : NEXT_STAGE_AT[stage];
        for (int i = 0; i < 6; i++) {
            meanSlope[i] = (stage == 0 ? 0 : meanSlope[i]) + WEIGHTS[stage] * slope[i];
            trial[i] = end[i] + fraction * step * (finalStage ? meanSlope[i] : slope[i]);
        }
        lane.moveTo((steps + fraction) * step, trial);
        steps += finalStage ? 1 : 0;
        stage = finalStage ? 0 : stage + 1;
        return arcReady;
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
        double s = 1 + (time - arcEnd) / step;
        for (int i = 0; i < 3; i++) {
            double c1 = first[3 + i] * step;
            double c2 = first[6 + i] * step * step / 2;
            // What the parabola from the start misses at the end, in position and its two derivatives.
            double p = last[i] - first[i] - c1 - c2;
            double v = last[3 + i] * step - c1 - 2 * c2;
            double a = last[6 + i] * step * step - 2 * c2;
            double c3 = 10 * p - 4 * v + a / 2;
            double c4 = 7 * v - 15 * p - a;
            double c5 = 6 * p - 3 * v + a / 2;
            state[i] = first[i] + s * (c1 + s * (c2 + s * (c3 + s * (c4 + s * c5))));
            state[3 + i] = (c1 + s * (2 * c2 + s * (3 * c3 + s * (4 * c4 + s * 5 * c5)))) / step;
        }
    }
}
