package org.tesseral.input.orbits;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tesseral.input.orbits.ccsds.CcsdsMessage;
import org.tesseral.input.orbits.ccsds.CcsdsMessage.Kind;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Turns the CCSDS messages of a file into orbits, and names whatever in them is left unused. */
final class MessageOrbits {
    /** In a catalogue, which may have any other fields, an unknown one gets a warning only if it has one of these words. */
    private static final Pattern SUSPECT =
            Pattern.compile("FRAME|TIME|EPOCH|UNIT|CENT[ER]|THEORY|MASS|AREA|DRAG|COEFF");

    /** In m/s². A weaker thrust moves an orbit by about a metre in a day, or less. */
    private static final double NOTABLE_THRUST = 1e-10;

    private final Entries entries;
    private final OemOrbits ephemerides;

    MessageOrbits(Entries entries) {
        this.entries = entries;
        ephemerides = new OemOrbits(entries);
    }

    void accept(CcsdsMessage message) {
        warnOfOmissions(message);
        if (List.of(Kind.OEM, Kind.OEM_STATE, Kind.OEM_COVARIANCE).contains(message.kind())) {
            ephemerides.accept(message);
            return;
        }
        finish();
        if (message.kind() == Kind.OPM || message.kind() == Kind.CDM || message.has("X") || message.has("X_DOT")) {
            add(message, entries, () -> {
                warnOfUnusedNumbers(message);
                return new StateMessage(message, entries).orbit();
            });
        } else {
            entries.requireEarth("mean elements");
            add(message, entries, () -> fromMeanElements(message));
        }
    }

    /** Adds the orbits of any ephemerides, which are known only when all their segments have been read. */
    void finish() {
        ephemerides.finish();
    }

    static void add(CcsdsMessage message, Entries entries, Supplier<InitialOrbit> orbit) {
        entries.add(message.name(), labels(message), message::place, orbit);
    }

    private void warnOfOmissions(CcsdsMessage message) {
        if (!message.unknown().isEmpty()) {
            String names = message.unknown().stream().map(Messages::quote).collect(Collectors.joining(", "));
            entries.note(
                    message.kind() != Kind.UNSTATED || SUSPECT.matcher(names).find()
                            ? Note.warning(
                                    "unknown-keyword",
                                    "The input has keywords or lines that are not known, and so not used: %s.",
                                    names)
                            : Note.of("unused-column", "These fields of the input are not used: %s.", names));
        }
        if (!message.spacecraftComments().isEmpty()
                && entries.conversion().guessesSpacecraft()
                && entries.conversion().throughAir().isPresent()) {
            entries.note(Note.warning(
                    "spacecraft-in-comments",
                    "The input describes its spacecraft in comments, which are not used: %s. Give the values as {--mass}, {--area} and {--cd}.",
                    String.join(", ", message.spacecraftComments())));
        }
        if (message.has("MAN_EPOCH_IGNITION")) {
            Message size =
                    Message.of("; those of %s add up to %.4g m/s", Messages.quote(message.name()), message.deltaV());
            entries.note(Note.warning(
                    "manoeuvres-not-applied",
                    "The manoeuvres in the input are not applied%s.",
                    message.deltaV() > 0 ? size : Message.EMPTY));
        }
        if ((message.kind() == Kind.OPM || message.kind() == Kind.OEM) && !message.has("TIME_SYSTEM")) {
            entries.note(Note.warning(
                    "assumed-time-system", "A message of the input has no TIME_SYSTEM, so UTC is assumed."));
        }
    }

    private void warnOfUnusedNumbers(CcsdsMessage message) {
        double thrust =
                message.numberIfReadable("THRUST_ACCELERATION", "m/s**2").orElse(0.0);
        if (Math.abs(thrust) > NOTABLE_THRUST) {
            entries.note(Note.warning(
                    "manoeuvres-not-applied",
                    "The THRUST_ACCELERATION of %s, %s m/s^2, is not applied.",
                    Messages.quote(message.name()),
                    Messages.plain(thrust)));
        }
        if (message.numberIfReadable("COV_CONFIDENCE", "n/a").orElse(1.0) != 1) {
            entries.note(Note.of(
                    "unused-covariance",
                    "The input's covariances are taken as they stand, and are not scaled by its COV_CONFIDENCE."));
        }
    }

    private InitialOrbit fromMeanElements(CcsdsMessage message) {
        StateMessage rest = new StateMessage(message, entries);
        MeanElements elements = meanElements(message);
        Map<SpacecraftParameter, Double> stated = rest.spacecraft();
        if (!stated.isEmpty()
                && !stated.keySet().containsAll(List.of(SpacecraftParameter.MASS, SpacecraftParameter.AREA))) {
            entries.note(Note.of(
                    "unused-spacecraft-value",
                    "The spacecraft of %s is not used, since an OMM's needs both a MASS and an area.",
                    Messages.quote(message.name())));
        }
        InitialOrbit orbit = rest.withCovariance(elements.toOrbit(message.name(), stated, entries));
        if (orbit.dispersion() != null && !elements.epoch().equals(orbit.epoch())) {
            entries.note(Note.warning(
                    "covariance-of-other-date",
                    "SGP4 takes an OMM's state to {--epoch}, but its covariance stays that of the OMM's own epoch."));
        }
        return orbit;
    }

    private static Map<String, Object> labels(CcsdsMessage message) {
        boolean catalogued = message.text("CATALOG_NAME").orElse("SATCAT").equalsIgnoreCase("SATCAT");
        return Entries.labels(
                message.text("NORAD_CAT_ID")
                        .or(() -> message.text("OBJECT_DESIGNATOR").filter(id -> catalogued))
                        .orElse(""),
                message.text("OBJECT_ID")
                        .or(() -> message.text("INTERNATIONAL_DESIGNATOR"))
                        .orElse(""));
    }

    private MeanElements meanElements(CcsdsMessage message) {
        require(message, "MEAN_ELEMENT_THEORY", "SGP4", "SGP/SGP4", "SDP4", "TLE");
        require(message, "CENTER_NAME", "EARTH");
        require(message, "REF_FRAME", "TEME", "TEMEOFDATE");
        // Only SGP4-XP has the keywords BTERM and AGOM.
        boolean extended = message.has("BTERM") || message.has("AGOM");
        TwoLineElements.checkType(
                extended ? "4" : message.text("EPHEMERIS_TYPE").orElse("0"), entries);
        if (message.has("REF_FRAME_EPOCH") && !message.date("REF_FRAME_EPOCH").equals(message.date("EPOCH"))) {
            throw Refusal.UNSUPPORTED.of(
                    "SGP4's elements are in the TEME of their own epoch, but REF_FRAME_EPOCH is another");
        }
        return new MeanElements(
                message.date("EPOCH").instant(),
                message.number("MEAN_MOTION", "rev/day"),
                message.number("ECCENTRICITY", "n/a"),
                message.number("INCLINATION", "deg"),
                message.number("RA_OF_ASC_NODE", "deg"),
                message.number("ARG_OF_PERICENTER", "deg"),
                message.number("MEAN_ANOMALY", "deg"),
                message.number("BSTAR", "1/ER"));
    }

    private static void require(CcsdsMessage message, String keyword, String... allowed) {
        String value = message.text(keyword).orElse(allowed[0]);
        if (!List.of(allowed).contains(value.toUpperCase(Locale.ROOT))) {
            throw Refusal.UNSUPPORTED.of(
                    "%s is %s, but mean elements must have %s", keyword, Messages.quote(value), allowed[0]);
        }
    }
}
