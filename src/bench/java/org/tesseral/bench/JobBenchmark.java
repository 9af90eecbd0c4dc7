package org.tesseral.bench;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tesseral.cli.Main;
import org.tesseral.spark.SparkRuntime;
import org.tesseral.store.Place;

/**
 * The whole 5′ job, Parquet included: beside an empty Spark job ({@code whole}), and on two cores beside one
 * ({@code scaling}). With no argument it runs both. Run it from the checkout's root.
 */
public final class JobBenchmark {
    private static final String JOB = "grid --model synthetic:2190 --step 5arcmin --quantities standard";
    private static final int ROUNDS = 5;

    private interface Trial {
        double seconds() throws IOException, InterruptedException;
    }

    private final Path output;

    private JobBenchmark(Path output) {
        this.output = output;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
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
        double[] times = medians(() -> launch(job("--master local[2]"), ""), () -> launch(List.of(), "@" + otherMain));
        report("Whole 5' job on two cores / empty Spark job", times[0], times[1], "at most 2.5");
    }

    /** In one warm JVM, from the command's start to its commit; starting Spark is the same for any number of cores. */
    private void scaling() throws IOException, InterruptedException {
        inThisJvm("--master local[2]");
        double[] times = medians(
                () -> inThisJvm("--master local[1]"),
                () -> inThisJvm("--master local[2]"),
                () -> inThisJvm("--master local[2] --threads 2 --partitions 1"));
        report("One core / two cores by tasks", times[0], times[1], "at least 1.8");
        report("One core / two cores by threads", times[0], times[2], "at least 1.8");
    }

    private List<String> job(String options) {
        List<String> words = new ArrayList<>(List.of((JOB + " " + options).split(" ")));
        words.addAll(List.of("--output", output.toString()));
        return words;
    }

    private double launch(List<String> arguments, String javaOptions) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("bin/tesseral"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().merge("TESSERAL_JAVA_OPTS", javaOptions, (first, last) -> first + " " + last);
        long start = System.nanoTime();
        Process process = builder.start();
        String log = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        return finish(start, process.waitFor(), log);
    }

    private double inThisJvm(String options) throws IOException {
        // A change of cores restarts Spark, which a tiny grid gets out of the way.
        runCommand(job(options + " --degree 2 --step 90"));
        return runCommand(job(options));
    }

    private double runCommand(List<String> words) throws IOException {
        StringWriter log = new StringWriter();
        long start = System.nanoTime();
        int status = Main.run(new PrintWriter(log), new PrintWriter(log), words.toArray(String[]::new));
        return finish(start, status, log.toString());
    }

    private double finish(long start, int status, String log) throws IOException {
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException(log);
        }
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
        return Arrays.stream(times)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[ROUNDS / 2])
                .toArray();
    }

    private static void report(String name, double seconds, double peerSeconds, String target) {
        System.out.printf(
                Locale.ROOT,
                "%-46s %6.2f s / %5.2f s = %5.2f   (%s)%n",
                name,
                seconds,
                peerSeconds,
                seconds / peerSeconds,
                target);
    }
}
