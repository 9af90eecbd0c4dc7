package org.tesseral.orbit.state;

import java.time.Instant;

/**
 * A start that has been checked, and that has nothing left unstated.
 *
 * @param state on the inertial axes
 * @param elements the same in the job's frame, as the summary shows it
 * @param draw which of its combination's random draws this is, from 0
 * @param drawKey random bits that depend on the job's seed and that number alone
 */
public record InitialState(
        String name, Instant epoch, State state, Elements elements, Spacecraft spacecraft, long draw, long drawKey) {}
