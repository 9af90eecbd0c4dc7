package org.tesseral.field;

import java.io.Serializable;
import java.util.Optional;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * What the terrain is to a field.
 *
 * @param raster whether its heights come from a raster, which the caller samples, and not from a series
 * @param inGeoid whether the geoid has the terrain's term
 * @param followed whether heights are measured from it, and at sea from the geoid
 */
public record TerrainUse(boolean raster, boolean inGeoid, boolean followed) implements Serializable {
    /** Metres; the deepest trench and the highest peak lie within this of sea level. */
    private static final double GREATEST_RELIEF = 11_500;

    static TerrainUse of(GravityModel model, boolean followed) {
        if (followed && obstacle(model).isPresent()) {
            throw Refusal.BAD_VALUE.of("{--surface} terrain %s", obstacle(model).get());
        }
        boolean raster = model.raster() != null;
        return new TerrainUse(
                raster,
                model.geoidCorrection() instanceof GeoidCorrection.Terrain
                        || (raster && model.geoidCorrection() == null && !model.isDifference()),
                followed);
    }

    /** Why nothing can be had that needs the terrain. */
    static Optional<String> obstacle(GravityModel model) {
        return model.raster() != null || model.geoidCorrection() instanceof GeoidCorrection.Terrain
                ? Optional.empty()
                : Optional.of("needs the heights of the land; give --terrain");
    }

    /** Whether a quantity has no value where the raster has no height. */
    boolean leavesGapsIn(Quantity quantity) {
        return raster
                && (followed
                        || quantity == Quantity.TERRAIN_HEIGHT
                        || quantity == Quantity.BOUGUER_ANOMALY
                        || (quantity == Quantity.GEOID && inGeoid));
    }

    /** Refuses a raster whose heights are none of the Earth's, and counts the places that have none. */
    public static long gapsIn(double[] heights) {
        long gaps = 0;
        for (double height : heights) {
            if (!(Math.abs(height) <= GREATEST_RELIEF)) {
                if (!Double.isNaN(height)) {
                    throw Refusal.UNSUPPORTED.of(
                            "{--terrain} gives a height of %s, which is no height of the Earth in metres; convert the raster"
                                    + " to metres, or declare its no-data value, as with gdal_translate -a_nodata",
                            Messages.plain(height));
                }
                gaps++;
            }
        }
        return gaps;
    }
}
