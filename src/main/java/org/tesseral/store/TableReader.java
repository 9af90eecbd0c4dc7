package org.tesseral.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.parquet.column.statistics.LongStatistics;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.Location;
import org.tesseral.result.Totals;
import org.tesseral.store.parquet.ParquetFile;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ParquetSchema;
import org.tesseral.text.Refusal;

/** Streams some columns of a stored table a row group at a time, so that memory does not grow with the result. */
public final class TableReader implements Closeable {
    /** Takes the batches of a table in turn. */
    @FunctionalInterface
    public interface BatchConsumer {
        void accept(ColumnBatch batch) throws IOException;
    }

    private final Location directory;
    private final List<Totals.Part> parts;
    private final List<Column> columns;

    private int partIndex;

    private @Nullable ParquetFile file;

    TableReader(Location directory, List<Totals.Part> parts, List<Column> columns) {
        this.directory = directory;
        this.parts = parts;
        this.columns = columns;
    }

    /** The next rows, or nothing at the end of the table. A batch may end anywhere in a latitude or an orbit. */
    public Optional<ColumnBatch> next() throws IOException {
        return nextExcept(group -> false);
    }

    /** The next rows that may hold this value of a long column, or a greater one; the rest are not read. */
    Optional<ColumnBatch> nextReaching(String column, long value) throws IOException {
        return nextExcept(group -> group.getColumns().stream()
                .anyMatch(chunk -> chunk.getPath().toDotString().equals(column)
                        && chunk.getStatistics().hasNonNullValue()
                        && chunk.getStatistics() instanceof LongStatistics range
                        && range.getMax() < value));
    }

    private Optional<ColumnBatch> nextExcept(Predicate<BlockMetaData> skipped) throws IOException {
        for (; partIndex < parts.size(); partIndex++) {
            Totals.Part part = parts.get(partIndex);
            try {
                file = file == null ? open(part) : file;
                file.skipGroupsWhile(skipped);
                Optional<ColumnBatch> batch = file.next(Integer.MAX_VALUE);
                if (batch.isPresent()) {
                    return batch;
                }
            } catch (IOException | RuntimeException e) {
                throw Refusal.DAMAGED.of(
                        e,
                        "%s cannot be read (%s); restore it, or run the job again",
                        part.in(directory),
                        ParquetFile.reason(e));
            }
            close();
        }
        return Optional.empty();
    }

    /** Hands over every remaining batch, and closes this reader. */
    public void forEach(BatchConsumer consumer) throws IOException {
        try {
            for (Optional<ColumnBatch> batch = next(); batch.isPresent(); batch = next()) {
                consumer.accept(batch.get());
            }
        } finally {
            close();
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
            file = null;
        }
    }

    private ParquetFile open(Totals.Part part) throws IOException {
        Location place = part.in(directory);
        if (!place.exists()) {
            throw new IOException("it is missing");
        }
        ParquetFile reader = new ParquetFile(place, /* ours= */ true);
        if (reader.rows() != part.rows()) {
            reader.close();
            throw new IOException("it does not have the " + part.rows() + " rows that were written");
        }
        reader.select(columns, ParquetSchema.of(columns));
        return reader;
    }
}
