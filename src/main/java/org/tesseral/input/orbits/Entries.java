package org.tesseral.input.orbits;

import java.util.HashMap;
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
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Collects the orbits and the notes that a reader finds in one pass over a file. */
final class Entries {
    /** In an Alpha-5 catalogue number, these letters stand for 10 to 33 in the place of the first digit. */
    private static final String ALPHA_5 = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    private static final Pattern CATALOGUE_NUMBER = Pattern.compile("(\\d{1,9})(?:\\.0*)?|([" + ALPHA_5 + "])(\\d{4})");

    private final String file;
    private final Conversion conversion;
    private final Consumer<InitialOrbit> action;
    private final Map<Object, Note> notes = new LinkedHashMap<>();
    private long count;

    Entries(String file, Conversion conversion, Consumer<InitialOrbit> action) {
        this.file = file;
        this.conversion = conversion;
        this.action = action;
    }

    /** Adds the orbit. If making it is refused, adds an invalid one with the same labels, the place and the reason. */
    void add(String name, Map<String, ?> labels, Supplier<String> place, Supplier<InitialOrbit> orbit) {
        InitialOrbit made;
        try {
            made = orbit.get();
        } catch (BadInputException e) {
            made = InitialOrbit.invalid(name, Message.of("%s: %s", place.get(), e));
        }
        count++;
        action.accept(labels.isEmpty() ? made : made.withLabels(labels));
    }

    /** The labels for a catalogue number and an international designator, as far as these texts are such. */
    static Map<String, Object> labels(String catalogueNumber, String designator) {
        Map<String, Object> labels = new HashMap<>(noradId(catalogueNumber));
        labels.putAll(InitialOrbit.objectId(designator));
        return labels;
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

    /** A date in a leap second becomes the midnight that ends it. This propagates the state there, under gravity alone. */
    InitialOrbit outOfLeapSecond(InitialOrbit orbit, double early) {
        if (early == 0 || conversion.propagator().isEmpty()) {
            return orbit;
        }
        Propagator propagator = conversion.propagator().get();
        ReferenceFrame frame = Objects.requireNonNullElse(
                orbit.frame(), propagator.settings().frames().initial());
        PropagationSettings toMidnight = propagator.settings().coasting(early, frame, propagator.rotation());
        note(Note.of(
                "leap-second",
                "A timestamp cannot hold a leap second, so orbits dated in one are first propagated to the midnight"
                        + " that ends it."));
        return new NumericalPropagator(propagator.model(), toMidnight)
                .propagate(List.of(orbit))
                .get(0)
                .outcome()
                .map(outcome -> orbit.withStart(outcome.last().state(), frame))
                .orElse(orbit);
    }

    void addInvalid(String name, String place, BadInputException reason) {
        add(name, Map.of(), () -> place, () -> {
            throw reason;
        });
    }

    /** Refuses the whole file if the model is of another body than the Earth, which these contents are always about. */
    void requireEarth(String contents) {
        if (conversion.body() != Body.EARTH) {
            throw Refusal.CONFLICT.of(
                    "%s holds %s of Earth satellites, but the model is of another body; change {--model} or {--input}",
                    file, contents);
        }
    }

    /** Of the notes that differ only in their arguments, the first is kept. */
    void note(Note note) {
        notes.putIfAbsent(note.message().template(), note);
    }

    /** Keeps a note even if it differs from an earlier one only in its arguments. */
    void noteEach(Note note) {
        notes.putIfAbsent(note, note);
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
