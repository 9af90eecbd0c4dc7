package org.tesseral.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Run;
import org.tesseral.Tool;
import org.tesseral.plot.draw.Palette;

class GridMapsTest {
    private static final String MAIN = "org.tesseral.cli.Main";

    @TempDir
    static Path dir;

    static Path world;

    @BeforeAll
    static void computeGrid() {
        world = dir.resolve("world");
        assertThat(Run.ok("grid", "--step", 2, "--quantities", "geoid,t_r", "--output", world, "--plot"))
                .contains("geoid.png", "t_r.png");
    }

    private static boolean isBlue(Color colour) {
        return colour.getBlue() > colour.getRed() + 40;
    }

    private static boolean isRed(Color colour) {
        return colour.getRed() > colour.getBlue() + 40;
    }

    @Test
    void theGeoidsKnownLowsAndHighsAreWhereTheyBelong() throws IOException {
        Pixels map = Pixels.world(world.resolve("_plots/geoid.png"));
        assertThat(map.image().getWidth()).isEqualTo(2000);
        assertThat(map.at(78, 3)).as("south of India").matches(GridMapsTest::isBlue);
        assertThat(map.at(-85, 59)).as("Hudson Bay").matches(GridMapsTest::isBlue);
        assertThat(map.at(147, 2)).as("north of New Guinea").matches(GridMapsTest::isRed);
        assertThat(map.at(-25, 55)).as("North Atlantic").matches(GridMapsTest::isRed);
    }

    @Test
    void coastsAreDrawnOnBothSidesOfTheDateLine() throws IOException {
        Path pacific = dir.resolve("pacific");
        Run.ok("grid", "--region", "160/-140/-50/30", "--quantities", "geoid", "--output", pacific);
        Run.ok("plot", pacific, "--range", "-5000:5000", "--output", dir.resolve("pale"));
        Pixels map = Pixels.of(dir.resolve("pale/geoid.png"), 160, 220, -50, 30);
        assertThat(map.hasNear(Pixels::isDark, 178.55, -37.69)).as("East Cape").isTrue();
        assertThat(map.hasNear(Pixels::isDark, 360 - 155.68, 18.91))
                .as("Ka Lae")
                .isTrue();
        assertThat(map.has(Pixels::isDark, 190, 218, -48, -30)).as("open sea").isFalse();
    }

    @Test
    void aFineGridOfAnotherBodyIsAveragedInPlaceAndHasNoCoasts() throws IOException {
        Path model = Files.writeString(dir.resolve("moon.gfc"), """
                modelname sectorial
                gravity_constant 4.9028e12
                radius 1738000
                max_degree 2
                end_of_head
                gfc 0 0 1 0
                gfc 2 0 0 0
                gfc 2 1 0 0
                gfc 2 2 0 1e-5
                """);
        Path moon = dir.resolve("moon");
        Run.ok("grid", "--model", model, "--step", 0.25, "--quantities", "t_r", "--output", moon);
        Run.ok("plot", moon, "--width", 1000, "--range", "-4e-4:4e-4");
        Pixels map = Pixels.world(moon.resolve("_plots/t_r.png"));
        assertThat(map.has(Pixels::isDark, -178, 178, -88, 88)).isFalse();
        for (List<Object> row : Duck.rows("SELECT lon, lat, t_r FROM " + Duck.table(moon)
                + " WHERE lon % 25 = 0 AND lon != 0 AND lat IN (-45, 10, 70)")) {
            Color expected = new Color(Palette.DIVERGING.rgb(0.5 + (double) row.get(2) / 8e-4));
            assertThat(map.at((double) row.get(0), (double) row.get(1)).getRed())
                    .isBetween(expected.getRed() - 4, expected.getRed() + 4);
        }
    }

    @Test
    void aLoneNodeAndAConstantFieldStillMakeAMap() throws IOException {
        Path lone = dir.resolve("lone");
        Run.ok(
                "grid",
                "--region",
                "10/11/50/51",
                "--step",
                5,
                "--degree",
                0,
                "--reference",
                "point-mass",
                "--quantities",
                "t_lon",
                "--output",
                lone);
        Run.ok("plot", lone, "--width", 400);
        assertThat(lone.resolve("_plots/t_lon.png")).isNotEmptyFile();
    }

    @Test
    void badOptionsAreRefusedBeforeAnythingIsDrawn() {
        Path out = dir.resolve("never");
        assertThat(Run.refused("plot", world, "--output", out, "--quantities", "geoid,tr"))
                .contains("Did you mean t_r?");
        assertThat(Run.refused("plot", world, "--output", out, "--range", "5:-5"))
                .contains("lower to a higher");
        assertThat(Run.refused("plot", world, "--output", out, "--range", "5")).contains("LOW:HIGH");
        assertThat(Run.refused("plot", world, "--output", out, "--width", 100_000))
                .contains("400 to 6000");
        assertThat(Run.refused("plot", world, "--output", out, "--over", "a,i")).contains("grid result");
        assertThat(Run.refused("plot", world, "--output", world)).contains("outside");
        assertThat(out).doesNotExist();
    }

    @Test
    @Tag("slow")
    void noFontOfTheMachineIsLookedFor() throws Exception {
        String log =
                Tool.java("-Xlog:class+load", MAIN, "plot", world, "--width", 400, "--output", dir.resolve("bare"));
        assertThat(log.lines().filter(line -> line.contains("Canvas source"))).isNotEmpty();
        assertThat(log.lines()).noneMatch(line -> line.matches(".*(FontManager|FontConfig|FontScaler).*"));
    }

    @Test
    @Tag("slow")
    void aGridOf37MillionNodesIsDrawnAndExportedInAHeapSmallerThanOneQuantity() throws Exception {
        Path fine = dir.resolve("fine");
        Run.ok("grid", "--step", "2.5arcmin", "--quantities", "geoid", "--output", fine);
        Tool.java("-Xmx128m", MAIN, "plot", fine);
        assertThat(Pixels.world(fine.resolve("_plots/geoid.png")).at(78, 3)).matches(GridMapsTest::isBlue);
        double stored = Duck.number("SELECT geoid FROM " + Duck.table(fine) + " WHERE lat = -80 AND lon = 170");
        for (String name : List.of("fine.tif", "fine.nc")) {
            Tool.java("-Xmx128m", MAIN, "export", fine, "--output", dir.resolve(name));
            String read = Tool.run("gdallocationinfo", "-valonly", "-wgs84", dir.resolve(name), 170, -80);
            assertThat(Double.parseDouble(read)).isBetween(stored - 1e-12, stored + 1e-12);
        }
    }
}
