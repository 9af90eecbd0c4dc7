package org.tesseral.input.orbits.ccsds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;
import org.tesseral.time.Dates;
import org.tesseral.time.TimeSystem;
import org.tesseral.time.UtcDate;

/**
 * The keywords and values of one object in a CCSDS message, whichever notation they came in. Orekit's parsers are not used,
 * since they give up on a whole catalogue at its first bad entry.
 */
public final class CcsdsMessage {
    private static final int MOST_KEYWORDS = 1000;
    private static final int MOST_UNKNOWN = 10;

    /** An OEM has no keywords for the spacecraft, so NASA's of the space station states it in comments. */
    private static final Pattern SPACECRAFT_COMMENT =
            Pattern.compile("(?i)(MASS|DRAG_AREA|DRAG_COEFF|SOLAR_RAD_AREA|SOLAR_RAD_COEFF)\\h*=\\h*[\\d.]{1,20}");

    /**
     * The orbit parameter, mean-elements, conjunction data and ephemeris messages, and one that does not say. An OEM comes
     * in parts: the metadata of a segment, and then each of its states and covariances.
     */
    public enum Kind {
        OPM,
        OMM,
        CDM,
        OEM,
        OEM_STATE,
        OEM_COVARIANCE,
        UNSTATED
    }

    private final Kind kind;
    private final String place;
    private final Map<String, String> values = new HashMap<>();
    private final List<String> unknown = new ArrayList<>();
    private final List<String> spacecraftComments = new ArrayList<>();
    private double deltaV;

    /** For a part of an OEM: the metadata of its segment, whose keywords it shares. */
    private @Nullable CcsdsMessage metadata;

    /** The place in the file is for messages to the user, as in "line 12". */
    public CcsdsMessage(Kind kind, String place) {
        this.kind = kind;
        this.place = place;
    }

    /** A state or a covariance of the segment whose metadata this is. */
    CcsdsMessage part(Kind partKind, String partPlace) {
        CcsdsMessage part = new CcsdsMessage(partKind, partPlace);
        part.metadata = this;
        return part;
    }

    /** A value may end with its unit in square brackets. Empty values are left out. */
    public void put(String keyword, String value) {
        if (!value.isBlank() && values.size() < MOST_KEYWORDS) {
            String name = Keywords.isKnown(keyword)
                    ? keyword
                    : keyword.strip().toUpperCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
            values.put(name, value.strip());
            if (!Keywords.isKnown(name)) {
                addUnknown(name);
            }
            if (name.equals("COMMENT")) {
                addComment(value.strip());
            }
            if (keyword.equals("MAN_DV_3")) {
                addManoeuvre();
            }
        }
    }

    void addUnknown(String text) {
        if (unknown.size() < MOST_UNKNOWN) {
            unknown.add(text);
        }
    }

    void addComment(String text) {
        Matcher value = SPACECRAFT_COMMENT.matcher(text);
        if (spacecraftComments.size() < MOST_UNKNOWN && value.lookingAt()) {
            spacecraftComments.add(value.group());
        }
    }

    /** The comments that state a parameter of the spacecraft, such as {@code MASS=473832.00}. */
    public List<String> spacecraftComments() {
        return List.copyOf(spacecraftComments);
    }

    /** The first few keywords and lines that are neither read nor known to be harmless. */
    public List<String> unknown() {
        return List.copyOf(unknown);
    }

    public Kind kind() {
        return kind;
    }

    public String place() {
        return place;
    }

    public boolean has(String keyword) {
        return text(keyword).isPresent();
    }

    boolean describesAnObject() {
        return has("EPOCH") || has("OBJECT_NAME") || has("MEAN_MOTION") || has("NORAD_CAT_ID");
    }

    public String name() {
        return text("OBJECT_NAME")
                .or(() -> text("NORAD_CAT_ID"))
                .or(() -> text("OBJECT_ID"))
                .orElse("");
    }

    /** The sum of the manoeuvres' changes of velocity in m/s; not positive if it is unknown. */
    public double deltaV() {
        return deltaV;
    }

    /** Adds the manoeuvre whose last component has just been put. */
    private void addManoeuvre() {
        try {
            deltaV += 1000
                    * Vectors.norm(number("MAN_DV_1", "km/s"), number("MAN_DV_2", "km/s"), number("MAN_DV_3", "km/s"));
        } catch (BadInputException unreadable) {
            deltaV = Double.NEGATIVE_INFINITY;
        }
    }

    public UtcDate date(String keyword) {
        return Dates.parse(
                required(keyword), TimeSystem.parse(text("TIME_SYSTEM").orElse("UTC")));
    }

    /** Refuses a value that states another unit than this one, which is the standard's. */
    public double number(String keyword, String unit) {
        String[] valueAndUnit = required(keyword).split("[\\[\\]]", -1);
        if (valueAndUnit.length > 1
                && !valueAndUnit[1].isBlank()
                && !valueAndUnit[1].strip().equalsIgnoreCase(unit)) {
            throw Refusal.UNSUPPORTED.of(
                    "%s is in %s, but must be in %s", keyword, Messages.quote(valueAndUnit[1]), unit);
        }
        try {
            return Units.number(valueAndUnit[0]);
        } catch (BadInputException e) {
            throw e.code().of(e, "%s %s", keyword, e);
        }
    }

    /** For a value that only decides about a note, and so should not make its orbit invalid. */
    public Optional<Double> numberIfReadable(String keyword, String unit) {
        try {
            return text(keyword).map(text -> number(keyword, unit));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    public String required(String keyword) {
        return text(keyword).orElseThrow(() -> Refusal.MISSING.of("%s is missing", keyword));
    }

    public Optional<String> text(String keyword) {
        String value = values.get(keyword);
        return value == null && metadata != null ? metadata.text(keyword) : Optional.ofNullable(value);
    }
}
