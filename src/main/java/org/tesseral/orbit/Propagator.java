package org.tesseral.orbit;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.time.Epoch;
import org.tesseral.orbit.time.LeapSeconds;
import org.tesseral.text.BadInputException;

/**
 * Flies orbits through a gravity field by given settings, with no Spark. It may be shared between threads and sent to other
 * JVMs. An orbit's results depend on the model, the job and that orbit alone, to the bit.
 */
public final class Propagator implements Serializable {
    private static final long serialVersionUID = 1L;

    private final GravityModel model;
    private final PropagationSettings settings;
    private final EnvironmentTables environment;

    private transient @Nullable Dynamics dynamics;

    /** Throws {@link BadInputException} if the job does not suit the model. */
    public Propagator(GravityModel model, PropagationSettings settings) {
        checkModel(model);
        checkSettings(model, settings);
        this.model = model;
        this.settings = settings;
        Rotation rotation = Objects.requireNonNullElseGet(settings.rotation(), () -> Rotation.usualFor(model.body()));
        environment = new EnvironmentTables(model, rotation, settings.epoch(), settings.ephemeris());
        for (ForceModel force : settings.acting()) {
            force.prepare(environment);
        }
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
            Epoch own = Epoch.of(epoch);
            environment.tabulate(
                    own.plus(Math.min(0, Math.min(start, end))), own.plus(Math.max(0, Math.max(start, end))));
        }
    }

    /** The density in kg/m³ of the job's air at a date and a GCRF position in metres, whether drag acts or not. */
    public double airDensity(Instant date, double[] position) {
        return ((Drag) settings.forceModel(Perturbation.DRAG)).density(environment, date, position);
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
        new BatchPropagator(dynamics(), kernel).fly(orbits, sink);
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
            dynamics = new Dynamics(model, settings, environment);
        }
        return dynamics;
    }

    private static void checkModel(GravityModel model) {
        if (model.isDifference()) {
            throw new BadInputException(model.name() + " has no central term, so nothing orbits it; use a whole model");
        }
        if (model.degree() > AttractionSeries.MAX_DEGREE) {
            throw new BadInputException("orbits take degrees up to " + AttractionSeries.MAX_DEGREE + ", not "
                    + model.degree() + "; lower --degree");
        }
    }

    private static void checkSettings(GravityModel model, PropagationSettings settings) {
        boolean earth = model.body() == Body.EARTH;
        refuse(StartCheck.frameFault(settings.frame(), earth));
        refuse(StartCheck.frameFault(settings.outputFrame(), earth));
        if (!earth && settings.rotation() instanceof Rotation.Iers) {
            throw new BadInputException("--rotation iers and --eop describe the Earth, and " + model.name()
                    + " is not a model of it; use --rotation uniform");
        }
    }

    private static void refuse(Optional<String> fault) {
        if (fault.isPresent()) {
            throw new BadInputException(fault.get());
        }
    }
}
