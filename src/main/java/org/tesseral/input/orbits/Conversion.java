package org.tesseral.input.orbits;

import java.time.Instant;
import java.util.Optional;
import org.tesseral.model.Body;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.forces.Perturbation;

/**
 * The job's settings that affect how the entries of a file become orbits.
 *
 * @param body the central body
 * @param epoch the date that SGP4 takes mean elements to; empty for each one's own
 * @param guessesSpacecraft whether B* gives a mass, an area and a drag coefficient
 * @param propagator the one that the orbits are for; empty while the file is read only for its dates
 */
record Conversion(Body body, Optional<Instant> epoch, boolean guessesSpacecraft, Optional<Propagator> propagator) {
    /** The propagator, if it has drag. */
    Optional<Propagator> throughAir() {
        return propagator.filter(own -> own.settings().perturbations().chosen().contains(Perturbation.DRAG));
    }
}
