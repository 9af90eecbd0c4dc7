package org.tesseral;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Random;

/** Made-up monthly solutions. */
public final class Months {
    public static final double GM = 3.986004415e14;
    public static final double RADIUS = 6_378_136.3;

    public static final String HEADER =
            "earth_gravity_constant " + GM + "\nradius " + RADIUS + "\ntide_system zero_tide\nend_of_head\n";

    /** C̄₂₀ grows by 10⁻⁹ a year from 2005. */
    public static final String DRIFTING =
            HEADER + "gfct 2 0 -4.84165e-4 0 20050101\ntrnd 2 0 1e-9 0\ngfc 2 1 0 0\ngfc 2 2 0 0\n";

    /** January and February 2010, laid out as TN-14 is. */
    public static final String ZONALS = """
            Product:
            55197.0 2010.0000 -4.8416950E-04 0.1 0.1 NaN NaN NaN 55228.0 2010.0849
            55228.0 2010.0849 -4.8416960E-04 0.1 0.1 9.5E-07 0.1 0.1 55256.0 2010.1616
            """;

    private Months() {}

    /** Files named {@code month-2010-01.gfc} and so on, with one field and a little noise. */
    public static Path write(Path directory, int count, int degree) throws IOException {
        Files.createDirectories(directory);
        for (int month = 0; month < count; month++) {
            Random field = new Random(1);
            Random noise = new Random(month + 2);
            StringBuilder text = new StringBuilder(HEADER);
            for (int n = 2; n <= degree; n++) {
                for (int m = 0; m <= n; m++) {
                    double c = n == 2 && m == 0 ? -4.84169e-4 : 1e-5 / n / n * field.nextGaussian();
                    double s = 1e-5 / n / n * field.nextGaussian();
                    text.append("gfc " + n + " " + m + " " + (c + 1e-11 * noise.nextGaussian()) + " "
                            + (s + 1e-11 * noise.nextGaussian()) + "\n");
                }
            }
            Files.writeString(directory.resolve("month-" + YearMonth.of(2010, 1).plusMonths(month) + ".gfc"), text);
        }
        return directory;
    }
}
