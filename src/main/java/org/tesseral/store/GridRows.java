package org.tesseral.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.tesseral.result.GridLayout;
import org.tesseral.table.TableSchema;

/** One quantity of a stored grid, a latitude at a time from north to south. */
public final class GridRows implements Closeable {
    private final StoredResult result;
    private final TableReader reader;
    private final String column;
    private final double[] row;
    private double[] batch = {};
    private int used;

    /** For a series, the grids of the dates follow one another. */
    public GridRows(StoredResult result, String column) {
        this.result = result;
        this.column = column;
        reader = result.read(TableSchema.MAIN, List.of(column));
        row = new double[result.metadata().details(GridLayout.class).longitudes()];
    }

    /** Passes over the grids of so many dates. */
    public void skipDates(int dates) throws IOException {
        long latitudes =
                (long) dates * result.metadata().details(GridLayout.class).latitudes();
        for (long skipped = 0; skipped < latitudes; skipped++) {
            next();
        }
    }

    /** The next latitude's values from west to east, in an array that the next call overwrites. */
    public double[] next() throws IOException {
        for (int filled = 0; filled < row.length; ) {
            if (used == batch.length) {
                batch = reader.next()
                        .orElseThrow(() -> new IOException(result.directory() + " has fewer rows than its grid"))
                        .doubles(column);
                used = 0;
            }
            int count = Math.min(row.length - filled, batch.length - used);
            System.arraycopy(batch, used, row, filled, count);
            used += count;
            filled += count;
        }
        return row;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
