package org.tesseral.job.points;

import java.io.IOException;
import java.util.Arrays;
import org.tesseral.field.Places;
import org.tesseral.field.points.PointField;
import org.tesseral.input.points.PointBlock;
import org.tesseral.input.points.PointTable;
import org.tesseral.job.Scratch;
import org.tesseral.job.Spool;

/** Samples a raster at a table's points on the driver, so that a unit gets the heights of its own blocks and no more. */
final class TerrainBlocks {
    /** Many points are sampled at once, since each turn may read the whole raster. */
    private static final int ROWS_AT_ONCE = 512 * PointBlock.ROWS;

    private final PointField field;
    private final Spool.Writer<double[]> spool;
    private long left;
    private Places waiting;
    private int filled;

    private TerrainBlocks(PointField field, Spool.Writer<double[]> spool, long rows) {
        this.field = field;
        this.spool = spool;
        left = rows;
        waiting = room();
    }

    /** The heights by block. */
    static Spool<double[]> sample(PointTable table, PointField field, Scratch scratch) throws IOException {
        try (Spool.Writer<double[]> spool = new Spool.Writer<>(scratch, double[].class)) {
            table.forEachBlock(new TerrainBlocks(field, spool, table.count())::add);
            return spool.finish();
        }
    }

    private void add(PointBlock block) {
        new Places(block.latitudes(), block.longitudes(), block.heights()).copyInto(waiting, filled);
        filled += block.latitudes().length;
        if (filled == waiting.count()) {
            double[] heights = field.sampled(waiting).terrain();
            for (int from = 0; from < filled; from += PointBlock.ROWS) {
                spool.add(Arrays.copyOfRange(heights, from, Math.min(filled, from + PointBlock.ROWS)));
            }
            left -= filled;
            filled = 0;
            waiting = room();
        }
    }

    private Places room() {
        return Places.blank((int) Math.min(ROWS_AT_ONCE, left), false);
    }
}
