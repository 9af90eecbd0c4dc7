package org.tesseral.store.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.schema.MessageType;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.Compression;
import org.tesseral.table.ParquetSchema;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;

/**
 * Writes one Parquet part file, column by column.
 */
public final class PartWriter implements TableSink {

    /** Under which a part's footer holds the metadata of its result. */
    public static final String FOOTER_KEY = "tesseral";

    /** Small enough for a filter on latitude or orbit to skip most of a file, large enough to read at full speed. */
    private static final int GROUP_ROWS = 100_000;

    /** Narrow rows make longer groups, which share the cost of a dictionary of longitudes. Before encoding. */
    private static final int LEAST_GROUP_BYTES = 8_000_000;

    private static final int GROUP_BYTES = 16 << 20;
    private static final int MOST_GROUP_ROWS = 500_000;
    private static final int STATISTIC_BYTES = 64;

    private static final int FIRST_CAPACITY = 1 << 12;

    /** The buffers of the last part that a thread closed, grown to size, for the next that it opens. */
    private static final ThreadLocal<Queue<ByteBuffer>> SPARE = ThreadLocal.withInitial(ArrayDeque::new);

    private final TableSchema table;
    private final PageCompressor compressor;
    private final String footer;
    private final Runnable beforeGroup;
    private final StreamFile output;
    private final ParquetFileWriter file;
    private final List<ColumnWriter> columns = new ArrayList<>();
    private long writtenRows;
    private boolean closed;

    public PartWriter(
            OutputStream stream, TableSchema table, Compression compression, String footer, Runnable beforeGroup)
            throws IOException {
        this.compressor = new PageCompressor(compression);
        this.output = new StreamFile(stream);
        this.table = table;
        this.footer = footer;
        this.beforeGroup = beforeGroup;
        MessageType schema = ParquetSchema.of(table.columns());
        for (int i = 0; i < table.columns().size(); i++) {
            ByteBuffer buffer =
                    Objects.requireNonNullElseGet(SPARE.get().poll(), () -> ByteBuffer.allocate(FIRST_CAPACITY));
            columns.add(
                    new ColumnWriter(table.columns().get(i), schema.getColumns().get(i), buffer));
        }
        // The one constructor without a Hadoop path that Parquet 1.13 and its successors share.
        file = new ParquetFileWriter(
                output,
                schema,
                ParquetFileWriter.Mode.CREATE,
                GROUP_BYTES,
                0,
                STATISTIC_BYTES,
                STATISTIC_BYTES,
                /* pageWriteChecksumEnabled= */ true);
        file.start();
    }

    @Override
    public ColumnSink column(int index) {
        return columns.get(index);
    }

    @Override
    public void endRows() throws IOException {
        long bytes = 0;
        for (ColumnWriter column : columns) {
            bytes += column.plainBytes();
        }
        if ((columns.get(0).rows() >= GROUP_ROWS && bytes >= LEAST_GROUP_BYTES)
                || bytes >= GROUP_BYTES
                || columns.get(0).rows() >= MOST_GROUP_ROWS) {
            writeGroup();
        }
    }

    /** Finishes the file and frees its buffers. It becomes part of the result only when its whole unit succeeds. */
    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        if (columns.stream().anyMatch(column -> column.rows() > 0)) {
            writeGroup();
        }
        SPARE.get().clear();
        columns.forEach(column -> SPARE.get().add(column.buffer()));
        columns.clear();
        compressor.release();
        file.end(Map.of(FOOTER_KEY, footer));
    }

    public long rows() {
        return writtenRows;
    }

    public long bytes() {
        return output.getPos();
    }

    private void writeGroup() throws IOException {
        beforeGroup.run();
        int rows = columns.get(0).rows();
        file.startBlock(rows);
        for (int i = 0; i < columns.size(); i++) {
            ColumnWriter column = columns.get(i);
            if (column.rows() != rows) {
                throw new IllegalStateException("column "
                        + table.columns().get(i).name() + " has " + column.rows() + " values for " + rows + " rows");
            }
            column.flushTo(file, compressor);
        }
        file.endBlock();
        writtenRows += rows;
    }
}
