package org.tesseral.input.orbits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.model.Body;
import org.tesseral.orbit.NumericalPropagator;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Where the readers of one pass put their orbits and notes. */
final class Entries {
    /** The letters that stand for 10 to 33 ten-thousands. */
    private static final String ALPHA_5 = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    private static final Pattern CATALOGUE_NUMBER = Pattern.compile("(\\d{1,9})(?:\\.0*)?|([" + ALPHA_5 + "])(\\d{4})");

    private final String file;
    private final Conversion conversion;
    private final Consumer<InitialOrbit> action;
    private final Map<String, Note> notes = new LinkedHashMap<>();
    private long count;

    Entries(String file, Conversion conversion, Consumer<InitialOrbit> action) {
        this.file = file;
        this.conversion = conversion;
        this.action = action;
    }

    /** Adds the orbit, or an invalid one with the place and the reason if making it finds a fault. */
    void add(String name, Supplier<String> place, Supplier<InitialOrbit> orbit) {
        add(name, Map.of(), place, orbit);
    }

    /** The same with labels, which an invalid orbit gets too. */
    void add(String name, Map<String, Number> labels, Supplier<String> place, Supplier<InitialOrbit> orbit) {
        InitialOrbit made;
        try {
            made = orbit.get();
        } catch (BadInputException e) {
            made = InitialOrbit.invalid(name, place.get() + ": " + e.getMessage());
        }
        count++;
        action.accept(labels.isEmpty() ? made : made.withLabels(labels));
    }

    /** The label for a catalogue number, in digits or in the Alpha-5 form; none for any other text. */
    static Map<String, Number> noradId(String text) {
        Matcher number = CATALOGUE_NUMBER.matcher(text.strip());
        if (!number.matches()) {
            return Map.of();
        }
        long id = number.group(1) != null
                ? Long.parseLong(number.group(1))
                : (ALPHA_5.indexOf(number.group(2)) + 10) * 10_000L + Long.parseLong(number.group(3));
        return Map.of(InitialOrbit.NORAD_ID, id);
    }

    /** Flies a start that lies so many seconds before its epoch, in a leap second, on to that epoch under gravity. */
    InitialOrbit outOfLeapSecond(InitialOrbit orbit, double early) {
        if (early == 0 || conversion.flight().isEmpty()) {
            return orbit;
        }
        Propagator flight = conversion.flight().get();
        ReferenceFrame frame = Objects.requireNonNullElse(
                orbit.frame(), flight.settings().frames().initial());
        PropagationSettings hop = flight.settings().coasting(early, frame, flight.rotation());
        note(Note.of(
                "name-me",
                "A timestamp cannot hold a leap second, so orbits dated in one are first flown to the midnight"
                        + " that ends it."));
        return new NumericalPropagator(flight.model(), hop)
                .propagate(List.of(orbit))
                .get(0)
                .outcome()
                .map(outcome -> orbit.withStart(outcome.last().state(), frame))
                .orElse(orbit);
    }

    void addInvalid(String name, String place, String reason) {
        count++;
        action.accept(InitialOrbit.invalid(name, place + ": " + reason));
    }

    /** Called before such contents are added, since no entry of the file could be right about another body. */
    void requireEarth(String contents) {
        if (conversion.body() != Body.EARTH) {
            throw Refusal.BAD_VALUE.of(
                    "%s holds %s of Earth satellites, but the model is of another body; change {--model} or {--input}",
                    file, contents);
        }
    }

    void note(Note sentence) {
        note(sentence, sentence.toString());
    }

    /** Only the first note on a topic is kept. */
    void note(Note sentence, String topic) {
        notes.putIfAbsent(topic, sentence);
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

    List<Note> notes() {
        return List.copyOf(notes.values());
    }
}
