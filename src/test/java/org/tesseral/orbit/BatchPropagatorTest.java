package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tesseral.orbit.Orbits.bundled;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.finalState;
import static org.tesseral.orbit.Orbits.fly;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.events.Passes;
import org.tesseral.orbit.events.Station;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Message;

/** Batches: their order, their bad members, and that company changes nothing. */
class BatchPropagatorTest {
    private static final class Recording implements OrbitSink {
        final List<Object> events = new ArrayList<>();

        @Override
        public void sample(OrbitSample sample) {
            events.add(sample);
        }

        @Override
        public void summary(OrbitSummary summary) {
            events.add(summary);
        }
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void aBatchGivesTheBitsOfItsOrbitsFlownOneByOne(Kernel kernel) {
        List<InitialOrbit> orbits = new ArrayList<>(
                Orbits.spread(80, 9).stream().map(InitialOrbit::of).toList());
        orbits.add(3, InitialOrbit.invalid("bad", Message.of("unreadable")));
        orbits.add(5, InitialOrbit.of(elements(7e6, 0.2, 30, 0, 0, 180)));
        orbits.add(
                7,
                new InitialOrbit(
                        "later",
                        elements(7e6, 0, 30, 0, 0, 0),
                        Instant.parse("2021-03-04T23:00:00Z"),
                        ReferenceFrame.TEME,
                        Map.of()));
        PropagationSettings settings = TestSettings.defaults()
                .duration(8000)
                .sample(500)
                .forces(EnumSet.allOf(Perturbation.class))
                .outputFrame(ReferenceFrame.TOD)
                .build();
        Recording together = new Recording();
        new NumericalPropagator(bundled(36), settings).propagate(orbits.iterator(), id -> false, together, kernel);
        Recording alone = new Recording();
        Propagator other = new NumericalPropagator(bundled(36), settings);
        orbits.forEach(orbit -> other.propagate(List.of(orbit).iterator(), id -> false, alone, kernel));
        assertThat(together.events).isEqualTo(alone.events).hasSizeGreaterThan(80 * 17);
    }

    @Test
    void orbitsWithMoreSamplesThanMayBeHeldWaitTheirTurn() {
        PropagationSettings settings =
                TestSettings.defaults().duration(3000).sample(0.05).build();
        List<InitialOrbit> orbits =
                Orbits.spread(10, 1).stream().map(InitialOrbit::of).toList();
        AtomicLong taken = new AtomicLong();
        List<OrbitSummary> summaries = Orbits.propagate(
                new NumericalPropagator(bundled(2), settings),
                orbits,
                sample -> {
                    if (sample.elapsed() != taken.getAndIncrement() % 60_001 * 0.05) {
                        throw new AssertionError("sample " + taken + " is out of turn");
                    }
                },
                Kernel.best());
        assertThat(taken).hasValue(600_010);
        assertThat(summaries.stream().map(summary -> (Start) summary.initial().orElseThrow()))
                .isEqualTo(orbits.stream().map(InitialOrbit::start).toList());
    }

    @Test
    void anEndlessStreamIsReadOnlyAsFarAsNeeded() {
        AtomicLong read = new AtomicLong();
        Iterator<InitialOrbit> endless = Stream.generate(() -> read.getAndIncrement() == 0
                        ? InitialOrbit.of(elements(7e6, 0, 0, 0, 0, 0))
                        : InitialOrbit.invalid("", Message.of("no")))
                .iterator();
        OrbitSink stopping = new OrbitSink() {
            @Override
            public void sample(OrbitSample sample) {}

            @Override
            public void summary(OrbitSummary summary) {
                Thread.currentThread().interrupt();
            }
        };
        Propagator propagator =
                new NumericalPropagator(bundled(2), TestSettings.defaults().build());
        assertThatThrownBy(() -> propagator.propagate(endless, id -> false, stopping, Kernel.best()))
                .hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(read.get()).isLessThan(5000);
    }

    @ParameterizedTest
    @CsvSource({
        "7e6, -0.1, 0, 0, negative",
        "7e6, 1, 0, 0, parabola",
        "7e6, 1.5, 0, 0, a hyperbola a < 0",
        "-7e6, 0.5, 0, 0, an ellipse has a > 0",
        "7e6, 0, 200, 0, inclination",
        "-7e6, 2, 0, 150, asymptotes",
        "NaN, 0, 0, 0, finite",
        "7000, 0, 0, 0, km",
        "7e6, 0.2, 0, 0, below the surface",
        "1e20, 0, 0, 0, units"
    })
    void impossibleElementsMakeAnInvalidRow(double a, double e, double i, double anomaly, String reason) {
        OrbitSummary summary = fly(bundled(2), TestSettings.defaults(), elements(a, e, i, 0, 0, anomaly));
        assertThat(summary.status()).isEqualTo(OrbitSummary.Status.INVALID);
        assertThat(summary.message()).contains(reason);
        assertThat(summary.outcome()).isEmpty();
    }

    @Property(tries = 150, seed = "8")
    void anyStateEndsInFiniteNumbersOrAReason(@ForAll long seed) {
        Random random = new Random(seed);
        double size = 4e6 * Math.pow(10, 4 * Math.pow(random.nextDouble(), 3));
        double speed = random.nextInt(8) == 0 ? 0 : Math.pow(10, 2 + 4.5 * random.nextDouble());
        State start = State.of(IntStream.range(0, 6)
                .mapToDouble(i -> random.nextGaussian() * (i < 3 ? size : speed))
                .toArray());
        OrbitSummary summary = Orbits.propagate(
                WILD,
                InitialOrbit.of(start),
                sample -> assertThat(Vectors.allFinite(sample.state().toArray())
                                && Vectors.allFinite(sample.lat(), sample.lon(), sample.height()))
                        .isTrue());
        assertThat(summary.status()).as("%s", summary).isNotEqualTo(OrbitSummary.Status.FAILED);
        assertThat(summary.message().isEmpty()).isEqualTo(summary.status() == OrbitSummary.Status.COMPLETED);
    }

    private static final Propagator WILD = new NumericalPropagator(
            bundled(12),
            TestSettings.defaults()
                    .duration(10_000)
                    .sample(1000)
                    .forces(EnumSet.allOf(Perturbation.class))
                    .build());

    @Test
    void anOrbitWithItsOwnEpochIsFlownToTheCommonOne() {
        Instant own = Instant.parse("2024-01-01T00:00:00Z");
        Elements start = elements(7e6, 0.01, 60, 0, 0, 0);
        State expected =
                finalState(fly(bundled(8), TestSettings.defaults().epoch(own).duration(9000), start));
        List<OrbitSample> samples = new ArrayList<>();
        Propagator propagator = new NumericalPropagator(
                bundled(8),
                TestSettings.defaults()
                        .epoch(own.plusSeconds(6000))
                        .duration(3000)
                        .build());
        OrbitSummary summary =
                Orbits.propagate(propagator, new InitialOrbit("", start, own, null, Map.of()), samples::add);
        assertThat(summary.epoch())
                .isEqualTo(own.plusSeconds(6000))
                .isEqualTo(samples.get(0).time());
        assertThat(finalState(summary).distanceTo(expected)).isLessThan(0.01);
        OrbitSummary lost = Orbits.propagate(
                propagator, new InitialOrbit("", elements(7e6, 0.2, 60, 0, 0, 180), own, null, Map.of()), samples::add);
        assertThat(lost.status()).isEqualTo(OrbitSummary.Status.INVALID);
        assertThat(lost.message()).contains("--epoch", "reached the surface");
    }

    /** A flight with a sample in each arc is told of them all, and one with none only of those that may hold an event. */
    @ParameterizedTest
    @ValueSource(doubles = {86_400, -86_400})
    void passingOverCalmArcsChangesNoSummary(double duration) {
        List<InitialOrbit> orbits = Stream.concat(
                        Orbits.spread(12, 5).stream(),
                        Stream.of(
                                elements(6_520e3, 0, 51, 0, 0, 0),
                                elements(7e6, 0, 0, 0, 0, 0),
                                elements(62e6, 0.88, 20, 0, 0, 165)))
                .map(InitialOrbit::of)
                .toList();
        TestSettings settings = TestSettings.defaults()
                .duration(duration)
                .forces(EnumSet.allOf(Perturbation.class))
                .addDetector(new Passes(
                        List.of(
                                new Station("", Ellipsoid.WGS84, 48, 11, 600, 5),
                                new Station("", Ellipsoid.WGS84, -2, 250, 0, -1)),
                        List.of(),
                        Map.of()));
        assertThat(new NumericalPropagator(bundled(4), settings.noSamples().build()).propagate(orbits))
                .anyMatch(summary -> summary.outcome().orElseThrow().ephemerisSensitivity() > 0)
                .isEqualTo(
                        new NumericalPropagator(bundled(4), settings.sample(20).build()).propagate(orbits));
    }
}
