package org.tesseral.field.points;

import java.lang.ref.SoftReference;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Workers that pass from one piece of work to the next, since their tables are large and fresh memory is slow. */
public final class WorkerPool<W> {
    private final Supplier<W> maker;

    /** A field or a Dataset may be kept long after its last use, so the collector may take these. */
    private final Queue<SoftReference<W>> idle = new ConcurrentLinkedQueue<>();

    public WorkerPool(Supplier<W> maker) {
        this.maker = maker;
    }

    /** A worker for the calling thread alone. One that has failed is not given back. */
    public W borrow() {
        for (SoftReference<W> kept = idle.poll(); kept != null; kept = idle.poll()) {
            W worker = kept.get();
            if (worker != null) {
                return worker;
            }
        }
        return maker.get();
    }

    public void giveBack(W worker) {
        idle.add(new SoftReference<>(worker));
    }
}
