package org.tesseral.harmonics.interpolation;

import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;

/**
 * A latitude-longitude grid that is fine enough for the {@link Stencil} to interpolate a series. Its rows cover one
 * hemisphere, and the other is their mirror image. They are numbered from beyond the pole, where they continue on the
 * opposite meridian, to beyond the equator. The pole lies midway between two rows.
 *
 * @param rowStep degrees
 * @param columns round the globe, from longitude 0
 */
public record Mesh(double rowStep, int columns) {
    /** Half a stencil, rounded up to whole blocks of rings. */
    public static final int ROWS_BEYOND_POLE = 32;

    /** With at least this many rows from pole to pole, the rows beyond the equator do not reach the other pole. */
    private static final int FEWEST_ROWS = 96;

    /** On an ellipsoid, geodetic latitude shortens waves by up to 0.7%, and the changing radius adds a few more. */
    private static final double STRETCH = 1.01;

    private static final int EXTRA_WAVES = 20;

    public static Mesh forDegree(int degree) {
        double rows = Math.ceil(Stencil.ROW_OVERSAMPLING * (STRETCH * degree + EXTRA_WAVES));
        int columns = (int) Math.ceil(2 * Stencil.COLUMN_OVERSAMPLING * degree);
        return new Mesh(180 / Math.max(FEWEST_ROWS, rows), LongitudeSum.periodFrom(Math.max(Stencil.COLUMNS, columns)));
    }

    /** Degrees; a row beyond the pole has the latitude of the ring that it lies on. */
    public double latitude(int row) {
        return 90 - Math.abs(row - ROWS_BEYOND_POLE + 0.5) * rowStep;
    }

    /** The first row of the stencil at a latitude of either sign. */
    public int firstRow(double latitude) {
        return (int) Math.rint(row(latitude)) - Stencil.ROWS / 2;
    }

    /** The columns of a row as it is stored: the first few come again at its end, so that no stencil wraps. */
    public int storedColumns() {
        return columns + Stencil.COLUMNS - 1;
    }

    /** Sums spectra at the stored columns, with the stencil's damping divided out. */
    public LongitudeSum longitudeSum(Kernel kernel, int highestOrder) {
        return LongitudeSum.weighted(
                kernel, highestOrder, columns, storedColumns(), m -> 1 / Stencil.damping(2 * Math.PI * m / columns));
    }

    double row(double latitude) {
        return (90 - Math.abs(latitude)) / rowStep + (ROWS_BEYOND_POLE - 0.5);
    }

    double column(double longitude) {
        return longitude / 360 * columns;
    }

    int firstColumn(double longitude) {
        int column = (int) Math.floor(column(longitude)) - (Stencil.COLUMNS / 2 - 1);
        // Most longitudes are within a turn of the mesh, and need no division.
        column += (column >> 31) & columns;
        return column >= 0 && column < columns ? column : Math.floorMod(column, columns);
    }
}
