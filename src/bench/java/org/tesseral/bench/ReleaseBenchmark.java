package org.tesseral.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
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
        try (WarmJvm present = WarmJvm.present();
                WarmJvm release = WarmJvm.of(Release.LAST)) {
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
}
