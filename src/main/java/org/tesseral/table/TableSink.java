package org.tesseral.table;

import java.io.Closeable;
import java.io.IOException;

/**
 * Takes consecutive rows of a table. Add the same number of values to every column, a row or some thousands at a time,
 * and then call {@link #endRows}. One thread at a time may use it.
 */
public interface TableSink extends Closeable {
    /** A bound on the heap that an open sink takes, in bytes: a row group, in buffers that grow by doubling. */
    long HEAP_BYTES = 48L << 20;

    ColumnSink column(int index);

    /** Signals that all columns have the same length again, so that the rows can be passed on. */
    void endRows() throws IOException;
}
