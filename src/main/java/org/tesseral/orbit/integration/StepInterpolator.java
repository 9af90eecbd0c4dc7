package org.tesseral.orbit.integration;

/** The piece of one orbit's trajectory that its integrator finished last. It begins where the one before it ended. */
public interface StepInterpolator {
    /** The state at a time within the arc. */
    void stateAt(double time, double[] state);
}
