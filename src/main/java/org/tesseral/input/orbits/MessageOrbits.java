package org.tesseral.input.orbits;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tesseral.input.orbits.ccsds.CcsdsMessage;
import org.tesseral.input.orbits.ccsds.CcsdsMessage.Kind;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Turns a CCSDS message into an orbit, from its state or from its mean elements. */
final class MessageOrbits {
    private MessageOrbits() {}

    static void add(CcsdsMessage message, Entries entries) {
        if (message.has("MAN_EPOCH_IGNITION")) {
            Message size =
                    Message.of("; those of %s add up to %.4g m/s", Messages.quote(message.name()), message.deltaV());
            entries.note(Note.warning(
                    "manoeuvres-not-applied",
                    "The manoeuvres in the input are not applied%s.",
                    message.deltaV() > 0 ? size : Message.EMPTY));
        }
        if (message.kind() == Kind.OEM && (message.has("COVARIANCE_START") || message.has("CX_X"))) {
            entries.note(Note.of(
                    "covariance-unused",
                    "The covariances of an OEM are not used; to scatter its first state, give {--sigma}."));
        }
        boolean hasState = List.of(Kind.OPM, Kind.OEM, Kind.CDM).contains(message.kind())
                || message.has("X")
                || message.has("X_DOT");
        if (!hasState) {
            entries.requireEarth("mean elements");
        }
        StateMessage contents = new StateMessage(message, entries);
        entries.add(
                message.name(),
                labels(message),
                message::place,
                () -> hasState
                        ? contents.orbit()
                        : contents.withCovariance(
                                meanElements(message).toOrbit(message.name(), contents.spacecraft(), entries)));
    }

    private static Map<String, Number> labels(CcsdsMessage message) {
        boolean catalogued = message.text("CATALOG_NAME").orElse("SATCAT").equalsIgnoreCase("SATCAT");
        return Entries.noradId(message.text("NORAD_CAT_ID")
                .or(() -> message.text("OBJECT_DESIGNATOR").filter(id -> catalogued))
                .orElse(""));
    }

    private static MeanElements meanElements(CcsdsMessage message) {
        require(message, "MEAN_ELEMENT_THEORY", "SGP4", "SGP/SGP4", "SDP4", "TLE");
        require(message, "CENTER_NAME", "EARTH");
        require(message, "REF_FRAME", "TEME");
        if (message.text("EPHEMERIS_TYPE").equals(Optional.of("4"))) {
            throw Refusal.UNSUPPORTED.of("the elements are for SGP4-XP, not SGP4");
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
