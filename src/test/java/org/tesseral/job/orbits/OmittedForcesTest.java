package org.tesseral.job.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.Flights.distance;
import static org.tesseral.Flights.fly;
import static org.tesseral.Flights.states;
import static org.tesseral.Flights.summary;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Table;

/** The warnings about omitted forces, against propagations with and without each force. */
class OmittedForcesTest {
    private static final String COARSE = "--degree 2 --verify none --sample none --epoch 2026-03-21 ";

    private static String warning(Result result) {
        return result.notes().stream()
                .filter(note -> note.startsWith("Left out"))
                .findFirst()
                .orElse("");
    }

    /** The sum over the forces that the warning names. */
    private static double stated(String warning, String effect) {
        return Pattern.compile("about ([0-9.]+) " + effect)
                .matcher(warning)
                .results()
                .mapToDouble(size -> Double.parseDouble(size.group(1)))
                .sum();
    }

    private static double change(String effect, Table one, Table other, int row) {
        Function<String, Double> difference = column -> one.doubles(column)[row] - other.doubles(column)[row];
        return Math.abs(
                switch (effect) {
                    case "km in position" -> distance(states(one)[row], states(other)[row]) / 1000;
                    case "degrees" -> difference.apply("final_i");
                    default -> (perigee(one, row) - perigee(other, row)) / 1000;
                });
    }

    private static double perigee(Table summary, int row) {
        return summary.doubles("final_a")[row] * (1 - summary.doubles("final_e")[row]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --height 400km --i 51 --duration 7d                        | none     | drag      | km in position
        --height 600km --i 98 --duration 20d                       | none     | drag      | km in position
        --perigee 250km --apogee 35786km --i 6 --duration 15d      | sun,moon | drag      | km in position
        --a 42164km --duration 1y                                  | none     | sun,moon  | degrees
        --a 26560km --i 55 --duration 1y                           | none     | sun,moon  | degrees
        --a 26600km --e 0.74 --i 63.4 --argp 270 --duration 90d    | none     | sun,moon  | km in the perigee
        --a 42164km --mass 1 --area 1 --duration 1y                | sun,moon | radiation | km in position
        """)
    @Tag("slow")
    void theSizeIsRightAndTheRemedyEndsTheWarning(String orbit, String forces, String remedy, String effect) {
        String job = COARSE + "--tolerance 0.1 --raan 0:270:90 " + orbit + " --forces ";
        Result without = fly(job + forces);
        Result with = fly(job + forces + "," + remedy);
        double real = IntStream.range(0, 4)
                .mapToDouble(row -> change(effect, without.table("summary"), with.table("summary"), row))
                .max()
                .orElseThrow();
        assertThat(warning(without)).contains("add " + remedy + " to");
        assertThat(stated(warning(without), effect) / real).isBetween(1 / 3.0, 3.0);
        assertThat(warning(with)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--height 300km:2000km:100km --i 51",
                "--height 550km --i 98 --duration 7d",
                "--a 42164km --duration 30d",
                "--a 26560km --i 55 --duration 30d",
                "--a 26600km --e 0.74 --i 63.4 --argp 270 --duration 3d",
                "--perigee 250km --apogee 35786km --i 6 --duration 2d",
                "--height 420km --i 51.6 --forces drag --duration 60d --tolerance 1",
                "--height 150km --duration 0"
            })
    void ordinaryJobsAreQuiet(String orbit) {
        assertThat(warning(fly(COARSE + orbit))).isEmpty();
    }

    @Test
    void aLowOrbitThatDragWouldBringDownIsSaidTo() {
        String job = COARSE + "--height 250km --i 51 --tolerance 10 --duration ";
        assertThat(warning(fly(job + "60d"))).contains("drag (re-entry)", "add drag to");
        assertThat(summary(job + "60d --forces drag").strings("status")).containsExactly("impacted");
        assertThat(warning(fly(job + "2d"))).contains("in position").doesNotContain("re-entry");
        assertThat(summary(job + "2d --forces drag").strings("status")).containsExactly("completed");
    }

    @Test
    @Tag("slow")
    void aTransferOrbitThatTheSunAndMoonBringDownIsWarnedOf() {
        String job = COARSE
                + "--perigee 250km --apogee 35786km --i 6 --argp 178 --raan 90 --mass 1 --area 0.02 --duration 10y --tolerance 10 --forces drag";
        Result alone = fly(job);
        assertThat(alone.table("summary").strings("status")).containsExactly("completed");
        assertThat(warning(alone)).contains("perigee's height", "add sun,moon to");
        assertThat(summary(job + ",sun,moon").strings("status")).containsExactly("impacted");
    }

    @Test
    void aUniformRotationIsNamedSinceTheForcesNeedAnother() {
        String job = COARSE + "--a 42164km --duration 100d --rotation ";
        assertThat(warning(fly(job + "uniform"))).contains("add sun,moon to", "\"rotation\" iers");
        assertThat(warning(fly(job + "iers --forces sun,moon"))).isEmpty();
    }

    @Test
    void theAirOfMarsIsSaidToBeMissing() {
        Flight flight = Flight.of(Model.loader(
                                ReferenceData.path("models/gmat/Mars50c.cof").toString())
                        .degree(2)
                        .load())
                .with("sample", "none");
        assertThat(flight.with("height", "150km").orbits().notes()).anyMatch(note -> note.contains("planet's air"));
        assertThat(flight.with("height", "400km").orbits().notes())
                .noneMatch(note -> note.contains("planet's air") || note.startsWith("Left out"));
        Result wide = flight.with("perigee", "320km")
                .with("e", "0.6")
                .with("rotation", "iau")
                .orbits();
        assertThat(wide.notes())
                .as("the Earth is no near neighbour of Mars")
                .noneMatch(note -> note.contains("the Earth ("));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --a 42164.17km --i 0 --epoch 2026-01-01                                   | 0.14
        --a 42164.17km --epoch 2026-01-01                                         | not equatorial
        --height 786km --i 98.5645 --ltan 22:30 --epoch 2026-01-01                | 26 minutes
        --a 42164.17km --i 0 --epoch 2026-01-01 --frame tod                       |
        --a 42164.17km --i 0                                                      |
        --a 7000km --epoch 2026-01-01                                             |
        --a 7000km --i 0:90:10 --epoch 2026-01-01                                 |
        --a 7000km --i 98 --epoch 2026-01-01                                      |
        --height 786km --i sun-synchronous --ltan 22:30 --epoch 2026-01-01        |
        """)
    void theFrameOfAnInclinationIsNotedWhereItMatters(String orbit, @Nullable String expected) {
        List<String> notes = fly("--degree 2 --duration 0 " + orbit).notes().stream()
                .filter(note -> note.contains("equator of GCRF"))
                .toList();
        assertThat(notes)
                .hasSize(expected == null ? 0 : 1)
                .allMatch(note -> note.contains(expected) && note.contains("\"frame\" tod"));
    }

    @Test
    void withTheFrameOfDateAGeostationaryOrbitStaysOnTheEquator() {
        String job = "--degree 2 --a 42164.17km --i 0 --epoch 2026-01-01 --sample 10min";
        assertThat(Arrays.stream(fly(job).table("states").doubles("lat")).max().orElseThrow())
                .isCloseTo(0.146, within(0.002));
        assertThat(Arrays.stream(fly(job + " --frame tod").table("states").doubles("lat"))
                        .max()
                        .orElseThrow())
                .isLessThan(0.001);
    }
}
