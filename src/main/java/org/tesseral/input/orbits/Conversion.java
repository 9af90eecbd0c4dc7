package org.tesseral.input.orbits;

import java.time.Instant;
import java.util.Optional;
import org.tesseral.model.Body;

/**
 * What the job decides about how entries become orbits.
 *
 * @param body what the orbits are to go round
 * @param epoch the date that SGP4 takes mean elements to; empty for each one's own
 * @param guessesSpacecraft whether B* gives a mass, an area and a drag coefficient
 */
record Conversion(Body body, Optional<Instant> epoch, boolean guessesSpacecraft) {}
