package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tesseral.orbit.Orbits.bundled;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.fly;
import static org.tesseral.orbit.Orbits.pointMass;
import static org.tesseral.orbit.Orbits.samples;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.events.Lighting;
import org.tesseral.orbit.events.Nodes;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;

/** What is learnt on the way, against closed forms and dense samples. */
class SummaryTest {
    private static final GravityModel POINT = pointMass(Orbits.GM, Orbits.RADIUS);
    private static final Instant EQUINOX = Instant.parse("2024-03-20T03:06:00Z");

    private static OrbitSummary.Outcome outcome(GravityModel model, TestSettings settings, Start start) {
        return fly(model, settings, start).outcome().orElseThrow();
    }

    @Test
    void heightsAreTheExtremesBetweenTheSamplesToo() {
        for (Elements start :
                List.of(elements(6_900e3, 0.002, 97, 10, 40, 0), elements(26_600e3, 0.74, 63.4, 60, 250, 100))) {
            TestSettings settings = TestSettings.defaults().duration(45_000);
            var dense = samples(bundled(8), settings.sample(0.5), start).stream()
                    .mapToDouble(OrbitSample::height)
                    .summaryStatistics();
            OrbitSummary.Outcome outcome = outcome(bundled(8), settings.noSamples(), start);
            assertThat(outcome.minHeight()).isBetween(dense.getMin() - 0.25, dense.getMin() + 1e-3);
            assertThat(outcome.maxHeight()).isBetween(dense.getMax() - 1e-3, dense.getMax() + 0.25);
        }
    }

    /** The last perigee is a metre under the surface, which the orbit is below for less than a step. */
    @ParameterizedTest
    @ValueSource(doubles = {2e6, 1e5, 1})
    void anImpactComesWhenKeplersEquationSaysSo(double depth) {
        double a = 9e6;
        double e = 1 - (Ellipsoid.WGS84.semiMajorAxis() - depth) / a;
        double eccentric = Math.acos((1 - Ellipsoid.WGS84.semiMajorAxis() / a) / e);
        double expected = (Math.PI - eccentric + e * Math.sin(eccentric)) * Math.sqrt(a * a * a / Orbits.GM);
        List<OrbitSample> samples = new ArrayList<>();
        OrbitSummary summary = Orbits.propagate(
                new NumericalPropagator(
                        POINT,
                        TestSettings.defaults()
                                .rotation(new Rotation.Uniform(0, 0))
                                .build()),
                InitialOrbit.of(elements(a, e, 0, 0, 0, 180)),
                samples::add);
        OrbitSample last = summary.outcome().orElseThrow().last();
        assertThat(summary.status()).isEqualTo(OrbitSummary.Status.IMPACTED);
        assertThat(summary.message()).startsWith("reached the surface at 2000-01-01T");
        assertThat(last.elapsed()).isCloseTo(expected, within(1e-3));
        assertThat(last.height()).isCloseTo(0, within(1e-3));
        assertThat(summary.outcome().orElseThrow().minHeight()).isEqualTo(last.height());
        assertThat(samples).hasSize((int) (expected / 60) + 2).endsWith(last);
    }

    @Test
    void aThrowFromTheGroundComesDownAgain() {
        OrbitSummary.Outcome thrown = outcome(
                POINT,
                TestSettings.defaults().rotation(new Rotation.Uniform(0, 0)),
                new State(6_378_137, 0, 0, 100, 0, 0));
        double g = Orbits.GM / (6_378_137.0 * 6_378_137);
        assertThat(thrown.last().elapsed()).isCloseTo(200 / g, withinPercentage(0.02));
        assertThat(thrown.maxHeight()).isCloseTo(5000 / g, withinPercentage(0.02));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, -2})
    void driftsAndTheNodalPeriodFollowFirstOrderTheory(double days) {
        GravityModel model = bundled(2);
        double j2 = -Math.sqrt(5) * model.coefficients().c(2, 0);
        double a = 8e6;
        double e = 0.1;
        double cos = Math.cos(Math.toRadians(40));
        double motion = Math.sqrt(Orbits.GM / (a * a * a));
        double rate = 1.5 * j2 * Math.pow(Orbits.RADIUS / (a * (1 - e * e)), 2) * Math.toDegrees(motion) * Orbits.DAY;
        Nodes nodes = outcome(
                        model,
                        TestSettings.defaults().noSamples().order(0).duration(days * Orbits.DAY),
                        elements(a, e, 40, 2, 355, 50))
                .findings()
                .of(Nodes.class)
                .orElseThrow();
        assertThat(nodes.nodeDrift()).isCloseTo(-rate * cos, withinPercentage(0.5));
        assertThat(nodes.perigeeDrift().orElseThrow()).isCloseTo(rate * (2.5 * cos * cos - 0.5), withinPercentage(1));
        assertThat(nodes.period()).isCloseTo(2 * Math.PI / motion, withinPercentage(0.5));
        assertThat(outcome(
                                POINT,
                                TestSettings.defaults()
                                        .duration(days * Orbits.DAY)
                                        .rotation(new Rotation.Uniform(0, 0)),
                                elements(a, e, 40, 2, 355, 50))
                        .findings()
                        .of(Nodes.class)
                        .orElseThrow()
                        .period())
                .isCloseTo(2 * Math.PI / motion, within(1e-5));
    }

    @Test
    void anOrbitThatStartsExactlyOnItsNodeHasANodalPeriod() {
        TestSettings settings = TestSettings.defaults().noSamples().rotation(new Rotation.Uniform(0, 0));
        assertThat(outcome(POINT, settings, elements(7e6, 0.01, 50, 0, 0, 0))
                        .findings()
                        .of(Nodes.class)
                        .orElseThrow()
                        .period())
                .isCloseTo(2 * Math.PI * Math.sqrt(7e6 * 7e6 * 7e6 / Orbits.GM), within(1e-5));
    }

    @Test
    void anOrbitWithNoNodeOrNoPerigeeHasNoDriftOfIt() {
        TestSettings settings = TestSettings.defaults().noSamples();
        assertThat(outcome(bundled(8), settings, elements(6_800e3, 0, 0, 0, 0, 0))
                        .findings()
                        .of(Nodes.class))
                .isEmpty();
        assertThat(outcome(bundled(8), settings, elements(6_800e3, 0, 50, 0, 0, 0))
                        .findings()
                        .of(Nodes.class)
                        .orElseThrow()
                        .perigeeDrift())
                .isEmpty();
    }

    @Test
    void aSunSynchronousOrbitKeepsTheLocalTimeOfItsNode() {
        // At 15:00 UTC the mean local time at 30° east is 17:00.
        TestSettings settings = TestSettings.defaults()
                .noSamples()
                .epoch(Instant.parse("2024-11-03T15:00:00Z"))
                .frame(ReferenceFrame.ITRF)
                .duration(10 * Orbits.DAY);
        OrbitSummary.Outcome outcome = outcome(bundled(4), settings, elements(7_087e3, 0.001, 98.19, 30, 90, 270));
        assertThat(outcome.findings()
                        .of(Lighting.class)
                        .orElseThrow()
                        .initialNodeTime()
                        .orElseThrow())
                .isCloseTo(17, within(1e-4));
        assertThat(outcome.findings()
                        .of(Lighting.class)
                        .orElseThrow()
                        .finalNodeTime()
                        .orElseThrow())
                .isCloseTo(17, within(0.01));
        assertThat(outcome.findings().of(Nodes.class).orElseThrow().nodeDrift())
                .isCloseTo(360 / 365.2422, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"7e6, 3", "7e6, -3", "42164e3, 1"})
    void anEclipseAtTheEquinoxSpansTheEarthsDisc(double a, int revolutions) {
        double motion = Math.sqrt(Orbits.GM / (a * a * a));
        double relative = motion - Math.toRadians(0.911) / Orbits.DAY;
        // The Sun's centre is not at infinity, so its shadow widens a little.
        double length = 2 * (Math.asin(6_378_137 / a) + 6_378_137 / 1.49e11) / relative;
        TestSettings settings = TestSettings.defaults()
                .noSamples()
                .epoch(EQUINOX)
                .frame(ReferenceFrame.TOD)
                .duration(revolutions * 2 * Math.PI / motion);
        Lighting lighting = outcome(POINT, settings, elements(a, 0, 0, 0, 0, 0))
                .findings()
                .of(Lighting.class)
                .orElseThrow();
        assertThat(lighting.longestEclipse()).isCloseTo(length, withinPercentage(0.05));
        assertThat(lighting.shadowFraction()).isCloseTo(length * motion / (2 * Math.PI), withinPercentage(0.05));
    }

    /** The inclination takes the orbit out through the edge of the shadow, so the last eclipses are shorter than a step. */
    @Test
    void grazingEclipsesAreFoundBetweenSteps() {
        List<InitialOrbit> orbits = IntStream.range(0, 40)
                .mapToObj(i -> new InitialOrbit(
                        "",
                        elements(42_164e3, 0, 8.4 + 0.01 * i, 90, 0, 270),
                        EQUINOX.minusSeconds(43_082),
                        ReferenceFrame.TOD,
                        Map.of()))
                .toList();
        TestSettings settings = TestSettings.defaults().noSamples().duration(50_000);
        List<OrbitSummary> coarse =
                new NumericalPropagator(POINT, settings.tolerance(100).build()).propagate(orbits);
        List<OrbitSummary> fine = new NumericalPropagator(
                        POINT, settings.integrator(new Integrator.Rk4(20)).build())
                .propagate(orbits);
        double[] lengths =
                fine.stream().mapToDouble(SummaryTest::longestEclipse).toArray();
        assertThat(Arrays.stream(lengths))
                .anyMatch(length -> length == 0)
                .anyMatch(length -> length > 0 && length < 400);
        assertThat(coarse.stream().mapToDouble(SummaryTest::longestEclipse).toArray())
                .containsExactly(lengths, within(0.1));
    }

    private static double longestEclipse(OrbitSummary summary) {
        return summary.outcome()
                .orElseThrow()
                .findings()
                .of(Lighting.class)
                .orElseThrow()
                .longestEclipse();
    }
}
