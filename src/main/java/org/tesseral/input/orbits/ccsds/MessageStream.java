package org.tesseral.input.orbits.ccsds;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tesseral.input.orbits.ccsds.CcsdsMessage.Kind;
import org.tesseral.text.Refusal;

/** Gathers a stream of keywords, from KVN or XML, into one message for each object. */
final class MessageStream {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final String file;
    private final Consumer<CcsdsMessage> action;

    private Kind kind = Kind.UNSTATED;
    private CcsdsMessage message = new CcsdsMessage(kind, "line 1");
    private String closestApproach = "";

    /** In an OEM: the metadata of the present segment, and how many terms of the present covariance have been read. */
    private CcsdsMessage segment = message;

    private int covarianceTerms;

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

    boolean isInCovariance() {
        return message.kind() == Kind.OEM_COVARIANCE;
    }

    void beginSegment(long line) {
        if (isEphemeris()) {
            next(line);
            segment = message;
            announced = true;
        }
    }

    /** Starts a state or a covariance of an OEM's segment. */
    void beginPart(Kind part, long line) {
        if (isEphemeris()) {
            next(line);
            message = segment.part(part, "line " + line);
            announced = true;
            covarianceTerms = 0;
        }
    }

    /** Adds a state that is written on one line, as a date and six numbers. Any acceleration after them is not needed. */
    void addState(String text, long line) {
        beginPart(Kind.OEM_STATE, line);
        String[] cells = SPACES.split(text, -1);
        for (int i = 0; i < Math.min(cells.length, 1 + Keywords.STATE.size()); i++) {
            message.put(i == 0 ? "EPOCH" : Keywords.STATE.get(i - 1), cells[i]);
        }
    }

    /** Adds a line of a covariance's lower triangle. A surplus term spoils the last one, which is then refused. */
    void addCovarianceTerms(String text) {
        for (String cell : SPACES.split(text, -1)) {
            int last = Keywords.COVARIANCE.size() - 1;
            String keyword = Keywords.COVARIANCE.get(Math.min(covarianceTerms, last));
            message.put(keyword, covarianceTerms > last ? cell + " (surplus)" : cell);
            covarianceTerms++;
        }
    }

    void addComment(String text) {
        message.addComment(text);
    }

    void addUnknown(String text) {
        if (announced) {
            message.addUnknown(text);
        }
    }

    void put(String keyword, String value, long line) {
        if (isEphemeris()) {
            message.put(keyword, value);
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
            // A CDM spells CXDOT_X what an OPM spells CX_DOT_X.
            default -> message.put(keyword.replaceAll("([XYZ])DOT", "$1_DOT"), value);
        }
    }

    /** Hands on the present message, if there is one, and starts the next at this line. */
    void next(long line) {
        boolean objectsAreAnnounced = message.kind() == Kind.OEM || message.kind() == Kind.CDM;
        if (announced || (!objectsAreAnnounced && message.describesAnObject())) {
            action.accept(message);
        }
        message = new CcsdsMessage(kind, "line " + line);
        announced = false;
    }
}
