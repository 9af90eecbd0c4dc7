package org.tesseral.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.tesseral.io.Location;

/** Twenty years of made-up GRACE months on a 1° grid beside one month, both through the launcher. Run it from the checkout's root. */
public final class SeriesBenchmark {
    private static final int MONTHS = 240;
    private static final int DEGREE = 96;
    private static final int ROUNDS = 3;

    private SeriesBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("tesseral-benchmark");
        try {
            Path months = Files.createDirectory(scratch.resolve("months"));
            for (int month = 0; month < MONTHS; month++) {
                write(months.resolve("GSM-" + month + ".gz"), month);
            }
            String first = months.resolve("GSM-0.gz").toString();
            double[] times = Timing.medians(
                    ROUNDS,
                    () -> job(scratch, "--series", months.toString(), "--minus", "mean"),
                    () -> job(scratch, "--model", months.resolve("GSM-1.gz").toString(), "--minus", first));
            Report.ratio("240 months of degree 96 on a 1 deg grid / one month", times[0], times[1], "s", "at most 3");
        } finally {
            Location.absolute(scratch.toString()).delete();
        }
    }

    private static double job(Path scratch, String... models) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "bin/tesseral", "grid", "--gaussian", "300km", "--quantities", "water_height", "--master", "local[2]"));
        command.addAll(List.of(models));
        command.addAll(List.of("--output", scratch.resolve("grid").toString()));
        double seconds = Timing.elapsed("", command.toArray(String[]::new));
        Location.absolute(scratch.resolve("grid").toString()).delete();
        return seconds;
    }

    /** Packed, and with rows as long as those of the real files. */
    private static void write(Path file, int month) throws IOException {
        LocalDate start = LocalDate.of(2002, 4, 1).plusMonths(month);
        String dates = String.format(
                Locale.ROOT, "%1$tY%1$tm%1$td.0000 %2$tY%2$tm%2$td.0000 yynn\n", start, start.plusMonths(1));
        Random field = new Random(0);
        Random noise = new Random(month + 1L);
        StringBuilder text = new StringBuilder(
                "EARTH 0.3986004415E+15 0.6378136300E+07\nSHM 96 96 1.00 fully normalized inclusive permanent tide\n");
        for (int m = 0; m <= DEGREE; m++) {
            for (int n = Math.max(2, m); n <= DEGREE; n++) {
                double c = n == 2 && m == 0 ? -4.84169e-4 : 1e-5 / n / n * field.nextGaussian();
                double s = 1e-5 / n / n * field.nextGaussian();
                text.append("GRCOF2 " + n + " " + m);
                for (double value : new double[] {c, s}) {
                    text.append(' ').append(new BigDecimal(value + 1e-12 * noise.nextGaussian(), new MathContext(12)));
                }
                text.append(" 0." + (1000 + noise.nextInt(9000)) + "E-12 0." + (1000 + noise.nextInt(9000)) + "E-12 "
                        + dates);
            }
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.toString().getBytes(UTF_8));
        }
    }
}
