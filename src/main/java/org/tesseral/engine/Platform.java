package org.tesseral.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Future;
import org.tesseral.text.Message;

/** Where a job's tasks run: on Spark, or on this JVM's own threads. */
public interface Platform {
    /** Whether the tasks share the caller's heap. */
    boolean isEmbedded();

    /** The cores of one task. */
    int taskCpus();

    /** How many tasks run at once, as far as is known before the start. */
    int slots();

    /** Whether it takes on cores while tasks are waiting, with no set limit. */
    default boolean growsWithTheWork() {
        return false;
    }

    /** How many tasks share one heap. */
    int slotsPerExecutor();

    /** In bytes. */
    long executorHeap();

    /** What the user can do to give the tasks a heap of so many gigabytes, or to need less. */
    Message heapRemedy(long gigabytes);

    /** Starts it if need be, and says how many tasks run at once. If that is known already, it need not wait. */
    int start();

    /** Whether the platform is still starting in the background. */
    default boolean isStarting() {
        return false;
    }

    /** Waits until the platform has started, and throws if it could not. */
    default void awaitStart() {}

    /** Starts the tasks, one stage after another. Each gets the one shared value. */
    <S extends Serializable> Running submit(
            String description, S shared, TaskFunction function, List<List<Tasks.Task<S>>> stages) throws IOException;

    /**
     * Tasks under way.
     *
     * @param reports those of the last stage
     * @param release stops those that still run, and frees what they share
     */
    record Running(Future<List<TaskFunction.Report>> reports, Runnable release) {}
}
