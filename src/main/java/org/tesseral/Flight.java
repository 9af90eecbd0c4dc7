package org.tesseral;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobRequest;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.engine.LocalRun;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.io.IoWork;
import org.tesseral.job.orbits.OrbitJob;
import org.tesseral.job.orbits.OrbitJobs;
import org.tesseral.job.orbits.PropagationOptions;
import org.tesseral.job.orbits.RotationOptions;
import org.tesseral.options.Caller;
import org.tesseral.options.Options;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.text.Refusal;

/**
 * How orbits are to be propagated through a model. The defaults are those of the {@code orbits} command, except that every
 * degree of the model is used.
 */
public final class Flight extends JobRequest {
    /** An orbit's samples are held as objects, and this many take about 500 MB. */
    private static final long MOST_SAMPLES = 2_000_000;

    private final Model model;
    private final Options options;

    /** Made at first use, since one option may make sense only with a later one. */
    private @Nullable Propagator propagator;

    private Flight(Model model, Options options) {
        this.model = model;
        this.options = options;
    }

    /** One day from 2000-01-01T00:00:00Z in GCRF under gravity alone, to 1 cm, with a sample each minute. */
    public static Flight of(Model model) {
        return new Flight(model, JobTypes.ORBITS.options());
    }

    /** With any option of {@code orbits}, named without its dashes. One for the model loads it again. */
    public Flight with(String name, String value) {
        Options more = Caller.JAVA.call(() -> options.with(name, value));
        boolean ofModel = options.named(name)
                .filter(option -> !option.equals(ModelOptions.EPOCH)
                        && ModelOptions.GROUP.options().contains(option))
                .isPresent();
        return new Flight(ofModel ? model.with(name, value) : model, more);
    }

    /** With this UTC date for the start. */
    public Flight withEpoch(Instant epoch) {
        return with("epoch", epoch.toString()).checked();
    }

    /** With this length in seconds; negative runs backwards. */
    public Flight withDuration(double seconds) {
        return with("duration", Double.toString(seconds)).checked();
    }

    /** With samples this many seconds apart. The first and the last instant are always sampled. */
    public Flight withSample(double seconds) {
        return with("sample", Double.toString(seconds)).checked();
    }

    /** With this position error, in metres, aimed at after one day. */
    public Flight withTolerance(double metres) {
        return with("tolerance", Double.toString(metres)).checked();
    }

    /** With starts and samples in {@code gcrf}, {@code eme2000}, {@code tod}, {@code teme} or {@code itrf}. */
    public Flight withFrame(String name) {
        return with("frame", name);
    }

    /** With these forces beside gravity, named as in {@code --forces}. */
    public Flight withForces(String... names) {
        return with("forces", names.length == 0 ? "none" : String.join(",", names));
    }

    /** With this mass in kg, area in m², and coefficients of drag and of radiation pressure. */
    public Flight withSpacecraft(double mass, double area, double cd, double cr) {
        return with("mass", Double.toString(mass))
                .with("area", Double.toString(area))
                .with("cd", Double.toString(cd))
                .with("cr", Double.toString(cr));
    }

    /** With the Earth's orientation from an IERS finals2000A or C04 file. */
    public Flight withEop(String file) {
        return withoutRotation().with("eop", file);
    }

    /** With the body turning about z at this many degrees a second, from this angle in degrees at the epoch. */
    public Flight withUniformRotation(double rate, double primeMeridian) {
        return withoutRotation()
                .with("rotation-rate", Double.toString(rate))
                .with("prime-meridian", Double.toString(primeMeridian));
    }

    /** Propagates from osculating elements: the semi-major axis in metres, and the angles in degrees. */
    public Trajectory fromElements(double a, double e, double i, double raan, double argp, double trueAnomaly) {
        return propagate(new Elements(a, e, i, raan, argp, trueAnomaly, Elements.Anomaly.TRUE));
    }

    /** Propagates from a position in metres and a velocity in metres per second. */
    public Trajectory fromState(double x, double y, double z, double vx, double vy, double vz) {
        return propagate(new State(x, y, z, vx, vy, vz));
    }

    /** Propagates many orbits side by side on all cores, each from a row of the six numbers that the method above takes. */
    public Result fromStates(double[][] states) {
        return propagate(starts(states, row -> new State(row[0], row[1], row[2], row[3], row[4], row[5])));
    }

    /** The same from rows of a, e, i, raan, argp and the true anomaly. */
    public Result fromElements(double[][] elements) {
        return propagate(starts(
                elements, row -> new Elements(row[0], row[1], row[2], row[3], row[4], row[5], Elements.Anomaly.TRUE)));
    }

    /** Runs the {@code orbits} job on all cores, without Spark, for the sweep or the {@code input} of the options. */
    public Result orbits() {
        Options chosen = optionsFor(JobTypes.ORBITS);
        return run(chosen, () -> OrbitJobs.of(chosen, models()));
    }

    /** The date at which a model was evaluated is not that of a propagation. */
    @Override
    protected Options optionsFor(JobType type) {
        return type.options()
                .withValuesOf(model.options())
                .without(ModelOptions.EPOCH)
                .withValuesOf(options);
    }

    /** A model that varies with time is evaluated at the orbits' date, unless it was loaded for a date of its own. */
    @Override
    protected ModelProvider models() {
        boolean undated =
                model.loaded().timeDependence().varies() && !model.options().has(ModelOptions.EPOCH);
        return request -> undated && request.epoch().isPresent()
                ? ModelLoader.load(
                        ModelRequest.of(model.options()).at(request.epoch().get()))
                : model.loaded();
    }

    private Flight withoutRotation() {
        return new Flight(model, options.without(RotationOptions.GROUP));
    }

    /** Refuses at once a value that is out of range. */
    private Flight checked() {
        Caller.JAVA.call(() -> PropagationOptions.settings(options));
        return this;
    }

    private synchronized Propagator propagator() {
        if (propagator == null) {
            propagator = Caller.JAVA.call(() -> OrbitJobs.propagator(options, models()));
        }
        return propagator;
    }

    private static List<Start> starts(double[][] rows, Function<double[], Start> start) {
        if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row.length != 6)) {
            throw Refusal.BAD_VALUE.of("give a row of six numbers for each orbit, and at least one row");
        }
        return Arrays.stream(rows).map(start).toList();
    }

    private Result propagate(List<Start> starts) {
        Options chosen = optionsFor(JobTypes.ORBITS);
        return run(chosen, () -> OrbitJobs.of(chosen, propagator(), starts));
    }

    private Trajectory propagate(Start start) {
        long samples = propagator().settings().span().samplesPerOrbit();
        if (samples > MOST_SAMPLES) {
            throw Refusal.TOO_LARGE.of(
                    "an orbit with these settings has %s samples, and a trajectory holds up to %s; space them more widely"
                            + " with withSample, or use the orbits command",
                    samples, MOST_SAMPLES);
        }
        return new Trajectory(propagate(List.of(start)), samples > 0);
    }

    private static Result run(Options options, IoWork<OrbitJob> preparation) {
        return new Result(Caller.JAVA.call(() -> LocalRun.of(JobTypes.ORBITS, options, preparation)));
    }
}
