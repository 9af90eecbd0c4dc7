package org.tesseral.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.tesseral.engine.JobRunner;
import org.tesseral.engine.JobTypes;
import org.tesseral.engine.RunSettings;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.Registration;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.io.Location;
import org.tesseral.job.Job;
import org.tesseral.job.grid.GridJob;
import org.tesseral.job.orbits.OrbitJob;
import org.tesseral.job.orbits.SweepOptions;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.orbit.NumericalPropagator;
import org.tesseral.orbit.TestSettings;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.spark.Cluster;
import org.tesseral.spark.SparkRuntime;
import org.tesseral.store.commit.Destination;
import org.tesseral.table.ColumnType;

/**
 * Jobs on two cores beside one, in a warm JVM, from planning to commit: starting Spark and loading the model are outside
 * the tasks.
 *
 * <p>Cores differ in speed, on a virtual machine from minute to minute. So the whole JVM is confined to each of the two
 * in turn, with Linux's {@code taskset}, and one core stands for the mean of their speeds.
 */
public final class ScalingBenchmark {
    private static final String BOTH_CORES = "0,1";
    private static final int ROUNDS = 7;

    private final Location output;

    private ScalingBenchmark(Location output) {
        this.output = output;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty("log4j2.configurationFile", "org/tesseral/cli/log4j2.properties");
        Location scratch = Location.absolute(
                Files.createTempDirectory("tesseral-benchmark").toString());
        ScalingBenchmark benchmark = new ScalingBenchmark(scratch.child("result"));
        try {
            // The first job is so short that Spark's fixed costs show.
            benchmark.report("5' job, degree 2190", gridJob(2190), 20);
            benchmark.report("5' job, degree 4320", gridJob(4320), 1);
            benchmark.report("6,000 low orbits", orbitJob(6000), 2);
        } finally {
            SparkRuntime.stop();
            scratch.delete();
        }
    }

    private void report(String name, Job<?> job, int warmUps) throws IOException, InterruptedException {
        Timing.Trial byTasks = () -> seconds(job, BOTH_CORES, OptionalInt.empty(), 1);
        Timing.Trial byThreads = () -> seconds(job, BOTH_CORES, OptionalInt.of(1), 2);
        Timing.Trial oneCore =
                () -> 2 / (1 / seconds(job, "0", OptionalInt.of(1), 1) + 1 / seconds(job, "1", OptionalInt.of(1), 1));
        Timing.medians(warmUps, byTasks, byThreads);
        double[] times = Timing.medians(ROUNDS, oneCore, byTasks, byThreads);
        Report.ratio(name + ": one core / two by tasks", times[0], times[1], "s", "at least 1.8");
        Report.ratio(name + ": one core / two by threads", times[0], times[2], "s", "at least 1.8");
    }

    private double seconds(Job<?> job, String cores, OptionalInt tasks, int threads)
            throws IOException, InterruptedException {
        confineTo(cores);
        Cluster cluster = Cluster.of(Map.of("spark.master", "local[2]"), OptionalInt.empty());
        Options given = JobTypes.GRID.options().with("threads", "" + threads);
        RunSettings options =
                new RunSettings(cluster, tasks.isPresent() ? given.with("partitions", "" + tasks.getAsInt()) : given);
        long start = System.nanoTime();
        JobRunner.run(job, options, Destination.at(output.toString(), false, false), share -> {});
        double seconds = (System.nanoTime() - start) / 1e9;
        output.delete();
        return seconds;
    }

    private static void confineTo(String cores) throws IOException, InterruptedException {
        String[] command = {
            "taskset", "-apc", cores, "" + ProcessHandle.current().pid()
        };
        try {
            Timing.elapsed("", command);
        } catch (IOException threadEndedMeanwhile) {
            Timing.elapsed("", command);
        }
    }

    private static GravityModel model(int degree) {
        return ModelLoader.load(ModelRequest.named("synthetic:" + degree));
    }

    private static Job<?> gridJob(int degree) {
        GravityModel model = model(degree);
        Grid grid = Grid.of(null, 5.0 / 60, Registration.NODE, 0);
        return new GridJob(model, FieldOptions.spec(FieldOptions.DEFAULTS, model), grid, ColumnType.DOUBLE);
    }

    private static Job<?> orbitJob(int orbits) {
        GravityModel model = model(70);
        Sweep sweep = SweepOptions.sweep(
                Options.of(List.of(SweepOptions.GROUP))
                        .withAll(Map.of("a", "uniform(6800km,7800km)", "i", "uniform(0,100)", "draws", "" + orbits)),
                model.radius());
        return new OrbitJob(
                Options.of(List.of()),
                new NumericalPropagator(
                        model, TestSettings.defaults().noSamples().build()),
                sweep,
                Optional.empty(),
                Map.of());
    }
}
