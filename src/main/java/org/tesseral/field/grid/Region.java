package org.tesseral.field.grid;

import java.io.Serializable;
import org.tesseral.text.BadInputException;

/** A box of longitudes and latitudes, in degrees. An east edge below the west one is taken once more round the globe. */
public record Region(double west, double east, double south, double north) implements Serializable {
    public Region {
        if (!(Math.abs(south) <= 90 && Math.abs(north) <= 90)) {
            throw new BadInputException("the region's latitudes, " + south + " and " + north
                    + ", must be between -90 and 90; the order is W/E/S/N");
        }
        if (!(Math.abs(west) <= 360 && east >= -360 && east - west <= 360)) {
            throw new BadInputException("the region's longitudes, " + west + " and " + east
                    + ", must be between -360 and 360, and at most 360 apart");
        }
        if (south >= north) {
            throw new BadInputException("the region is empty: its south edge, " + south
                    + ", is not below its north edge, " + north + "; the order is W/E/S/N");
        }
        if (east < west) {
            east += 360;
        }
        if (east <= west) {
            throw new BadInputException(
                    "the region is empty: it has no width at longitude " + west + "; the order is W/E/S/N");
        }
    }
}
