package org.tesseral.orbit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.gradient.AttractionSeries;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.ZonalGravity;
import org.tesseral.orbit.gravity.GravityTable;
import org.tesseral.orbit.gravity.GravityTablePlan;
import org.tesseral.orbit.integration.FieldStrength;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.StepRule;
import org.tesseral.orbit.integration.StepSizeControl;

/** The forces and the step control of a job, with the tables that each JVM builds once. Safe to share between threads. */
final class Dynamics {
    private static final double MOST_MAGNIFICATION = 2;

    final PropagationSettings settings;
    final EnvironmentTables environment;
    final StepSizeControl control;
    final List<ForceModel> forces;

    final AttractionSeries series;

    /** Whether the field is a few zonal terms, which are all kept at every height. */
    final boolean zonal;

    /** The height in metres at which a propagation ends. */
    final double floor;

    /** The layout of the gravity table, if the field is interpolated. */
    final @Nullable GravityTablePlan plan;

    private @Nullable GravityTable table;

    Dynamics(PropagationSettings settings, EnvironmentTables environment, @Nullable GravityTablePlan plan) {
        this.plan = plan;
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

    /** The gravity table, if the field is interpolated. It takes memory only in a JVM that propagates. */
    synchronized @Nullable GravityTable table() {
        if (table == null && plan != null) {
            table = new GravityTable(plan);
        }
        return table;
    }

    /** A verification sums the field directly. So does an orbit that would magnify the table's error too much. */
    boolean needsDirectSum(OrbitContext orbit) {
        return orbit.verifying || magnification(orbit) > MOST_MAGNIFICATION;
    }

    /** The table's error comes out of the tolerance, and the integrator gets the rest. */
    StepSizeControl.Resolution resolution(OrbitContext orbit) {
        double tolerance = TableChoice.remaining(settings.integration().tolerance(), plan);
        return control.resolution(orbit, tolerance / magnification(orbit));
    }

    private double magnification(OrbitContext orbit) {
        double greatest = 1;
        for (ForceModel force : forces) {
            greatest = Math.max(greatest, force.magnification(orbit.segment, environment));
        }
        return greatest;
    }
}
