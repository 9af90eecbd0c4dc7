package org.tesseral.orbit.integration;

import java.io.Serializable;

/**
 * The constants of {@link StepSizeControl}. Each scales a rule whose form is derived there, and a greater value gives longer steps or fewer degrees.
 *
 * @param negligible the share of the budget below which degrees are dropped
 * @param coupledPhase scales the phase that a step may span of waves that act on their own errors
 * @param forcedPhase the same for the error of a wave's own motion
 * @param aliasedPhase the same for the leak from the sampling
 * @param circleAngle scales the angle that a step may span of a circular orbit
 * @param eccentricShare how long the steps of a very eccentric orbit are beside those of a circle
 */
public record StepRule(
        double negligible,
        double coupledPhase,
        double forcedPhase,
        double aliasedPhase,
        double circleAngle,
        double eccentricShare)
        implements Serializable {
    /** As {@code bin/benchmark step-rule} finds them. */
    public static final StepRule FITTED = new StepRule(0.05, 1.25, 4.6, 4.6, 1.45, 0.15);
}
