package org.tesseral.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tesseral.io.Location;

/** Small jobs through the launcher, from the command to its exit, beside the last release. */
public final class SmallJobsBenchmark {
    private static final int ROUNDS = 5;

    private SmallJobsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("tesseral-benchmark");
        try {
            Path point = Files.writeString(scratch.resolve("point.csv"), "lat,lon,height\n45,7,100\n");
            compare("One point", "points --input " + point, scratch);
            compare("One orbit", "orbits --a 6778km --i 51.6", scratch);
            compare("A grid of 1 degree", "grid --step 1", scratch);
        } finally {
            Location.absolute(scratch.toString()).delete();
        }
    }

    private static void compare(String name, String job, Path scratch) throws IOException, InterruptedException {
        List<String> words = List.of((job + " --overwrite --output " + scratch.resolve("out")).split(" "));
        Timing.Trial[] trials = {
            () -> JobBenchmark.launch(Path.of("bin/tesseral"), words, ""),
            () -> JobBenchmark.launch(Release.LAST.launcher(), words, "")
        };
        // A launcher's first run may build its jar and its archive of classes.
        Timing.medians(1, trials);
        double[] times = Timing.medians(ROUNDS, trials);
        Report.ratio(name + " / the last release", times[0], times[1], "s", "");
    }
}
