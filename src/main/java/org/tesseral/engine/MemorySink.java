package org.tesseral.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tesseral.result.Metadata;
import org.tesseral.table.BatchingSink;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ResultSink;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;

/** Keeps the rows of all the units of a job, in the order of their parts. */
final class MemorySink implements ResultSink {
    private final Metadata metadata;
    private final Tallies tallies = new Tallies();
    private final Map<String, NavigableMap<Long, Part>> tables = new HashMap<>();

    private record Part(BatchingSink sink, List<ColumnBatch> batches) {}

    MemorySink(Metadata metadata) {
        this.metadata = metadata;
    }

    @Override
    public synchronized TableSink openPart(String table, long key) {
        List<ColumnBatch> batches = new ArrayList<>();
        Part part = new Part(new BatchingSink(metadata.table(table), batches::add), batches);
        tables.computeIfAbsent(table, name -> new TreeMap<>()).put(key, part);
        return part.sink();
    }

    @Override
    public Tallies tallies() {
        return tallies;
    }

    /** Once every unit has ended. */
    synchronized JobOutput.Batches finish() {
        Map<String, List<ColumnBatch>> rows = new HashMap<>();
        tables.forEach((table, parts) -> {
            parts.values().forEach(part -> part.sink().close());
            rows.put(
                    table,
                    parts.values().stream()
                            .flatMap(part -> part.batches().stream())
                            .toList());
        });
        return (table, column) -> rows.getOrDefault(table, List.of());
    }
}
