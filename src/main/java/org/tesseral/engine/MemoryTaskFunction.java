package org.tesseral.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.tesseral.job.Keyed;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.result.Metadata;
import org.tesseral.result.Totals;
import org.tesseral.store.commit.CommitRecord;
import org.tesseral.table.BatchingSink;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.TableSchema;
import org.tesseral.table.Tallies;

/** The tasks of a job that stores nothing. They keep its rows in this JVM's memory, or drop them. */
public final class MemoryTaskFunction extends TaskFunction {
    private static final long serialVersionUID = 1L;

    private final Map<String, TableSchema> tables = new ConcurrentHashMap<>();

    /** The rows by table and by the key of their part; null if they are dropped. */
    private final transient @Nullable Map<String, Map<Long, List<ColumnBatch>>> rows;

    public MemoryTaskFunction(Metadata metadata, boolean keepRows, int threads, int unitsAtOnce) {
        super(threads, unitsAtOnce);
        metadata.tables().forEach(table -> tables.put(table.name(), table));
        rows = keepRows ? new ConcurrentHashMap<>() : null;
    }

    /** The rows of a table in order, once every task has ended. */
    List<ColumnBatch> rowsOf(String table) {
        return rows == null
                ? List.of()
                : rows.getOrDefault(table, Map.of()).values().stream()
                        .flatMap(List::stream)
                        .toList();
    }

    @Override
    <S> Report runUnit(int number, WorkUnit<S> unit, S shared, boolean feedsNextStage, Runnable checkCancelled)
            throws IOException {
        List<BatchingSink> parts = Collections.synchronizedList(new ArrayList<>());
        Tallies tallies = new Tallies();
        UnitContext.Parts sink = (table, key) -> {
            List<ColumnBatch> batches = new ArrayList<>();
            if (rows != null) {
                rows.computeIfAbsent(table, name -> new ConcurrentSkipListMap<>())
                        .put(key, batches);
            }
            BatchingSink part = new BatchingSink(
                    Objects.requireNonNull(tables.get(table)), rows != null ? batches::add : batch -> {});
            parts.add(part);
            return part;
        };
        List<Keyed> sent = compute(unit, shared, sink, tallies, checkCancelled);
        parts.forEach(BatchingSink::close);
        Totals totals = new Totals(List.of(), tallies.counts(), tallies.peaks());
        return new Report(sent, List.of(new CommitRecord(number, "", totals, List.of(), null)), List.of());
    }
}
