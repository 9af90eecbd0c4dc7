package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.Start;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Message;

/**
 * One orbit to propagate. What it leaves unstated comes from the job's options.
 *
 * @param name empty when it has none
 * @param epoch the UTC date of the start, if the orbit has its own
 * @param frame the frame of the start, if the orbit has its own
 * @param spacecraft the parameters that the orbit states for itself
 * @param dispersion the uncertainty of the start, if the orbit states one
 * @param labels Longs, Doubles and Strings for the summary, by column, which tell where the orbit came from
 * @param dragTerm whether the spacecraft was derived from an element set's B*
 */
public record InitialOrbit(
        String name,
        Start start,
        @Nullable Instant epoch,
        @Nullable ReferenceFrame frame,
        Map<SpacecraftParameter, Double> spacecraft,
        Draw draw,
        @Nullable Dispersion dispersion,
        Map<String, Object> labels,
        DragTerm dragTerm)
        implements Serializable {

    /** The label that holds an object's number in the catalogue of satellites. */
    public static final String NORAD_ID = "norad_id";

    /** The label that holds an object's international designator, such as 1998-067A. */
    public static final String OBJECT_ID = "object_id";

    private static final Pattern DESIGNATOR = Pattern.compile("(?:(\\d{4})-|(\\d\\d))([ \\d]{2}\\d) *([A-Z]{1,3})");

    /** What an element set's B* has made of an orbit's spacecraft. */
    public enum DragTerm {
        /** The orbit is no element set, or its spacecraft was stated. */
        UNUSED,
        /** Its area and drag coefficient were derived from B*, for the default drag coefficient. */
        FITTED,
        /** Its B* is zero or negative, so it gets no drag. */
        NOT_POSITIVE
    }

    public InitialOrbit {
        spacecraft = Map.copyOf(spacecraft);
        labels = Map.copyOf(labels);
    }

    public InitialOrbit(
            String name,
            Start start,
            @Nullable Instant epoch,
            @Nullable ReferenceFrame frame,
            Map<SpacecraftParameter, Double> spacecraft) {
        this(name, start, epoch, frame, spacecraft, Draw.FIRST, null, Map.of(), DragTerm.UNUSED);
    }

    /** An unnamed orbit that takes its epoch, frame and spacecraft from the job. */
    public static InitialOrbit of(Start start) {
        return new InitialOrbit("", start, null, null, Map.of());
    }

    /** The summary's column for a label that an input file gives its orbits. */
    public static Column labelColumn(String name) {
        return Column.optional(name, name.equals(OBJECT_ID) ? ColumnType.STRING : ColumnType.LONG, "");
    }

    /** The label for an international designator, written as 1998-067A or as a TLE's 98067A; none for any other text. */
    public static Map<String, String> objectId(String text) {
        Matcher parts = DESIGNATOR.matcher(text.strip());
        if (!parts.matches()) {
            return Map.of();
        }
        // The first launch was in 1957.
        String year = parts.group(1) != null
                ? parts.group(1)
                : (parts.group(2).compareTo("57") < 0 ? "20" : "19") + parts.group(2);
        return Map.of(OBJECT_ID, year + "-" + parts.group(3).replace(' ', '0') + parts.group(4));
    }

    public static InitialOrbit invalid(String name, Message reason) {
        return new InitialOrbit(name, new Start.Invalid(reason), null, null, Map.of());
    }

    public InitialOrbit withStart(Start other, @Nullable ReferenceFrame itsFrame) {
        return new InitialOrbit(name, other, epoch, itsFrame, spacecraft, draw, dispersion, labels, dragTerm);
    }

    public InitialOrbit withEpoch(Instant other) {
        return new InitialOrbit(name, start, other, frame, spacecraft, draw, dispersion, labels, dragTerm);
    }

    public InitialOrbit withDispersion(Dispersion other) {
        return new InitialOrbit(name, start, epoch, frame, spacecraft, draw, other, labels, dragTerm);
    }

    /** With more labels, which replace those of the same name. */
    public InitialOrbit withLabels(Map<String, ?> more) {
        Map<String, Object> all = new HashMap<>(labels);
        all.putAll(more);
        return new InitialOrbit(name, start, epoch, frame, spacecraft, draw, dispersion, all, dragTerm);
    }

    /** The parameters on which the job's options have no effect. A drag coefficient from B* is scaled by the job's. */
    public Set<SpacecraftParameter> statedParameters() {
        return spacecraft.keySet().stream()
                .filter(parameter -> dragTerm == DragTerm.UNUSED || parameter != SpacecraftParameter.CD)
                .collect(Collectors.toSet());
    }

    public InitialOrbit withSpacecraft(Map<SpacecraftParameter, Double> other, DragTerm source) {
        return new InitialOrbit(name, start, epoch, frame, other, draw, dispersion, labels, source);
    }
}
