package org.tesseral.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tesseral.io.Location;
import org.tesseral.result.Totals;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;

/**
 * The whole 5′ job, Parquet included, beside an empty Spark job and the last release. All go through a launcher,
 * from its start to its exit, so all have its JVM options and class archive. Run it from the checkout's root. An argument
 * sets the number of rounds.
 */
public final class JobBenchmark {
    private static final String JOB =
            "grid --model synthetic:2190 --step 5arcmin --quantities standard --master local[2] --output";
    private static final Path LAUNCHER = Path.of("bin/tesseral");
    private static final int ROUNDS = 9;

    private JobBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : ROUNDS;
        launch(LAUNCHER, List.of("--version"), "");
        launch(Release.LAST.launcher(), List.of("--version"), "");
        Path scratch = Files.createTempDirectory("tesseral-benchmark");
        try {
            Path empty = optionsOfEmptyJob(scratch);
            Path grid = scratch.resolve("grid");
            double[] times = Timing.medians(
                    rounds,
                    () -> gridJob(LAUNCHER, grid),
                    () -> launch(LAUNCHER, List.of(), "@" + empty),
                    () -> gridJob(Release.LAST.launcher(), grid));
            Report.ratio("Whole 5' job on two cores / empty Spark job", times[0], times[1], "s", "at most 2");
            Report.ratio("Whole 5' job on two cores / the last release's", times[0], times[2], "s", "at most 1.05");
            reportSize(grid);
        } finally {
            Location.absolute(scratch.toString()).delete();
        }
    }

    /** A file of JVM options that puts another main class in the place of the launcher's. */
    private static Path optionsOfEmptyJob(Path scratch) throws IOException {
        String classpath = String.join(
                File.pathSeparator,
                Path.of("target/tesseral.jar").toRealPath().toString(),
                Files.readString(Path.of("target/spark.classpath")).strip(),
                "target/bench-classes");
        return Files.writeString(
                scratch.resolve("empty.options"), "-cp \"" + classpath + "\" " + EmptySparkJob.class.getName());
    }

    private static void reportSize(Path output) throws IOException, InterruptedException {
        launch(LAUNCHER, arguments(output, "--quantities", "geoid", "--precision", "float"), "");
        Totals totals = StoredResult.open(output.toString()).totals();
        Report.ratio(
                "5' grid of one float: MB / million rows",
                totals.bytes() / 1e6,
                totals.rows(TableSchema.MAIN) / 1e6,
                "",
                "at most 7");
    }

    private static List<String> arguments(Path output, String... more) {
        return Stream.of(Stream.of(JOB.split(" ")), Stream.of(output.toString()), Stream.of(more))
                .flatMap(words -> words)
                .toList();
    }

    private static double gridJob(Path launcher, Path output) throws IOException, InterruptedException {
        double seconds = launch(launcher, arguments(output), "");
        Location.absolute(output.toString()).delete();
        return seconds;
    }

    static double launch(Path launcher, List<String> arguments, String javaOptions)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().merge("TESSERAL_JAVA_OPTS", javaOptions, (first, last) -> first + " " + last);
        long start = System.nanoTime();
        Process process = builder.start();
        String log = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.waitFor() != 0) {
            throw new IOException(log);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
