package org.tesseral.orbit.integration;

import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.VectorRows;

/**
 * An integrator of the orbits in flight, turned inside out so that they share each evaluation of the forces. It is made once
 * the forces have been described, and adds to the lanes' step what takes their accelerations and leaves the next times and
 * states in the {@link OrbitLanes}.
 *
 * <p>Now and then it has finished another {@link StepInterpolator} of an orbit. It knows nothing of the flight's end or of the samples, so
 * neither can change the trajectory.
 */
public interface Stepper {
    /** Takes in the orbit of a new lane, and gives its arc, which is whichever was last {@link #takeStep taken}. */
    StepInterpolator admit(int lane);

    /** Takes the arc that the last step finished in a lane, and says whether there was one. */
    boolean takeStep(int lane);

    /** Keeps the arc of an orbit that is about to leave its lane. */
    void detach(int lane);

    /** The times at the end of the latest interpolators. */
    LaneRow endTime();

    /** The positions there. */
    VectorRows endPosition();

    VectorRows endVelocity();
}
