package org.tesseral.orbit.state;

import java.time.Instant;

/**
 * A start that has been checked, and that has nothing left unstated.
 *
 * @param state on the inertial axes
 * @param elements the same in the job's frame, as the summary shows it
 */
public record InitialState(String name, Instant epoch, State state, Elements elements, Spacecraft spacecraft) {}
