package org.tesseral.orbit;

import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.StepSizeControl;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.time.LeapSeconds;

/** An estimate of the work in a flight, from the steps and degrees that a few places round its first orbit ask for. */
final class PropagationCost {
    private static final int PLACES = 8;

    /** Seconds, on a core with 512-bit vectors. */
    private static final double PER_ORBIT = 4e-5;

    private static final double PER_STEP = 2e-7;
    private static final double PER_TERM = 1.5e-10;

    private static final double PER_SAMPLE = 3e-7;

    private PropagationCost() {}

    /** In seconds of one core. */
    static double of(InitialOrbit orbit, Dynamics dynamics) {
        PropagationSettings settings = dynamics.settings;
        try {
            InitialState initialState = StartCheck.of(orbit, dynamics);
            double transfer = settings.commonEpoch() == null
                    ? 0
                    : LeapSeconds.secondsBetween(initialState.epoch(), settings.epoch());
            double flown = Math.abs(settings.duration()) + Math.abs(transfer);
            return PER_ORBIT + PER_SAMPLE * settings.samplesPerOrbit() + flown * perSecond(initialState, dynamics);
        } catch (StartCheck.Refusal invalid) {
            return PER_ORBIT;
        }
    }

    private static double perSecond(InitialState initialState, Dynamics dynamics) {
        Lane lane = new Lane(dynamics.environment, initialState);
        StepSizeControl control = dynamics.newControl(initialState.state().toArray());
        lane.orientation.toBody(0, lane.toBody);
        Elements k = Kepler.elements(initialState.state().toArray(), dynamics.gm);
        if (!(k.e() < 0.99 && k.a() > 0)) {
            // An escape spends nearly all its time far out.
            return perSecond(lane, control, dynamics) / 10;
        }
        double sum = 0;
        for (int place = 0; place < PLACES; place++) {
            double eccentric = Trig.TURN * place / PLACES;
            double mean = Math.toDegrees(eccentric - k.e() * StrictMath.sin(eccentric));
            lane.moveTo(
                    0, Kepler.state(new Elements(k.a(), k.e(), k.i(), 0, 0, mean, Elements.Anomaly.MEAN), dynamics.gm));
            if (Math.sqrt(lane.radiusSquared()) > dynamics.shape.semiMinorAxis()) {
                sum += (1 - k.e() * StrictMath.cos(eccentric)) * perSecond(lane, control, dynamics);
            }
        }
        return sum / PLACES;
    }

    private static double perSecond(Lane lane, StepSizeControl control, Dynamics dynamics) {
        PropagationSettings settings = dynamics.settings;
        double r = Math.sqrt(lane.radiusSquared());
        double degree = control.degreeAt(r);
        double order = Math.min(degree, settings.order());
        double evaluations = settings.integrator() instanceof Integrator.Rk4 rk4
                ? 4 / rk4.step()
                : Math.sqrt(Math.sqrt(control.stepLimit(lane, r)));

        return evaluations
                * (PER_STEP
                        + PER_TERM * (order + 2) * (degree + 2 - order / 2)
                        + dynamics.forces.stream().mapToDouble(ForceModel::cost).sum());
    }
}
