package org.tesseral.orbit;

import java.util.List;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.events.ArcEnds;
import org.tesseral.orbit.forces.Force;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.Gravity;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.Multistep;
import org.tesseral.orbit.integration.RungeKutta;
import org.tesseral.orbit.integration.StepSizeControl;
import org.tesseral.orbit.integration.Stepper;
import org.tesseral.orbit.lanes.Lanes;

/** The equations of motion of one thread's orbits in flight, and their integrator. */
final class LaneDynamics {
    final Dynamics dynamics;
    final OrbitLanes orbits;
    final Gravity gravity;
    final StepSizeControl.InLanes control;
    final Stepper stepper;
    final ArcEnds arcEnds;

    private final boolean multistep;
    private final boolean looksAhead;
    private final List<Force> attractions;
    private final List<Force> otherForces;
    private final int[] degrees = new int[Lanes.CAPACITY];

    LaneDynamics(Dynamics dynamics, Kernel kernel) {
        this.dynamics = dynamics;
        orbits = new OrbitLanes(kernel, dynamics.environment);
        gravity = new Gravity(orbits, new Attraction(dynamics.series, dynamics.environment.model.degree(), kernel));
        control = dynamics.control.inLanes(orbits);
        multistep = dynamics.settings.integrator() instanceof Integrator.Auto;
        looksAhead = dynamics.forces.stream().anyMatch(ForceModel::looksAhead);
        stepper = dynamics.settings.integrator() instanceof Integrator.Rk4 rk4
                ? new RungeKutta(orbits, rk4.step())
                : new Multistep(orbits, looksAhead);
        arcEnds = new ArcEnds(orbits, stepper);
        attractions = start(ForceModel.Stage.ATTRACTION);
        otherForces = start(ForceModel.Stage.OTHER);
    }

    private List<Force> start(ForceModel.Stage stage) {
        ForceModel.Accuracy accuracy = new ForceModel.Accuracy(dynamics.settings.tolerance(), multistep);
        return dynamics.forces.stream()
                .filter(force -> force.stage() == stage)
                .map(force -> force.start(orbits, accuracy))
                .toList();
    }

    /** Opens a lane, whose control and integrator its flight then starts. */
    int admit(OrbitContext orbit) {
        int lane = orbits.admit(orbit);
        arcEnds.admit(lane);
        attractions.forEach(force -> force.admit(lane));
        otherForces.forEach(force -> force.admit(lane));
        return lane;
    }

    /** Evaluates the forces once, and moves the lanes on. */
    void step() {
        orbits.prepare();
        int shared = orbits.lanes.mark();
        if (multistep) {
            control.limitSteps();
        }
        control.findDegrees(degrees);
        orbits.lanes.release(shared);
        gravity.add(degrees);
        add(attractions, shared);
        if (looksAhead) {
            orbits.attraction.set(orbits.acceleration);
        }
        add(otherForces, shared);
        orbits.lanes.release(shared);
        if (stepper.advance()) {
            orbits.lanes.release(0);
            arcEnds.measure();
        }
    }

    private void add(List<Force> forces, int shared) {
        for (int i = 0; i < forces.size(); i++) {
            orbits.lanes.release(shared);
            forces.get(i).add();
        }
    }
}
