package org.tesseral.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tesseral.harmonics.Kernel;
import org.tesseral.table.ResultSink;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;

/** What a running unit may use: its threads, its kernel and its output. */
public final class UnitContext implements ResultSink {
    /** Takes results one at a time, on the unit's own thread. */
    @FunctionalInterface
    public interface Sink<R> {
        void accept(R result) throws IOException;
    }

    /** Opens parts, as {@link ResultSink#openPart} does. */
    @FunctionalInterface
    public interface Parts {
        TableSink open(String table, long key) throws IOException;
    }

    private final Parts parts;
    private final Tallies tallies;
    private final Consumer<Keyed> nextStage;
    private final int threads;
    private final Runnable checkCancelled;

    public UnitContext(Parts parts, Tallies tallies, Consumer<Keyed> nextStage, int threads, Runnable checkCancelled) {
        this.parts = parts;
        this.tallies = tallies;
        this.nextStage = nextStage;
        this.threads = threads;
        this.checkCancelled = checkCancelled;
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

    public int threads() {
        return threads;
    }

    /** This executor's kernel, which the result records. */
    public Kernel kernel() {
        return Kernel.best();
    }

    @Override
    public TableSink openPart(String table, long key) throws IOException {
        return parts.open(table, key);
    }

    @Override
    public Tallies tallies() {
        return tallies;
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
