package org.tesseral.field.grid;

import java.util.function.IntFunction;

/**
 * Computes the bands of a grid on one thread. After {@link #load}, ask for the rows in the order of the sections:
 *
 * <pre>
 *   worker.load(band, raster);
 *   for each section, for each row: double[][] values = worker.row(row);
 * </pre>
 */
public sealed interface BandWorker permits ConstantHeightWorker, TerrainWorker {

    /**
     * Does the band's sums over degree.
     *
     * @param raster the terrain's heights along a row, or NaN; empty if no quantity needs them. It may be asked for any row of the band's rings
     */
    void load(Band band, IntFunction<double[]> raster);

    /**
     * One row of the loaded band, by quantity and column, and on terrain then the ellipsoidal heights. A value is NaN if
     * it needs a height that the raster does not have. The next call overwrites the row.
     */
    double[][] row(int row);

    /** The arithmetic operations of the loaded band's loops over degree, counting each lane. */
    long operations();
}
