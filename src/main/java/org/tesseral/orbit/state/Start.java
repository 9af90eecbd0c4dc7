package org.tesseral.orbit.state;

import java.io.Serializable;

/** Where an orbit begins. Readers need not check the values: a flight marks impossible ones invalid, with the reason. */
public sealed interface Start extends Serializable permits Elements, State, Start.Invalid {
    /** An entry that could not be read or converted. It keeps its row in the summary. */
    record Invalid(String reason) implements Start {}
}
