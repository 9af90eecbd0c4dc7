package org.tesseral.input.points;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.model.Ellipsoid;

/**
 * How a job wants the coordinates of a table of points understood.
 *
 * @param surface what latitudes and heights refer to, and so what x, y and z are converted to
 * @param earth whether the body is the Earth, where a height may as well be above sea level
 * @param height metres, if the user gave one for all points
 * @param heights what they are measured from, if that is known
 * @param stations whether the points are ground stations, for which there is no {@code --heights}
 */
public record PointRequest(
        Ellipsoid surface, boolean earth, OptionalDouble height, Optional<HeightDatum> heights, boolean stations) {
    /** For points at which a field is computed. */
    public PointRequest(Ellipsoid surface, boolean earth, OptionalDouble height, Optional<HeightDatum> heights) {
        this(surface, earth, height, heights, false);
    }

    /** Whether to advise {@code --columns}. For stations that option may describe the orbits instead. */
    boolean canChoose() {
        return !stations;
    }

    boolean fromTerrain() {
        return heights.equals(Optional.of(HeightDatum.TERRAIN));
    }

    boolean fromSeaLevel() {
        return heights.equals(Optional.of(HeightDatum.SEA_LEVEL));
    }
}
