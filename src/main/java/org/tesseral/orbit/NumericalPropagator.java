package org.tesseral.orbit;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.gradient.AttractionSeries;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.forces.Drag;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.Draw;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.Epoch;

/**
 * Propagates orbits by integrating their equations of motion. An orbit's results depend only on the model, the settings,
 * that orbit and, if there is one, the layout of the gravity table.
 */
public final class NumericalPropagator implements Propagator {
    private static final long serialVersionUID = 1L;

    private final GravityModel model;
    private final PropagationSettings settings;
    private final EnvironmentTables environment;

    private TableChoice table = TableChoice.NONE;
    private Instant earliest = Instant.MAX;
    private Instant latest = Instant.MIN;
    private transient @Nullable Dynamics dynamics;
    private transient @Nullable ToDoubleFunction<InitialState> gauge;

    /** Throws {@link BadInputException} if the job does not suit the model. */
    public NumericalPropagator(GravityModel model, PropagationSettings asked) {
        checkModel(model);
        this.model = model;
        settings = asked.with(asked.span(), asked.perturbations().about(model.body()));
        boolean real = IauAxes.of(model.body()).isPresent() && settings.needsSky();
        Rotation rotation = Objects.requireNonNullElseGet(
                settings.frames().rotation(), () -> real ? new Rotation.Iau() : Rotation.usualFor(model.body()));
        checkRotation(model, rotation);
        environment = new EnvironmentTables(
                model,
                rotation,
                settings.span().epoch(),
                settings.perturbations().ephemeris());
        StartCheck.checkFrame(settings.frames().initial(), environment);
        StartCheck.checkFrame(settings.frames().output(), environment);
        settings.perturbations().chosen().stream().sorted().forEach(this::prepare);
        if (settings.span().sample() != null) {
            environment.use(settings.frames().output());
        }
        if (settings.span().commonEpoch() != null) {
            checkEpoch(settings.span().epoch());
        }
    }

    private NumericalPropagator(NumericalPropagator tables, PropagationSettings settings) {
        model = tables.model;
        this.settings = settings;
        environment = tables.environment;
        table = tables.table;
        earliest = tables.earliest;
        latest = tables.latest;
    }

    @Override
    public synchronized Propagator forOrbits(List<InitialOrbit> sample, long count) {
        NumericalPropagator prepared = new NumericalPropagator(this, settings);
        prepared.table = TableChoice.of(sample, count, dynamics());
        return prepared.table.equals(table) ? this : prepared;
    }

    @Override
    public GravityMethod method() {
        return table.plan() == null ? GravityMethod.DIRECT : GravityMethod.INTERPOLATED;
    }

    @Override
    public long tableBytes(int threads) {
        return table.plan() == null
                ? 0
                : table.plan().bytes() + threads * table.plan().bytesPerBuilder();
    }

    @Override
    public Propagator withoutSamples() {
        return new NumericalPropagator(
                this,
                settings.with(
                        new PropagationSettings.Span(
                                settings.span().commonEpoch(), settings.span().duration(), null),
                        settings.perturbations()));
    }

    @Override
    public PropagationSettings settings() {
        return settings;
    }

    @Override
    public synchronized void tabulate(Instant epoch) {
        try {
            checkEpoch(epoch);
        } catch (BadInputException noOrbitStartsThen) {
            return;
        }
        double start = settings.span().transferFrom(epoch);
        double end = start + settings.span().duration();
        double from = Math.min(0, Math.min(start, end));
        double to = Math.max(0, Math.max(start, end));
        environment.tabulate(Epoch.of(epoch).plus(from), Epoch.of(epoch).plus(to));
        earliest = Collections.min(List.of(earliest, epoch.plusSeconds((long) from)));
        latest = Collections.max(List.of(latest, epoch.plusSeconds((long) to)));
    }

    @Override
    public synchronized List<Note> notes() {
        List<Note> notes = new ArrayList<>(table.notes());
        if (!earliest.isAfter(latest)) {
            settings.perturbations().acting().forEach(force -> notes.addAll(force.notes(earliest, latest)));
        }
        return notes;
    }

    @Override
    public EnvironmentTables environment() {
        return environment;
    }

    @Override
    public synchronized double airDensity(Instant date, double[] position) {
        if (gauge == null) {
            gauge = ((Drag) settings.perturbations().model(Perturbation.DRAG)).gauge(environment);
        }
        State place = new State(position[0], position[1], position[2], 0, 0, 0);
        Elements elements = Kepler.elements(place.toArray(), environment.gm);
        return gauge.applyAsDouble(
                new InitialState("", date, place, elements, Spacecraft.DEFAULT, Draw.FIRST.number(), Draw.FIRST.key()));
    }

    @Override
    public double cost(InitialOrbit orbit) {
        return PropagationCost.of(orbit, dynamics());
    }

    @Override
    public void propagate(Iterator<InitialOrbit> orbits, LongPredicate verified, OrbitSink sink, Kernel kernel) {
        new BatchPropagator(dynamics(), kernel, verified).propagate(orbits, sink);
    }

    synchronized Dynamics dynamics() {
        if (dynamics == null) {
            dynamics = new Dynamics(settings, environment, table.plan());
        }
        return dynamics;
    }

    private static void checkModel(GravityModel model) {
        if (model.isDifference()) {
            throw Refusal.UNSUPPORTED.of(
                    "%s has no central term, so nothing orbits it; use a whole model", model.name());
        }
        if (model.degree() > AttractionSeries.MAX_DEGREE) {
            throw Refusal.TOO_LARGE.of(
                    "orbits take degrees up to %s, not %s; lower {--degree}",
                    AttractionSeries.MAX_DEGREE, model.degree());
        }
    }

    private static void checkRotation(GravityModel model, Rotation rotation) {
        if (rotation instanceof Rotation.Iers && model.body() != Body.EARTH) {
            throw Refusal.CONFLICT.of(
                    "{--rotation} iers and {--eop} describe the Earth, and %s is not a model of it; use {--rotation}"
                            + " iau or uniform",
                    model.name());
        }
        if (rotation instanceof Rotation.Iau && IauAxes.of(model.body()).isEmpty()) {
            throw Refusal.CONFLICT.of(
                    "{--rotation} iau is for the Moon, Mars, Venus and Mercury, and %s is a model of none of them;"
                            + " use {--rotation} %s",
                    model.name(), model.body() == Body.EARTH ? "iers" : "uniform");
        }
    }

    private void prepare(Perturbation kind) {
        ForceModel force = settings.perturbations().model(kind);
        if (!force.actsAbout(model.body())) {
            String others = Arrays.stream(Perturbation.values())
                    .filter(other -> settings.perturbations().model(other).actsAbout(model.body()))
                    .map(Names::of)
                    .collect(Collectors.joining(", "));
            throw Refusal.CONFLICT.of(
                    "the force '%s' does not apply to %s, which is %sa model of the Earth; {--forces} may have %s",
                    Names.of(kind), model.name(), model.body() == Body.EARTH ? "" : "not ", others);
        }
        if (force.needsSky()) {
            StartCheck.checkSky("the force '" + Names.of(kind) + "'", environment);
        }
        force.prepare(environment);
    }
}
