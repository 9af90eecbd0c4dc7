package org.tesseral.field;

import java.util.List;
import org.tesseral.model.GravityModel;

/** The surface of the land and the sea: the terrain's height where that is above zero, on top of the geoid. */
public final class Ground {
    private Ground() {}

    /** What gives its parts. The geoid is the whole one, whatever is left out of T; a residual field has none. */
    public static FieldSpec spec(GravityModel model, FieldSpec spec) {
        return new FieldSpec(
                spec.reference().normalField().isPresent() ? spec.reference() : Reference.WGS84,
                spec.surface(),
                0,
                spec.rotationRate(),
                model.isDifference()
                        ? List.of(Quantity.TERRAIN_HEIGHT)
                        : List.of(Quantity.TERRAIN_HEIGHT, Quantity.GEOID),
                List.of(),
                spec.method(),
                new TerrainUse(spec.terrain().raster(), spec.terrain().inGeoid(), false));
    }

    /** Metres above the ellipsoid, from the values of those quantities; NaN where the terrain's height is. */
    public static double height(double[][] parts, int index) {
        return Math.max(0, parts[0][index]) + (parts.length > 1 ? parts[1][index] : 0);
    }
}
