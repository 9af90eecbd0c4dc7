package org.tesseral.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.Flights.fly;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Model;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Table;
import org.tesseral.input.Samples;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.plot.draw.Palette;

/** The pictures that answer a design question: re-entry, dispersion, passes and histories. */
@Tag("slow")
class DesignPicturesTest {
    @TempDir
    Path dir;

    private static Predicate<Color> line(int index) {
        Color ink = Palette.LINES.get(index);
        return colour -> Math.abs(colour.getRed() - ink.getRed())
                        + Math.abs(colour.getGreen() - ink.getGreen())
                        + Math.abs(colour.getBlue() - ink.getBlue())
                < 60;
    }

    private Result plotted(String options, Object... values) {
        return fly("--degree 2 --plot true --output " + dir.resolve("out") + " " + options, values);
    }

    private Path picture(String name) {
        return dir.resolve("out/_plots/" + name + ".png");
    }

    @Test
    void theShareReenteredRisesAtEachFall() throws IOException {
        double[] falls = plotted("--height 150km,165km,180km,600km --forces drag --duration 2d --sample none")
                .table("summary")
                .doubles("time_to_reentry");
        Pixels chart = Pixels.of(picture("reentry"), 0, 2 * 86_400, -2, 102);
        assertThat(chart.hasNear(line(0), (falls[0] + falls[1]) / 2, 25)).isTrue();
        assertThat(chart.hasNear(line(0), falls[1], 37)).isTrue();
        assertThat(chart.hasNear(line(0), 170_000, 75)).isTrue();
        assertThat(chart.has(line(0), 0, 170_000, 80, 100)).isFalse();
    }

    /** By Hill's equations, 1 m/s along the track gives a spread of 3T/2 along it and 4/n in radius after half a turn. */
    @ParameterizedTest
    @ValueSource(strings = {"gcrf", "itrf"})
    void aSpreadInSpeedGrowsAsHillHasIt(String frame) throws IOException {
        double motion = Math.sqrt(Model.bundled().gm() / 8e21);
        double half = Math.PI / motion;
        plotted(
                "--a 20000km --i 60 --sigma 0,0,0.1,0,1,0 --draws 400 --duration %s --sample 600 --output-frame %s",
                half, frame);
        Pixels cloud = Pixels.of(picture("dispersion_radial"), -1, 1, -1, 1);
        assertThat(cloud.has(line(0), -0.3, -0.2, 0.2, 0.3))
                .as("the slow draws are low and ahead")
                .isTrue();
        assertThat(cloud.has(line(0), 0.1, 0.9, 0.1, 0.9)).isFalse();
        Pixels growth = Pixels.of(picture("dispersion_growth"), 0, half, -3.2, Math.log10(3 * half) + 0.2);
        assertThat(growth.has(line(0), 0.98 * half, 0.99 * half, Math.log10(3.5 / motion), Math.log10(4.5 / motion)))
                .isTrue();
        assertThat(growth.has(line(2), 0, 0.99 * half, 1, 4))
                .as("nothing across the track")
                .isFalse();
    }

    @Test
    void passesAreBarsInTheRowOfTheirStationAndElementsHaveHistories() throws IOException {
        String stations =
                Samples.write(dir.resolve("stations.csv"), "name,lat,lon\nSvalbard,78.2,15.4\nTroll,-72,2.5\n");
        Result result = plotted("--height 700km --i sso --duration 6h --quantities elements --stations %s", stations);
        Table passes = result.table("passes");
        Pixels chart = Pixels.of(picture("passes"), 0, 21_600, 0, 2);
        for (int row = 0; row < passes.rows(); row++) {
            double top = Duration.between(PropagationSettings.DEFAULT_EPOCH, passes.times("max_time")[row])
                    .toSeconds();
            double own = 1.5 - passes.longs("station_id")[row];
            assertThat(chart.hasNear(line(0), top, own)).isTrue();
            assertThat(chart.hasNear(line(0), top, 2 - own)).isFalse();
        }
        assertThat(passes.rows()).isGreaterThan(4);
        assertThat(Stream.of("a", "e", "i", "argp").map(name -> picture("history_" + name)))
                .allMatch(Files::exists);
        // The node follows the Sun, so it climbs from corner to corner.
        Pixels node = Pixels.of(picture("history_raan"), 0, 1, 0, 1);
        assertThat(node.has(line(0), 0.45, 0.55, 0.4, 0.6)).isTrue();
        assertThat(node.has(line(0), 0, 0.3, 0.6, 0.99)).isFalse();
    }

    @Test
    void aSweepOfDatesAndHeightsHasThemOnItsAxes() {
        plotted(
                "--height 500km,700km --i 98 --elements mean --epochs 2024-01-01/2024-07-01/3mo --duration 3h --sample 10min");
        Run.ok("plot", dir.resolve("out"), "--over", "height", "--quantities", "min_height", "--range", "4e5:8e5");
        assertThat(List.of(picture("sweep_shadow_fraction"), picture("sweep_min_height"), picture("height")))
                .allMatch(Files::exists);
    }
}
