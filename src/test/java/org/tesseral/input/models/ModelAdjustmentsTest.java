package org.tesseral.input.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.models.ModelSamples.ICGEM;
import static org.tesseral.input.models.ModelSamples.flat;
import static org.tesseral.input.models.ModelSamples.load;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.input.Samples;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.TimeDependence;
import org.tesseral.model.processing.GaussianFilter;

class ModelAdjustmentsTest {
    private static final Duration YEAR = Duration.ofHours(8766);

    @TempDir
    Path directory;

    private int files;

    @Test
    void trendsAndWavesAreSummedAtTheEpoch() {
        String path = file(ModelSamples.VARYING);
        Instant epoch =
                Instant.parse("2010-01-01T00:00:00Z").plus(YEAR.multipliedBy(9).dividedBy(8));
        Coefficients varied = load(path, "epoch", epoch).coefficients();
        assertThat(varied.c(2, 2)).isCloseTo(2.4e-6 + 1.125e-10 + 3e-10 * Math.sqrt(0.5), within(1e-20));
        assertThat(varied.s(2, 2)).isCloseTo(-1.4e-6 + 2.25e-10 + 4e-10, within(1e-20));

        assertThat(load(path, "epoch", epoch).timeDependence()).isEqualTo(new TimeDependence(true, epoch));
        assertThat(ModelSamples.bundled("epoch", epoch).timeDependence()).isEqualTo(TimeDependence.STATIC);
        ModelSamples.assertIsTheSample(load(path), "without an epoch");
        assertThat(load(path).notes()).singleElement().asString().contains("static part", "--epoch");
    }

    @Test
    void ratesApplyInTheOlderFormats() {
        Instant epoch = Instant.parse("2000-01-01T00:00:00Z").minus(YEAR.multipliedBy(4));
        for (String text : List.of(ModelSamples.SHM, ModelSamples.GRGS)) {
            assertThat(load(file(text), "epoch", epoch).coefficients().c(2, 0))
                    .isCloseTo(-4.8e-4 - 4e-11, within(1e-19));
        }
    }

    @Test
    void onlyTheIntervalThatHoldsTheEpochCounts() {
        String path = file(ModelSamples.PIECEWISE);
        Instant change = Instant.parse("2010-01-01T12:00:00Z");
        assertThat(load(path, "epoch", change).coefficients().c(2, 0)).isCloseTo(-4.9e-4 + 5e-10, within(1e-19));
        assertThat(load(path, "epoch", change.plus(YEAR)).coefficients().c(2, 0))
                .isCloseTo(-4.9e-4 + 2e-10 - 5e-10, within(1e-19));
        assertThat(refusal(() -> load(path, "epoch", Instant.parse("2020-01-01T00:00:00Z"))))
                .contains("no values for 2020-01-01", "from 2000-01-01T00:00:00Z until 2020-01-01");
        assertThat(refusal(() -> load(path))).contains("give --epoch");
    }

    @Test
    void tideSystemsConvertAsNgaAndTheIersDo() {
        // NGA publishes EGM2008 with both values of C20.
        String zeroTide = file(ICGEM.replace("-.48D-03", "-0.484169317366974e-3"));
        GravityModel tideFree = load(zeroTide, "tide-system", "tide-free");
        assertThat(tideFree.coefficients().c(2, 0)).isCloseTo(-0.484165143790815e-3, within(1e-15));
        assertThat(tideFree.tideSystem()).isEqualTo(TideSystem.TIDE_FREE);
        // A₀ H₀ of the IERS Conventions.
        assertThat(load(zeroTide, "tide-system", "mean-tide").coefficients().c(2, 0))
                .isCloseTo(-0.484169317366974e-3 - 4.4228e-8 * 0.31460, within(3e-12));
    }

    @Test
    void anUnstatedTideSystemIsNotGuessed() {
        String path = file(ModelSamples.GMAT);
        assertThat(refusal(() -> load(path, "tide-system", "zero-tide")))
                .contains("does not state", "--model-tide-system");
        assertThat(load(path, "tide-system", "zero-tide", "model-tide-system", "tide-free")
                        .coefficients()
                        .c(2, 0))
                .isCloseTo(-4.8e-4 - 4.1736e-9, within(1e-13));
        assertThat(refusal(() -> load(moon(), "tide-system", "tide-free"))).contains("Earth only");
        assertThat(refusal(() -> load(file(ICGEM), "model-tide-system", "tide-free")))
                .contains("is zero-tide");
    }

    @Test
    void oneFieldInOtherConstantsAndAnotherTideSystemLeavesNoDifference() {
        double gmRatio = 1.0001;
        double scale = 1 / gmRatio / (1.001 * 1.001);
        String same = file("earth_gravity_constant " + ModelSamples.GM * gmRatio + "\nradius "
                + ModelSamples.RADIUS * 1.001 + "\ntide_system tide_free\nend_of_head\ngfc 0 0 " + 1 / gmRatio
                + " 0\ngfc 2 0 " + (-4.8e-4 * scale + 4.173576e-9) + " 0\ngfc 2 1 " + 1.5e-10 * scale + " "
                + -2.5e-9 * scale + "\ngfc 2 2 " + 2.4e-6 * scale + " " + -1.4e-6 * scale + "\n");
        GravityModel difference = load(file(ICGEM), "minus", same);
        assertThat(flat(difference.coefficients())).containsExactly(new double[12], within(3e-16));
        assertThat(difference.isDifference()).isTrue();
    }

    @Test
    void aDifferenceEndsWithTheShorterModel() {
        GravityModel difference = load("synthetic:20", "minus", file(ModelSamples.GMAT));
        assertThat(difference.degree()).isEqualTo(2);
        assertThat(difference.coefficients().s(2, 1)).isCloseTo(2.5e-9, within(1e-12));
        assertThat(difference.notes().toString()).contains("ends at degree 2", "if their tide systems differ");
        assertThat(refusal(() -> load("synthetic:20", "degree", 10, "minus", file(ICGEM))))
                .contains("ends at degree 2");
        assertThat(refusal(() -> ModelSamples.bundled("minus", moon()))).contains("not models of one body");
    }

    @ParameterizedTest
    @ValueSource(doubles = {50e3, 300e3, 2000e3})
    void gaussianWeightsAreTheKernelsLegendreSpectrum(double radius) {
        int degree = 300;
        double angle = radius / 6_378_137;
        double b = Math.log(2) / (1 - Math.cos(angle));
        double[] integrals = new double[degree + 1];
        int steps = 40_000;
        for (int i = 0; i < steps; i++) {
            double psi = (i + 0.5) / steps * Math.min(Math.PI, 8 * angle);
            double t = Math.cos(psi);
            double before = 0;
            double legendre = Math.exp(-b * (1 - t)) * Math.sin(psi);
            for (int n = 0; n <= degree; n++) {
                integrals[n] += legendre;
                double next = ((2 * n + 1) * t * legendre - n * before) / (n + 1);
                before = legendre;
                legendre = next;
            }
        }
        double[] weights = GaussianFilter.weights(degree, angle);
        for (int n = 0; n <= degree; n++) {
            assertThat(weights[n]).isCloseTo(integrals[n] / integrals[0], within(1e-7));
        }
    }

    @Test
    void theFilterSmoothsTheSignalButNotTheFlattening() {
        Coefficients raw = ModelSamples.bundled().coefficients();
        Coefficients smooth = ModelSamples.bundled("gaussian", 1000e3).coefficients();
        assertThat(smooth.c(2, 0)).isCloseTo(raw.c(2, 0), within(1e-10));
        // Close to the planar Gaussian, exp(−n (n + 1) (r/a)² / (4 ln 2)).
        double expected = Math.exp(-110 * Math.pow(1000 / 6378.1363, 2) / (4 * Math.log(2)));
        assertThat(smooth.s(10, 3) / raw.s(10, 3)).isCloseTo(expected, within(0.005));
        assertThat(refusal(() -> ModelSamples.bundled("gaussian", 300))).contains("too small", "300km");
    }

    @Test
    void aTerrainModelBecomesTheGeoidCorrection() {
        for (String terrain : List.of(
                file("0 0 -2400 0\n1 0 650 0\n1 1 600 400\n"),
                Samples.write(directory.resolve("relief.bshc"), ModelSamples.bshc()))) {
            GeoidCorrection correction =
                    ModelSamples.bundled("terrain", terrain).geoidCorrection();
            assertThat(correction).isInstanceOf(GeoidCorrection.Terrain.class);
            assertThat(flat(correction.series())).containsExactly(-2400, 0, 650, 0, 600, 400);
        }
        assertThat(refusal(() -> ModelSamples.bundled("terrain", file(ICGEM)))).contains("does not hold heights");
    }

    private String moon() {
        return file(ICGEM.replace("0.3986004D+15", "4.9028e12").replace("6378100.0", "1738000"));
    }

    private String file(String text) {
        return Samples.write(directory.resolve("model" + files++), text);
    }

    @Test
    void oneReadingServesEveryEpochOfASeries() {
        List<Instant> epochs = Stream.of("2003", "2012", "2019")
                .map(year -> Instant.parse(year + "-03-04T05:00:00Z"))
                .toList();
        for (String text : List.of(
                ModelSamples.VARYING,
                ModelSamples.PIECEWISE,
                ModelSamples.SHM,
                ModelSamples.GRGS,
                ModelSamples.VARYING.replace("end_of_head", "norm unnormalized\nend_of_head"))) {
            String path = file(text);
            List<Integer> seen = new ArrayList<>();
            ModelSeries.open(ModelSamples.request("model", path, "epochs", list(epochs)))
                    .forEach((date, model) -> {
                        assertThat(flat(model.coefficients()))
                                .isEqualTo(flat(
                                        load(path, "epoch", epochs.get(date)).coefficients()));
                        seen.add(date);
                    });
            assertThat(seen).containsExactly(0, 1, 2);
        }
        List<Instant> past = List.of(epochs.get(0), Instant.parse("2021-01-01T00:00:00Z"));
        assertThat(refusal(() -> ModelSeries.open(
                        ModelSamples.request("model", file(ModelSamples.PIECEWISE), "epochs", list(past)))))
                .contains("no values for 2021-01-01");
    }

    private static String list(List<Instant> epochs) {
        return epochs.stream().map(Instant::toString).collect(Collectors.joining(","));
    }
}
