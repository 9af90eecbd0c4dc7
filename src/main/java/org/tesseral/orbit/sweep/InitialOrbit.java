package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.Start;

/**
 * One orbit to fly. What it leaves unstated comes from the job's options.
 *
 * @param name empty when it has none
 * @param epoch the UTC date of the start, if the orbit has its own
 * @param frame the frame of the start, if the orbit has its own
 * @param spacecraft the parameters that the orbit states for itself
 */
public record InitialOrbit(
        String name,
        Start start,
        @Nullable Instant epoch,
        @Nullable ReferenceFrame frame,
        Map<SpacecraftParameter, Double> spacecraft,
        Draw draw)
        implements Serializable {

    public InitialOrbit {
        spacecraft = Map.copyOf(spacecraft);
    }

    public InitialOrbit(
            String name,
            Start start,
            @Nullable Instant epoch,
            @Nullable ReferenceFrame frame,
            Map<SpacecraftParameter, Double> spacecraft) {
        this(name, start, epoch, frame, spacecraft, Draw.FIRST);
    }

    /** An unnamed orbit that takes its epoch, frame and spacecraft from the job. */
    public static InitialOrbit of(Start start) {
        return new InitialOrbit("", start, null, null, Map.of());
    }

    public static InitialOrbit invalid(String name, String reason) {
        return new InitialOrbit(name, new Start.Invalid(reason), null, null, Map.of());
    }
}
