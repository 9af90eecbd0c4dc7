package org.tesseral.orbit;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.OrbitSummary.Status;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.Segment;
import org.tesseral.orbit.events.Action;
import org.tesseral.orbit.events.Detector;
import org.tesseral.orbit.events.Findings;
import org.tesseral.orbit.events.Step;
import org.tesseral.orbit.events.StepEnds;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.integration.StepInterpolator;
import org.tesseral.orbit.integration.StepSizeControl;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.State;

/**
 * One orbit from its start to its end, as a list of segments. It shows the eventful steps to its detectors, carries out
 * their actions, takes the samples, and makes the summary.
 */
final class Propagation {

    /** A detector's row takes the memory of about so many samples. */
    private static final int SAMPLES_PER_EVENT = 5;

    final OrbitContext orbit;

    private final LaneDynamics lanes;
    private final PropagationSettings settings;
    private final EnvironmentTables environment;
    private final double duration;
    private final OptionalDouble spacing;
    private final boolean transfer;
    private StepSizeControl.Resolution resolution;
    private final Step step;
    private final Sampler sampler;
    private final List<Detector> detectors;
    private final List<Segment> segments = new ArrayList<>();
    private final ArrayDeque<OrbitSink.Event> rows = new ArrayDeque<>();

    /** How far the trajectory is known, in seconds, and the state there at the end of a segment. */
    private double reached;

    private double[] finalState;
    private final double[] next = new double[3];
    private @Nullable Status ending;
    private Action.@Nullable Stop stop;
    private boolean restarting;
    private boolean sampling;

    /** How many times the forces were evaluated in the earlier segments, and in this one. */
    private long earlierEvaluations;

    private long evaluations;

    /**
     * Opens a new lane for a propagation of so many seconds. A transfer only brings an orbit to the job's common epoch.
     * Neither it nor a verification gives samples or rows.
     */
    Propagation(LaneDynamics lanes, OrbitContext orbit, double duration, boolean transfer) {
        boolean recorded = !transfer && !orbit.verifying;
        this.lanes = lanes;
        this.orbit = orbit;
        this.duration = duration;
        this.transfer = transfer;
        settings = lanes.dynamics.settings;
        environment = lanes.dynamics.environment;
        Double sample = settings.span().sample();
        spacing = recorded && sample != null
                ? OptionalDouble.of(Math.copySign(sample, orbit.direction))
                : OptionalDouble.empty();
        finalState = orbit.start.state().toArray();
        resolution = lanes.dynamics.resolution(orbit);
        step = new Step(orbit, lanes.ends, openLane(), (table, row) -> rows.add(new OrbitSink.Event(table, row)));
        Instant epoch = orbit.start.epoch();
        sampler = new Sampler(
                epoch,
                step.orientation,
                environment.axes(settings.frames().output(), epoch),
                new GeodeticConverter(environment.shape));
        // Each detector sees the step as the earlier ones have cut it, so those that record come last.
        detectors = Stream.concat(transfer ? Stream.empty() : lanes.jobEvents.stream(), lanes.standardEvents.stream())
                .filter(event -> recorded || event.acts())
                .sorted(Comparator.comparing(event -> !event.acts()))
                .map(event -> event.detector().apply(step))
                .toList();
        beginSegment();
    }

    private StepInterpolator openLane() {
        int lane = lanes.orbits.admit(orbit);
        lanes.control.admit(lane, resolution, transfer ? duration : 0);
        return lanes.stepper.admit(lane);
    }

    private void beginSegment() {
        segments.add(orbit.segment);
        Optional<Action> first = Optional.empty();
        for (Detector detector : detectors) {
            Optional<Action> action = detector.begin(reached, finalState);
            first = first.or(() -> action);
        }
        if (first.isPresent()) {
            take(first.get());
        } else if (Math.abs(reached) >= Math.abs(duration)) {
            ending = Status.COMPLETED;
        }
        sampling = ending != null && spacing.isPresent();
    }

    /** Whether an event has ended a segment, and all the samples of that segment are taken. */
    boolean needsRestart() {
        return restarting && !sampling;
    }

    /** Opens a new lane for the next segment. */
    void restart() {
        restarting = false;
        earlierEvaluations += evaluations;
        evaluations = 0;
        resolution = lanes.dynamics.resolution(orbit);
        step.restart(openLane());
        beginSegment();
    }

    private void take(Action action) {
        if (action instanceof Action.Restart restart) {
            orbit.segment =
                    restart.change().apply(new Segment(reached, State.of(finalState), orbit.segment.spacecraft()));
            finalState = orbit.segment.state().toArray();
            restarting = true;
        } else {
            stop = (Action.Stop) action;
            ending = stop.impact() ? Status.IMPACTED : Status.COMPLETED;
        }
    }

    /** Whether it can take another step, if it may hold so many samples. */
    boolean needsForces(int room) {
        return !sampling && !restarting && ending == null && rows.size() * SAMPLES_PER_EVENT < room;
    }

    boolean isOver() {
        return !sampling && ending != null;
    }

    /** The memory that waits to be delivered, in samples. */
    int held() {
        return sampler.held() + rows.size() * SAMPLES_PER_EVENT;
    }

    /** Hands over what is held; before the end, only the samples that fill their chunks. */
    void deliver(OrbitSink sink, boolean all) {
        sampler.deliver(sink, all);
        while (!rows.isEmpty()) {
            sink.event(rows.remove());
        }
    }

    /** Takes in the step that its lane has made. It need not be told of uneventful ones. */
    void advance(int lane) {
        evaluations = (long) lanes.orbits.evaluations.get(lane);
        boolean finished = lanes.stepper.takeStep(lane);
        double end = lanes.ends.time.atEnd().get(lane);
        reached = lanes.ends.time.atStart().get(lane);
        lanes.orbits.position.get(lane, next, 0);
        if (!Double.isFinite(next[0] + next[1] + next[2])
                || (finished && Math.abs(end - reached) <= StepEnds.STALLED * Math.abs(reached))) {
            orbit.fail("the integration broke down");
        }
        if (orbit.fault().isPresent()) {
            ending = Status.FAILED;
        } else if (finished) {
            step.take(lane);
            if (Math.abs(end) > Math.abs(duration)) {
                step.cutAt(duration);
            }
            followStep();
            sampling = spacing.isPresent();
            lanes.due.set(lane, Math.min(Math.abs(duration), nextSample()));
        }
    }

    private void followStep() {
        Action first = null;
        for (int i = 0; i < detectors.size(); i++) {
            Optional<Action> action = detectors.get(i).follow();
            if (action.isPresent()) {
                first = action.get();
                step.cutAt(first.time());
            }
        }
        reached = step.end();
        if (first != null) {
            finalState = step.stateAt(reached).clone();
            take(first);
        } else if (reached == duration) {
            finalState = step.stateAt(reached).clone();
            ending = Status.COMPLETED;
        }
    }

    /** In seconds from the epoch, either way. */
    private double nextSample() {
        double apart = Math.abs(spacing.orElse(0));
        return apart == 0 ? Double.POSITIVE_INFINITY : apart * Sampler.regularSamples(Math.abs(reached), apart);
    }

    /** Takes the samples that are due, unless so many are held first. */
    void sample(int room) {
        if (sampling && sampler.takeUntil(step, reached, spacing.getAsDouble(), room)) {
            sampling = false;
            if (ending != null) {
                sampler.keep(reached, finalState);
            }
        }
    }

    /** On the inertial axes, at the end of a propagation that did not fail. */
    Optional<State> finalState() {
        return ending == Status.FAILED ? Optional.empty() : Optional.of(State.of(finalState));
    }

    /** Where a propagation that completed leaves the orbit, as the start of another at this date. */
    Optional<InitialState> onward(Instant epoch) {
        InitialState start = orbit.start;
        Elements elements =
                environment.axes(settings.frames().initial(), epoch).elements(0, finalState, environment.gm);
        return ending != Status.COMPLETED
                ? Optional.empty()
                : Optional.of(new InitialState(
                        start.name(),
                        epoch,
                        State.of(finalState),
                        elements,
                        start.spacecraft(),
                        start.draw(),
                        start.drawKey()));
    }

    /** Of a propagation that is over. */
    OrbitSummary summary() {
        Status status = Objects.requireNonNull(ending);
        Optional<OrbitSummary.Outcome> outcome = status == Status.FAILED ? Optional.empty() : Optional.of(outcome());
        return new OrbitSummary(
                orbit.start.name(),
                status,
                outcome.map(end -> message(end.last()))
                        .orElseGet(() -> orbit.fault().orElseThrow() + " soon after " + Math.round(reached) + " s"),
                orbit.start.epoch(),
                orbit.start.spacecraft(),
                Optional.of(orbit.start.elements()),
                outcome,
                Optional.empty());
    }

    private String message(OrbitSample last) {
        return stop != null
                ? stop.message().apply(last)
                : environment
                        .gapAt(last.time())
                        .map(gap -> "the end " + gap + "; its nearest values were held")
                        .orElse("");
    }

    private OrbitSummary.Outcome outcome() {
        OrbitSample last = sampler.describe(reached, finalState);

        return new OrbitSummary.Outcome(
                last,
                environment
                        .axes(settings.frames().output(), orbit.start.epoch())
                        .elements(reached, finalState, environment.gm),
                settings.perturbations().chosen().isEmpty() && segments.size() == 1
                        ? OptionalDouble.of(jacobiDrift())
                        : OptionalDouble.empty(),
                earlierEvaluations + evaluations,
                List.copyOf(segments),
                new Findings(detectors.stream()
                        .flatMap(detector -> detector.finish(last, finalState).stream())
                        .toList()));
    }

    private double jacobiDrift() {
        double before = jacobi(0, orbit.start.state().toArray());
        return (jacobi(reached, finalState) - before) / Math.abs(before);
    }

    /** v²/2 − V − ω·(r × v), with the spin ω of the start, so that precession does not count as drift. */
    private double jacobi(double time, double[] state) {
        double[] spin = new double[3];
        step.orientation.spin(0, spin);
        double[] toBody = new double[9];
        step.orientation.toBody(time, toBody);
        double[] position = new double[3];
        Vectors.rotate(toBody, state, position);
        double r = Math.sqrt(Vectors.dot(state, state));
        double speed = Vectors.norm(state[3], state[4], state[5]);
        return speed * speed / 2
                - environment.gm / r
                - lanes.gravity.potential(
                        position, lanes.dynamics.zonal ? environment.model.degree() : resolution.degreeAt(r))
                - Vectors.dot(spin, Vectors.angularMomentum(state));
    }
}
