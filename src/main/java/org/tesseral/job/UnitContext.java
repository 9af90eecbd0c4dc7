package org.tesseral.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tesseral.harmonics.Kernel;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;

/**
 * What a running unit may use: its output, its threads and its kernel.
 *
 * @param tallies for what the unit counts; failed and repeated attempts at a unit do not count
 * @param checkCancelled is called now and then, and stops the unit by throwing
 */
public record UnitContext(
        Parts parts, Tallies tallies, Consumer<Keyed> nextStage, int threads, Runnable checkCancelled) {
    /** Takes results one at a time, on the unit's own thread. */
    @FunctionalInterface
    public interface Sink<R> {
        void accept(R result) throws IOException;
    }

    /** Where the rows go: to files, to memory or to a Spark task. */
    @FunctionalInterface
    public interface Parts {
        TableSink open(String table, long key) throws IOException;
    }

    /** The same context, with its rows going elsewhere. */
    public UnitContext writingTo(Parts other) {
        return new UnitContext(other, tallies, nextStage, threads, checkCancelled);
    }

    /**
     * Sends a value to the job's next {@link Stage}. It must not be changed afterwards.
     *
     * @param order its place among the values of that key, which must be unique and independent of the partitioning
     */
    public void send(int key, long order, Serializable value) {
        nextStage.accept(new Keyed(key, order, value));
    }

    /** This executor's kernel, which the result records. */
    public Kernel kernel() {
        return Kernel.best();
    }

    /**
     * Starts a run of rows of a table. It is closed when the unit ends, if not before.
     *
     * @param key from 0 to below 10¹², unique in the table; the parts are read in the order of their keys
     */
    public TableSink openPart(String table, long key) throws IOException {
        return parts.open(table, key);
    }

    /** Computes items 0 to count − 1 on the threads, and hands them on in order. At most twice as many are held. */
    public <R> void inOrder(int count, IntFunction<R> compute, Sink<R> sink) throws IOException {
        if (threads == 1) {
            for (int item = 0; item < count; item++) {
                checkCancelled.run();
                sink.accept(compute.apply(item));
            }
            return;
        }
        try (Threads pool = new Threads(threads)) {
            Deque<Future<R>> window = new ArrayDeque<>();
            int next = 0;
            for (int done = 0; done < count; done++) {
                while (next < count && window.size() < 2 * threads) {
                    int item = next++;
                    window.add(pool.submit(() -> compute.apply(item)));
                }
                checkCancelled.run();
                sink.accept(Threads.await(window.remove()));
            }
        }
    }
}
