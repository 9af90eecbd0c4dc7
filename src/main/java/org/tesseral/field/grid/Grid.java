package org.tesseral.field.grid;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tesseral.text.Refusal;

/**
 * Equally spaced rows from north to south, and columns from west to east. Longitudes keep rising past 180.
 *
 * @param west the longitude of the first column, degrees
 * @param north the latitude of the first row, degrees
 * @param step degrees
 * @param height metres above the surface
 */
public record Grid(
        double west, double north, double step, int columns, int rows, double height, Registration registration)
        implements Serializable {
    /** One arcsecond round the globe. */
    public static final int MAX_SIDE = 1_296_001;

    public static final long MAX_NODES = 100_000_000_000L;

    /** A node this many steps beyond the region's edge is still inside, so that a step of 0.083333333 acts as 5′. */
    private static final double EDGE_SLACK = 1e-4;

    /** A coordinate within rounding error of a multiple of 1/PARTS degrees is snapped to it, so 52.3 prints as 52.3. */
    private static final double PARTS = 3.6e8;

    private static final double ROUNDING = 2e-13;

    /**
     * Lays out a grid from the north-west corner of a region.
     *
     * @param region null for the globe from −180, with no meridian twice
     */
    public static Grid of(@Nullable Region region, double step, Registration registration, double height) {
        if (!(step > 0 && step <= 360)) {
            throw Refusal.BAD_VALUE.of("{--step} must be above 0 and at most 360 degrees, not %s", step);
        }
        Region box = region == null ? new Region(-180, 180, -90, 90) : region;
        int edge = registration == Registration.NODE ? 1 : 0;
        double rows = Math.floor((box.north() - box.south()) / step + EDGE_SLACK) + edge;
        double columns = region == null && edge == 1
                ? Math.ceil(360 / step - EDGE_SLACK)
                : Math.floor((box.east() - box.west()) / step + EDGE_SLACK) + edge;
        if (rows < 1 || columns < 1) {
            throw Refusal.BAD_VALUE.of(
                    "the region is empty: no whole cell of %s degrees fits it; use a smaller {--step}", step);
        }
        if (rows > MAX_SIDE || columns > MAX_SIDE || rows * columns > MAX_NODES) {
            throw Refusal.TOO_LARGE.of(
                    "a grid of %.0f rows and %.0f columns is past the limit of %,d a side and %,d nodes; use a"
                            + " larger {--step} or a smaller {--region}",
                    rows, columns, MAX_SIDE, MAX_NODES);
        }
        double inset = edge == 1 ? 0 : step / 2;
        return new Grid(
                tidy(box.west() + inset),
                tidy(box.north() - inset),
                step,
                (int) columns,
                (int) rows,
                height,
                registration);
    }

    public double latitude(int row) {
        return Math.max(-90, tidy(north - row * step));
    }

    public double longitude(int column) {
        return tidy(west + column * step);
    }

    public long nodes() {
        return (long) rows * columns;
    }

    private static double tidy(double degrees) {
        double whole = Math.rint(degrees * PARTS) / PARTS;
        return (Math.abs(whole - degrees) < ROUNDING ? whole : degrees) + 0.0;
    }
}
