package org.tesseral.orbit.integration;

import org.tesseral.orbit.environment.Lane;

/**
 * An integrator of one orbit, turned inside out so that many orbits can share each evaluation of the forces: it leaves
 * a time and a state in its {@link Lane}, and is called again once the acceleration there is known.
 *
 * <p>Now and then it has finished another arc of the trajectory, which begins where the last one ended. It knows nothing
 * of the flight's end or of the samples, so neither can change the trajectory.
 */
public interface Stepper {
    /** Takes the lane's acceleration and moves the lane on; true if a new arc is ready. */
    boolean advance(Lane lane);

    /** The time at the end of the latest arc. */
    double arcEnd();

    /** The state at {@link #arcEnd}, not to be written to. */
    double[] endState();

    /** The state at a time within the latest arc. */
    void stateAt(double time, double[] state);
}
