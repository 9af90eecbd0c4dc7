package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tesseral.orbit.Orbits.bundled;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.finalState;
import static org.tesseral.orbit.Orbits.fly;
import static org.tesseral.orbit.Orbits.pointMass;
import static org.tesseral.orbit.Orbits.stateOf;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.options.Options;
import org.tesseral.orbit.ephemeris.AnalyticBody;
import org.tesseral.orbit.events.Lighting;
import org.tesseral.orbit.forces.Atmosphere;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.forces.ThirdBody;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

class ForcesTest {
    /** Near an equinox, so that the high orbits are eclipsed too. */
    private static final Instant EPOCH = Instant.parse("2024-03-18T02:00:00Z");

    private static final Map<String, Elements> ORBITS = Map.of(
            "low", elements(6_878e3, 0.001, 51.6, 20, 90, 0),
            "medium", elements(26_560e3, 0.01, 55, 0, 30, 0),
            "molniya", elements(26_600e3, 0.74, 63.4, 0, 270, 0),
            "geostationary", elements(42_164e3, 0.0002, 0.05, 0, 0, 0));

    private static TestSettings settings(Set<Perturbation> forces) {
        return TestSettings.defaults()
                .epoch(EPOCH)
                .noSamples()
                .tolerance(0.001)
                .forces(forces)
                .forceOptions(Orbits.forceOptions("atmosphere", "nrlmsise00"));
    }

    private static void checkAgainstOrekit(String force, String orbit, double duration, double bound) {
        GravityModel model = bundled(4);
        Set<Perturbation> forces = Perturbation.named(List.of(force));
        State start = stateOf(ORBITS.get(orbit));
        State expected = OrekitFlight.fly(
                model,
                start,
                EPOCH,
                duration,
                forces.stream()
                        .filter(kind -> kind != Perturbation.EARTH)
                        .map(kind -> OrekitForces.of(kind, model))
                        .toList());
        State ours = finalState(fly(model, settings(forces).duration(duration), start));
        assertThat(ours.distanceTo(expected))
                .as("%s on the %s orbit", force, orbit)
                .isLessThan(bound);
    }

    /** The bounds of docs/orbit-validation.md, in metres. Drag does next to nothing to the high orbits. */
    @ParameterizedTest
    @CsvSource({
        "sun, low molniya medium geostationary, 0.002",
        "moon, low molniya medium geostationary, 0.002",
        "tides, low molniya, 0.3",
        "tides, medium geostationary, 0.002",
        "radiation, low molniya medium geostationary, 0.01",
        "drag, low molniya, 0.002",
        "relativity, low molniya medium geostationary, 0.002",
        "all, low molniya, 0.3",
        "all, medium geostationary, 0.002"
    })
    @Tag("slow")
    void agreesWithOrekitAfterADay(String force, String orbits, double bound) {
        for (String orbit : orbits.split(" ", -1)) {
            checkAgainstOrekit(force, orbit, Orbits.DAY, bound);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DRAG", "RADIATION", "SUN"})
    void aForceDependsOnTheParametersThatItDeclares(Perturbation force) {
        TestSettings settings =
                TestSettings.defaults().noSamples().duration(3000).forces(Set.of(force));
        State usual = finalState(fly(bundled(0), settings, ORBITS.get("low")));
        assertThat(Arrays.stream(SpacecraftParameter.values())
                        .filter(parameter -> !usual.equals(finalState(fly(
                                bundled(0),
                                settings.spacecraft(Spacecraft.DEFAULT.with(Map.of(parameter, 5.0))),
                                ORBITS.get("low"))))))
                .containsExactlyInAnyOrderElementsOf(
                        settings.build().perturbations().model(force).parameters());
    }

    @Test
    void allForcesAgreeWithOrekitOverALowRevolution() {
        checkAgainstOrekit("all", "low", 6000, 0.02);
    }

    @ParameterizedTest
    @EnumSource(
            value = TideSystem.class,
            names = {"ZERO_TIDE", "MEAN_TIDE"})
    void thePermanentTideIsCountedOnce(TideSystem system) {
        GravityModel converted = ModelLoader.load(ModelRequest.of(
                Options.of(List.of(ModelOptions.GROUP)).with("degree", "8").with("tide-system", Names.of(system))));
        Elements low = ORBITS.get("low");
        TestSettings tides = settings(Set.of(Perturbation.TIDES));
        assertThat(finalState(fly(converted, tides, low)).distanceTo(finalState(fly(bundled(8), tides, low))))
                .isLessThan(0.001);
        assertThat(finalState(fly(converted, settings(Set.of()), low))
                        .distanceTo(finalState(fly(bundled(8), settings(Set.of()), low))))
                .isGreaterThan(1);
    }

    /** Half-second steps resolve the penumbra. */
    @ParameterizedTest
    @CsvSource({"6878e3, 0.001, 51.6, 20", "6878e3, 0.001, 90, 66", "26600e3, 0.74, 63.4, 0", "42164e3, 0, 0, 0"})
    void eclipseEdgesDoNotSpoilTheTolerance(double a, double e, double i, double raan) {
        TestSettings settings = settings(Set.of(Perturbation.RADIATION)).spacecraft(new Spacecraft(1, 1, 2.2, 1.3));
        Elements start = elements(a, e, i, raan, 270, 0);
        OrbitSummary flown = fly(bundled(2), settings.tolerance(0.01), start);
        State resolved =
                finalState(fly(bundled(2), settings.tolerance(1e-5).integrator(new Integrator.Rk4(0.5)), start));
        assertThat(flown.outcome()
                        .orElseThrow()
                        .findings()
                        .of(Lighting.class)
                        .orElseThrow()
                        .shadowFraction())
                .isPositive();
        assertThat(finalState(flown).distanceTo(resolved)).isLessThan(0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"low", "moderate", "high"})
    void theFastAtmosphereLowersOrbitsAsNrlmsiseDoesOverTheSeasons(String activity) {
        List<InitialOrbit> orbits = new ArrayList<>();
        for (double height : new double[] {300e3, 500e3, 800e3}) {
            for (int month = 0; month < 12; month++) {
                orbits.add(new InitialOrbit(
                        "",
                        elements(Orbits.RADIUS + height, 0, 60, 150 * month, 0, 0),
                        EPOCH.plus(Duration.ofHours(730 * month)),
                        null,
                        Map.of()));
            }
        }
        Function<Atmosphere.Model, double[]> falls = air -> {
            PropagationSettings settings = TestSettings.defaults()
                    .noSamples()
                    .tolerance(1)
                    .duration(6000)
                    .forces(Set.of(Perturbation.DRAG))
                    .forceOptions(Orbits.forceOptions("atmosphere", Names.of(air), "solar-activity", activity))
                    .build();
            List<OrbitSummary> flown = new NumericalPropagator(bundled(0), settings).propagate(orbits);
            double[] sums = new double[3];
            for (int i = 0; i < flown.size(); i++) {
                sums[i / 12] += flown.get(i).initial().orElseThrow().a()
                        - flown.get(i).outcome().orElseThrow().elements().a();
            }
            return sums;
        };
        double[] fast = falls.apply(Atmosphere.Model.FAST);
        double[] careful = falls.apply(Atmosphere.Model.NRLMSISE00);
        for (int i = 0; i < 3; i++) {
            assertThat(fast[i]).isPositive().isCloseTo(careful[i], withinPercentage(3));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1000})
    void anyFallIntoTheAirEndsAtTheReentryHeight(double tolerance) {
        Random random = new Random(6);
        List<InitialOrbit> orbits = IntStream.range(0, 40)
                .mapToObj(i -> {
                    double e = i % 2 == 0 ? 0 : 0.05 + 0.6 * random.nextDouble();
                    double perigee = i % 2 == 0 ? 125e3 : 30e3 - 2e6 * random.nextDouble();
                    return new InitialOrbit(
                            "",
                            elements((Orbits.RADIUS + perigee) / (1 - e), e, 180 * random.nextDouble(), 0, 0, 180),
                            null,
                            null,
                            Map.of(SpacecraftParameter.AREA, Math.pow(10, 0.5 + 4 * random.nextDouble())));
                })
                .filter(orbit ->
                        ((Elements) orbit.start()).a() * (1 + ((Elements) orbit.start()).e()) > Orbits.RADIUS + 100e3)
                .toList();
        PropagationSettings settings = TestSettings.defaults()
                .noSamples()
                .tolerance(tolerance)
                .forces(EnumSet.allOf(Perturbation.class))
                .build();
        assertThat(new NumericalPropagator(bundled(8), settings).propagate(orbits))
                .hasSizeGreaterThan(30)
                .allSatisfy(summary -> {
                    assertThat(summary.message()).startsWith("re-entered");
                    assertThat(summary.outcome().orElseThrow().last().height()).isCloseTo(80e3, within(0.01));
                });
    }

    @Test
    void anOrbitThatMeetsTheMoonImpactsWhenAndWhereAFallOntoItDoes() {
        // It falls straight onto the Moon's north pole from twice its radius, at the speed of escape.
        double radius = 1.7374e6;
        DailySeries.Cursor moon = new DailySeries(AnalyticBody.MOON, 3).from(Epoch.of(EPOCH));
        moon.moveTo(0);
        double[] axes = IauAxes.MOON.at(Epoch.of(EPOCH));
        double speed = Math.sqrt(ThirdBody.MOON.gm / radius);
        State start = State.of(IntStream.range(0, 6)
                .mapToDouble(
                        i -> i < 3 ? moon.value(i) + 2 * radius * axes[6 + i] : moon.rate(i - 3) - speed * axes[3 + i])
                .toArray());
        OrbitSummary summary = fly(bundled(2), settings(Set.of(Perturbation.MOON, Perturbation.SUN)), start);
        assertThat(summary.status()).isEqualTo(OrbitSummary.Status.IMPACTED);
        assertThat(summary.outcome().orElseThrow().last().elapsed())
                .isCloseTo((4 - Math.sqrt(2)) / 3 * radius / speed, within(0.1));
        assertThat(summary.message()).matches("hit the Moon at 2024-03-18T02:14:5.*, at its latitude (89.99|90).*");
    }

    @Test
    void otherBodiesGetNothingOfTheEarths() {
        GravityModel moon = pointMass(4.9028e12, 1_738_000);
        OrbitSummary.Outcome outcome = fly(
                        moon, TestSettings.defaults().duration(600), elements(1_838_000, 0, 90, 0, 0, 0))
                .outcome()
                .orElseThrow();
        assertThat(outcome.last().height()).isCloseTo(100e3, within(1e-3));
        assertThat(outcome.last().lat())
                .isCloseTo(Math.toDegrees(600 * Math.sqrt(4.9028e12 / Math.pow(1_838_000, 3))), within(1e-8));
        assertThat(outcome.last().lon()).isCloseTo(-360 * 600 / (27.321661 * Orbits.DAY), within(1e-7));
        assertThat(outcome.findings().of(Lighting.class)).isEmpty();
        for (TestSettings earthly : List.of(
                settings(Set.of(Perturbation.TIDES)),
                TestSettings.defaults().frame(ReferenceFrame.TEME),
                TestSettings.defaults().rotation(new Rotation.Iers(EarthOrientation.NONE)))) {
            assertThatThrownBy(() -> new NumericalPropagator(moon, earthly.build()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("Earth");
        }
        assertThatThrownBy(() -> new NumericalPropagator(
                        pointMass(6.6, 250), TestSettings.defaults().build()))
                .hasMessageContaining("--rotation-rate");
    }
}
