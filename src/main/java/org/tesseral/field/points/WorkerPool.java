package org.tesseral.field.points;

import java.lang.ref.SoftReference;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Keeps workers for reuse by any thread, since their arrays are large and fresh memory is slow. */
public final class WorkerPool<W> {
    private final Supplier<W> maker;

    /** A field or a Dataset may be kept long after its last use, so the collector may take these. */
    private final Queue<SoftReference<W>> idle = new ConcurrentLinkedQueue<>();

    public WorkerPool(Supplier<W> maker) {
        this.maker = maker;
    }

    /** What a thread does with a worker. */
    public interface Task<W, E extends Exception> {
        void run(W worker) throws E;
    }

    /** Lends a worker to the calling thread alone. A worker whose task fails is not used again. */
    public <E extends Exception> void use(Task<W, E> task) throws E {
        W worker = borrow();
        task.run(worker);
        idle.add(new SoftReference<>(worker));
    }

    private W borrow() {
        for (SoftReference<W> kept = idle.poll(); kept != null; kept = idle.poll()) {
            W worker = kept.get();
            if (worker != null) {
                return worker;
            }
        }
        return maker.get();
    }
}
