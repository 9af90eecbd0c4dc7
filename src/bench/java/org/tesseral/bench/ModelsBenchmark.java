package org.tesseral.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.io.Location;

/**
 * Loads a .gfc of EGM2008's size and layout, beside awk summing two of its columns. Each load is the first act of a new
 * JVM, as in a real job, and the first of a pair also takes the checksum and writes the cache.
 */
public final class ModelsBenchmark {
    private static final int DEGREE = 2190;
    private static final int ROUNDS = 3;

    private ModelsBenchmark() {}

    /** With a file as its argument, loads that once and prints the seconds. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 1) {
            long start = System.nanoTime();
            ModelLoader.load(ModelRequest.named(args[0]));
            System.out.println((System.nanoTime() - start) / 1e9);
            return;
        }
        Path directory = Files.createTempDirectory("tesseral-load");
        try {
            compare(directory);
        } finally {
            Location.absolute(directory.toString()).delete();
        }
    }

    private static void compare(Path directory) throws IOException, InterruptedException {
        Path model = directory.resolve("model.gfc");
        write(model);
        double[] awk = new double[ROUNDS];
        double[] parsed = new double[ROUNDS];
        double[] cached = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            awk[round] = Timing.elapsed("", "awk", "{s+=$4+$5}", model.toString());
            parsed[round] = load(model, directory.resolve("cache-" + round));
            cached[round] = load(model, directory.resolve("cache-" + round));
        }
        System.out.printf(Locale.ROOT, "A .gfc of degree %d and %d MB%n", DEGREE, Files.size(model) / 1_000_000);
        report("awk", awk, awk);
        report("first load", parsed, awk);
        report("from the cache", cached, awk);
    }

    private static void report(String label, double[] seconds, double[] awk) {
        System.out.printf(
                Locale.ROOT,
                "  %-15s%6.2f s  %5.2f of awk's time%n",
                label,
                Report.median(seconds),
                Report.median(seconds) / Report.median(awk));
    }

    private static double load(Path model, Path cache) throws IOException, InterruptedException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                ModelsBenchmark.class.getName(),
                model.toString());
        java.environment().put("TESSERAL_CACHE", cache.toString());
        Process process = java.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
        if (process.waitFor() != 0) {
            throw new IOException(java.command().get(0) + " failed");
        }
        return Double.parseDouble(output);
    }

    private static void write(Path file) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file, US_ASCII)) {
            out.write("earth_gravity_constant 0.3986004415E+15\nradius 0.63781363E+07\nmax_degree " + DEGREE
                    + "\nend_of_head\n");
            for (int n = 2; n <= DEGREE; n++) {
                for (int m = 0; m <= n; m++) {
                    out.write("gfc" + padded(n) + padded(m) + number(random, 15) + number(random, 15)
                            + number(random, 10) + number(random, 10) + "\n");
                }
            }
        }
    }

    private static String padded(int value) {
        String digits = Integer.toString(value);
        return " ".repeat(5 - digits.length()) + digits;
    }

    private static String number(SplittableRandom random, int digits) {
        long lowest = (long) Math.pow(10, digits - 1);
        return (random.nextBoolean() ? "   -0." : "    0.") + random.nextLong(lowest, 10 * lowest) + "e-"
                + random.nextInt(10, 14);
    }
}
