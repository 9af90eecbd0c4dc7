package org.tesseral.orbit.integration;

import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneRow;

/**
 * An integrator of a batch of orbits. It does not call the forces. Instead it is made after the forces have been described,
 * and adds formulas that take their acceleration and leave the next time and state in the {@link OrbitLanes}.
 *
 * <p>It knows nothing of the duration or of the samples, so neither can change the trajectory.
 */
public interface Stepper {
    /** Starts the segment in a new lane. The interpolator follows whichever step was last {@link #takeStep taken}. */
    StepInterpolator admit(int lane);

    /** Takes the step that a lane has just finished, and says whether there was one. */
    boolean takeStep(int lane);

    /** Keeps the latest step of an orbit that is about to leave its lane. */
    void detach(int lane);

    /** Seven rows: the time, the position and the velocity at the end of the latest steps. */
    LaneRow end();
}
