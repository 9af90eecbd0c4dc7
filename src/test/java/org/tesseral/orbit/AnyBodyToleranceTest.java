package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.orbit.Orbits.bundled;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.finalState;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Figures;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.StepRule;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;

/** The tolerance and its verification about any body, against Runge–Kutta steps. */
class AnyBodyToleranceTest {
    /** {@code -Dtolerance.orbits=5000} makes it the full run. */
    private static final int ORBITS = Integer.getInteger("tolerance.orbits", 40);

    /** Errors as shares of the tolerance, and the verification's figures as shares of the errors that it must find. */
    private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();

    private final DoubleSummaryStatistics found = new DoubleSummaryStatistics();
    private final SoftAssertions softly = new SoftAssertions();
    private int interpolated;

    private void check(ToleranceCase drawn) {
        List<State> truths = drawn.truths();
        check(drawn, drawn.propagator(new Integrator.Auto(), drawn.tolerance()), truths);
        Propagator interpolating = drawn.interpolating();
        // A table that is too coarse for the tolerance says so, and auto would not choose it.
        if (interpolating.method() == GravityMethod.INTERPOLATED
                && interpolating.notes().isEmpty()) {
            interpolated += truths.size();
            check(drawn, interpolating, truths);
        }
    }

    private void check(ToleranceCase drawn, Propagator propagator, List<State> truths) {
        List<OrbitSummary> flown = Orbits.verified(propagator, drawn.orbits());
        for (int i = 0; i < flown.size(); i++) {
            double error = finalState(flown.get(i)).distanceTo(truths.get(i));
            String which = drawn.name() + ", " + propagator.method() + " at " + drawn.tolerance() + " m, "
                    + drawn.orbits().get(i).start();
            errors.accept(error / drawn.tolerance());
            softly.assertThat(error).as(which).isLessThan(2 * drawn.tolerance());
            if (error > drawn.tolerance() / 5) {
                double share = flown.get(i).verification().orElseThrow().error() / error;
                found.accept(share);
                softly.assertThat(share).as(which).isBetween(0.5, 2.0);
            }
        }
    }

    @Test
    @Tag("slow")
    void noRegularOrbitErrsByTwiceTheTolerance() {
        for (int number = 0; errors.getCount() - interpolated < ORBITS; number++) {
            ToleranceCase drawn =
                    ToleranceCase.draw(number, ORBITS > 1000 ? 16 : 4).regular();
            if (!drawn.orbits().isEmpty()) {
                check(drawn);
            }
        }
        assertThat(interpolated).isGreaterThan(ORBITS / 2);
        Figures.report("The largest error", errors.getMax(), "tolerances");
        Figures.report("The least position_error", found.getMin(), "errors");
        Figures.report("The greatest", found.getMax(), "errors");
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.0001})
    void overThePoleOfAFastRotator(double tolerance) {
        Coefficients field = Coefficients.zeros(2);
        field.set(0, 0, 1, 0);
        field.set(2, 0, -0.0525, 0);
        field.set(2, 2, 0.0824, 0);
        check(
                GravityModel.of("spin", 4.4627e5, 16_000, field),
                new Rotation.Uniform(0.0189744, 0),
                tolerance,
                elements(100e3, 0, 90, 0, 0, 60));
    }

    @ParameterizedTest
    @CsvSource({"6411e3, 0.028, 0, 200, 98, 0.01", "6251e3, 0.008, 150, 131, 281, 1"})
    @Tag("slow")
    void lowOverVenus(double a, double e, double i, double raan, double argp, double tolerance) {
        check(
                Orbits.published("pds/shgj180u.a01.gz", 180),
                Rotation.usualFor(Body.VENUS),
                tolerance,
                elements(a, e, i, raan, argp, 180));
    }

    @Test
    @Tag("slow")
    void lowOverTheEarthAtDegree360() {
        InitialOrbit orbit = new InitialOrbit(
                "",
                elements(6_608_137, 0.0106, 85, 313, 165, 0),
                Instant.parse("2024-03-18T00:00:00Z"),
                null,
                Map.of());
        check(new ToleranceCase("EGM96", Orbits.egm96(360), Rotation.usualFor(Body.EARTH), 0.01, List.of(orbit)));
        softly.assertAll();
    }

    private void check(GravityModel model, Rotation rotation, double tolerance, Elements start) {
        check(new ToleranceCase(model.name(), model, rotation, tolerance, List.of(InitialOrbit.of(start))));
        softly.assertAll();
    }

    /** A rule that is too bold makes errors that the verification must find. */
    @Test
    void verificationMeasuresTheErrorOfABoldRule() {
        List<InitialOrbit> orbits =
                Orbits.spread(16, 3).stream().map(InitialOrbit::of).toList();
        ToleranceCase drawn = new ToleranceCase("", bundled(12), Rotation.usualFor(Body.EARTH), 0.03, orbits);
        List<State> truths = drawn.truths();
        List<OrbitSummary> flown = Orbits.verified(
                drawn.propagator(new Integrator.Auto(new StepRule(50, 2.5, 9, 6, 2, 0.4)), 0.03), orbits);
        int missed = 0;
        for (int i = 0; i < flown.size(); i++) {
            double error = finalState(flown.get(i)).distanceTo(truths.get(i));
            if (error > 0.12) {
                missed++;
                assertThat(flown.get(i).verification().orElseThrow().error() / error)
                        .isBetween(0.5, 2.0);
                assertThat(flown.get(i).message()).contains("a finer flight ends", "promises 60 mm");
            }
        }
        assertThat(missed).isGreaterThan(3);
    }

    @Test
    @Tag("slow")
    void transferOrbitsThatDipIntoTheAir() {
        double tolerance = 0.01;
        Random random = new Random(4);
        List<InitialOrbit> orbits = Stream.generate(() -> {
                    double perigee = 6_378_137 + 100e3 + 30e3 * Math.pow(random.nextDouble(), 2);
                    return InitialOrbit.of(elements(
                            (perigee + 42_164e3) / 2,
                            (42_164e3 - perigee) / (42_164e3 + perigee),
                            30 * random.nextDouble(),
                            random.nextDouble(360),
                            random.nextDouble(360),
                            180));
                })
                .limit(16)
                .toList();
        TestSettings settings = TestSettings.defaults().noSamples().forces(Set.of(Perturbation.DRAG));
        List<OrbitSummary> flown = new NumericalPropagator(
                        bundled(4), settings.tolerance(tolerance).build())
                .propagate(orbits);
        List<OrbitSummary> truths = new NumericalPropagator(
                        bundled(4),
                        settings.tolerance(1e-5)
                                .integrator(new Integrator.Rk4(0.25))
                                .build())
                .propagate(orbits);
        assertThat(IntStream.range(0, orbits.size())
                        .mapToDouble(i -> finalState(flown.get(i)).distanceTo(finalState(truths.get(i))))
                        .max()
                        .orElseThrow())
                .isLessThan(2 * tolerance);
    }
}
