package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.orbit.Orbits.GM;
import static org.tesseral.orbit.Orbits.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.orbit.environment.Segment;
import org.tesseral.orbit.events.Action;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.events.Nodes;
import org.tesseral.orbit.events.StepEnds;
import org.tesseral.orbit.events.ZeroDetector;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.lanes.LaneCondition;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;

/** An event that changes the state, added as docs/development.md says: one new piece and one line. */
class ActingEventTest {
    private static final double LOW = 7_000e3;
    private static final double HIGH = 12_000e3;
    private static final double TRANSFER_AXIS = (LOW + HIGH) / 2;

    /** The new piece: at its next apogee, each orbit named "burn" gains so many m/s along its track, and loses 100 kg. */
    private record ApogeeBurn(double gain) implements DetectorModel {
        @Override
        public Screen addTo(StepEnds ends) {
            LaneCondition noApsis = ends.trace(ends.position.dot(ends.velocity)).keepsSign();
            return Screen.acting(noApsis, step -> new ZeroDetector(step, null, true) {
                @Override
                protected void measure(double time, double[] state, boolean exactly) {
                    value = Vectors.velocityAlong(state, state);
                    rate = Math.pow(Vectors.norm(state[3], state[4], state[5]), 2)
                            - GM / Math.sqrt(Vectors.dot(state, state));
                }

                @Override
                protected void crossed(double time, boolean toPositive) {
                    if (!toPositive && step.orbit.start.name().equals("burn") && step.orbit.segment.time() == 0) {
                        act(new Action.Restart(time, ApogeeBurn.this::burn));
                    }
                }
            });
        }

        private Segment burn(Segment before) {
            State s = before.state();
            double k = 1 + gain / Vectors.norm(s.vx(), s.vy(), s.vz());
            return new Segment(
                    before.time(),
                    new State(s.x(), s.y(), s.z(), k * s.vx(), k * s.vy(), k * s.vz()),
                    before.spacecraft()
                            .with(Map.of(SpacecraftParameter.MASS, before.parameter(SpacecraftParameter.MASS) - 100)));
        }
    }

    private static InitialOrbit transfer(String name) {
        return new InitialOrbit(
                name, elements(TRANSFER_AXIS, (HIGH - LOW) / (HIGH + LOW), 30, 0, 0, 0), null, null, Map.of());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSecondBurnOfAHohmannTransferGivesTheCircularOrbit(boolean rk4) {
        double circular = Math.sqrt(GM / HIGH);
        double burnTime = Math.PI * Math.sqrt(Math.pow(TRANSFER_AXIS, 3) / GM);
        TestSettings settings = TestSettings.defaults()
                .duration(30_000)
                .sample(7)
                .tolerance(1e-3)
                .integrator(rk4 ? new Integrator.Rk4(2) : new Integrator.Auto())
                .addDetector(
                        new ApogeeBurn(circular - Math.sqrt(GM * (2 / HIGH - 1 / TRANSFER_AXIS)))); // The one line.
        Propagator propagator = new NumericalPropagator(Orbits.pointMass(GM, Orbits.RADIUS), settings.build());
        List<OrbitSample> samples = new ArrayList<>();
        OrbitSummary.Outcome outcome = Orbits.propagate(propagator, transfer("burn"), samples::add)
                .outcome()
                .orElseThrow();

        assertThat(outcome.segments()).hasSize(2);
        assertThat(outcome.segments().get(1).time()).isCloseTo(burnTime, within(1e-5));
        assertThat(outcome.segments().get(1).spacecraft().mass()).isEqualTo(900);
        assertThat(samples).hasSize(30_000 / 7 + 2);
        for (OrbitSample sample : samples.subList((int) (burnTime / 7) + 1, samples.size())) {
            double angle = 180 + Math.toDegrees((sample.elapsed() - burnTime) * circular / HIGH);
            assertThat(sample.state().distanceTo(Orbits.stateOf(elements(HIGH, 0, 30, 0, 0, angle))))
                    .isLessThan(0.005);
        }
        assertThat(outcome.findings().of(Nodes.class)).isPresent();
        assertThat(Orbits.verified(propagator, List.of(transfer("burn")))
                        .get(0)
                        .verification()
                        .orElseThrow()
                        .error())
                .isLessThan(0.005);
    }

    @Test
    void theOtherOrbitsOfTheBatchAreBitwiseUnchanged() {
        TestSettings settings = TestSettings.defaults().duration(20_000).forces(Perturbation.named(List.of("all")));
        List<InitialOrbit> orbits = IntStream.range(0, 12)
                .mapToObj(i -> i % 3 == 1
                        ? transfer("burn")
                        : InitialOrbit.of(Orbits.spread(12, 3).get(i)))
                .toList();
        List<OrbitSummary> plain = new NumericalPropagator(Orbits.bundled(8), settings.build()).propagate(orbits);
        List<OrbitSummary> mixed = new NumericalPropagator(
                        Orbits.bundled(8),
                        settings.addDetector(new ApogeeBurn(50)).build())
                .propagate(orbits);
        for (int i = 0; i < orbits.size(); i++) {
            if (i % 3 == 1) {
                assertThat(Orbits.finalState(mixed.get(i)).distanceTo(Orbits.finalState(plain.get(i))))
                        .isGreaterThan(100e3);
            } else {
                assertThat(mixed.get(i)).isEqualTo(plain.get(i));
            }
        }
    }

    @Test
    void aBurnThatLowersThePerigeeBelowTheSurfaceEndsInAnImpact() {
        TestSettings settings = TestSettings.defaults().noSamples().addDetector(new ApogeeBurn(-500));
        OrbitSummary summary = Orbits.propagate(
                new NumericalPropagator(Orbits.bundled(2), settings.build()), transfer("burn"), sample -> {});
        assertThat(summary.status()).isEqualTo(OrbitSummary.Status.IMPACTED);
        assertThat(summary.outcome().orElseThrow().last().height()).isCloseTo(0, within(1e-3));
    }
}
