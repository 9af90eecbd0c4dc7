package org.tesseral.orbit;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.orbit.OrbitSummary.Status;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.events.EclipseDetector;
import org.tesseral.orbit.events.HeightDetector;
import org.tesseral.orbit.events.Lighting;
import org.tesseral.orbit.events.NodeDetector;
import org.tesseral.orbit.forces.Force;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.Gravity;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.integration.StepSizeControl;
import org.tesseral.orbit.integration.Stepper;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.State;

/** One orbit from its start to its end: its integrator, its samples, and the detectors that make its summary. */
final class Propagation {
    /** An arc shorter than this share of the time flown is lost in that time's rounding. */
    private static final double STALLED = 1e-14;

    final Lane lane;
    final Sampler sampler;

    private final Dynamics dynamics;
    private final InitialState initialState;
    private final double duration;
    private final OptionalDouble spacing;
    private final Stepper stepper;
    private final StepSizeControl control;
    private final List<Force> attractions;
    private final List<Force> otherForces;
    private final BodyOrientation orientation;
    private final HeightDetector heights;
    private final NodeDetector nodes;
    private final Optional<EclipseDetector> eclipses;

    /** How far the trajectory is known, and the state there once that is the end. */
    private double reached;

    private final double[] finalState;
    private Optional<Status> ending = Optional.empty();
    private boolean sampling;
    private long evaluations;

    /** A flight of so many seconds, with samples at a spacing in seconds if there is one. */
    Propagation(Dynamics dynamics, InitialState initialState, double duration, OptionalDouble spacing) {
        this.dynamics = dynamics;
        this.initialState = initialState;
        this.duration = duration;
        this.spacing = spacing;
        EnvironmentTables environment = dynamics.environment;
        double[] state = initialState.state().toArray();
        finalState = state.clone();
        lane = new Lane(environment, initialState);
        control = dynamics.newControl(state);
        attractions = dynamics.start(ForceModel.Stage.ATTRACTION, lane);
        otherForces = dynamics.start(ForceModel.Stage.OTHER, lane);
        stepper = dynamics.newStepper(state, duration < 0 ? -1 : 1);
        // The detectors trail the forces by some steps, and keep their own place in the tables.
        orientation = environment.orientation(initialState.epoch());
        GeodeticConverter geodetic = new GeodeticConverter(dynamics.shape);
        sampler = new Sampler(
                initialState.epoch(),
                orientation,
                environment.axes(dynamics.settings.outputFrame(), initialState.epoch()),
                geodetic);
        heights = new HeightDetector(stepper, orientation, geodetic, dynamics.floor());
        heights.include(sampler.describe(0, state).height());
        nodes = new NodeDetector(stepper, orientation, environment, duration >= 0);
        nodes.begin(state);
        eclipses = dynamics.aboutEarth()
                ? Optional.of(new EclipseDetector(stepper, orientation, environment.sun.from(lane.epoch), state))
                : Optional.empty();
        if (heights.startsDown(state, duration < 0 ? -1 : 1)) {
            ending = Optional.of(Status.IMPACTED);
        } else if (duration == 0) {
            ending = Optional.of(Status.COMPLETED);
        }
        sampling = ending.isPresent() && spacing.isPresent();
    }

    /** Whether the lane is waiting for its acceleration. */
    boolean needsForces() {
        return !sampling && ending.isEmpty();
    }

    boolean isOver() {
        return !sampling && ending.isPresent();
    }

    /** Readies the lane for the forces, and gives the degree of the field that counts there. */
    int prepare() {
        lane.prepare();
        double r = Math.sqrt(lane.radiusSquared());
        lane.stepLimit += control.stepLimit(lane, r);
        return control.degreeAt(r);
    }

    /** Adds the other forces to the field's, and moves on. */
    void advance() {
        attractions.forEach(Force::add);
        lane.attraction[0] = lane.ax;
        lane.attraction[1] = lane.ay;
        lane.attraction[2] = lane.az;
        otherForces.forEach(Force::add);
        evaluations++;
        boolean arcReady = stepper.advance(lane);
        if (!(lane.radiusSquared() < Double.POSITIVE_INFINITY) || (arcReady && hasStalled())) {
            lane.fault = lane.fault.or(() -> Optional.of("the integration broke down"));
        }
        if (lane.fault.isPresent()) {
            ending = Optional.of(Status.FAILED);
        } else if (arcReady) {
            followArc();
            sampling = spacing.isPresent();
        }
    }

    /** Takes the samples that are due, unless so many are held first. */
    void sample(int room) {
        if (sampling && sampler.takeUntil(stepper, reached, Math.copySign(spacing.getAsDouble(), duration), room)) {
            sampling = false;
            if (ending.isPresent()) {
                sampler.keep(reached, finalState);
            }
        }
    }

    private boolean hasStalled() {
        return Math.abs(stepper.arcEnd() - reached) <= STALLED * Math.abs(reached);
    }

    private void followArc() {
        reached = stepper.arcEnd();
        double[] state = stepper.endState();
        if (Math.abs(reached) >= Math.abs(duration)) {
            state = endAt(duration, Status.COMPLETED);
        }
        heights.follow(reached, state);
        if (heights.impact().isPresent()) {
            state = endAt(heights.impact().getAsDouble(), Status.IMPACTED);
        }
        nodes.follow(reached, state);
        if (eclipses.isPresent()) {
            eclipses.get().follow(reached, state);
        }
    }

    private double[] endAt(double time, Status status) {
        reached = time;
        ending = Optional.of(status);
        stepper.stateAt(time, finalState);
        return finalState;
    }

    /** Where a flight that completed leaves the orbit, as the start of another at this date. */
    Optional<InitialState> onward(Instant epoch) {
        Elements elements =
                dynamics.environment.axes(dynamics.settings.frame(), epoch).elements(0, finalState, dynamics.gm);
        return ending.filter(Status.COMPLETED::equals)
                .map(completed -> new InitialState(
                        initialState.name(), epoch, State.of(finalState), elements, initialState.spacecraft()));
    }

    /** Of a flight that is over. */
    OrbitSummary summary(Gravity gravity) {
        Status status = ending.orElseThrow();
        Optional<OrbitSummary.Outcome> outcome =
                status == Status.FAILED ? Optional.empty() : Optional.of(outcome(gravity));
        return new OrbitSummary(
                initialState.name(),
                status,
                outcome.map(flown -> message(status, flown.last()))
                        .orElseGet(() -> lane.fault.orElseThrow() + " soon after " + Math.round(reached) + " s"),
                initialState.epoch(),
                initialState.spacecraft(),
                Optional.of(initialState.elements()),
                outcome);
    }

    private String message(Status status, OrbitSample last) {
        if (status == Status.COMPLETED) {
            return dynamics.environment
                    .gapAt(last.time())
                    .map(gap -> "the end " + gap + "; its nearest values were held")
                    .orElse("");
        }
        return String.format(
                Locale.ROOT,
                "%s at %s, latitude %.3f, longitude %.3f",
                dynamics.floor() > 0 ? "re-entered (80 km high)" : "reached the surface",
                last.time(),
                last.lat(),
                last.lon());
    }

    private OrbitSummary.Outcome outcome(Gravity gravity) {
        double[] initial = initialState.state().toArray();
        OrbitSample last = sampler.describe(reached, finalState);
        heights.include(last.height());
        return new OrbitSummary.Outcome(
                last,
                dynamics.environment
                        .axes(dynamics.settings.outputFrame(), initialState.epoch())
                        .elements(reached, finalState, dynamics.gm),
                heights.lowest(),
                heights.highest(),
                nodes.nodes(),
                dynamics.settings.forces().isEmpty()
                        ? OptionalDouble.of(jacobiDrift(gravity, initial))
                        : OptionalDouble.empty(),
                eclipses.map(detector -> new Lighting(
                        detector.fraction(reached),
                        detector.longest(reached),
                        nodes.localTime(lane.epoch, 0, initial),
                        nodes.localTime(lane.epoch, reached, finalState))),
                evaluations);
    }

    private double jacobiDrift(Gravity gravity, double[] initial) {
        double before = jacobi(gravity, 0, initial);
        return (jacobi(gravity, reached, finalState) - before) / Math.abs(before);
    }

    /** v²/2 − V − ω·(r × v), with the spin ω of the start, so that precession does not count as drift. */
    private double jacobi(Gravity gravity, double time, double[] state) {
        double[] spin = new double[3];
        orientation.spin(0, spin);
        double[] toBody = new double[9];
        orientation.toBody(time, toBody);
        double[] position = new double[3];
        Vectors.rotate(toBody, state, position);
        double r = Math.sqrt(Vectors.dot(state, state));
        double speed = Vectors.norm(state[3], state[4], state[5]);
        return speed * speed / 2
                - dynamics.gm / r
                - gravity.potential(position, control.degreeAt(r))
                - Vectors.dot(spin, Vectors.angularMomentum(state));
    }
}
