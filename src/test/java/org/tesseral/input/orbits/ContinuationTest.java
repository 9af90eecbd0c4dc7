package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.Flights.distance;
import static org.tesseral.Flights.fly;
import static org.tesseral.Flights.states;
import static org.tesseral.Flights.summary;
import static org.tesseral.input.Samples.refusal;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Table;
import org.tesseral.input.Samples;

/** An orbits result as the input of another flight. */
class ContinuationTest {
    private static final String ORBITS = "--a 6900km,26600km --e 0.01 --i 51,98 --epoch 2024-03-01T06:00:00.25";
    private static final String ASTEROID = """
            earth_gravity_constant 4.4627e5
            radius 16000
            max_degree 2
            end_of_head
            gfc 0 0 1 0
            gfc 2 0 -0.0525 0
            gfc 2 1 0 0
            gfc 2 2 0.0824 0
            """;

    @TempDir
    Path directory;

    /** The farthest that two one-day legs end from one flight of two days, in metres. */
    private double gap(String first, String both, String second) {
        Path leg = directory.resolve(UUID.randomUUID().toString());

        summary(first + " " + both + " --output %s", leg);
        double[][] chained = states(summary(both + " " + second + " --input %s", leg));
        double[][] whole = states(summary(first + " " + both + " " + second + " --duration 2d"));
        return IntStream.range(0, whole.length)
                .mapToDouble(k -> distance(chained[k], whole[k]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcrf", "eme2000", "tod", "teme", "itrf"})
    @Tag("slow")
    void twoLegsMakeOneFlightWhateverTheFrame(String frame) {
        assertThat(gap(
                        ORBITS + " --mass 50 --area 2 --output-frame " + frame,
                        "--forces sun,moon,drag",
                        "--output-frame gcrf"))
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcrf", "itrf"})
    void aBodyThatTurnsUniformlyGoesOnTurning(String frame) {
        String model = "--model " + Samples.write(directory.resolve("spin.gfc"), ASTEROID);
        String rotation = " --rotation-rate 0.0189744 --prime-meridian 30";
        String orbit = "--a 100km --i 70 --epoch 2024-03-01 --output-frame " + frame;
        assertThat(gap(orbit + rotation, model, "--output-frame gcrf")).isLessThan(0.05);
        assertThat(gap(orbit, model + rotation, "--output-frame itrf")).isLessThan(0.05);
        assertThat(gap(ORBITS + " --rotation uniform --output-frame " + frame, "--degree 8", "--output-frame gcrf"))
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--frame icrf", "--rotation iau --output-frame itrf", "--output-frame itrf"})
    void soDoesMars(String axes) {
        String mars = "--model " + ReferenceData.path("models/icgem/jgm85f01.truncated");
        assertThat(gap("--height 400km --i 80 --epoch 2024-03-01 " + axes, mars, "--output-frame gcrf"))
                .isLessThan(0.05);
    }

    @Test
    void aThirdLegKnowsTheRotationThatTheSecondInherited() {
        summary(
                "--degree 4 --a 7000km --i 50 --epoch 2024-03-01 --prime-meridian 30 --duration 1h --output %s",
                directory.resolve("1"));
        summary(
                "--degree 4 --duration 1h --output-frame itrf --input %s --output %s",
                directory.resolve("1"), directory.resolve("2"));
        assertThat(distance(
                        states(summary("--degree 4 --duration 1h --input %s", directory.resolve("2")))[0],
                        states(summary(
                                "--degree 4 --a 7000km --i 50 --epoch 2024-03-01 --prime-meridian 30 --duration 3h"))[
                                0]))
                .isLessThan(0.01);
    }

    @Test
    void aLegMayEndInALeapSecond() {
        String orbit = "--a 7000km --i 50 --degree 2 --order 0 --epoch 2016-12-31T23:00:00";
        summary(orbit + " --duration 3600.25 --output %s", directory.resolve("leg"));
        Table next = summary("--degree 2 --order 0 --duration 600 --input %s", directory.resolve("leg"));
        assertThat(distance(states(next)[0], states(summary(orbit + " --duration 4201"))[0]))
                .isLessThan(0.01);
    }

    @Test
    void eachTableAndItsCsvKeepTheDateTheFrameAndTheSpacecraft() {
        Path leg = directory.resolve("leg");
        String flight = "--duration 2min --input " + Samples.write(directory.resolve("set.tle"), OrbitSamples.TLE);
        Table first = fly(flight + " --output-frame itrf --output %s", leg).table("summary");
        double[][] inertial = states(fly(flight).table("states"));
        for (String table : List.of("states", "summary")) {
            Path csv = directory.resolve(table + ".csv");
            Run.ok("export", leg, "--table", table, "--output", csv);
            for (Path input : List.of(leg.resolve(table), csv)) {
                Table next = summary("--duration 0 --input %s", input);
                int last = next.rows() - 1;
                assertThat(next.rows()).isEqualTo(table.equals("states") ? 3 : 1);
                assertThat(next.times("epoch")[last]).isEqualTo(OrbitSamples.EPOCH.plusSeconds(120));
                assertThat(states(next)[last]).containsExactly(inertial[2], within(1e-5));
                if (input != csv || table.equals("summary")) {
                    assertThat(next.strings("name")[last]).isEqualTo("VANGUARD 1");
                    assertThat(next.longs("norad_id")[last]).isEqualTo(5);
                    assertThat(next.doubles("area")[last]).isEqualTo(first.doubles("area")[0]);
                }
            }
        }
    }

    @Test
    void whatEndedStaysEndedAndChangesAreNoted() {
        Path leg = directory.resolve("leg");
        summary("--a 6500km --e 0,0.1 --true-anomaly 180 --duration 1h --forces sun --output %s", leg);
        Result next = fly("--duration 1min --mass 5 --input %s", leg);
        assertThat(next.table("summary").strings("status")).containsExactly("completed", "invalid");
        assertThat(next.table("summary").strings("message")[1]).contains("impacted");
        assertThat(next.table("summary").doubles("mass")[0]).isEqualTo(5);
        assertThat(next.notes()).anyMatch(note -> note.contains("the earlier one had") && note.contains("sun"));
        String asteroid = Samples.write(directory.resolve("spin.gfc"), ASTEROID);
        assertThat(refusal(() -> summary("--model %s --input %s", asteroid, leg)))
                .contains("model of another");
    }

    @Test
    void aResultOfTheFirstFormatGoesOn() {
        Path stored = Path.of("src/test/resources/stored/format-1/orbits");
        Table before = Result.open(stored.toString()).table("summary");
        Table next = summary("--duration 0 --input %s", stored);
        assertThat(next.strings("name")).containsExactly(before.strings("name"));
        assertThat(next.strings("status")).containsExactly(before.strings("status"));
        assertThat(next.times("time")).containsExactly(before.times("time"));
        assertThat(next.doubles("vy")).containsExactly(before.doubles("vy"));
    }
}
