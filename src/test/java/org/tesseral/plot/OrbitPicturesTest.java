package org.tesseral.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Flights;
import org.tesseral.Run;
import org.tesseral.plot.draw.Envelope;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;

class OrbitPicturesTest {
    @TempDir
    static Path dir;

    static Path sweep;

    @BeforeAll
    static void flySweep() {
        sweep = dir.resolve("sweep");
        Run.ok(
                "orbits",
                "--a",
                "7000km:7300km:100km",
                "--e",
                "0,0.05,0.1",
                "--i",
                50,
                "--degree",
                0,
                "--true-anomaly",
                180,
                "--duration",
                "3h",
                "--output",
                sweep);
    }

    private static boolean isTrack(Color colour) {
        return colour.equals(Palette.LINES.get(0));
    }

    @Test
    void aTrackPassesThroughItsSamplesAndNeverRunsBackAcrossTheMap() throws IOException {
        Path out = dir.resolve("one");
        Run.ok("plot", sweep, "--orbits", 0, "--output", out);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("ground_track.png", "height.png");
        Pixels map = Pixels.world(out.resolve("ground_track.png"));
        List<List<Object>> samples =
                Duck.rows("SELECT lon, lat FROM " + Duck.table(sweep.resolve("states")) + " WHERE orbit_id = 0");
        assertThat(samples).anyMatch(row -> (double) row.get(0) > 175).anyMatch(row -> (double) row.get(0) < -175);
        for (List<Object> row : samples) {
            assertThat(map.hasNear(OrbitPicturesTest::isTrack, (double) row.get(0), (double) row.get(1)))
                    .isTrue();
        }
        for (double lon = -179; lon < 180; lon++) {
            for (double lat = -89; lat < 90; lat += 0.25) {
                if (isTrack(map.at(lon, lat))) {
                    double x = lon;
                    double y = lat;
                    assertThat(samples)
                            .anyMatch(row -> Math.hypot(
                                            Math.IEEEremainder((double) row.get(0) - x, 360), (double) row.get(1) - y)
                                    < 4);
                }
            }
        }
    }

    /** The Earth turns by 24° in this orbit's period, so its samples are near each other, though the orbit went round. */
    @Test
    void samplesARevolutionApartAreNotJoined() throws IOException {
        Path coarse = dir.resolve("coarse");
        Flights.fly("--a 7000km --i 50 --argp 90 --degree 0 --duration 12h --sample 5828s --output %s", coarse);
        Run.ok("plot", coarse);
        Pixels map = Pixels.world(coarse.resolve("_plots/ground_track.png"));
        List<List<Object>> samples =
                Duck.rows("SELECT lon, lat FROM " + Duck.table(coarse.resolve("states")) + " WHERE elapsed < 20000");
        for (List<Object> row : samples) {
            double lon = (double) row.get(0);
            double lat = (double) row.get(1);
            assertThat(map.hasNear(OrbitPicturesTest::isTrack, lon, lat)).isTrue();
            assertThat(map.hasNear(OrbitPicturesTest::isTrack, Math.IEEEremainder(lon - 12, 360), lat + 0.6))
                    .isFalse();
        }
    }

    @Test
    void aHeatMapHasEachOrbitInItsCell() throws IOException {
        Path out = dir.resolve("heat");
        Run.ok("plot", sweep, "--quantities", "max_height", "--range", "5e5:2e6", "--output", out);
        Pixels map = Pixels.of(out.resolve("sweep_max_height.png"), 6950e3, 7350e3, -0.025, 0.125);
        for (double a = 7000e3; a <= 7300e3; a += 100e3) {
            for (double e : new double[] {0.05, 0.1}) {
                // The apogee lies over the equator.
                Color apogee = new Color(Palette.SEQUENTIAL.rgb((a * (1 + e) - 6_378_137 - 5e5) / 1.5e6));
                assertThat(map.at(a, e).getGreen()).isBetween(apogee.getGreen() - 1, apogee.getGreen() + 1);
            }
        }
    }

    @Test
    void aLargeSweepGetsAFewTracksAndTheColumnsThatVary() {
        Run.ok("plot", sweep, "--width", 400);
        assertThat(sweep.resolve("_plots").toFile().list())
                .contains("ground_track.png", "height.png", "sweep_status.png", "sweep_min_height.png")
                .filteredOn(name -> name.startsWith("ground_track_"))
                .containsExactlyInAnyOrder(
                        "ground_track_0.png", "ground_track_4.png", "ground_track_7.png", "ground_track_11.png");
    }

    @Test
    void oneParameterGivesACurve() throws IOException {
        Path out = dir.resolve("curve");
        Run.ok("plot", sweep, "--quantities", "a", "--over", "e", "--range", "7e6:7.6e6", "--output", out);
        Pixels chart = Pixels.of(out.resolve("sweep_a.png"), -0.025, 0.125, 7000, 7600);
        assertThat(chart.hasNear(OrbitPicturesTest::isTrack, 0.075, 7150))
                .as("the mean")
                .isTrue();
    }

    @Test
    void anEnvelopeKeepsALoneSpike() {
        Envelope envelope = new Envelope(new Interval(0, 1e6), 100);
        for (int time = 0; time <= 1_000_000; time++) {
            envelope.add(time, time == 123_456 ? 9 : 1);
        }

        assertThat(envelope.points().stream().mapToDouble(Point2D::getY).max()).hasValue(9);
    }

    @Test
    void whatCannotBeDrawnIsExplained() {
        assertThat(Run.refused("plot", sweep, "--orbits", "0:11")).contains("12 valid orbits", "1 to 8");
        assertThat(Run.refused("plot", sweep, "--quantities", "name")).contains("does not hold numbers");
        assertThat(Run.refused("plot", sweep, "--quantities", "min_hieght")).contains("Did you mean min_height?");
        Path bare = dir.resolve("bare");
        assertThat(Run.ok("orbits", "--a", "7000km", "--duration", 60, "--sample", "none", "--output", bare, "--plot"))
                .contains("nothing to draw");
        assertThat(Run.refused("plot", bare)).contains("nothing to draw");
    }

    @Test
    void pointsEitherSideOfTheDateLineShareASmallMap() throws IOException {
        Path input = Files.writeString(dir.resolve("points.csv"), "lat,lon\n-10,170\n10,-170\n");
        Path points = dir.resolve("points");
        Run.ok("points", "--input", input, "--quantities", "geoid", "--output", points, "--plot");
        Pixels map = Pixels.of(points.resolve("_plots/geoid.png"), 169, 191, -11, 11);
        assertThat(map.at(170, -10).getRGB() & 0xffffff).isEqualTo(Palette.SEQUENTIAL.rgb(1));
        assertThat(map.at(190, 10).getRGB() & 0xffffff).isEqualTo(Palette.SEQUENTIAL.rgb(0));
    }
}
