package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.orbit.Orbits.bundled;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.finalState;
import static org.tesseral.orbit.Orbits.fly;
import static org.tesseral.orbit.Orbits.pointMass;
import static org.tesseral.orbit.Orbits.samples;
import static org.tesseral.orbit.Orbits.stateOf;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.frames.Frame;
import org.orekit.time.TimeVectorFunction;
import org.orekit.utils.IERSConventions;
import org.tesseral.ReferenceData;
import org.tesseral.input.eop.EopFiles;
import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.EarthPole;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.time.Epoch;
import org.tesseral.time.LeapSeconds;
import org.tesseral.time.OrekitData;

class TimeAndFramesTest {
    private static final Instant EPOCH = Instant.parse("2024-05-09T08:30:15.25Z");
    private static final State STATE = stateOf(elements(7e6, 0.01, 51, 10, 20, 30));

    @Test
    void thePoleBetweenMidnightsIsOrekitsSeries() {
        TimeVectorFunction series = IERSConventions.IERS_2010.getXYSpXY2Function(
                OrekitData.context().getTimeScales());
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            Epoch date =
                    new Epoch(random.nextInt(-20, 20) + 9000 * random.nextInt(-1, 4), random.nextInt(4 * 24 + 1) * 900);
            double[] expected = series.value(date.date());
            double[] found = Arrays.copyOf(new EarthPole(EarthOrientation.NONE).at(date), 3);
            // The spin has −s, in turns.
            found[2] = found[0] * found[1] / 2 - 2 * Math.PI * found[2];
            assertThat(found).containsExactly(expected, within(1e-13));
        }
    }

    @Test
    void leapSecondsAreCounted() {
        // TAI − UTC was 32 s in 2000, and has been 37 s since 2017.
        assertThat(LeapSeconds.secondsBetween(
                        Instant.parse("2000-01-01T00:00:00Z"), Instant.parse("2020-01-01T00:00:00Z")))
                .isEqualTo(7305 * 86_400.0 + 5);
        List<OrbitSample> samples = samples(
                bundled(0),
                TestSettings.defaults()
                        .epoch(Instant.parse("2016-12-31T23:59:58Z"))
                        .duration(4)
                        .sample(1),
                STATE);
        assertThat(samples.stream().map(sample -> sample.time().toString().substring(11, 19)))
                .containsExactly("23:59:58", "23:59:59", "00:00:00", "00:00:00", "00:00:01");
    }

    @Test
    void everyLeapSecondOfTheIersValuesIsKnown() {
        List<EarthOrientation.Day> days = EopFiles.read(ReferenceData.path("reference/eop/finals.all.iau2000.txt")
                        .toString())
                .days();
        for (int i = 1; i < days.size(); i++) {
            long jump = Math.round(days.get(i).ut1MinusUtc() - days.get(i - 1).ut1MinusUtc());
            assertThat(Epoch.leapSecondsOn(days.get(i).mjd())
                            - Epoch.leapSecondsOn(days.get(i - 1).mjd()))
                    .isEqualTo(jump);
        }
    }

    @ParameterizedTest
    @EnumSource(ReferenceFrame.class)
    void framesAreOrekitsBothWays(ReferenceFrame frame) {
        Frame theirs = switch (frame) {
            case GCRF, ICRF -> OrekitFlight.GCRF;
            case EME2000 -> OrekitFlight.FRAMES.getEME2000();
            case TOD -> OrekitFlight.FRAMES.getTOD(IERSConventions.IERS_2010, true);
            case TEME -> OrekitFlight.FRAMES.getTEME();
            case ITRF -> OrekitFlight.ITRF;
        };
        State expected = OrekitFlight.state(OrekitFlight.GCRF
                .getTransformTo(theirs, OrekitData.date(EPOCH))
                .transformPVCoordinates(OrekitFlight.coordinates(STATE)));
        State turned = finalState(
                fly(bundled(0), TestSettings.defaults().epoch(EPOCH).duration(0).outputFrame(frame), STATE));
        assertThat(turned.distanceTo(expected)).isLessThan(1e-3);
        // Orekit gives the slow turning of TOD and TEME a velocity, and Tesseral by custom does not.
        double speedError = frame == ReferenceFrame.TOD || frame == ReferenceFrame.TEME ? 2e-4 : 1e-6;
        assertThat(Vectors.norm(turned.vx() - expected.vx(), turned.vy() - expected.vy(), turned.vz() - expected.vz()))
                .isLessThan(speedError);
        State back = finalState(fly(
                bundled(0),
                TestSettings.defaults().epoch(EPOCH).duration(0).frame(frame).outputFrame(ReferenceFrame.GCRF),
                turned));
        assertThat(back.toArray()).containsExactly(STATE.toArray(), within(1e-6));
    }

    @Property(tries = 500, seed = "4")
    void geodeticCoordinatesInvertTheClosedForm(
            @ForAll @IntRange(min = -900, max = 900) int tenths, @ForAll @IntRange(max = 90) int size) {
        double latitude = Math.toRadians(tenths / 10.0);
        double height = Math.pow(10, size / 10.0) - 1;
        double normal = Ellipsoid.WGS84.primeVerticalRadius(Math.sin(latitude));
        double fromAxis = (normal + height) * Math.cos(latitude);
        double north = (normal * (1 - Ellipsoid.WGS84.eccentricitySquared()) + height) * Math.sin(latitude);
        double[] found = new double[3];
        new GeodeticConverter(Ellipsoid.WGS84)
                .locate(new double[] {-fromAxis * Math.sqrt(0.5), -fromAxis * Math.sqrt(0.5), north}, found, 0);
        assertThat(found[0]).isCloseTo(tenths / 10.0, within(1e-8));
        assertThat(found[1]).isCloseTo(-135, within(1e-12));
        assertThat(found[2]).isCloseTo(height, within(1e-6));
    }

    @Test
    void aUniformRotationCarriesTheGroundTrackWest() {
        List<OrbitSample> track = samples(
                pointMass(Orbits.GM, Orbits.RADIUS),
                TestSettings.defaults().rotation(new Rotation.Uniform(0.01, 25)).duration(600),
                elements(8e6, 0, 90, 70, 0, 0));
        assertThat(track)
                .allSatisfy(
                        sample -> assertThat(sample.lon()).isCloseTo(70 - 25 - 0.01 * sample.elapsed(), within(1e-9)));
    }

    @Test
    void datesBeyondTheEarthOrientationValuesAreReported() {
        List<EarthOrientation.Day> days = IntStream.rangeClosed(60_430, 60_440)
                .mapToObj(mjd -> new EarthOrientation.Day(mjd, 0.1, 0.3, -0.02, 0, 0))
                .toList();
        TestSettings settings = TestSettings.defaults()
                .noSamples()
                .rotation(new Rotation.Iers(new EarthOrientation("short.txt", days)));
        List<OrbitSummary> flown = new NumericalPropagator(bundled(2), settings.build())
                .propagate(List.of(InitialOrbit.of(STATE), new InitialOrbit("", STATE, EPOCH, null, Map.of())));
        assertThat(flown.get(0).status()).isEqualTo(OrbitSummary.Status.INVALID);
        assertThat(flown.get(0).message()).contains("short.txt", "2024-04-30 to 2024-05-10");
        assertThat(flown.get(1).status()).isEqualTo(OrbitSummary.Status.COMPLETED);
        assertThat(flown.get(1).message()).contains("the end", "held");
        assertThatThrownBy(() -> new NumericalPropagator(
                        bundled(2), settings.epoch(Instant.EPOCH).build()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("outside short.txt");
    }
}
