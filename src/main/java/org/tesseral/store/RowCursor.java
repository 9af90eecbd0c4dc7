package org.tesseral.store;

import static org.tesseral.result.StoredNames.ORBIT_ID;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tesseral.table.ColumnBatch;

/** Walks a stored table row by row, for readers that follow two tables at once. It starts before the first row. */
public final class RowCursor implements Closeable {
    private static final ColumnBatch NO_ROWS = new ColumnBatch(0, List.of());

    private final TableReader reader;
    private ColumnBatch batch = NO_ROWS;
    private int row;

    public RowCursor(StoredResult result, String table, List<String> columns) {
        reader = result.read(table, columns);
    }

    /** Moves to the next row, if there is one. */
    public boolean next() throws IOException {
        return ++row < batch.rows() || load(reader.next());
    }

    /** Moves on, if need be, to the first row whose {@code orbit_id} is at least this; says whether it is this. */
    public boolean seekOrbit(long id) throws IOException {
        while (row >= batch.rows() || integer(ORBIT_ID) < id) {
            if (++row >= batch.rows() && !load(reader.nextReaching(ORBIT_ID, id))) {
                return false;
            }
        }
        return integer(ORBIT_ID) == id;
    }

    /** Moves to the next row, and says whether it belongs to the same orbit. */
    public boolean nextOfOrbit() throws IOException {
        long id = integer(ORBIT_ID);
        return next() && integer(ORBIT_ID) == id;
    }

    private boolean load(Optional<ColumnBatch> following) {
        batch = following.orElse(NO_ROWS);
        row = 0;
        return batch.rows() > 0;
    }

    /** NaN for a null. */
    public double number(String column) {
        return batch.doubles(column)[row];
    }

    /** A long, or a timestamp in microseconds. */
    public long integer(String column) {
        return batch.longs(column)[row];
    }

    public String text(String column) {
        return batch.column(column).text(row);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
