package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tesseral.orbit.Orbits.bundled;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.finalState;
import static org.tesseral.orbit.Orbits.fly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.bodies.JPLEphemeridesLoader;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.DirectoryCrawler;
import org.orekit.frames.Frame;
import org.tesseral.Figures;
import org.tesseral.ReferenceData;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.orbit.events.Lighting;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.State;
import org.tesseral.text.BadInputException;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

/** The Moon, Mars, Venus and Mercury as real places. */
class OtherBodiesTest {
    private static final double AU = 149_597_870_700.0;
    private static final GravityModel MOON = Orbits.pointMass(4.902800582148e12, 1_738_200);
    private static final GravityModel MARS = Orbits.pointMass(4.282831425807e13, 3_397_000);

    private static double againstStk(String name, GravityModel model, String... forces) throws IOException {
        List<State> expected = PublishedOrbitsTest.stk("STK_" + name);
        // STK's light is 4.534 µN/m², and ours 4.56.
        TestSettings settings = TestSettings.defaults()
                .epoch(PublishedOrbitsTest.STK_EPOCH)
                .frame(ReferenceFrame.ICRF)
                .tolerance(1e-4)
                .sample(300)
                .duration(3 * Orbits.DAY)
                .forces(Perturbation.named(List.of(forces)))
                .spacecraft(new Spacecraft(1000, 20, 2.2, 1.2 * 4.53443218374393 / 4.56));
        double worst = PublishedOrbitsTest.worst(Orbits.samples(model, settings, expected.get(0)), expected);
        Figures.report(name, worst, "m");
        return worst;
    }

    @Test
    void marsIsStks() throws IOException {
        assertThat(againstStk("Mars1_Mars_MARS50C_0_0", Orbits.published("gmat/Mars50c.cof", 20)))
                .isLessThan(0.01);
        assertThat(againstStk("Mars1_AllPlanets_0_0_0", MARS, "sun", "earth")).isLessThan(0.05);
        assertThat(againstStk("Mars1_Mars_0_0_SRP", MARS, "radiation")).isLessThan(2);
    }

    @Test
    void theMoonIsStks() throws IOException {
        assertThat(againstStk("Moon_Luna_LP165P_0_0", Orbits.published("gmat/LP165P.cof", 20)))
                .isLessThan(10);
        assertThat(againstStk("Moon_AllPlanets_0_0_0", MOON, "sun", "earth")).isLessThan(3);
        assertThat(againstStk("Moon_Luna_0_0_SRP", MOON, "radiation")).isLessThan(0.1);
    }

    private static Ephemeris de440() {
        Path file = ReferenceData.path("reference/ephemerides/unxp0007.440");
        return Ephemeris.jpl("DE440", () -> Files.newInputStream(file));
    }

    /** The date of a Julian day of barycentric time. */
    private static Epoch date(double julianDay) {
        Epoch near = new Epoch((long) (julianDay - 2_451_544.5), -32.184);
        return near.plus((julianDay - 2_451_545 - near.barycentricDays()) * Epoch.DAY);
    }

    /** In au, by JPL's numbers for the bodies; 15 gives the librations φ, θ and ψ. */
    private static double coordinate(Ephemeris file, int body, int axis, Epoch date) {
        if (body == 15) {
            double[] m = file.lunarAxes.at(date);
            return new double[] {Math.atan2(m[6], -m[7]), Math.acos(m[8]), Math.atan2(m[2], m[5])}[axis];
        }
        return switch (body) {
                    case 1 -> file.of(Body.MERCURY).at(date)[axis];
                    case 2 -> file.of(Body.VENUS).at(date)[axis];
                    case 4 -> file.of(Body.MARS).at(date)[axis];
                    case 10 -> file.moon.at(date)[axis];
                    case 11 -> file.sun.at(date)[axis];
                    case 13 -> file.moon.at(date)[axis] / (1 + 81.3005682214972154);
                    default -> 0;
                }
                / AU;
    }

    @Test
    void de440GivesItsPublishedTestValues() throws IOException {
        Ephemeris file = de440();
        Set<Integer> used = Set.of(0, 1, 2, 3, 4, 10, 11, 13, 15);
        int checked = 0;
        for (String line : Files.readAllLines(ReferenceData.path("reference/ephemerides/testpo.440"))) {
            String[] cells = line.strip().split("\\s+", -1);
            if (cells.length == 7 && used.containsAll(List.of(Integer.valueOf(cells[3]), Integer.valueOf(cells[4])))) {
                Epoch date = date(Double.parseDouble(cells[2]));
                int axis = Integer.parseInt(cells[5]) - 1;
                DoubleUnaryOperator value =
                        seconds -> coordinate(file, Integer.parseInt(cells[3]), axis % 3, date.plus(seconds))
                                - coordinate(file, Integer.parseInt(cells[4]), axis % 3, date.plus(seconds));
                double ours = axis < 3
                        ? value.applyAsDouble(0)
                        : (value.applyAsDouble(100) - value.applyAsDouble(-100)) * Epoch.DAY / 200;
                // In au or radians, and the same a day; the planets move 1 m while the time scales are in doubt.
                assertThat(ours).as(line).isCloseTo(Double.parseDouble(cells[6]), within(axis < 3 ? 1e-11 : 1e-10));
                checked++;
            }
        }
        assertThat(checked).isEqualTo(7);
    }

    private static double arcseconds(double[] one, double[] other) {
        double[] turn = Vectors.product(one, Vectors.transposed(other));
        return 3600 * Math.toDegrees(Vectors.norm(turn[1], turn[2], turn[5]));
    }

    @Test
    void theSeriesAreNearDe440() {
        Ephemeris file = de440();
        for (int day = 2560; day < 2920; day += 17) {
            Epoch date = new Epoch(day, 0);
            // The IAU's own axes are 104″ from the principal ones.
            assertThat(arcseconds(IauAxes.MOON.at(date), file.lunarAxes.at(date)))
                    .isLessThan(20);
            for (Body body : List.of(Body.MOON, Body.MARS, Body.VENUS, Body.MERCURY)) {
                Vector3D real = new Vector3D(file.seenFrom(body, file.sun).at(date));
                Vector3D series = new Vector3D(Ephemeris.ANALYTIC
                        .seenFrom(body, Ephemeris.ANALYTIC.sun)
                        .at(date));
                assertThat(3600 * Math.toDegrees(series.distance(real) / real.getNorm()))
                        .as("%s", body)
                        .isLessThan(90);
            }
        }
    }

    /** Orekit has the IAU's report of 2009, whose Mercury differs from that of 2015 by 0.075°. */
    @ParameterizedTest
    @CsvSource({"MARS, 0.01", "VENUS, 0.01", "MERCURY, 280"})
    void thePlanetsAxesAreOrekits(IauAxes body, double bound) {
        DataProvidersManager files = new DataProvidersManager();
        files.addProvider(
                new DirectoryCrawler(ReferenceData.path("reference/ephemerides").toFile()));
        Frame theirs = new JPLEphemeridesLoader(
                        "unxp.*",
                        JPLEphemeridesLoader.EphemerisType.valueOf(body.name()),
                        files,
                        OrekitData.context().getTimeScales(),
                        Frame.getRoot())
                .loadCelestialBody(body.name())
                .getBodyOrientedFrame();
        Epoch date = new Epoch(2700, 5000);
        double[] expected = Arrays.stream(Frame.getRoot()
                        .getStaticTransformTo(theirs, date.date())
                        .getRotation()
                        .getMatrix())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        assertThat(arcseconds(body.at(date), expected)).isLessThan(bound + 0.03);
    }

    @Test
    void aLunarFlightTurnsWithTheLibrationsOfItsEphemeris() {
        Instant epoch = Instant.parse("2007-06-01T00:00:00Z");
        TestSettings settings = TestSettings.defaults()
                .epoch(epoch)
                .duration(0)
                .frame(ReferenceFrame.ICRF)
                .outputFrame(ReferenceFrame.ITRF)
                .ephemeris(de440());
        double[] expected = new double[3];
        Vectors.rotate(de440().lunarAxes.at(Epoch.of(epoch)), new double[] {2e6, 1e6, 5e5}, expected);
        assertThat(finalState(fly(MOON, settings, new State(2e6, 1e6, 5e5, 0, 0, 1500)))
                        .distanceTo(State.of(Arrays.copyOf(expected, 6))))
                .isLessThan(0.01);
    }

    /** The velocity on the body's axes is the rate of the position on them, librations and all. */
    @ParameterizedTest
    @EnumSource(
            value = Body.class,
            names = {"MOON", "MARS", "VENUS", "MERCURY"})
    void bodyFixedVelocitiesAreTheRatesOfPositions(Body body) {
        double gm = Map.of(
                        Body.MOON,
                        4.9028e12,
                        Body.MARS,
                        4.282837e13,
                        Body.VENUS,
                        3.248586e14,
                        Body.MERCURY,
                        2.203187e13)
                .getOrDefault(body, 0.0);
        TestSettings settings = TestSettings.defaults()
                .epoch(Instant.parse("2026-02-03T04:00:00Z"))
                .duration(2)
                .sample(1)
                .frame(ReferenceFrame.ICRF)
                .outputFrame(ReferenceFrame.ITRF);
        List<OrbitSample> samples =
                Orbits.samples(Orbits.pointMass(gm, 2e6), settings, elements(1e8, 0.1, 50, 10, 20, 30));
        double[] rate = IntStream.range(0, 3)
                .mapToDouble(i -> (samples.get(2).state().toArray()[i]
                                - samples.get(0).state().toArray()[i])
                        / 2)
                .toArray();
        assertThat(Arrays.copyOfRange(samples.get(1).state().toArray(), 3, 6)).containsExactly(rate, within(2e-5));
    }

    @Test
    void aLowLunarOrbitInTheSunsPlaneIsEclipsedAcrossTheMoonsDisc() {
        TestSettings settings = TestSettings.defaults().noSamples().rotation(new Rotation.Iau());
        Lighting lighting = fly(MOON, settings, elements(2e6, 0, 0, 0, 0, 0))
                .outcome()
                .orElseThrow()
                .findings()
                .of(Lighting.class)
                .orElseThrow();
        assertThat(lighting.longestEclipse())
                .isCloseTo(2 * Math.asin(1_738_200 / 2e6) * Math.sqrt(8e18 / MOON.gm()), withinPercentage(0.1));
        assertThat(lighting.initialNodeTime()).isEmpty();
    }

    @Test
    void whatABodyCannotHaveIsRefusedByName() {
        Rotation uniform = new Rotation.Uniform(0.001, 0);
        Map.of(
                        "--forces may have sun, earth, radiation, relativity",
                                TestSettings.defaults().forces(Set.of(Perturbation.DRAG)),
                        "the force 'earth' needs",
                                TestSettings.defaults()
                                        .forces(Set.of(Perturbation.EARTH))
                                        .rotation(uniform),
                        "--rotation iau",
                                TestSettings.defaults()
                                        .frame(ReferenceFrame.ICRF)
                                        .rotation(uniform))
                .forEach(
                        (message, settings) -> assertThatThrownBy(() -> new NumericalPropagator(MOON, settings.build()))
                                .isInstanceOf(BadInputException.class)
                                .hasMessageContaining(message));
        assertThatThrownBy(() -> new NumericalPropagator(
                        bundled(2),
                        TestSettings.defaults().rotation(new Rotation.Iau()).build()))
                .hasMessageContaining("use --rotation iers");
        assertThat(new NumericalPropagator(
                                MOON,
                                TestSettings.defaults()
                                        .forces(Perturbation.named(List.of("all")))
                                        .build())
                        .settings()
                        .perturbations()
                        .chosen())
                .containsExactlyInAnyOrder(
                        Perturbation.SUN, Perturbation.EARTH, Perturbation.RADIATION, Perturbation.RELATIVITY);
    }
}
