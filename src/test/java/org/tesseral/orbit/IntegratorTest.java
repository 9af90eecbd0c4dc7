package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.orbit.Orbits.bundled;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.finalState;
import static org.tesseral.orbit.Orbits.fly;
import static org.tesseral.orbit.Orbits.pointMass;
import static org.tesseral.orbit.Orbits.samples;
import static org.tesseral.orbit.Orbits.stateOf;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;

/** The integrators against closed forms and conservation laws. */
class IntegratorTest {
    private static final GravityModel POINT = pointMass(Orbits.GM, Orbits.RADIUS);
    private static final Elements LOW = elements(6_778e3, 0.001, 51.6, 60, 90, 0);
    private static final Elements MOLNIYA = elements(26_600e3, 0.74, 63.4, 60, 270, 0);

    private static State kepler(Elements start, double elapsed) {
        CartesianOrbit orbit = new CartesianOrbit(
                OrekitFlight.coordinates(stateOf(start)), OrekitFlight.GCRF, AbsoluteDate.ARBITRARY_EPOCH, Orbits.GM);
        return OrekitFlight.state(new KeplerianOrbit(orbit).shiftedBy(elapsed).getPVCoordinates());
    }

    private static double worstAgainstKepler(TestSettings settings, Elements start) {
        return samples(POINT, settings, start).stream()
                .mapToDouble(sample -> sample.state().distanceTo(kepler(start, sample.elapsed())))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "6778e3, 0.001, 86400",
        "42164e3, 0, 86400",
        "26600e3, 0.74, 86400",
        "26600e3, 0.74, -86400",
        "135e6, 0.95, 86400",
        "-2e7, 1.4, 86400",
        "-2e6, 4.5, 86400"
    })
    void twoBodyMotionIsKeplersAtEverySample(double a, double e, double duration) {
        assertThat(worstAgainstKepler(
                        TestSettings.defaults()
                                .tolerance(0.001)
                                .duration(duration)
                                .sample(317),
                        elements(a, e, 63, 60, 270, -50)))
                .isLessThan(0.001);
    }

    @Test
    void rk4ConvergesAtFourthOrder() {
        double[] errors = DoubleStream.of(8, 4, 2)
                .map(step -> worstAgainstKepler(
                        TestSettings.defaults()
                                .integrator(new Integrator.Rk4(step))
                                .duration(3001)
                                .sample(37),
                        MOLNIYA))
                .toArray();
        assertThat(errors[0] / errors[1]).isBetween(15.0, 17.0);
        assertThat(errors[1] / errors[2]).isBetween(15.0, 17.0);
    }

    /** A method that took the field once a step, or left it on the Earth's axes, would be out by kilometres. */
    @Test
    void rk4AgreesWithTheMultistepMethodInATurningField() {
        TestSettings settings =
                TestSettings.defaults().duration(-6000).tolerance(1e-4).noSamples();
        State auto = finalState(fly(bundled(20), settings, LOW));
        assertThat(finalState(fly(bundled(20), settings.integrator(new Integrator.Rk4(1)), LOW))
                        .distanceTo(auto))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void theJacobiConstantHoldsUnderUniformRotation(Kernel kernel) {
        GravityModel model = bundled(36);
        double rate = 7.292115e-5;
        PropagationSettings settings = TestSettings.defaults()
                .rotation(new Rotation.Uniform(Math.toDegrees(rate), 10))
                .outputFrame(ReferenceFrame.ITRF)
                .tolerance(0.001)
                .sample(3600)
                .build();
        HolmesFeatherstoneAttractionModel field = OrekitFlight.gravity(model);
        for (Elements start : List.of(LOW, MOLNIYA)) {
            List<Double> constants = new ArrayList<>();
            OrbitSummary summary = Orbits.propagate(
                            new NumericalPropagator(model, settings),
                            List.of(InitialOrbit.of(start)),
                            sample -> {
                                PVCoordinates fixed = OrekitFlight.coordinates(sample.state());
                                Vector3D r = fixed.getPosition();
                                constants.add(fixed.getVelocity().getNormSq() / 2
                                        - rate * rate * (r.getX() * r.getX() + r.getY() * r.getY()) / 2
                                        - field.value(AbsoluteDate.ARBITRARY_EPOCH, r, model.gm()));
                            },
                            kernel)
                    .get(0);
            assertThat(constants)
                    .hasSize(25)
                    .allSatisfy(c -> assertThat(c / constants.get(0)).isCloseTo(1, within(1e-10)));
            assertThat(summary.outcome().orElseThrow().jacobiDrift().orElseThrow())
                    .isCloseTo(0, within(1e-10));
        }
    }

    @Test
    void forwardThenBackwardReturns() {
        for (Elements start : List.of(LOW, MOLNIYA)) {
            TestSettings settings =
                    TestSettings.defaults().noSamples().tolerance(0.001).forces(EnumSet.allOf(Perturbation.class));
            OrbitSample end =
                    fly(bundled(20), settings, start).outcome().orElseThrow().last();
            State back = finalState(fly(bundled(20), settings.epoch(end.time()).duration(-Orbits.DAY), end.state()));
            assertThat(back.distanceTo(stateOf(start))).isLessThan(0.03);
        }
    }

    @Test
    void theTundraTrackClosesAfterASiderealDay() {
        double day = 86_164.0989;
        double a = Math.cbrt(Orbits.GM * Math.pow(day / (2 * Math.PI), 2));
        List<OrbitSample> track =
                samples(POINT, TestSettings.defaults().duration(day), elements(a, 0.3, 63.4, 60, 270, 0));
        OrbitSample last = track.get(track.size() - 1);
        assertThat(last.lat()).isCloseTo(track.get(0).lat(), within(1e-4));
        assertThat(last.lon()).isCloseTo(track.get(0).lon(), within(1e-4));
    }

    @Test
    void aStartOverThePoleFliesLikeOneBesideIt() {
        TestSettings settings =
                TestSettings.defaults().rotation(new Rotation.Uniform(0.004, 0)).duration(6000);
        List<OrbitSample> over = samples(bundled(36), settings, new State(0, 0, 7e6, 7500, 0, 0));
        State beside = finalState(fly(bundled(36), settings, new State(1e-4, 1e-4, 7e6, 7500, 0, 0)));
        assertThat(over.get(0).lat()).isEqualTo(90);
        assertThat(over.get(over.size() - 1).state().distanceTo(beside)).isLessThan(1e-3);
    }

    @Test
    void neitherTheSamplesNorTheDurationChangeTheTrajectory() {
        TestSettings settings = TestSettings.defaults()
                .forces(EnumSet.allOf(Perturbation.class))
                .duration(20_000);
        List<OrbitSample> coarse = samples(bundled(20), settings.sample(700), LOW);
        assertThat(samples(bundled(20), settings.sample(7), LOW)).containsAll(coarse);
        assertThat(fly(bundled(20), settings.noSamples(), LOW)
                        .outcome()
                        .orElseThrow()
                        .last())
                .isEqualTo(coarse.get(coarse.size() - 1));
        assertThat(coarse).containsAll(samples(bundled(20), settings.sample(700).duration(7000), LOW));
    }

    @ParameterizedTest
    @CsvSource({"0, 60, 1", "1, 60, 2", "120, 60, 3", "121, 60, 4", "-121, 60, 4", "0.3, 0.1, 4"})
    void theFirstAndTheLastInstantAreSampledOnce(double duration, double spacing, int count) {
        TestSettings settings = TestSettings.defaults().duration(duration).sample(spacing);
        List<OrbitSample> samples = samples(bundled(2), settings, LOW);
        assertThat(samples).hasSize(count);
        assertThat(settings.build().span().samplesPerOrbit()).isEqualTo(count);
        assertThat(samples.get(0).state().distanceTo(stateOf(LOW))).isZero();
        assertThat(samples.get(count - 1).elapsed()).isEqualTo(duration);
    }
}
