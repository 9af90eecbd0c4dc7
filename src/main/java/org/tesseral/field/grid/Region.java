package org.tesseral.field.grid;

import java.io.Serializable;
import org.tesseral.text.Refusal;

/** A box of longitudes and latitudes, in degrees. An east edge below the west one is taken once more round the globe. */
public record Region(double west, double east, double south, double north) implements Serializable {
    public Region {
        if (!(Math.abs(south) <= 90 && Math.abs(north) <= 90)) {
            throw Refusal.BAD_VALUE.of(
                    "the region's latitudes, %s and %s, must be between -90 and 90; the order is W/E/S/N",
                    south, north);
        }
        if (!(Math.abs(west) <= 360 && east >= -360 && east - west <= 360)) {
            throw Refusal.BAD_VALUE.of(
                    "the region's longitudes, %s and %s, must be between -360 and 360, and at most 360 apart",
                    west, east);
        }
        if (south >= north) {
            throw Refusal.BAD_VALUE.of(
                    "the region is empty: its south edge, %s, is not below its north edge, %s; the order is W/E/S/N",
                    south, north);
        }
        if (east < west) {
            east += 360;
        }
        if (east <= west) {
            throw Refusal.BAD_VALUE.of(
                    "the region is empty: it has no width at longitude %s; the order is W/E/S/N", west);
        }
    }
}
