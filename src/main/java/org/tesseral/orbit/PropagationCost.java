package org.tesseral.orbit;

import java.util.ArrayList;
import java.util.List;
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

    /** Seconds of one core. A term of the series takes about half as long with 512-bit vectors as with 256-bit ones. */
    private static final double PER_ORBIT = 4e-5;

    private static final double PER_STEP = 1.2e-7;
    private static final double PER_TERM = 2.5e-10;
    private static final double PER_SAMPLE = 3e-7;

    /**
     * A part of a propagation that is spent near one distance from the centre.
     *
     * @param radius that distance, in metres
     * @param sumSeconds the time that one direct sum of the field takes there
     */
    record Place(double radius, double evaluations, double sumSeconds) {}

    private PropagationCost() {}

    /** In seconds of one core. */
    static double of(InitialOrbit orbit, Dynamics dynamics) {
        double others = PER_STEP
                + dynamics.forces.stream().mapToDouble(ForceModel::cost).sum()
                + dynamics.settings.detectors().stream()
                        .mapToDouble(DetectorModel::cost)
                        .sum();
        double table = dynamics.plan == null ? Double.POSITIVE_INFINITY : dynamics.plan.evaluationSeconds();
        List<Place> places = places(orbit, dynamics);
        return PER_ORBIT
                + (places.isEmpty() ? 0 : PER_SAMPLE * dynamics.settings.span().samplesPerOrbit())
                + places.stream()
                        .mapToDouble(place -> place.evaluations() * (others + Math.min(table, place.sumSeconds())))
                        .sum();
    }

    /** It is empty for an orbit that cannot start. */
    static List<Place> places(InitialOrbit orbit, Dynamics dynamics) {
        InitialState start;
        try {
            start = StartCheck.of(orbit, dynamics.settings, dynamics.environment);
        } catch (BadInputException invalid) {
            return List.of();
        }
        PropagationSettings.Span span = dynamics.settings.span();
        double seconds = Math.abs(span.duration()) + Math.abs(span.transferFrom(start.epoch()));
        StepSizeControl.Resolution resolution = dynamics.resolution(new OrbitContext(start, 1, false));
        double[] state = start.state().toArray();
        double gm = dynamics.environment.gm;
        Elements k = Kepler.elements(state, gm);
        if (!(k.e() < 0.99 && k.a() > 0)) {
            // An escape spends nearly all its time far out, where it takes few steps.
            double speed = Vectors.norm(state[3], state[4], state[5]);
            return List.of(place(resolution, Math.sqrt(Vectors.dot(state, state)), speed, 1, seconds / 10, dynamics));
        }
        List<Place> places = new ArrayList<>();
        for (int place = 0; place < PLACES; place++) {
            double r = k.a() * (1 - k.e() * StrictMath.cos(Trig.TURN * place / PLACES));
            if (r > dynamics.environment.shape.semiMinorAxis()) {
                double speed = Math.sqrt(gm * (2 / r - 1 / k.a()));
                places.add(place(resolution, r, speed, k.e(), seconds * r / k.a() / PLACES, dynamics));
            }
        }
        return places;
    }

    private static Place place(
            StepSizeControl.Resolution resolution,
            double r,
            double speed,
            double e,
            double seconds,
            Dynamics dynamics) {
        PropagationSettings.Integration integration = dynamics.settings.integration();
        double degree = resolution.degreeAt(r);
        double order = Math.min(degree, integration.order());
        double perSecond = integration.integrator() instanceof Integrator.Rk4 rk4
                ? 4 / rk4.step()
                : resolution.stepsPerSecond(r, speed, e, Trig.TURN * dynamics.environment.turnsPerSecond());
        return new Place(r, seconds * perSecond, PER_TERM * (order + 2) * (degree + 2 - order / 2));
    }
}
