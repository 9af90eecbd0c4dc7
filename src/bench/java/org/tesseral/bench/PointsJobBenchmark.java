package org.tesseral.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tesseral.io.Location;

/**
 * Whole jobs of points from CSV at degree 2190, over the globe and 3 km of height: through the launcher, on two cores.
 * Arguments choose among {@code release} and {@code scale}, which are the default.
 */
public final class PointsJobBenchmark {
    private static final int MILLION = 1_000_000;
    private static final Path LAUNCHER = Path.of("bin/tesseral");
    private static final String JOB = "points --model synthetic:2190 --quantities gravity_anomaly_sa --master local[2]";

    private final Path scratch;

    private PointsJobBenchmark(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> chosen = args.length == 0 ? List.of("release", "scale") : List.of(args);
        JobBenchmark.launch(LAUNCHER, List.of("--version"), "");
        PointsJobBenchmark jobs = new PointsJobBenchmark(Files.createTempDirectory("tesseral-benchmark"));
        try {
            if (chosen.contains("release")) {
                jobs.besideTheRelease();
            }
            if (chosen.contains("scale")) {
                String heap = "--conf spark.driver.memory=1g";
                double one = Timing.medians(3, () -> jobs.run(LAUNCHER, MILLION, heap))[0];
                double ten = jobs.run(LAUNCHER, 10 * MILLION, heap);
                Report.ratio("Ten million points / one million, in a 1 GB heap", ten, one, "s", "at most 10");
            }
        } finally {
            Location.absolute(jobs.scratch.toString()).delete();
        }
    }

    private void besideTheRelease() throws IOException, InterruptedException {
        JobBenchmark.launch(Release.LAST.launcher(), List.of("--version"), "");
        double[] times =
                Timing.medians(3, () -> run(LAUNCHER, MILLION, ""), () -> run(Release.LAST.launcher(), MILLION, ""));
        Report.ratio("A million points from CSV / the last release", times[0], times[1], "s", "at most 1.05");
    }

    private double run(Path launcher, int points, String options) throws IOException, InterruptedException {
        Path output = scratch.resolve("result");
        List<String> arguments =
                new ArrayList<>(List.of((JOB + " " + options).strip().split(" ")));
        arguments.addAll(List.of("--input", table(points).toString(), "--output", output.toString()));
        double seconds = JobBenchmark.launch(launcher, arguments, "");
        Location.absolute(output.toString()).delete();
        return seconds;
    }

    private Path table(int points) throws IOException {
        Path file = scratch.resolve(points + ".csv");
        if (!Files.exists(file)) {
            Random random = new Random(1);
            try (BufferedWriter out = Files.newBufferedWriter(file)) {
                out.write("lat,lon,height\n");
                for (int i = 0; i < points; i++) {
                    double latitude = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
                    out.write(Math.rint(1e6 * latitude) / 1e6 + "," + random.nextInt(-180_000_000, 180_000_000) / 1e6
                            + "," + random.nextInt(300_000) / 100.0 + "\n");
                }
            }
        }
        return file;
    }
}
