package org.tesseral.field.points;

import java.util.List;
import java.util.function.Consumer;

/**
 * The threads that share one evaluation.
 *
 * @param runner does some pieces of work, in any order, and returns when all are done
 */
public record Crew(int size, Consumer<List<Runnable>> runner) {
    /** The caller's own thread. */
    public static final Crew ALONE = new Crew(1, pieces -> pieces.forEach(Runnable::run));
}
