package org.tesseral.spark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** The threads of one task. Closing stops them, so that none goes on writing after its task has failed. */
final class Threads implements AutoCloseable {
    private static final int SECONDS_TO_STOP = 10;

    private final ExecutorService pool;

    Threads(int count) {
        pool = Executors.newFixedThreadPool(count);
    }

    <R> Future<R> submit(Callable<R> work) {
        return pool.submit(work);
    }

    /** Waits for a result, and throws what the work threw. */
    static <R> R await(Future<R> future) throws IOException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the task was stopped");
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() instanceof UncheckedIOException wrapper ? wrapper.getCause() : e.getCause();
            if (cause instanceof Error error) {
                throw error;
            }
            if (cause instanceof IOException failure) {
                throw failure;
            }
            throw cause instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
