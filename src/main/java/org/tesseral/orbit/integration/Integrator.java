package org.tesseral.orbit.integration;

import java.io.Serializable;

/** How the equations of motion are stepped. */
public sealed interface Integrator extends Serializable {
    /** A multistep method that chooses its steps to meet the tolerance. */
    record Auto(StepRule rule) implements Integrator {
        public Auto() {
            this(StepRule.FITTED);
        }
    }

    /**
     * The classical fourth-order Runge–Kutta method.
     *
     * @param step seconds
     */
    record Rk4(double step) implements Integrator {}
}
