package org.tesseral.field.points;

import java.util.List;
import java.util.function.Consumer;

/**
 * The threads that share one evaluation.
 *
 * @param runner runs some tasks, in any order, and returns when all are done
 */
public record TaskRunner(int size, Consumer<List<Runnable>> runner) {
    /** Runs everything on the caller's own thread. */
    public static final TaskRunner SEQUENTIAL = new TaskRunner(1, pieces -> pieces.forEach(Runnable::run));
}
