package org.tesseral.orbit;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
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
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.Draw;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.Epoch;
import org.tesseral.time.LeapSeconds;

/**
 * Flies orbits through a gravity field by given settings, with no Spark. It may be shared between threads and sent to other
 * JVMs. An orbit's results depend on the model, the job and that orbit alone, to the bit.
 */
public final class Propagator implements Serializable {
    private static final long serialVersionUID = 1L;

    private final GravityModel model;
    private final PropagationSettings settings;
    private final EnvironmentTables environment;

    private Instant earliest = Instant.MAX;
    private Instant latest = Instant.MIN;
    private transient @Nullable Dynamics dynamics;
    private transient Drag.@Nullable Gauge gauge;

    /** Throws {@link BadInputException} if the job does not suit the model. */
    public Propagator(GravityModel model, PropagationSettings asked) {
        checkModel(model);
        this.model = model;
        settings = asked.about(model.body());
        boolean real = IauAxes.of(model.body()).isPresent() && settings.needsSky();
        Rotation rotation = Objects.requireNonNullElseGet(
                settings.rotation(), () -> real ? new Rotation.Iau() : Rotation.usualFor(model.body()));
        checkRotation(model, rotation);
        environment = new EnvironmentTables(model, rotation, settings.epoch(), settings.ephemeris());
        refuse(StartCheck.frameFault(settings.frame(), environment));
        refuse(StartCheck.frameFault(settings.outputFrame(), environment));
        settings.forces().stream().sorted().forEach(this::prepare);
        if (settings.sample() != null) {
            environment.use(settings.outputFrame());
        }
        if (settings.commonEpoch() != null) {
            checkEpoch(settings.epoch());
        }
    }

    private Propagator(Propagator tables, PropagationSettings settings) {
        model = tables.model;
        this.settings = settings;
        environment = tables.environment;
    }

    /** The same flights, which share this one's tables, for their summaries alone. */
    public Propagator withoutSamples() {
        return new Propagator(this, settings.withoutSamples());
    }

    public GravityModel model() {
        return model;
    }

    public PropagationSettings settings() {
        return settings;
    }

    /** The job's rotation, or the body's usual one. */
    public Rotation rotation() {
        return environment.rotation();
    }

    /** Throws {@link BadInputException} if no orbit could start at this date. */
    public void checkEpoch(Instant epoch) {
        refuse(StartCheck.epochFault(epoch, settings, environment));
    }

    /** Says so if Earth orientation values were given, and stop short of the end of a flight from this date. */
    public Optional<String> orientationGap(Instant epoch) {
        return environment.gapAt(epoch.plusMillis(Math.round(settings.duration() * 1000)));
    }

    /**
     * Tabulates the rotation, the Sun and the Moon for an orbit of this epoch, so that copies sent to other JVMs need
     * not. Days that were not tabulated are worked out when they are reached, with the same result.
     */
    public void tabulate(Instant epoch) {
        if (StartCheck.epochFault(epoch, settings, environment).isEmpty()) {
            double start = settings.commonEpoch() == null ? 0 : LeapSeconds.secondsBetween(epoch, settings.epoch());
            double end = start + settings.duration();
            double from = Math.min(0, Math.min(start, end));
            double to = Math.max(0, Math.max(start, end));
            environment.tabulate(Epoch.of(epoch).plus(from), Epoch.of(epoch).plus(to));
            cover(epoch.plusSeconds((long) from), epoch.plusSeconds((long) to));
        }
    }

    private synchronized void cover(Instant from, Instant to) {
        earliest = from.isBefore(earliest) ? from : earliest;
        latest = to.isAfter(latest) ? to : latest;
    }

    /** What the forces have to say about the dates that were {@link #tabulate tabulated}. */
    public synchronized List<Note> notes() {
        Instant from = earliest;
        Instant to = latest;
        return from.isAfter(to)
                ? List.of()
                : settings.acting().stream()
                        .flatMap(force -> force.notes(from, to).stream())
                        .toList();
    }

    public EnvironmentTables environment() {
        return environment;
    }

    /** The density in kg/m³ of the job's air at a date and a GCRF position in metres, whether drag acts or not. */
    public synchronized double airDensity(Instant date, double[] position) {
        if (gauge == null) {
            gauge = ((Drag) settings.forceModel(Perturbation.DRAG)).gauge(environment);
        }
        State place = new State(position[0], position[1], position[2], 0, 0, 0);
        return gauge.at(new InitialState(
                "",
                date,
                place,
                Kepler.elements(place.toArray(), environment.gm),
                Spacecraft.DEFAULT,
                Draw.FIRST.number(),
                Draw.FIRST.key()));
    }

    /** A frame through a flight that starts at this date, for one thread. */
    public Axes axes(ReferenceFrame frame, Instant epoch) {
        return environment.axes(frame, epoch);
    }

    /** The body's orientation through a flight that starts at this date, for one thread. */
    public BodyOrientation orientation(Instant epoch) {
        return environment.orientation(epoch);
    }

    /** Why this orbit cannot start, if it cannot. */
    public Optional<String> fault(InitialOrbit orbit) {
        try {
            StartCheck.of(orbit, dynamics());
            return Optional.empty();
        } catch (StartCheck.Refusal refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    /** About how many seconds one core takes for this orbit in a large batch; for sharing work out. */
    public double cost(InitialOrbit orbit) {
        return PropagationCost.of(orbit, dynamics());
    }

    /** Flies one orbit, passing on its samples as they come. */
    public OrbitSummary fly(InitialOrbit orbit, Consumer<OrbitSample> samples) {
        return fly(List.of(orbit), samples, Kernel.best()).get(0);
    }

    /** Flies orbits side by side, which is several times faster than one by one, and drops their samples. */
    public List<OrbitSummary> fly(List<InitialOrbit> orbits) {
        return fly(orbits, sample -> {}, Kernel.best());
    }

    /** Flies any number of orbits side by side in bounded memory, on the calling thread. */
    public void fly(Iterator<InitialOrbit> orbits, OrbitSink sink, Kernel kernel) {
        fly(orbits, orbit -> false, sink, kernel);
    }

    /** The same, with a second and finer flight of the orbits that are chosen by their place in the stream, from 0. */
    public void fly(Iterator<InitialOrbit> orbits, LongPredicate verified, OrbitSink sink, Kernel kernel) {
        new BatchPropagator(dynamics(), kernel, verified).fly(orbits, sink);
    }

    List<OrbitSummary> fly(List<InitialOrbit> orbits, Consumer<OrbitSample> samples, Kernel kernel) {
        List<OrbitSummary> summaries = new ArrayList<>();
        OrbitSink sink = new OrbitSink() {
            @Override
            public void sample(OrbitSample sample) {
                samples.accept(sample);
            }

            @Override
            public void summary(OrbitSummary summary) {
                summaries.add(summary);
            }
        };
        fly(orbits.iterator(), sink, kernel);
        return summaries;
    }

    synchronized Dynamics dynamics() {
        if (dynamics == null) {
            dynamics = new Dynamics(settings, environment);
        }
        return dynamics;
    }

    private static void checkModel(GravityModel model) {
        if (model.isDifference()) {
            throw Refusal.MISSING.of("%s has no central term, so nothing orbits it; use a whole model", model.name());
        }
        if (model.degree() > AttractionSeries.MAX_DEGREE) {
            throw Refusal.BAD_VALUE.of(
                    "orbits take degrees up to %s, not %s; lower {--degree}",
                    AttractionSeries.MAX_DEGREE, model.degree());
        }
    }

    private static void checkRotation(GravityModel model, Rotation rotation) {
        if (rotation instanceof Rotation.Iers && model.body() != Body.EARTH) {
            throw Refusal.BAD_VALUE.of(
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
        ForceModel force = settings.forceModel(kind);
        if (!force.actsAbout(model.body())) {
            String others = Arrays.stream(Perturbation.values())
                    .filter(other -> settings.forceModel(other).actsAbout(model.body()))
                    .map(Names::of)
                    .collect(Collectors.joining(", "));
            throw Refusal.BAD_VALUE.of(
                    "the force '%s' does not apply to %s, which is %sa model of the Earth; {--forces} may have %s",
                    Names.of(kind), model.name(), model.body() == Body.EARTH ? "" : "not ", others);
        }
        if (force.needsSky() && !environment.hasSky()) {
            throw Refusal.BAD_VALUE.of("the force '%s' %s", Names.of(kind), StartCheck.skyFault(environment));
        }
        force.prepare(environment);
    }

    private static void refuse(Optional<String> fault) {
        if (fault.isPresent()) {
            throw Refusal.BAD_VALUE.of("%s", fault.get());
        }
    }
}
