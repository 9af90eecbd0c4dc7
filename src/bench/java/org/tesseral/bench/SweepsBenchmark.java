package org.tesseral.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tesseral.io.Location;

/**
 * Whole sweeps of orbits scattered in height and plane, on one core at the default settings, beside the last release.
 * The times include building the table of the gravity field, and verifying. Each version runs in a warm JVM of its own.
 *
 * <p>The arguments choose among the sweeps' names and the widths {@code 256} and {@code 512}; without any, all run. The
 * lunar sweep needs the reference data.
 */
public final class SweepsBenchmark {
    private static final int ROUNDS = 3;
    private static final String PLANES =
            " --e uniform(0,0.002) --i uniform(0,110) --raan uniform(0,360) --argp uniform(0,360)";
    private static final String LOW = " --height uniform(320km,780km)" + PLANES;

    /** @param orbits each is propagated for one day */
    private record Sweep(String name, String options, int orbits) {
        String command(int count, Path output) {
            return "orbits " + options + " --draws " + count
                    + " --seed 1 --sample none --master local[1] --overwrite --output " + output;
        }
    }

    private SweepsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String moon = System.getenv("TESSERAL_REFERENCE_DATA") + "/models/icgem/GRGM660PRIM_to150.gfc";
        List<Sweep> sweeps = List.of(
                new Sweep("70", "--model synthetic:70" + LOW, 8000),
                new Sweep("360", "--model synthetic:360 --degree 360" + LOW, 1000),
                new Sweep("moon", "--model " + moon + " --degree 150 --height uniform(40km,95km)" + PLANES, 2000),
                new Sweep("j2", "--degree 2 --order 0" + LOW, 20_000));
        List<String> chosen = List.of(args);
        boolean everySweep = sweeps.stream().noneMatch(sweep -> chosen.contains(sweep.name()));
        boolean everyWidth = !chosen.contains("256") && !chosen.contains("512");
        for (String width : List.of("256", "512")) {
            for (Sweep sweep : sweeps) {
                if (sweep.name().equals("moon") && !Files.exists(Path.of(moon))) {
                    System.out.println(
                            "The lunar sweep is left out, since TESSERAL_REFERENCE_DATA does not hold its model.");
                } else if ((everyWidth || chosen.contains(width)) && (everySweep || chosen.contains(sweep.name()))) {
                    compare(sweep, width);
                }
            }
        }
    }

    private static void compare(Sweep sweep, String width) throws IOException, InterruptedException {
        String flag = width.equals("256") ? "-XX:UseAVX=2" : "-XX:UseAVX=3";
        Path scratch = Files.createTempDirectory("tesseral-benchmark");
        try (WarmJvm present = WarmJvm.present(flag);
                WarmJvm release = WarmJvm.of(Release.LAST, flag)) {
            String command = sweep.command(sweep.orbits(), scratch.resolve("sweep"));
            String warmUp = sweep.command(sweep.orbits() / 4, scratch.resolve("sweep"));
            Timing.medians(1, () -> release.seconds(warmUp), () -> present.seconds(warmUp));
            double[] times = Timing.medians(ROUNDS, () -> release.seconds(command), () -> present.seconds(command));
            Report.ratio(
                    sweep.orbits() + " orbit-days, " + sweep.name() + ", " + width
                            + " bits: the release over this version",
                    times[0],
                    times[1],
                    "s",
                    "");
        } finally {
            Location.absolute(scratch.toString()).delete();
        }
    }
}
