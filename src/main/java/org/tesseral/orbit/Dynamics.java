package org.tesseral.orbit;

import java.util.List;
import org.tesseral.harmonics.gradient.AttractionSeries;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.ZonalGravity;
import org.tesseral.orbit.integration.FieldStrength;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.StepRule;
import org.tesseral.orbit.integration.StepSizeControl;

/** The forces and the step control of a job, with the tables that each JVM builds once. Safe to share between threads. */
final class Dynamics {
    final PropagationSettings settings;
    final EnvironmentTables environment;
    final StepSizeControl control;
    final List<ForceModel> forces;

    final AttractionSeries series;

    /** Whether the field is a few zonal terms, which are all kept at every height. */
    final boolean zonal;

    /** The height in metres at which a propagation ends. */
    final double floor;

    Dynamics(PropagationSettings settings, EnvironmentTables environment) {
        this.settings = settings;
        this.environment = environment;
        forces = settings.perturbations().acting();

        floor = forces.stream().mapToDouble(ForceModel::floor).max().orElse(0);
        control = new StepSizeControl(
                new FieldStrength(environment.model, settings.integration().order(), environment.shape.semiMinorAxis()),
                settings.integration().integrator() instanceof Integrator.Auto auto ? auto.rule() : StepRule.FITTED,
                environment.gm);
        zonal = ZonalGravity.suits(environment.model, settings.integration().order());
        series = new AttractionSeries(
                environment.model.coefficients(), settings.integration().order());
    }

    StepSizeControl.Resolution resolution(OrbitContext orbit) {
        double magnification = forces.stream()
                .mapToDouble(force -> force.magnification(orbit.segment, environment))
                .max()
                .orElse(1);
        return control.resolution(orbit, settings.integration().tolerance() / magnification);
    }
}
