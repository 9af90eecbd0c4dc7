package org.tesseral.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.table.ColumnBatch;

/** What a job gave, whether it lies in memory or on disk. */
public record JobOutput(Metadata metadata, Batches rows) {
    /** The rows of the tables. */
    @FunctionalInterface
    public interface Batches {
        /** Batches in the order of the rows, which hold at least this column. */
        List<ColumnBatch> read(String table, String column) throws IOException;
    }

    public static JobOutput of(StoredResult result) {
        return new JobOutput(result.metadata(), (table, column) -> {
            List<ColumnBatch> batches = new ArrayList<>();
            result.read(table, List.of(column)).forEach(batches::add);
            return batches;
        });
    }
}
