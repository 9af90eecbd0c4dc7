package org.tesseral.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Grid;
import org.tesseral.field.Registration;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.input.orbits.SweepText;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.FlightPlan;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.Sweep;
import org.tesseral.spark.Cluster;
import org.tesseral.spark.GridJob;
import org.tesseral.spark.Job;
import org.tesseral.spark.JobRunner;
import org.tesseral.spark.OrbitJob;
import org.tesseral.spark.RunOptions;
import org.tesseral.spark.SparkRuntime;
import org.tesseral.store.ColumnType;
import org.tesseral.store.Destination;
import org.tesseral.store.Place;

/**
 * The whole 5′ job, Parquet included: beside an empty Spark job ({@code whole}), and on two cores beside one
 * ({@code scaling}). With no argument it runs both. Run it from the checkout's root.
 */
public final class JobBenchmark {
    private static final String JOB = "grid --model synthetic:2190 --step 5arcmin --quantities standard";
    private static final int ROUNDS = 9;

    private interface Trial {
        double seconds() throws IOException, InterruptedException;
    }

    private final Path output;

    private JobBenchmark(Path output) {
        this.output = output;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty("log4j2.configurationFile", "org/tesseral/cli/log4j2.properties");
        List<String> chosen = args.length == 0 ? List.of("whole", "scaling") : List.of(args);
        Path scratch = Files.createTempDirectory("tesseral-benchmark");
        JobBenchmark benchmark = new JobBenchmark(scratch.resolve("grid"));
        try {
            if (chosen.contains("whole")) {
                benchmark.whole();
            }
            if (chosen.contains("scaling")) {
                benchmark.scaling();
            }
        } finally {
            SparkRuntime.stop();
            Place.of(scratch.toString()).delete();
        }
    }

    /** Both go through the launcher, from its start to its exit, so both have the same JVM options and class archive. */
    private void whole() throws IOException, InterruptedException {
        launch(List.of("--version"), "");
        String classpath = String.join(
                File.pathSeparator,
                Path.of("target/tesseral.jar").toRealPath().toString(),
                Files.readString(Path.of("target/spark.classpath")).strip(),
                "target/bench-classes");
        Path otherMain = Files.writeString(
                output.resolveSibling("empty.options"), "-cp \"" + classpath + "\" " + EmptySparkJob.class.getName());
        List<String> job = new ArrayList<>(List.of(JOB.split(" ")));
        job.addAll(List.of("--master", "local[2]", "--output", output.toString()));
        double[] times = medians(() -> launch(job, ""), () -> launch(List.of(), "@" + otherMain));
        Report.ratio("Whole 5' job on two cores / empty Spark job", times[0], times[1], "s", "at most 2.5");
    }

    /**
     * In one warm JVM, from planning to commit: starting Spark and loading the model are outside the tasks. The job at
     * degree 2190 is so short that Spark's fixed costs show, so a longer one stands beside it.
     */
    private void scaling() throws IOException, InterruptedException {
        Trial[] shortJob = oneCoreAndTwo(gridJob(2190));
        // Until the compiler has finished, it has a core to itself beside one task, and none beside two.
        medians(shortJob);
        reportScaling("5' job, degree 2190", medians(shortJob));
        reportScaling("5' job, degree 4320", medians(oneCoreAndTwo(gridJob(4320))));
        reportScaling("2,000 low orbits", medians(oneCoreAndTwo(orbitJob())));
    }

    private static GravityModel model(int degree) {
        return ModelLoader.load(ModelRequest.of("synthetic:" + degree).build());
    }

    private static Job<?> gridJob(int degree) {
        GravityModel model = model(degree);
        Grid grid = Grid.of(null, 5.0 / 60, Registration.NODE, 0);
        return new GridJob(model, FieldSpec.builder().build(model), grid, ColumnType.DOUBLE);
    }

    private static Job<?> orbitJob() {
        GravityModel model = model(70);
        Sweep sweep =
                SweepText.parse(Map.of("a", "uniform(6800km,7800km)", "i", "uniform(0,100)"), 2000, 0, model.radius());
        return new OrbitJob(
                new Propagator(model, FlightPlan.builder().noSamples().build()), sweep, Optional.empty(), Map.of());
    }

    private Trial[] oneCoreAndTwo(Job<?> job) {
        return new Trial[] {
            () -> inThisJvm(job, OptionalInt.of(1), 1),
            () -> inThisJvm(job, OptionalInt.empty(), 1),
            () -> inThisJvm(job, OptionalInt.of(1), 2)
        };
    }

    private static void reportScaling(String job, double[] times) {
        Report.ratio(job + ": one core / two by tasks", times[0], times[1], "s", "at least 1.8");
        Report.ratio(job + ": one core / two by threads", times[0], times[2], "s", "at least 1.8");
    }

    private double launch(List<String> arguments, String javaOptions) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("bin/tesseral"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().merge("TESSERAL_JAVA_OPTS", javaOptions, (first, last) -> first + " " + last);
        long start = System.nanoTime();
        Process process = builder.start();
        String log = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.waitFor() != 0) {
            throw new IOException(log);
        }
        return finish(start);
    }

    private double inThisJvm(Job<?> job, OptionalInt tasks, int threads) throws IOException {
        Cluster cluster = Cluster.of(Map.of("spark.master", "local[2]"), OptionalInt.empty());
        RunOptions options = new RunOptions(cluster, tasks, OptionalInt.of(threads), Map.of());
        long start = System.nanoTime();
        JobRunner.run(job, options, Destination.at(output.toString(), false, false), share -> {});
        return finish(start);
    }

    private double finish(long start) throws IOException {
        double seconds = (System.nanoTime() - start) / 1e9;
        Place.of(output.toString()).delete();
        return seconds;
    }

    /** The trials take turns, so that a slow spell of the machine falls on all alike. */
    private static double[] medians(Trial... trials) throws IOException, InterruptedException {
        double[][] times = new double[trials.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int trial = 0; trial < trials.length; trial++) {
                times[trial][round] = trials[trial].seconds();
            }
        }
        return Arrays.stream(times).mapToDouble(Report::median).toArray();
    }
}
