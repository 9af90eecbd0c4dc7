package org.tesseral.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tesseral.io.Location;

/**
 * The whole 5′ job, Parquet included, beside an empty Spark job. Both go through the launcher, from its start to its
 * exit, so both have the same JVM options and class archive. Run it from the checkout's root.
 */
public final class JobBenchmark {
    private static final String JOB =
            "grid --model synthetic:2190 --step 5arcmin --quantities standard --master local[2] --output";
    private static final int ROUNDS = 9;

    private JobBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        launch(List.of("--version"), "");
        Path scratch = Files.createTempDirectory("tesseral-benchmark");
        try {
            Path empty = optionsOfEmptyJob(scratch);
            double[] times = Timing.medians(
                    ROUNDS, () -> gridJob(scratch.resolve("grid")), () -> launch(List.of(), "@" + empty));
            Report.ratio("Whole 5' job on two cores / empty Spark job", times[0], times[1], "s", "at most 2.5");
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

    private static double gridJob(Path output) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(JOB.split(" ")));
        arguments.add(output.toString());
        double seconds = launch(arguments, "");
        Location.absolute(output.toString()).delete();
        return seconds;
    }

    private static double launch(List<String> arguments, String javaOptions) throws IOException, InterruptedException {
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
        return (System.nanoTime() - start) / 1e9;
    }
}
