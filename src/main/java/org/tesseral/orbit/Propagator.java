package org.tesseral.orbit;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.gradient.AttractionSeries;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.orbit.forces.MeanAtmosphere;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.time.Epoch;
import org.tesseral.orbit.time.LeapSeconds;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;

/**
 * Flies orbits through a gravity field by a plan, with no Spark. It may be shared between threads and sent to other
 * JVMs. An orbit's results depend on the model, the plan and that orbit alone, to the bit.
 */
public final class Propagator implements Serializable {
    private static final long serialVersionUID = 1L;

    private final GravityModel model;
    private final PropagationSettings plan;
    private final EnvironmentTables almanac;
    private final @Nullable MeanAtmosphere air;
    private transient @Nullable Dynamics dynamics;

    /** Throws {@link BadInputException} if the plan does not suit the model. */
    public Propagator(GravityModel model, PropagationSettings plan) {
        checkModel(model);
        checkPlan(model, plan);
        this.model = model;
        this.plan = plan;
        almanac = new EnvironmentTables(model, plan);
        air = plan.forces().contains(Perturbation.DRAG) ? new MeanAtmosphere(plan.atmosphere()) : null;
        if (plan.commonEpoch() != null) {
            checkEpoch(plan.epoch());
        }
    }

    private Propagator(Propagator tables, PropagationSettings plan) {
        model = tables.model;
        this.plan = plan;
        almanac = tables.almanac;
        air = tables.air;
    }

    /** The same flights, which share this one's tables, for their summaries alone. */
    public Propagator withoutSamples() {
        return new Propagator(this, plan.withoutSamples());
    }

    public GravityModel model() {
        return model;
    }

    public PropagationSettings plan() {
        return plan;
    }

    /** The plan's rotation, or the body's usual one. */
    public Rotation rotation() {
        return almanac.rotation();
    }

    /** Throws {@link BadInputException} if no orbit could start at this date. */
    public void checkEpoch(Instant epoch) {
        refuse(StartCheck.epochFault(epoch, plan, almanac));
    }

    /** Says so if Earth orientation values were given, and stop short of the end of a flight from this date. */
    public Optional<String> orientationGap(Instant epoch) {
        return almanac.gapAt(epoch.plusMillis(Math.round(plan.duration() * 1000)));
    }

    /**
     * Tabulates the rotation, the Sun and the Moon for an orbit of this epoch, so that copies sent to other JVMs need
     * not. Days that were not tabulated are worked out when they are reached, with the same result.
     */
    public void tabulate(Instant epoch) {
        if (StartCheck.epochFault(epoch, plan, almanac).isEmpty()) {
            double start = plan.commonEpoch() == null ? 0 : LeapSeconds.secondsBetween(epoch, plan.epoch());
            double end = start + plan.duration();
            Epoch own = Epoch.of(epoch);
            almanac.tabulate(own.plus(Math.min(0, Math.min(start, end))), own.plus(Math.max(0, Math.max(start, end))));
        }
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
            dynamics = new Dynamics(model, plan, almanac, Optional.ofNullable(air));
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

    private static void checkPlan(GravityModel model, PropagationSettings plan) {
        boolean earth = model.body() == Body.EARTH;
        refuse(StartCheck.frameFault(plan.frame(), earth));
        refuse(StartCheck.frameFault(plan.outputFrame(), earth));
        if (!earth && plan.rotation() instanceof Rotation.Iers) {
            throw new BadInputException("--rotation iers and --eop describe the Earth, and " + model.name()
                    + " is not a model of it; use --rotation uniform");
        }
        for (Perturbation force : Perturbation.values()) {
            if (!earth && force.earthOnly() && plan.forces().contains(force)) {
                throw new BadInputException("the force '" + Names.of(force) + "' is for Earth orbits, and "
                        + model.name() + " is not a model of the Earth; only relativity applies to other bodies");
            }
        }
        if (plan.forces().contains(Perturbation.TIDES)
                && model.degree() >= 2
                && model.tideSystem() == TideSystem.UNKNOWN) {
            throw new BadInputException(model.name() + " does not state its tide system, so the permanent tide could"
                    + " be counted twice; state it with --model-tide-system, or leave tides out of --forces");
        }
    }

    private static void refuse(Optional<String> fault) {
        if (fault.isPresent()) {
            throw new BadInputException(fault.get());
        }
    }
}
