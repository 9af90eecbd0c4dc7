package org.tesseral.orbit.state;

import java.io.Serializable;
import org.tesseral.text.Message;

/** Where an orbit begins. Readers need not check the values: the propagator marks impossible ones invalid, with the reason. */
public sealed interface Start extends Serializable permits Elements, State, Start.Invalid {
    /** An entry that could not be read or converted. It keeps its row in the summary. */
    record Invalid(Message message) implements Start {}
}
