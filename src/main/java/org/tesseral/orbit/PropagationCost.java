package org.tesseral.orbit;

import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.StepSizeControl;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;

/** An estimate of the work in a propagation, from the steps and degrees that a few places round its first orbit ask for. */
final class PropagationCost {
    private static final int PLACES = 8;

    /** Seconds, on a core with 512-bit vectors. */
    private static final double PER_ORBIT = 4e-5;

    private static final double PER_STEP = 1.2e-7;
    private static final double PER_TERM = 1.5e-10;

    private static final double PER_SAMPLE = 3e-7;

    private PropagationCost() {}

    /** In seconds of one core. */
    static double of(InitialOrbit orbit, Dynamics dynamics) {
        PropagationSettings settings = dynamics.settings;
        try {
            InitialState initialState = StartCheck.of(orbit, settings, dynamics.environment);
            double transfer = settings.span().transferFrom(initialState.epoch());
            double seconds = Math.abs(settings.span().duration()) + Math.abs(transfer);
            return PER_ORBIT
                    + PER_SAMPLE * settings.span().samplesPerOrbit()
                    + seconds * perSecond(initialState, dynamics);
        } catch (BadInputException invalid) {
            return PER_ORBIT;
        }
    }

    private static double perSecond(InitialState start, Dynamics dynamics) {
        StepSizeControl.Resolution resolution = dynamics.resolution(new OrbitContext(start, 1, false));
        double[] state = start.state().toArray();
        double gm = dynamics.environment.gm;
        Elements k = Kepler.elements(state, gm);
        if (!(k.e() < 0.99 && k.a() > 0)) {
            // An escape spends nearly all its time far out.
            return perSecond(
                            resolution,
                            Math.sqrt(Vectors.dot(state, state)),
                            Vectors.norm(state[3], state[4], state[5]),
                            1,
                            dynamics)
                    / 10;
        }
        double sum = 0;
        for (int place = 0; place < PLACES; place++) {
            double r = k.a() * (1 - k.e() * StrictMath.cos(Trig.TURN * place / PLACES));
            if (r > dynamics.environment.shape.semiMinorAxis()) {
                sum += r / k.a() * perSecond(resolution, r, Math.sqrt(gm * (2 / r - 1 / k.a())), k.e(), dynamics);
            }
        }
        return sum / PLACES;
    }

    private static double perSecond(
            StepSizeControl.Resolution resolution, double r, double speed, double e, Dynamics dynamics) {
        PropagationSettings settings = dynamics.settings;
        double degree = resolution.degreeAt(r);
        double order = Math.min(degree, settings.integration().order());
        double evaluations = settings.integration().integrator() instanceof Integrator.Rk4 rk4
                ? 4 / rk4.step()
                : resolution.stepsPerSecond(r, speed, e, Trig.TURN * dynamics.environment.turnsPerSecond());
        return evaluations
                * (PER_STEP
                        + PER_TERM * (order + 2) * (degree + 2 - order / 2)
                        + dynamics.forces.stream().mapToDouble(ForceModel::cost).sum()
                        + settings.detectors().stream()
                                .mapToDouble(DetectorModel::cost)
                                .sum());
    }
}
