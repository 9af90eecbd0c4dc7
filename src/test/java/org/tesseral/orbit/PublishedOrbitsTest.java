package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.orbit.Orbits.egm96;
import static org.tesseral.orbit.Orbits.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.ReferenceData;
import org.tesseral.input.eop.EopFiles;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.State;

/** STK's ephemerides, and a real satellite. */
class PublishedOrbitsTest {
    static final Instant STK_EPOCH = Instant.parse("2004-06-01T12:00:00Z");
    private static EarthOrientation measured;

    private static Rotation iers() {
        Path file = ReferenceData.path("reference/eop/finals.all.iau2000.txt");
        if (measured == null) {
            measured = EopFiles.read(file.toString());
        }
        return new Rotation.Iers(measured);
    }

    static List<State> stk(String name) throws IOException {
        return Files.readAllLines(ReferenceData.path("reference/stk-hpop/" + name + ".report")).stream()
                .filter(line -> line.matches("\\s*531\\d\\d\\..*"))
                .map(line -> State.of(Arrays.stream(line.strip().split("\\s+"), 1, 7)
                        .mapToDouble(km -> 1000 * Double.parseDouble(km))
                        .toArray()))
                .toList();
    }

    static double worst(List<OrbitSample> samples, List<State> expected) {
        assertThat(samples).hasSameSizeAs(expected);
        return IntStream.range(0, samples.size())
                .mapToDouble(i -> samples.get(i).state().distanceTo(expected.get(i)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"ISS, 60", "SunSync, 60", "GPS, 120", "Molniya, 300", "GEO, 600"})
    void stkIsMatchedToTenCentimetresAtEverySample(String orbit, double step) throws IOException {
        for (int degree : new int[] {20, 70}) {
            List<State> expected = stk("STK_" + orbit + "_Earth_EGM96" + (degree == 70 ? "full" : "") + "_0_0");
            TestSettings settings = TestSettings.defaults()
                    .epoch(STK_EPOCH)
                    .frame(ReferenceFrame.EME2000)
                    .rotation(iers())
                    .tolerance(0.001)
                    .sample(step)
                    .duration(step * (expected.size() - 1));
            double worst = worst(samples(egm96(degree), settings, expected.get(0)), expected);
            assertThat(worst).isLessThan(0.1);
        }
    }

    /** STK of 2007 turned the Earth by the IAU 1980 nutation, which is half a metre from today's at this height. */
    @Test
    void earthFixedStatesAreStks() throws IOException {
        List<State> expected = stk("CSParams_STK_ISS_2Body_EarthFixed");
        TestSettings settings = TestSettings.defaults()
                .epoch(STK_EPOCH)
                .frame(ReferenceFrame.EME2000)
                .outputFrame(ReferenceFrame.ITRF)
                .rotation(iers())
                .sample(600);
        double worst = worst(
                samples(
                        egm96(0),
                        settings,
                        stk("CSParams_STK_ISS_2Body_EarthMJ2000Eq").get(0)),
                expected);
        assertThat(worst).isLessThan(1);
    }

    @Test
    void lageosIsWithinAMetreOfItsLaserRangedOrbitAfterADay() throws IOException {
        List<String> lines =
                Files.readAllLines(ReferenceData.path("reference/precise-orbits/ilrsa.orb.lageos2.160319.v35.sp3"));
        List<State> ranged = new ArrayList<>();
        for (int i = 0; i < lines.size() && ranged.size() <= 720; i++) {
            if (lines.get(i).startsWith("PL52")) {
                // Kilometres, and decimetres per second.
                ranged.add(State.of(DoubleStream.concat(sp3(lines.get(i), 1000), sp3(lines.get(i + 1), 0.1))
                        .toArray()));
            }
        }
        TestSettings settings = TestSettings.defaults()
                .epoch(Instant.parse("2016-03-13T00:00:00Z"))
                .frame(ReferenceFrame.ITRF)
                .rotation(iers())
                .sample(120)
                .spacecraft(new Spacecraft(405.38, 0.2827, 2.2, 1.12));
        assertThat(worst(samples(egm96(70), settings.forces(Set.of()), ranged.get(0)), ranged))
                .isGreaterThan(200);
        assertThat(worst(samples(egm96(70), settings.forces(EnumSet.allOf(Perturbation.class)), ranged.get(0)), ranged))
                .isLessThan(1);
    }

    private static DoubleStream sp3(String line, double unit) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> unit * Double.parseDouble(line.substring(4 + 14 * i, 18 + 14 * i)));
    }
}
