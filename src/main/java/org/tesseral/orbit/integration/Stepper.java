package org.tesseral.orbit.integration;

import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;

/**
 * An integrator of the orbits in flight, turned inside out so that they share each evaluation of the forces: it leaves
 * times and states in the {@link OrbitLanes}, and is called again once the accelerations there are known.
 *
 * <p>Now and then it has finished another {@link Arc} of an orbit. It knows nothing of the flight's end or of the
 * samples, so neither can change the trajectory.
 */
public interface Stepper {
    /** Takes in the orbit of a new lane, and gives its latest arc, whichever that is at the time. */
    Arc admit(int lane);

    /** Takes the accelerations and moves the lanes on; true if any has a new arc. */
    boolean advance();

    boolean hasNewArc(int lane);

    /** Keeps the latest arc of an orbit that is about to leave its lane. */
    void detach(int lane);

    /** The times at the end of the latest arcs. */
    LaneScalar arcEnd();

    /** The positions there. */
    LaneVector endPosition();

    LaneVector endVelocity();
}
