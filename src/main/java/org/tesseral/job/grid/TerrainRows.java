package org.tesseral.job.grid;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tesseral.field.TerrainUse;
import org.tesseral.field.grid.Grid;
import org.tesseral.job.Scratch;
import org.tesseral.job.Spool;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainSampler;

/**
 * A raster's heights at a grid's nodes. The driver samples them, and a task reads only the blocks with its own rows.
 */
record TerrainRows(Spool<double[][]> spool, int rowsPerBlock) implements Serializable {
    /** A megabyte. */
    private static final int NODES_PER_BLOCK = 1 << 17;

    /** Blocks with no wanted row are left empty. */
    static TerrainRows sample(TerrainRaster raster, Grid grid, IntPredicate wanted, Scratch scratch)
            throws IOException {
        int rowsPerBlock = Math.max(1, NODES_PER_BLOCK / grid.columns());
        TerrainSampler.Meridians meridians = new TerrainSampler(raster)
                .along(IntStream.range(0, grid.columns())
                        .mapToDouble(grid::longitude)
                        .toArray());
        try (Spool.Writer<double[][]> spool = new Spool.Writer<>(scratch, double[][].class)) {
            for (int first = 0; first < grid.rows(); first += rowsPerBlock) {
                int end = Math.min(grid.rows(), first + rowsPerBlock);
                double[][] rows = new double[IntStream.range(first, end).anyMatch(wanted) ? end - first : 0][];
                for (int row = 0; row < rows.length; row++) {
                    rows[row] = meridians.heights(grid.latitude(first + row));
                    TerrainUse.gapsIn(rows[row]);
                }
                spool.add(rows);
            }
            return new TerrainRows(spool.finish(), rowsPerBlock);
        }
    }

    /** Gives a row's heights to one thread, and keeps the blocks that it has read. */
    IntFunction<double[]> reader() {
        Map<Integer, double[][]> blocks = new HashMap<>();
        return row -> blocks.computeIfAbsent(row / rowsPerBlock, spool::read)[row % rowsPerBlock];
    }
}
