package org.tesseral.field;

import java.io.Serializable;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * How a field uses the terrain.
 *
 * @param raster whether its heights come from a raster, which the caller samples, and not from a series
 * @param inGeoid whether the geoid has the terrain's term
 * @param followed whether heights are measured from it, and at sea from the geoid
 */
public record TerrainUse(boolean raster, boolean inGeoid, boolean followed) implements Serializable {
    /** Metres; the deepest trench and the highest peak lie within this of sea level. */
    private static final double GREATEST_RELIEF = 11_500;

    static TerrainUse of(GravityModel model, boolean followed) {

        boolean raster = model.raster() != null;
        return new TerrainUse(
                raster,
                model.geoidCorrection() instanceof GeoidCorrection.Terrain
                        || (raster && model.geoidCorrection() == null && !model.isDifference()),
                followed);
    }

    /**
     * The height of the land or the sea above the ellipsoid, in metres; NaN where the terrain's height is unknown.
     *
     * @param parts the quantities of {@link FieldSpec#ground}, by quantity and point
     */
    public static double groundHeight(double[][] parts, int point) {
        return Math.max(0, parts[0][point]) + (parts.length > 1 ? parts[1][point] : 0);
    }

    /** Whether a quantity has no value where the raster has no height. */
    boolean leavesGapsIn(Quantity quantity) {
        boolean needsTerrain = quantity.requirements.contains(Requirement.TERRAIN);
        return raster && (followed || needsTerrain || (quantity == Quantity.GEOID && inGeoid));
    }

    /** Refuses a raster with heights that are impossible on the Earth, and counts the places that have no height. */
    public static long gapsIn(double[] heights) {
        long gaps = 0;
        for (double height : heights) {
            if (!(Math.abs(height) <= GREATEST_RELIEF)) {
                if (!Double.isNaN(height)) {
                    throw Refusal.BAD_VALUE.of(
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
