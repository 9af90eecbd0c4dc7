package org.tesseral.orbit.state;

import java.time.Instant;

/**
 * An orbit's start once it has been checked, and the job's options have filled in what the input left out.
 *
 * @param state on the inertial axes
 * @param elements the same in the job's frame, as the summary shows it
 * @param draw which of its combination's random draws this is, from 0
 * @param drawKey random bits that depend on the job's seed and that number alone
 */
public record InitialState(
        String name, Instant epoch, State state, Elements elements, Spacecraft spacecraft, long draw, long drawKey) {}
