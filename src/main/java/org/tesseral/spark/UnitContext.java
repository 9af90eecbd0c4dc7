package org.tesseral.spark;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.tesseral.harmonics.Kernel;
import org.tesseral.store.PartWriter;
import org.tesseral.store.UnitOutput;

/** What a running unit may use: its threads, its kernel and its output. */
public final class UnitContext {
    /** Takes results one at a time, on the unit's own thread. */
    @FunctionalInterface
    public interface Sink<R> {
        void accept(R result) throws IOException;
    }

    private final UnitOutput output;
    private final int threads;
    private final Runnable checkCancelled;

    UnitContext(UnitOutput output, int threads, Runnable checkCancelled) {
        this.output = output;
        this.threads = threads;
        this.checkCancelled = checkCancelled;
    }

    public int threads() {
        return threads;
    }

    /** This executor's kernel, which the result records. */
    public Kernel kernel() {
        return Kernel.best();
    }

    /**
     * Starts a part of a table. It is closed when the unit ends, if not before.
     *
     * @param key from 0 to below 10¹², unique in the table; the parts are read in the order of their keys
     */
    public PartWriter openPart(String table, long key) throws IOException {
        return output.openPart(table, key);
    }

    /** Adds to a tally in the result's totals. Failed and repeated attempts do not count. */
    public void count(String name, long amount) {
        output.count(name, amount);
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
