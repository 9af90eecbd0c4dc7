package org.tesseral.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.Flights.fly;
import static org.tesseral.Flights.states;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Run;
import org.tesseral.model.Body;
import org.tesseral.orbit.math.Vectors;

class LongOrbitPicturesTest {
    @TempDir
    Path dir;

    /** The osculating perigee and apogee of these orbits swing by some 20 km in each revolution. */
    @ParameterizedTest
    @CsvSource({"0.001, 98", "0.001, 0", "0.03, 51"})
    void thePerigeeAndApogeeAreSteadyAroundAnOrbit(double e, double i) {
        double[][] states = states(fly("--degree 2 --order 0 --a 6900km --e %s --i %s --argp 30 --duration 3h", e, i)
                .table("states"));
        List<Apsides> all = Stream.of(states)
                .map(state -> Apsides.of(state, 3.986004415e14, 6_378_136.3, Apsides.j2(Body.EARTH)))
                .toList();
        assertThat(all)
                .allSatisfy(each -> assertThat(new double[] {each.perigee(), each.apogee()})
                        .containsExactly(
                                new double[] {all.get(0).perigee(), all.get(0).apogee()}, within(1500.0)));
        double lowest = Stream.of(states)
                .mapToDouble(state -> Math.sqrt(Vectors.dot(state, state)))
                .min()
                .orElseThrow();
        assertThat(all.get(0).perigee() + 6_378_136.3).isCloseTo(lowest, within(12e3));
    }

    @Test
    void coarseSamplesGiveThePerigeeAndApogeeAndNoLineBetweenThem() throws IOException {
        fly(
                "--degree 2 --perigee 500km --apogee 35786km --i 6 --duration 300d --sample 7d --tolerance 10 --output %s",
                dir.resolve("gto"));
        Run.ok("plot", dir.resolve("gto"), "--output", dir.resolve("plots"));
        Pixels chart = Pixels.of(dir.resolve("plots/height.png"), 0, 1, 0, 1);
        Predicate<Color> curve = colour -> colour.getBlue() > colour.getRed() + 60;
        assertThat(chart.has(curve, 0.4, 0.6, 0.9, 0.99)).isTrue();
        assertThat(chart.has(curve, 0.4, 0.6, 0.01, 0.1)).isTrue();
        assertThat(chart.has(curve, 0.02, 0.98, 0.1, 0.9)).isFalse();
        assertThat(dir.resolve("plots/height_perigee.png")).exists();
    }

    @ParameterizedTest
    @CsvSource({"'--a uniform(7000km,8000km) --draws 3', false", "'--a 7000km,7400km,8000km', true"})
    void drawsAreDotsAndListedValuesAreJoined(String sweep, boolean joined) throws IOException {
        fly("--degree 0 --duration 1min --sample none --output %s " + sweep, dir.resolve("sweep"));
        Run.ok("plot", dir.resolve("sweep"), "--quantities", "min_height", "--output", dir.resolve("plots"));
        Pixels chart = Pixels.of(dir.resolve("plots/sweep_min_height.png"), 0, 1, 0, 1);
        long inked = IntStream.range(1, 99)
                .filter(k -> chart.has(
                        colour -> colour.getBlue() > colour.getRed() + 60, k / 100.0, (k + 1) / 100.0, 0.01, 0.99))
                .count();
        assertThat(inked).isBetween(joined ? 50L : 2L, joined ? 98L : 10L);
    }
}
