package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.orbit.Orbits.bundled;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.finalState;
import static org.tesseral.orbit.Orbits.synthetic;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesseral.Figures;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;

/** The error after a day against Orekit, run to convergence. */
class ToleranceTest {
    private static void check(GravityModel model, List<Elements> spread, Kernel kernel) {
        List<State> truths = spread.stream()
                .map(start -> OrekitFlight.fly(
                        model,
                        State.of(Kepler.state(start, model.gm())),
                        PropagationSettings.DEFAULT_EPOCH,
                        Orbits.DAY,
                        List.of()))
                .toList();
        for (double tolerance : new double[] {100, 1, 0.01, 0.001}) {
            List<OrbitSummary> flown = new ArrayList<>();
            new NumericalPropagator(
                            model,
                            TestSettings.defaults()
                                    .tolerance(tolerance)
                                    .noSamples()
                                    .build())
                    .propagate(spread.stream().map(InitialOrbit::of).iterator(), id -> false, flown::add, kernel);
            DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
            for (int i = 0; i < spread.size(); i++) {
                errors.accept(finalState(flown.get(i)).distanceTo(truths.get(i)) / tolerance);
                assertThat(finalState(flown.get(i)).distanceTo(truths.get(i)))
                        .as("%s at %s m", spread.get(i), tolerance)
                        .isLessThan(2 * tolerance);
            }
            Figures.report("The mean error at " + tolerance + " m", errors.getAverage(), "tolerances");
            Figures.report("The largest", errors.getMax(), "tolerances");
        }
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void holdsForAFewOrbits(Kernel kernel) {
        check(bundled(20), Orbits.spread(4, kernel.ordinal()), kernel);
    }

    @Test
    @Tag("slow")
    void holdsFromLowToGeostationaryAndHyperbolicAtDegree70() {
        List<Elements> spread = new ArrayList<>(Orbits.spread(36, 70));
        spread.add(elements(6_578_137, 0, 97, 0, 0, 0));
        spread.add(elements(65_781_370, 0.9, 28, 0, 0, -20));
        spread.add(elements(42_164e3, 0, 0.05, 0, 0, 0));
        spread.add(elements(-2e7, 1.34, 30, 60, 270, -100));
        check(synthetic(70), spread, Kernel.VECTOR);
    }

    /** Against the tightest tolerance, which the tests above tie to Orekit; so many more orbits can be afforded. */
    @ParameterizedTest
    @CsvSource({"36, ''", "8, sun moon tides radiation drag relativity"})
    @Tag("slow")
    void holdsForHundredsOfOrbits(int degree, String forces) {
        List<InitialOrbit> orbits =
                Orbits.spread(400, 5).stream().map(InitialOrbit::of).toList();
        TestSettings settings = TestSettings.defaults()
                .noSamples()
                .forces(Perturbation.named(List.of((forces + " none").strip().split(" "))));
        List<OrbitSummary> truths = new NumericalPropagator(
                        bundled(degree), settings.tolerance(1e-5).build())
                .propagate(orbits);
        for (double tolerance : new double[] {10, 0.1, 0.01}) {
            List<OrbitSummary> flown = new NumericalPropagator(
                            bundled(degree), settings.tolerance(tolerance).build())
                    .propagate(orbits);
            for (int i = 0; i < orbits.size(); i++) {
                assertThat(finalState(flown.get(i)).distanceTo(finalState(truths.get(i))))
                        .as("%s at %s m", orbits.get(i), tolerance)
                        .isLessThan(2 * tolerance);
            }
        }
    }
}
