package org.tesseral.field;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Workers that pass from one piece of work to the next, since their tables are large and fresh memory is slow. */
public final class WorkerPool<W> {
    private final Supplier<W> maker;
    private final Queue<W> idle = new ConcurrentLinkedQueue<>();

    public WorkerPool(Supplier<W> maker) {
        this.maker = maker;
    }

    /** A worker for the calling thread alone. One that has failed is not given back. */
    public W borrow() {
        W worker = idle.poll();
        return worker != null ? worker : maker.get();
    }

    public void giveBack(W worker) {
        idle.add(worker);
    }
}
