package org.tesseral.spark.sql;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.tesseral.job.Threads;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.options.Caller;
import org.tesseral.table.BatchingSink;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;

/**
 * Gives Spark the rows of one unit of work. A unit pushes its rows into a sink and Spark pulls them, so the unit runs on
 * a thread of its own, and waits whenever it is a few batches ahead.
 */
final class UnitReader implements PartitionReader<ColumnarBatch> {
    private static final int BATCHES_AHEAD = 2;

    /** Fresh memory is slower to fill, so the arrays that Spark has read go round, from task to task of its thread. */
    private static final ThreadLocal<Queue<double[]>> SPARE = ThreadLocal.withInitial(ConcurrentLinkedQueue::new);

    private final Queue<double[]> spare = SPARE.get();
    private final List<TableSchema> tables;
    private final TableSchema wanted;

    private final List<TableSink> parts = new ArrayList<>();

    /** An empty element follows the last batch. */
    private final BlockingQueue<Optional<ColumnBatch>> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);

    private final FutureTask<Boolean> work;
    private Optional<ColumnBatch> batch = Optional.empty();
    private boolean ended;
    private ColumnarBatch current = new ColumnarBatch(new ColumnVector[0], 0);

    /** The unit fills all the {@code tables}, and Spark reads the {@code wanted} columns of one. */
    private <S> UnitReader(WorkUnit<S> unit, S shared, int threads, List<TableSchema> tables, TableSchema wanted) {
        this.tables = tables;
        this.wanted = wanted;
        work = new FutureTask<>(() -> run(unit, shared, threads));
    }

    static <S> UnitReader start(WorkUnit<S> unit, S shared, int threads, List<TableSchema> tables, TableSchema wanted) {
        UnitReader reader = new UnitReader(unit, shared, threads, tables, wanted);
        Thread thread = new Thread(reader.work, Thread.currentThread().getName() + " unit");
        thread.setDaemon(true);
        thread.start();
        return reader;
    }

    private <S> boolean run(WorkUnit<S> unit, S shared, int threads) throws IOException {
        try {
            unit.run(
                    shared,
                    new UnitContext(this::openPart, new Tallies(), notNeeded -> {}, threads, Threads::checkInterrupt));
            for (TableSink part : parts) {
                part.close();
            }
            return true;
        } finally {
            hand(Optional.empty());
        }
    }

    private void hand(Optional<ColumnBatch> next) {
        try {
            if (!work.isCancelled()) {
                batches.put(next);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Threads.checkInterrupt();
        }
    }

    private TableSink openPart(String table, long key) {
        TableSchema schema = tables.stream()
                .filter(each -> each.name().equals(table))
                .findFirst()
                .orElseThrow();
        TableSink part = new BatchingSink(
                schema,
                table.equals(wanted.name()) ? full -> hand(Optional.of(full)) : full -> full.recycleInto(spare),
                spare);
        parts.add(part);
        return part;
    }

    @Override
    public boolean next() throws IOException {
        if (ended) {
            return false;
        }
        batch.ifPresent(read -> read.recycleInto(spare));
        batch = Optional.empty();
        try {
            batch = batches.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the task was stopped");
        }
        ended = batch.isEmpty();
        if (ended) {
            Caller.SQL.call(() -> Threads.await(work));
            return false;
        }
        current = new ColumnarBatch(
                wanted.columns().stream()
                        .map(column -> new ArrayVector(column, batch.get().column(column.name())))
                        .toArray(ColumnVector[]::new),
                batch.get().rows());
        return true;
    }

    @Override
    public ColumnarBatch get() {
        return current;
    }

    @Override
    public void close() {
        work.cancel(true);
    }
}
