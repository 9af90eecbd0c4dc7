package org.tesseral.input.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Run;
import org.tesseral.input.Samples;
import org.tesseral.model.processing.Filters;

/** A filter acts on everything that goes into a value, and the result says so. */
class FiltersTest {
    /** At the north pole this is 2,000 m high, and 1000 √5 m more from degree 2. */
    private static final String TERRAIN = "0 0 2000 0\n2 0 1000 0\n2 1 0 0\n2 2 0 0\n";

    @TempDir
    Path dir;

    /** How far the terrain lowers the geoid at the pole. */
    private double lowering(String option, String value) {
        Field bare = Field.of(Model.load("synthetic:4"), "geoid").with(option, value);
        Field withTerrain = bare.with("terrain", Samples.write(dir.resolve("terrain"), TERRAIN));
        return bare.at(90, 0, 0)[0] - withTerrain.at(90, 0, 0)[0];
    }

    /** 2πGρH²/γ, with normal gravity at the pole. */
    private static double plate(double height) {
        return 2 * Math.PI * 6.6743e-11 * 2670 * height * height / 9.8321849;
    }

    @Test
    void aGaussianSmoothsTheTerrainToo() {
        // Jekeli (1981): W₁ = coth b − 1/b, and W₂ = 1 − 3 W₁/b.
        double b = Math.log(2) / (1 - Math.cos(3000e3 / 6_378_136.3));
        double weight = 1 - 3 * (1 / Math.tanh(b) - 1 / b) / b;
        assertThat(lowering("gaussian", "3000km")).isCloseTo(plate(2000 + weight * 1000 * Math.sqrt(5)), within(5e-3));
    }

    @Test
    void degreeOneOfADifferenceIsKeptAboutAnyBody() {
        String header = "gravity_constant 4.282837e13\nradius 3396000\nend_of_head\n";
        String rows = "gfc 2 0 -8.75e-4 0\ngfc 2 1 0 0\ngfc 2 2 0 0\n";
        Model difference = Model.loader(Samples.write(dir.resolve("a"), header + rows))
                .with("minus", Samples.write(dir.resolve("b"), header + "gfc 1 0 1e-4 0\n" + rows))
                .load();
        assertThat(Field.of(difference, "disturbing_potential").at(90, 0, 0)[0])
                .isCloseTo(-4.282837e13 / 3_396_000 * Math.sqrt(3) * 1e-4, within(1e-6));
    }

    @Test
    void aSpectrumDoesNotClaimToUseATerrain() {
        Model model = Model.loader("synthetic:4")
                .with("terrain", Samples.write(dir.resolve("terrain"), TERRAIN))
                .load();
        assertThat(model.spectrum().notes())
                .noneMatch(note -> note.contains("The terrain model"))
                .anyMatch(note -> note.contains("terrain") && note.contains("no effect"));
    }

    @Test
    void convertWarnsOfATerrainToo() {
        String printed = Run.ok(
                "convert",
                "synthetic:4",
                "--terrain",
                Samples.write(dir.resolve("terrain"), TERRAIN),
                "--output",
                dir.resolve("out.gfc"));
        assertThat(printed).contains("--terrain has no effect").doesNotContain("The terrain model");
    }

    @Test
    void eachFilterIsDescribed() {
        assertThat(Filters.describe(Map.of("min-degree", "201", "destripe", "p4m6", "gaussian", "300km")))
                .containsExactly("from degree 201", "destriped P4M6", "Gaussian 300km");
        assertThat(Filters.describe(Map.of("min-degree", "0"))).isEmpty();
    }
}
