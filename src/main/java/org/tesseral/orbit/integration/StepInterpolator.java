package org.tesseral.orbit.integration;

/** The trajectory within the step that an orbit's integrator finished last. */
public interface StepInterpolator {
    /** The state at a time within the step. */
    void stateAt(double time, double[] state);
}
