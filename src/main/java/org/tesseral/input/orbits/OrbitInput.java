package org.tesseral.input.orbits;

import java.util.List;
import java.util.function.Consumer;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Note;

/** Initial orbits that are given one by one, and not by a sweep. */
@FunctionalInterface
public interface OrbitInput {
    /**
     * What one pass over the orbits found.
     *
     * @param count the orbits, invalid ones included
     * @param notes sentences for the user
     */
    record Summary(long count, List<Note> notes) {}

    /** Hands on all the orbits in their order, any number of times. */
    Summary read(Consumer<InitialOrbit> action);
}
