package org.tesseral.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.events.DetectorModel.Screen;
import org.tesseral.orbit.events.EclipseDetector;
import org.tesseral.orbit.events.HeightDetector;
import org.tesseral.orbit.events.NodeDetector;
import org.tesseral.orbit.events.StepEnds;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.Gravity;
import org.tesseral.orbit.forces.ZonalGravity;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.Multistep;
import org.tesseral.orbit.integration.RungeKutta;
import org.tesseral.orbit.integration.StepSizeControl;
import org.tesseral.orbit.integration.Stepper;
import org.tesseral.orbit.lanes.LaneCondition;
import org.tesseral.orbit.lanes.LaneRow;

/** The equations of motion, the integrator and the events of one thread's batch. A step evaluates the forces once. */
final class LaneDynamics {
    final Dynamics dynamics;
    final OrbitLanes orbits;
    final Gravity gravity;
    final StepSizeControl.InLanes control;
    final Stepper stepper;
    final StepEnds ends;

    /** The events that every propagation has, and those that the job adds. */
    final List<Screen> standardEvents = new ArrayList<>();

    final List<Screen> jobEvents;

    /** The steps that end this many seconds from the epoch or more must be seen, for a sample or the end. It starts at 0. */
    final LaneRow due;

    private final LaneRow uneventful;

    LaneDynamics(Dynamics dynamics, Kernel kernel) {
        this.dynamics = dynamics;
        Integrator integrator = dynamics.settings.integration().integrator();
        ForceModel.Accuracy accuracy = new ForceModel.Accuracy(
                dynamics.settings.integration().tolerance(), integrator instanceof Integrator.Auto);
        orbits = new OrbitLanes(kernel, dynamics.environment);
        control = dynamics.control.inLanes(orbits);
        if (accuracy.multistep()) {
            control.limitSteps();
        }
        gravity = new Gravity(orbits, new Attraction(dynamics.series, dynamics.environment.model.degree(), kernel));
        if (dynamics.zonal) {
            ZonalGravity.addTo(orbits);
        } else {
            gravity.add(control.degrees(), dynamics.table(), dynamics::needsDirectSum);
        }
        addForces(ForceModel.Stage.ATTRACTION, accuracy);
        orbits.endAttractions();
        addForces(ForceModel.Stage.OTHER, accuracy);
        stepper = integrator instanceof Integrator.Rk4 rk4
                ? new RungeKutta(orbits, rk4.step())
                : new Multistep(orbits, dynamics.forces.stream().anyMatch(ForceModel::looksAhead));
        ends = new StepEnds(orbits, stepper);
        for (ForceModel force : dynamics.forces) {
            force.detectors(dynamics.environment).forEach(detector -> standardEvents.add(detector.addTo(ends)));
        }
        standardEvents.add(HeightDetector.addTo(ends, dynamics.floor));
        standardEvents.add(NodeDetector.addTo(ends));
        if (dynamics.environment.hasSky()) {
            standardEvents.add(EclipseDetector.addTo(ends));
        }
        jobEvents = dynamics.settings.detectors().stream()
                .map(detector -> detector.addTo(ends))
                .toList();
        due = orbits.lanes.newRow();
        uneventful = Stream.concat(standardEvents.stream(), jobEvents.stream())
                .map(Screen::uneventful)
                .reduce(ends.isSound().and(due.exceeds(ends.time.atEnd().abs())), LaneCondition::and)
                .margin()
                .stored();
    }

    /** Whether a lane's latest step holds no event and no sample, so that its propagation need not see it. */
    boolean isUneventful(int lane) {
        return uneventful.get(lane) > 0;
    }

    private void addForces(ForceModel.Stage stage, ForceModel.Accuracy accuracy) {
        dynamics.forces.stream()
                .filter(force -> force.stage() == stage)
                .forEach(force -> force.addTo(orbits, accuracy));
    }
}
