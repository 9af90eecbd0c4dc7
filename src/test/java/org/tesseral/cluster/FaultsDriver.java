package org.tesseral.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.tesseral.engine.JobRunner;
import org.tesseral.engine.JobTypes;
import org.tesseral.engine.RunSettings;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.Region;
import org.tesseral.field.grid.Registration;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.Scratch;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.job.grid.GridJob;
import org.tesseral.model.GravityModel;
import org.tesseral.result.Metadata;
import org.tesseral.spark.Cluster;
import org.tesseral.spark.SparkRuntime;
import org.tesseral.store.commit.Destination;
import org.tesseral.table.ColumnType;

/**
 * Runs the real grid job once for each fault, into DIR/FAULT. The fault strikes the first attempt of one task, when it
 * has committed one band and written the parts of the next. DIR/FAULT.struck shows that it did.
 */
public final class FaultsDriver {
    static final String GRID = "grid --model synthetic:60 --step 0.5 --region 0/5/-90/90";

    enum Fault {
        TASK_FAILS,
        TASK_STRAGGLES,
        EXECUTOR_DIES
    }

    private static final int TASKS = 4;
    private static final int UNITS_PER_TASK = 3;
    private static final ThreadLocal<Long> LAST_ATTEMPT = ThreadLocal.withInitial(() -> Long.MIN_VALUE);

    private FaultsDriver() {}

    public static void main(String[] args) throws IOException {
        GravityModel model = ModelLoader.load(ModelRequest.named("synthetic:60"));
        Grid grid = Grid.of(new Region(0, 5, -90, 90), 0.5, Registration.NODE, 0);
        Job<?> job = new GridJob(model, FieldOptions.spec(FieldOptions.DEFAULTS, model), grid, ColumnType.DOUBLE);
        Cluster cluster = Cluster.of(Map.of(), OptionalInt.empty());
        RunSettings options = new RunSettings(cluster, JobTypes.GRID.options().with("partitions", "" + TASKS));
        try {
            for (Fault fault : Fault.values()) {
                String output = Path.of(args[0], fault.name()).toString();
                JobRunner.run(
                        new FaultyJob<>(job, fault, output + ".struck"),
                        options,
                        Destination.at(output, false, false),
                        share -> {});
            }
        } finally {
            SparkRuntime.stop();
        }
    }

    private record FaultyJob<S extends Serializable>(Job<S> job, Fault fault, String mark) implements Job<S> {
        @Override
        public Metadata metadata() {
            return job.metadata();
        }

        @Override
        public Estimate estimate(int threads) {
            return job.estimate(threads);
        }

        @Override
        public List<? extends WorkUnit<S>> units(int pieces) {
            return job.units(UNITS_PER_TASK * pieces).stream()
                    .map(unit -> new FaultyUnit<>(unit, fault, mark))
                    .toList();
        }

        @Override
        public S share(Scratch scratch) throws IOException {
            return job.share(scratch);
        }
    }

    private record FaultyUnit<S>(WorkUnit<S> unit, Fault fault, String mark) implements WorkUnit<S> {
        @Override
        public double cost() {
            return unit.cost();
        }

        @Override
        public void run(S shared, UnitContext context) throws IOException {
            unit.run(shared, context);
            TaskContext task = TaskContext.get();
            boolean committedOne = LAST_ATTEMPT.get() == task.taskAttemptId();
            LAST_ATTEMPT.set(task.taskAttemptId());
            if (committedOne && task.partitionId() == TASKS - 1 && !Files.exists(Path.of(mark))) {
                Files.createFile(Path.of(mark));
                strike(task);
            }
        }

        private void strike(TaskContext task) throws IOException {
            if (fault == Fault.TASK_FAILS) {
                throw new IOException("a passing fault");
            }
            if (fault == Fault.EXECUTOR_DIES) {
                Runtime.getRuntime().halt(137);
            }
            // Only a speculative twin can finish the job. When it has, this attempt goes on to commit as well.
            while (!task.isInterrupted()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            }
        }
    }
}
