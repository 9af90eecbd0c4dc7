package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.State;

class StepLengthTest {
    private static final Elements LOW = Orbits.elements(6_878e3, 0.001, 51.6, 20, 90, 0);

    private static OrbitSummary tenDays(double tolerance) {
        return Orbits.fly(
                Orbits.bundled(8),
                TestSettings.defaults().noSamples().duration(10 * Orbits.DAY).tolerance(tolerance),
                LOW);
    }

    @Test
    void aLooserToleranceLengthensTheStepsOfALongPropagation() {
        OrbitSummary usual = tenDays(0.01);
        OrbitSummary loose = tenDays(100);
        assertThat(2 * loose.outcome().orElseThrow().evaluations())
                .isLessThan(usual.outcome().orElseThrow().evaluations());
        assertThat(Orbits.finalState(loose).distanceTo(Orbits.finalState(usual)))
                .isLessThan(100 * 10 * 10);
    }

    /** A few zonal terms have a formula of their own. */
    @ParameterizedTest
    @ValueSource(ints = {2, 8})
    void zonalTermsAreOrekits(int degree) {
        GravityModel whole = Orbits.bundled(degree);
        Coefficients zonal = Coefficients.zeros(degree);
        IntStream.rangeClosed(0, degree)
                .forEach(n -> zonal.set(n, 0, whole.coefficients().c(n, 0), 0));
        State start = Orbits.stateOf(LOW);
        State expected = OrekitFlight.fly(
                GravityModel.of("zonal", whole.gm(), whole.radius(), zonal),
                start,
                PropagationSettings.DEFAULT_EPOCH,
                10_000,
                List.of());
        OrbitSummary ours = Orbits.fly(
                whole,
                TestSettings.defaults().noSamples().order(0).duration(10_000).tolerance(0.001),
                start);
        assertThat(Orbits.finalState(ours).distanceTo(expected)).isLessThan(0.001);
        assertThat(Math.abs(ours.outcome().orElseThrow().jacobiDrift().orElseThrow()))
                .isLessThan(1e-9);
    }
}
