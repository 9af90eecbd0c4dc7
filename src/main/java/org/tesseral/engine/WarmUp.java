package org.tesseral.engine;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.tesseral.job.Job;
import org.tesseral.job.RunOptions;
import org.tesseral.job.Threads;
import org.tesseral.job.WorkUnit;

/**
 * One short unit that the driver computes while embedded Spark is starting. Java loads and compiles the job's code
 * meanwhile, which the first tasks would otherwise all wait for.
 */
final class WarmUp<S> implements AutoCloseable {
    /** Even while Java is still compiling, a unit this short ends soon after Spark's tasks begin. */
    private static final double LONGEST_SECONDS = 0.25;

    private final Threads thread = new Threads(1);
    private final List<Tasks.Numbered<S>> taken;
    private final Future<List<TaskFunction.Report>> reports;

    /** Takes the shortest of the units that are offered, if any are. */
    WarmUp(List<Tasks.Numbered<S>> offered, S shared, TaskFunction function) {
        List<Tasks.Numbered<S>> chosen =
                offered.stream()
                        .min(Comparator.comparingDouble(each -> each.unit().cost()))
                        .stream()
                        .toList();
        taken = chosen;
        reports = chosen.isEmpty()
                ? CompletableFuture.completedFuture(List.of())
                : thread.submit(() -> List.copyOf(
                        function.run(shared, new Tasks.Task<>(chosen, null), List.of(), Threads::checkInterrupt)
                                .values()));
    }

    /** Whether the job should be divided into one more unit than its tasks need, for a warm-up. */
    static boolean suits(Job<?> job, int forTasks, RunSettings settings, Sizing sizing) {
        Platform platform = settings.platform();
        if (!platform.isStarting()
                || !job.laterStages().isEmpty()
                || settings.options().has(RunOptions.PARTITIONS)
                || !sizing.leavesRoomForATask(platform)) {
            return false;
        }
        List<? extends WorkUnit<?>> units = job.units(forTasks + 1);
        return units.size() > platform.slots() && units.stream().anyMatch(unit -> unit.cost() <= LONGEST_SECONDS);
    }

    List<Tasks.Numbered<S>> taken() {
        return taken;
    }

    /** Waits for the end. Empty after a failure, which is left for a task to meet again, to retry and to explain. */
    Optional<List<TaskFunction.Report>> reports() {
        try {
            return Optional.of(Threads.await(reports));
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        thread.close();
    }
}
