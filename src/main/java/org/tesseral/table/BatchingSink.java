package org.tesseral.table;

import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers rows in memory, and hands them on as batches of some tens of thousands. */
public final class BatchingSink implements TableSink {
    private static final int BATCH_ROWS = 1 << 15;

    private final List<ColumnValues> columns;
    private final Consumer<ColumnBatch> receiver;

    public BatchingSink(TableSchema table, Consumer<ColumnBatch> receiver) {
        this(table, receiver, null);
    }

    /**
     * For a receiver that keeps no batch. Its arrays of doubles may then be longer than its rows.
     *
     * @param spare where the receiver puts those arrays when it is done with them
     */
    public BatchingSink(TableSchema table, Consumer<ColumnBatch> receiver, @Nullable Queue<double[]> spare) {
        columns = table.columns().stream()
                .map(column -> new ColumnValues(column, 0, spare))
                .toList();
        this.receiver = receiver;
    }

    @Override
    public ColumnSink column(int index) {
        return columns.get(index);
    }

    @Override
    public void endRows() {
        if (columns.get(0).rows() >= BATCH_ROWS) {
            flush();
        }
    }

    @Override
    public void close() {
        flush();
    }

    private void flush() {
        int rows = columns.get(0).rows();
        if (rows > 0) {
            receiver.accept(new ColumnBatch(
                    rows, columns.stream().map(ColumnValues::take).toList()));
        }
    }
}
