package org.tesseral.input.orbits;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Gathers the keywords of CCSDS messages, in either notation, into one entry for each object. */
final class MessageStream {
    private final Entries entries;
    private final Set<String> ephemerisObjects = new HashSet<>();
    private CcsdsMessage message = new CcsdsMessage();
    private String kind = "";
    private long firstLine = 1;
    private String closestApproach = "";

    /** Whether the present message is one even if it turns out to hold nothing. */
    private boolean announced;

    MessageStream(Entries entries) {
        this.entries = entries;
    }

    /** Starts a message of a kind such as {@code OPM}. */
    void begin(String newKind, long line) {
        next(line);
        kind = newKind.toUpperCase(Locale.ROOT);
        if (!kind.matches("OMM|OPM|OEM|CDM")) {
            throw Refusal.BAD_VALUE.of(
                    "%s is a CCSDS %s, which gives no initial orbit; use an OPM, an OMM, an OEM, a CDM or a table",
                    entries.file(), kind);
        }
        announced = kind.matches("OMM|OPM");
        message.put("CCSDS_" + kind + "_VERS", "any");
    }

    boolean isEphemeris() {
        return kind.equals("OEM");
    }

    /** Whether a segment of an OEM is still waiting for its first state. */
    boolean needsState() {
        return isEphemeris() && announced && !message.has("EPOCH");
    }

    void beginSegment(long line) {
        if (isEphemeris()) {
            next(line);
            announced = true;
        }
    }

    void put(String keyword, String value, long line) {
        if (isEphemeris()) {
            if (keyword.matches("COV_REF_FRAME|COVARIANCE_START|CX_X")) {
                entries.note(Note.of(
                        "name-me",
                        "The covariances of an OEM are not used; to scatter its first state, give {--sigma}."));
            } else if (!message.has(keyword)) {
                message.put(keyword, value);
            }
        } else if (kind.equals("CDM")) {
            putOfConjunction(keyword, value, line);
        } else {
            // Only manoeuvres repeat within a message, so any other repeat means that a version line is missing.
            if (message.has(keyword) && !keyword.matches("(MAN|USER)_.*|COMMENT")) {
                next(line);
            }
            message.put(keyword, value);
        }
    }

    private void putOfConjunction(String keyword, String value, long line) {
        switch (keyword) {
            case "TCA" -> closestApproach = value;
            case "OBJECT" -> {
                next(line);
                announced = true;
                message.put("EPOCH", closestApproach);
                message.put("CENTER_NAME", "EARTH");
            }
            case "ORBIT_CENTER" -> message.put("CENTER_NAME", value);
            default -> message.put(keyword, value);
        }
    }

    /** Ends the present entry, if there is one. */
    void next(long line) {
        String place = "line " + firstLine;
        if (!kind.matches("OEM|CDM")) {
            if (announced || message.describesAnObject()) {
                message.addTo(entries, place);
            }
        } else if (announced && (!isEphemeris() || ephemerisObjects.add(message.name() + message.text("OBJECT_ID")))) {
            message.addStateTo(entries, place);
        }
        message = new CcsdsMessage();
        announced = false;
        firstLine = line;
    }
}
