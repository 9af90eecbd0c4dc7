package org.tesseral.input.orbits;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;
import org.tesseral.time.Dates;
import org.tesseral.time.TimeSystem;
import org.tesseral.time.UtcDate;

/**
 * The keywords and values of one object in a message, whichever notation they came in. Orekit's parsers are not used, since they
 * give up on a whole catalogue at its first bad entry.
 */
final class CcsdsMessage {
    private static final int MOST_KEYWORDS = 1000;

    private final Map<String, String> values = new HashMap<>();

    /** The manoeuvres' changes of velocity, added up in m/s; not positive if they are unknown. */
    private double burns;

    /** A value may end with its unit in square brackets. Empty values are left out. */
    void put(String keyword, String value) {
        if (!value.isBlank() && values.size() < MOST_KEYWORDS) {
            values.put(keyword.strip().toUpperCase(Locale.ROOT).replaceAll("[ -]", "_"), value.strip());
            if (keyword.equals("MAN_DV_3")) {
                addBurn();
            }
        }
    }

    boolean has(String keyword) {
        return values.containsKey(keyword);
    }

    boolean describesAnObject() {
        return has("EPOCH") || has("OBJECT_NAME") || has("MEAN_MOTION") || has("NORAD_CAT_ID");
    }

    String name() {
        return text("OBJECT_NAME")
                .or(() -> text("NORAD_CAT_ID"))
                .or(() -> text("OBJECT_ID"))
                .orElse("");
    }

    void addTo(Entries entries, String place) {
        if (has("MAN_EPOCH_IGNITION")) {
            entries.note(
                    Note.of(
                            "name-me",
                            "The manoeuvres in the input are not flown%s",
                            burns > 0
                                    ? String.format(
                                            Locale.ROOT,
                                            "; those of %s add up to %.4g m/s.",
                                            Messages.quote(name()),
                                            burns)
                                    : "."),
                    "manoeuvres");
        }
        if (has("X") || has("X_DOT") || has("CCSDS_OPM_VERS")) {
            addStateTo(entries, place);
            return;
        }
        entries.requireEarth("mean elements");
        entries.add(name(), labels(), () -> place, () -> {
            StateMessage rest = new StateMessage(this, entries);
            return rest.withCovariance(meanElements().toOrbit(name(), rest.spacecraft(), entries));
        });
    }

    void addStateTo(Entries entries, String place) {
        entries.add(name(), labels(), () -> place, () -> new StateMessage(this, entries).orbit(name()));
    }

    private Map<String, Number> labels() {
        boolean catalogued = text("CATALOG_NAME").orElse("SATCAT").equalsIgnoreCase("SATCAT");
        return Entries.noradId(text("NORAD_CAT_ID")
                .or(() -> text("OBJECT_DESIGNATOR").filter(id -> catalogued))
                .orElse(""));
    }

    private MeanElements meanElements() {
        require("MEAN_ELEMENT_THEORY", "SGP4", "SGP/SGP4", "SDP4", "TLE");
        require("CENTER_NAME", "EARTH");
        require("REF_FRAME", "TEME");
        if (text("EPHEMERIS_TYPE").equals(Optional.of("4"))) {
            throw Refusal.BAD_VALUE.of("the elements are for SGP4-XP, not SGP4");
        }
        return new MeanElements(
                date("EPOCH").instant(),
                number("MEAN_MOTION", "rev/day"),
                number("ECCENTRICITY", "n/a"),
                number("INCLINATION", "deg"),
                number("RA_OF_ASC_NODE", "deg"),
                number("ARG_OF_PERICENTER", "deg"),
                number("MEAN_ANOMALY", "deg"),
                number("BSTAR", "1/ER"));
    }

    UtcDate date(String keyword) {
        return Dates.parse(
                required(keyword), TimeSystem.parse(text("TIME_SYSTEM").orElse("UTC")));
    }

    /** Adds the manoeuvre whose last component has just been put. */
    private void addBurn() {
        try {
            burns += 1000
                    * Vectors.norm(number("MAN_DV_1", "km/s"), number("MAN_DV_2", "km/s"), number("MAN_DV_3", "km/s"));
        } catch (BadInputException unreadable) {
            burns = Double.NEGATIVE_INFINITY;
        }
    }

    double number(String keyword, String unit) {
        String[] valueAndUnit = required(keyword).split("[\\[\\]]", -1);
        if (valueAndUnit.length > 1 && !valueAndUnit[1].strip().equalsIgnoreCase(unit)) {
            throw Refusal.BAD_VALUE.of(
                    "%s is in %s, but must be in %s", keyword, Messages.quote(valueAndUnit[1]), unit);
        }
        try {
            return Units.number(valueAndUnit[0]);
        } catch (BadInputException e) {
            throw Refusal.BAD_VALUE.of(e, "%s %s", keyword, e.getMessage());
        }
    }

    private void require(String keyword, String... allowed) {
        Optional<String> value = text(keyword);
        if (value.isPresent() && !List.of(allowed).contains(value.get().toUpperCase(Locale.ROOT))) {
            throw Refusal.BAD_VALUE.of(
                    "%s is %s, but mean elements must have %s", keyword, Messages.quote(value.get()), allowed[0]);
        }
    }

    String required(String keyword) {
        return text(keyword).orElseThrow(() -> Refusal.MISSING.of("%s is missing", keyword));
    }

    Optional<String> text(String keyword) {
        return Optional.ofNullable(values.get(keyword));
    }
}
