package org.tesseral.input.orbits;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tesseral.model.Body;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;

/** Where the readers of one pass put their orbits and notes. */
final class Entries {
    private final String file;
    private final Conversion conversion;
    private final Consumer<InitialOrbit> action;
    private final Set<String> notes = new LinkedHashSet<>();
    private long count;

    Entries(String file, Conversion conversion, Consumer<InitialOrbit> action) {
        this.file = file;
        this.conversion = conversion;
        this.action = action;
    }

    /** Adds the orbit, or an invalid one with the place and the reason if making it finds a fault. */
    void add(String name, Supplier<String> place, Supplier<InitialOrbit> orbit) {
        InitialOrbit made;
        try {
            made = orbit.get();
        } catch (BadInputException e) {
            made = InitialOrbit.invalid(name, place.get() + ": " + e.getMessage());
        }
        count++;
        action.accept(made);
    }

    void addInvalid(String name, String place, String reason) {
        count++;
        action.accept(InitialOrbit.invalid(name, place + ": " + reason));
    }

    /** Called before mean elements are added, since no entry of such a file could be right. */
    void requireEarth() {
        if (conversion.body() != Body.EARTH) {
            throw new BadInputException(file + " holds mean elements of Earth satellites, but the model is of another"
                    + " body; change --model or --input");
        }
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    String file() {
        return file;
    }

    Conversion conversion() {
        return conversion;
    }

    long count() {
        return count;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
