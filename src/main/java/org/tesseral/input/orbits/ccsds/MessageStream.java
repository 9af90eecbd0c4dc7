package org.tesseral.input.orbits.ccsds;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.tesseral.input.orbits.ccsds.CcsdsMessage.Kind;
import org.tesseral.text.Refusal;

/** Gathers a stream of keywords, from KVN or XML, into one message for each object. */
final class MessageStream {
    private final String file;
    private final Consumer<CcsdsMessage> action;
    private final Set<String> ephemerisObjects = new HashSet<>();
    private Kind kind = Kind.UNSTATED;
    private CcsdsMessage message = new CcsdsMessage(kind, "line 1");
    private String closestApproach = "";

    /** Whether the file has said that an object begins here, so that it counts even if it turns out to be empty. */
    private boolean announced;

    MessageStream(String file, Consumer<CcsdsMessage> action) {
        this.file = file;
        this.action = action;
    }

    /** Starts a message of a kind such as {@code OPM}. */
    void begin(String newKind, long line) {
        String name = newKind.toUpperCase(Locale.ROOT);
        if (!name.matches("OMM|OPM|OEM|CDM")) {
            throw Refusal.UNSUPPORTED.of(
                    "%s is a CCSDS %s, which gives no initial orbit; use an OPM, an OMM, an OEM, a CDM or a table",
                    file, name);
        }
        kind = Kind.valueOf(name);
        next(line);
        announced = kind == Kind.OMM || kind == Kind.OPM;
    }

    boolean isEphemeris() {
        return kind == Kind.OEM;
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
            if (!message.has(keyword)) {
                message.put(keyword, value);
            }
        } else if (kind == Kind.CDM) {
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

    /** Hands on the present message, if there is one, and starts the next at this line. */
    void next(long line) {
        boolean wanted = switch (message.kind()) {
            case OEM -> announced && ephemerisObjects.add(message.name() + message.text("OBJECT_ID"));
            case CDM -> announced;
            default -> announced || message.describesAnObject();
        };
        if (wanted) {
            action.accept(message);
        }
        message = new CcsdsMessage(kind, "line " + line);
        announced = false;
    }
}
