package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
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
 * @param labels Longs and Doubles for the summary, by column, which tell where the orbit came from
 */
public record InitialOrbit(
        String name,
        Start start,
        @Nullable Instant epoch,
        @Nullable ReferenceFrame frame,
        Map<SpacecraftParameter, Double> spacecraft,
        Draw draw,
        @Nullable Dispersion dispersion,
        Map<String, Number> labels)
        implements Serializable {

    /** The label that holds an object's number in the catalogue of satellites. */
    public static final String NORAD_ID = "norad_id";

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
        this(name, start, epoch, frame, spacecraft, Draw.FIRST, null, Map.of());
    }

    /** An unnamed orbit that takes its epoch, frame and spacecraft from the job. */
    public static InitialOrbit of(Start start) {
        return new InitialOrbit("", start, null, null, Map.of());
    }

    /** The summary's column for a label that an input file gives its orbits. */
    public static Column labelColumn(String name) {
        return Column.optional(name, ColumnType.LONG, "");
    }

    // SHIM: invalid(String, Message)
    public static InitialOrbit invalid(String name, String reason) {
        return invalid(name, Message.of("%s", reason));
    }

    public static InitialOrbit invalid(String name, Message reason) {
        return new InitialOrbit(name, new Start.Invalid(reason), null, null, Map.of());
    }

    public InitialOrbit withStart(Start other, @Nullable ReferenceFrame itsFrame) {
        return new InitialOrbit(name, other, epoch, itsFrame, spacecraft, draw, dispersion, labels);
    }

    public InitialOrbit withEpoch(Instant other) {
        return new InitialOrbit(name, start, other, frame, spacecraft, draw, dispersion, labels);
    }

    public InitialOrbit withDispersion(Dispersion other) {
        return new InitialOrbit(name, start, epoch, frame, spacecraft, draw, other, labels);
    }

    /** With more labels, which replace those of the same name. */
    public InitialOrbit withLabels(Map<String, ? extends Number> more) {
        Map<String, Number> all = new HashMap<>(labels);
        all.putAll(more);
        return new InitialOrbit(name, start, epoch, frame, spacecraft, draw, dispersion, all);
    }
}
