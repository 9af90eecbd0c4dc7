package org.tesseral.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.store.StoredResult;
import org.tesseral.store.commit.Destination;

/** The driver's own unit, on a platform that is still starting when the job is ready. */
class WarmUpTest {
    private static final Queue<Integer> ATTEMPTS = new ConcurrentLinkedQueue<>();

    @TempDir
    Path parent;

    private final List<Integer> inTasks = new ArrayList<>();
    private final List<Double> progress = new ArrayList<>();
    private Runnable awaitingStart = () -> {};

    @BeforeEach
    void forget() {
        ATTEMPTS.clear();
    }

    @Test
    void theDriverComputesTheCheapestUnitAndTheTasksTheRest() throws IOException {
        run(new CountingJob(9, ATTEMPTS::add), Long.MAX_VALUE);
        assertThat(inTasks).containsExactlyInAnyOrder(1, 2, 3, 4);
        assertThat(ATTEMPTS).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }

    @Test
    void aUnitThatFailsThereGoesToATask() throws IOException {
        run(
                new CountingJob(9, unit -> {
                    boolean first = unit == 0 && !ATTEMPTS.contains(0);
                    ATTEMPTS.add(unit);
                    if (first) {
                        throw new IOException("the request was denied");
                    }
                }),
                Long.MAX_VALUE);
        assertThat(inTasks).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
        assertThat(ATTEMPTS).containsExactlyInAnyOrder(0, 0, 1, 2, 3, 4);
    }

    @Test
    void longUnitsAreLeftToTheTasks() throws IOException {
        run(new CountingJob(4000, ATTEMPTS::add), Long.MAX_VALUE);
        assertThat(inTasks).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void soAreAllWhenTheHeapHasNoRoomForAnother() throws IOException {
        run(new CountingJob(9, ATTEMPTS::add), 260_000_000);
        assertThat(inTasks).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void aPlatformThatFailsToStartLeavesNothingThoughTheUnitHasEnded() {
        awaitingStart = () -> {
            awaitTheDriversUnit();
            throw new JobFailedException(new IOException(), "Spark did not start");
        };
        assertThatThrownBy(() -> run(new CountingJob(9, ATTEMPTS::add), Long.MAX_VALUE))
                .hasMessage("Spark did not start");
        assertThat(parent).isEmptyDirectory();
    }

    @Test
    void aFreshJobIsNotTakenForAResumedOne() throws IOException {
        awaitingStart = WarmUpTest::awaitTheDriversUnit;
        run(new CountingJob(9, ATTEMPTS::add), Long.MAX_VALUE);
        assertThat(progress.get(0)).isZero();
    }

    private static void awaitTheDriversUnit() {
        while (!ATTEMPTS.contains(0)) {
            LockSupport.parkNanos(1_000_000);
        }
        // Its commit record follows.
        LockSupport.parkNanos(300_000_000);
    }

    private void run(CountingJob job, long heap) throws IOException {
        Path out = parent.resolve("out");
        RunSettings settings = new RunSettings(new Starting(heap), JobTypes.GRID.options());
        StoredResult result = JobRunner.run(job, settings, Destination.at(out.toString(), false, false), progress::add);
        assertThat(Duck.all(out).stream().map(row -> row.get(0)))
                .containsExactlyElementsOf(
                        LongStream.range(0, job.rows()).boxed().toList());
        assertThat(result.totals().counts()).containsEntry("numbers", (long) job.rows());
    }

    private final class Starting extends OwnThreads {
        private final long heap;

        Starting(long heap) {
            super(1);
            this.heap = heap;
        }

        @Override
        public boolean isStarting() {
            return true;
        }

        @Override
        public void awaitStart() {
            awaitingStart.run();
        }

        @Override
        public long executorHeap() {
            return heap;
        }

        @Override
        public <S extends Serializable> Running submit(
                String description, S shared, TaskFunction function, List<List<Tasks.Task<S>>> stages) {
            stages.get(0).forEach(task -> task.units().forEach(unit -> inTasks.add(unit.number())));
            return super.submit(description, shared, function, stages);
        }
    }
}
