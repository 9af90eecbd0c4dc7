package org.tesseral.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.harmonics.gradient.AttractionSeries;
import org.tesseral.model.Body;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.forces.Drag;
import org.tesseral.orbit.forces.FieldStrength;
import org.tesseral.orbit.forces.Force;
import org.tesseral.orbit.forces.Gravity;
import org.tesseral.orbit.forces.MeanAtmosphere;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.forces.RadiationPressure;
import org.tesseral.orbit.forces.Relativity;
import org.tesseral.orbit.forces.SolidTides;
import org.tesseral.orbit.forces.ThirdBody;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.Multistep;
import org.tesseral.orbit.integration.RungeKutta;
import org.tesseral.orbit.integration.Stepper;

/** The world in which a plan's orbits fly, with the tables that each JVM builds once. Safe to share between threads. */
public final class Dynamics {
    public final GravityModel model;
    public final PropagationSettings plan;
    public final EnvironmentTables almanac;
    final Ellipsoid shape;
    public final FieldStrength strength;

    /** The central term's GM, in m³/s². */
    public final double gm;

    private final AttractionSeries series;
    private final Optional<MeanAtmosphere> air;

    Dynamics(GravityModel model, PropagationSettings plan, EnvironmentTables almanac, Optional<MeanAtmosphere> air) {
        this.model = model;
        this.plan = plan;
        this.almanac = almanac;
        this.air = air;
        shape = GeodeticConverter.shapeOf(model);
        strength = new FieldStrength(model, plan.order(), shape.semiMinorAxis());
        gm = model.gm() * model.coefficients().c(0, 0);
        series = new AttractionSeries(model.coefficients(), plan.order());
    }

    boolean aboutEarth() {
        return model.body() == Body.EARTH;
    }

    /** The height in metres at which a flight ends. */
    double floor() {
        return plan.forces().contains(Perturbation.DRAG) ? Drag.REENTRY_HEIGHT : 0;
    }

    Gravity newGravity(Kernel kernel) {
        return new Gravity(model, new Attraction(series, model.degree(), kernel));
    }

    /** The forces beside gravity, for one thread, in a fixed order so that their sum rounds the same way. */
    List<Force> newPerturbations() {
        List<Force> forces = new ArrayList<>();
        for (Perturbation kind : Perturbation.values()) {
            if (plan.forces().contains(kind)) {
                forces.add(
                        switch (kind) {
                            case SUN -> ThirdBody.SUN;
                            case MOON -> ThirdBody.MOON;
                            case TIDES -> new SolidTides(model.radius());
                            case RADIATION -> new RadiationPressure(plan);
                            case DRAG -> new Drag(air.orElseThrow(), plan, gm);
                            case RELATIVITY -> new Relativity(gm);
                        });
            }
        }
        return forces;
    }

    Stepper newStepper(double[] state, double direction) {
        return plan.integrator() instanceof Integrator.Rk4 rk4
                ? new RungeKutta(gm, state, direction * rk4.step())
                : new Multistep(gm, state, direction, plan.forces().contains(Perturbation.RADIATION));
    }
}
