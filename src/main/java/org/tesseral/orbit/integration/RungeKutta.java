package org.tesseral.orbit.integration;

import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.environment.Segment;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.VectorRows;

/**
 * The classical fourth-order Runge–Kutta method with a fixed step, and the forces evaluated afresh at each stage. A step is
 * interpolated by the quintic through the position, velocity and acceleration at both ends of a step.
 */
public final class RungeKutta implements Stepper {
    private static final double[] NEXT_STAGE_AT = {0.5, 0.5, 1};
    private static final double[] WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

    private final OrbitLanes orbits;
    private final double stepLength;
    private final LaneObjects<Stages> stages;

    /** The time and the state at the end of the interpolators. */
    private final LaneRow ends;

    /** The step is in seconds; a verifying propagation takes half of it. */
    public RungeKutta(OrbitLanes orbits, double step) {
        this.orbits = orbits;
        stepLength = step;
        stages = orbits.lanes.newObjects();
        ends = orbits.lanes.newRows(7);
        VectorRows whole = orbits.acceleration()
                .plus(orbits.position.times(orbits.perRadius.cubed().times(-orbits.environment.gm)))
                .stored();
        orbits.lanes.forEach(lane -> stages.get(lane).advance(lane, whole));
    }

    @Override
    public StepInterpolator admit(int lane) {
        OrbitContext orbit = orbits.orbits.get(lane);
        stages.set(lane, new Stages(orbit.segment, orbit.direction * stepLength / (orbit.verifying ? 2 : 1)));
        return stages.get(lane);
    }

    @Override
    public boolean takeStep(int lane) {
        return stages.get(lane).stepReady;
    }

    @Override
    public void detach(int lane) {
        // The stages already hold their own copy of the step.
    }

    @Override
    public LaneRow end() {
        return ends;
    }

    /** One orbit's way through its steps. */
    private final class Stages implements StepInterpolator {
        private final double startTime;
        private final double step;

        /** Position, velocity and acceleration at the two ends of the step; the step under way starts from the second. */
        private final double[] first = new double[9];

        private final double[] last = new double[9];
        private final double[] end;
        private final double[] slope = new double[6];
        private final double[] meanSlope = new double[6];
        private final double[] trial;
        private long steps;
        private int stage;
        private double endTime;

        private boolean stepReady;

        Stages(Segment segment, double step) {
            this.step = step;
            startTime = segment.time();
            end = segment.state().toArray();
            trial = end.clone();
        }

        void advance(int lane, VectorRows acceleration) {
            System.arraycopy(trial, 3, slope, 0, 3);
            acceleration.get(lane, slope, 3);
            stepReady = stage == 0 && steps > 0;
            if (stage == 0) {
                System.arraycopy(last, 0, first, 0, 9);
                System.arraycopy(trial, 0, end, 0, 6);
                System.arraycopy(trial, 0, last, 0, 6);
                System.arraycopy(slope, 3, last, 6, 3);
                endTime = startTime + steps * step;
                ends.set(lane, endTime);
                ends.row(1).set(lane, end, 0, end.length);
            }
            boolean finalStage = stage == NEXT_STAGE_AT.length;
            double fraction = finalStage ? 1 : NEXT_STAGE_AT[stage];
            for (int i = 0; i < 6; i++) {
                meanSlope[i] = (stage == 0 ? 0 : meanSlope[i]) + WEIGHTS[stage] * slope[i];
                trial[i] = end[i] + fraction * step * (finalStage ? meanSlope[i] : slope[i]);
            }
            orbits.moveTo(lane, startTime + (steps + fraction) * step, trial);
            steps += finalStage ? 1 : 0;
            stage = finalStage ? 0 : stage + 1;
        }

        @Override
        public void stateAt(double time, double[] state) {
            double s = 1 + (time - endTime) / step;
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
}
