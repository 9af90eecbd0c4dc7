package org.tesseral.input.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.models.ModelSamples.load;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Months;
import org.tesseral.input.Samples;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** Small parts of the corrections, each against its closed form. */
class CorrectionSizesTest {
    private static final String ROWS = "gfc 2 0 -4.841695e-4 0\ngfc 2 1 0 0\ngfc 2 2 0 0\n";

    @TempDir
    Path dir;

    @Test
    void smoothingLeavesTheDirectTideOfAMeanTideModel() {
        String path = Samples.write(dir.resolve("model"), Months.HEADER + ROWS);
        double zeroTide = load(path, "gaussian", "3000km").coefficients().c(2, 0);
        double meanTide = load(path, "gaussian", "3000km", "tide-system", "mean-tide")
                .coefficients()
                .c(2, 0);
        // A₀ H₀ of the IERS Conventions.
        assertThat(meanTide - zeroTide).isCloseTo(-4.4228e-8 * 0.31460, within(3e-12));
    }

    @Test
    void aReplacementIsRescaledToTheModelsConstants() {
        String header = Months.HEADER.replace("" + Months.GM, "3.986e14").replace("" + Months.RADIUS, "6378000");
        GravityModel month = load(
                Samples.write(dir.resolve("m_2010-01"), header + ROWS),
                "replace",
                Samples.write(dir.resolve("zonals"), Months.ZONALS));
        assertThat(month.gm()
                        * month.radius()
                        * month.radius()
                        * month.coefficients().c(2, 0)
                        / (Months.GM * Months.RADIUS * Months.RADIUS))
                .isCloseTo(-4.8416950e-4, within(1e-17));
    }

    @Test
    void aCorrectionSetIsTakenInCentimetresOrMetres() {
        for (String rows : List.of("0 0 -5 0\n2 0 -3 0\n2 2 4 0\n", "0 0 -0.05 0\n2 0 -0.03 0\n2 2 0.04 0\n")) {
            GravityModel model = load("synthetic:2", "geoid-correction", Samples.write(dir.resolve("set"), rows));
            assertThat(model.geoidCorrection().series().c(2, 2)).isCloseTo(0.04, within(1e-15));
        }
    }

    @Test
    void destripingRemovesAPolynomialInTheDegree() {
        StringBuilder text = new StringBuilder(Months.HEADER);
        for (int n = 0; n <= 20; n++) {
            for (int m = 0; m <= n; m++) {
                text.append("gfc " + n + " " + m + " " + 1e-14 * n * n * (n % 2 == 0 ? 1 : -3) + " 0\n");
            }
        }
        Coefficients left = load(Samples.write(dir.resolve("stripes"), text.toString()), "destripe", "P2M6")
                .coefficients();
        assertThat(left.cosines(6)).containsOnly(new double[] {0}, within(1e-24));
        assertThat(left.c(10, 5)).isCloseTo(1e-12, within(1e-24));
    }
}
