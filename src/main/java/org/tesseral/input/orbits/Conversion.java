package org.tesseral.input.orbits;

import java.time.Instant;
import java.util.Optional;
import org.tesseral.model.Body;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.forces.Perturbation;

/**
 * What the job decides about how entries become orbits.
 *
 * @param body what the orbits are to go round
 * @param epoch the date that SGP4 takes mean elements to; empty for each one's own
 * @param guessesSpacecraft whether B* gives a mass, an area and a drag coefficient
 * @param flight what the orbits will be flown by; empty for a first look at them
 */
record Conversion(Body body, Optional<Instant> epoch, boolean guessesSpacecraft, Optional<Propagator> flight) {
    /** The flight, if it has drag. */
    Optional<Propagator> throughAir() {
        return flight.filter(
                propagator -> propagator.settings().perturbations().chosen().contains(Perturbation.DRAG));
    }
}
