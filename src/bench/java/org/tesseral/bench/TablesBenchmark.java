package org.tesseral.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.tesseral.Field;
import org.tesseral.Model;

/**
 * Reads a million points from CSV as a job does: the checksum, the check and the pass that hands them on. The first
 * round, before anything is compiled, is what a command pays.
 */
public final class TablesBenchmark {
    private static final int POINTS = 1_000_000;
    private static final int ROUNDS = 3;

    private TablesBenchmark() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Path file = Files.createTempFile("points", ".csv");
        try {
            write(file);
            System.out.printf(Locale.ROOT, "%,d named points in %d MB%n", POINTS, Files.size(file) / 1_000_000);
            @SuppressWarnings("unchecked")
            Consumer<String> release = (Consumer<String>) Release.LAST
                    .loader()
                    .loadClass(Job.class.getName())
                    .getConstructor()
                    .newInstance();
            for (int round = 1; round <= ROUNDS; round++) {
                double now = seconds(new Job(), file);
                double before = seconds(release, file);
                System.out.printf(
                        Locale.ROOT,
                        "  round %d  %5.2f s, the release %5.2f s: %.1f times as fast%n",
                        round,
                        now,
                        before,
                        before / now);
            }
        } finally {
            Files.delete(file);
        }
    }

    /** A job with next to nothing to compute, through the public API, which both versions have. */
    public static final class Job implements Consumer<String> {
        @Override
        public void accept(String path) {
            Field.of(Model.loader().degree(2).load(), "t_r")
                    .with("input", path)
                    .with("threads", "1")
                    .points();
        }
    }

    private static double seconds(Consumer<String> reader, Path file) {
        long start = System.nanoTime();
        reader.accept(file.toString());
        return (System.nanoTime() - start) / 1e9;
    }

    private static void write(Path file) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("name,lat,lon,height\n");
            for (int i = 0; i < POINTS; i++) {
                out.write("P" + i + "," + random.nextInt(-90_000_000, 90_000_000) / 1e6 + ","
                        + random.nextInt(-180_000_000, 180_000_000) / 1e6 + "," + random.nextInt(300_000) / 1e2 + "\n");
            }
        }
    }
}
