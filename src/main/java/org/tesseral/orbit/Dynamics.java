package org.tesseral.orbit;

import java.util.List;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.harmonics.gradient.AttractionSeries;
import org.tesseral.model.Body;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.forces.Force;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.Gravity;
import org.tesseral.orbit.integration.FieldStrength;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.Multistep;
import org.tesseral.orbit.integration.RungeKutta;
import org.tesseral.orbit.integration.StepSizeControl;
import org.tesseral.orbit.integration.Stepper;

/** The world in which a job's orbits fly, with the tables that each JVM builds once. Safe to share between threads. */
public final class Dynamics {
    public final GravityModel model;
    public final PropagationSettings settings;
    public final EnvironmentTables environment;
    final Ellipsoid shape;
    public final FieldStrength strength;

    /** The central term's GM, in m³/s². */
    public final double gm;

    private final AttractionSeries series;
    final List<ForceModel> forces;

    Dynamics(GravityModel model, PropagationSettings settings, EnvironmentTables environment) {
        this.model = model;
        this.settings = settings;
        this.environment = environment;
        forces = settings.acting();
        shape = environment.shape;
        strength = new FieldStrength(model, settings.order(), shape.semiMinorAxis());
        gm = environment.gm;
        series = new AttractionSeries(model.coefficients(), settings.order());
    }

    boolean aboutEarth() {
        return model.body() == Body.EARTH;
    }

    /** The height in metres at which a flight ends. */
    double floor() {
        return forces.stream().mapToDouble(ForceModel::floor).max().orElse(0);
    }

    Gravity newGravity(Kernel kernel) {
        return new Gravity(model, new Attraction(series, model.degree(), kernel), BatchPropagator.MAX_LANES);
    }

    List<Force> start(ForceModel.Stage stage, Lane lane) {
        ForceModel.Accuracy accuracy =
                new ForceModel.Accuracy(settings.tolerance(), settings.integrator() instanceof Integrator.Auto);
        return forces.stream()
                .filter(force -> force.stage() == stage)
                .map(force -> force.start(lane, environment, accuracy))
                .toList();
    }

    StepSizeControl newControl(double[] state) {
        return new StepSizeControl(strength, gm, state, settings.tolerance());
    }

    Stepper newStepper(double[] state, double direction) {
        return settings.integrator() instanceof Integrator.Rk4 rk4
                ? new RungeKutta(gm, state, direction * rk4.step())
                : new Multistep(gm, state, direction, forces.stream().anyMatch(ForceModel::looksAhead));
    }
}
