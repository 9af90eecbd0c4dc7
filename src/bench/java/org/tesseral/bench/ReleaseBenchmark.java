package org.tesseral.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.tesseral.cli.Main;
import org.tesseral.io.Location;

/**
 * The same commands on the present classes and on the last release, each in a warm JVM of its own. The two take turns,
 * so that the machine's slow spells fall on both alike. The arguments, if any, pick the jobs by their first word.
 */
public final class ReleaseBenchmark {
    private static final int WARM_UPS = 3;
    private static final int ROUNDS = 11;
    private static final int POINTS = 30_000;

    private ReleaseBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("tesseral-benchmark");
        Random random = new Random(1);
        Path points = Files.write(
                scratch.resolve("points.csv"),
                Stream.concat(
                                Stream.of("lat,lon,height"),
                                Stream.generate(() -> random.nextDouble(-90, 90) + "," + random.nextDouble(360) + ","
                                                + random.nextInt(5000))
                                        .limit(POINTS))
                        .toList());
        List<String> jobs = List.of(
                "grid --model synthetic:2190 --step 5arcmin --quantities t_r",
                "grid --model synthetic:2190 --step 10arcmin",
                "points --model synthetic:360 --quantities vector --input " + points,
                "orbits --model synthetic:70 --a 6778km --i 0:100:0.25 --sample 5min");
        try (Worker present = new Worker(System.getProperty("java.class.path"));
                Worker release = new Worker("target/bench-classes" + File.pathSeparator + Release.LAST.classPath())) {
            for (String job : jobs) {
                if (args.length == 0 || Arrays.stream(args).anyMatch(job::startsWith)) {
                    String command = job + " --overwrite --output " + scratch;
                    Timing.Trial[] trials = {
                        () -> present.seconds(command + "/present"), () -> release.seconds(command + "/release")
                    };
                    Timing.medians(WARM_UPS, trials);
                    double[] times = Timing.medians(ROUNDS, trials);
                    Report.ratio(
                            job.replaceAll("--model | --input.*", "") + " / release",
                            times[0],
                            times[1],
                            "s",
                            "at most 1.05");
                }
            }
        } finally {
            Location.absolute(scratch.toString()).delete();
        }
    }

    private static final class Worker implements AutoCloseable {
        private final Process process;
        private final BufferedReader answers;

        Worker(String classPath) throws IOException {
            process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "@conf/java.options",
                            "@conf/launcher.options",
                            "-Xmx2g",
                            "-cp",
                            classPath,
                            Commands.class.getName())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            answers = process.inputReader();
        }

        double seconds(String command) throws IOException {
            process.outputWriter().append(command).append('\n').flush();
            return Double.parseDouble(Objects.requireNonNull(answers.readLine(), command));
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Runs each line of its input as a command, and prints its seconds. */
    public static final class Commands {
        private Commands() {}

        public static void main(String[] args) throws IOException {
            BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
            PrintWriter silence = new PrintWriter(Writer.nullWriter());
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                long start = System.nanoTime();
                if (Main.run(silence, silence, line.split(" ")) != 0) {
                    System.exit(1);
                }
                System.out.println((System.nanoTime() - start) / 1e9);
            }
        }
    }
}
