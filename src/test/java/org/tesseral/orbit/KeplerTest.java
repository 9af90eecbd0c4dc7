package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.stateOf;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.State;

class KeplerTest {
    @Test
    void aMeanAnomalyIsNotATrueOne() {
        assertThat(new Elements(7e6, 0.1, 0, 0, 0, 90, Elements.Anomaly.MEAN).trueAnomaly())
                .isCloseTo(101.3838, within(5e-5));
    }

    @Property(tries = 400, seed = "1")
    void statesAreOrekitsAndComeBack(@ForAll long seed, @ForAll boolean hyperbolic) {
        Random random = new Random(seed);
        double e = hyperbolic ? 1.001 + 4 * Math.pow(random.nextDouble(), 3) : 0.001 + 0.998 * random.nextDouble();
        Elements given = new Elements(
                7e6 / (1 - e),
                e,
                1 + 178 * random.nextDouble(),
                360 * random.nextDouble(),
                360 * random.nextDouble(),
                1000 * random.nextDouble() - 500,
                Elements.Anomaly.MEAN);
        State expected = OrekitFlight.state(new KeplerianOrbit(
                        given.a(),
                        e,
                        Math.toRadians(given.i()),
                        Math.toRadians(given.argp()),
                        Math.toRadians(given.raan()),
                        Math.toRadians(given.anomaly()),
                        PositionAngleType.MEAN,
                        OrekitFlight.GCRF,
                        AbsoluteDate.ARBITRARY_EPOCH,
                        Orbits.GM)
                .getPVCoordinates());
        double size = Vectors.norm(expected.x(), expected.y(), expected.z());
        assertThat(Kepler.fault(given)).isEmpty();
        assertThat(stateOf(given).distanceTo(expected)).isLessThan(1e-11 * size);
        assertThat(stateOf(given).vz()).isCloseTo(expected.vz(), within(1e-7));
        Elements back = Kepler.elements(expected.toArray(), Orbits.GM);
        assertThat(back.a()).isCloseTo(given.a(), withinPercentage(1e-8));
        assertThat(new double[] {back.e(), back.i(), back.raan(), back.argp()})
                .containsExactly(new double[] {e, given.i(), given.raan(), given.argp()}, within(1e-8));
        assertThat(Math.IEEEremainder(back.meanAnomaly() - given.anomaly(), 360))
                .isCloseTo(0, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 180", "0, 30", "0.3, 0", "0.3, 180"})
    void circularAndEquatorialElementsGiveTheSameStateBack(double e, double i) {
        State state = stateOf(elements(8e6, e, i, 40, 50, 60));
        assertThat(stateOf(Kepler.elements(state.toArray(), Orbits.GM)).distanceTo(state))
                .isLessThan(1e-6);
    }

    @Property(tries = 2000, seed = "2")
    void circularFunctionsAreStrictMaths(@ForAll long seed) {
        Random random = new Random(seed);
        double turns = 2 * random.nextDouble() - 1;
        double[] cosSin = new double[2];
        Trig.cosSin(turns, cosSin);
        assertThat(cosSin)
                .containsExactly(
                        new double[] {StrictMath.cos(Trig.TURN * turns), StrictMath.sin(Trig.TURN * turns)},
                        within(2e-15));
        double y = random.nextGaussian();
        double x = random.nextInt(10) == 0 ? 0 : random.nextGaussian();
        assertThat(Trig.atan2(y, x)).isCloseTo(StrictMath.atan2(y, x), within(1e-15));
    }
}
