package org.tesseral.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Field;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.engine.JobTypes;
import org.tesseral.field.Quantity;

/** An option is reported as having no effect exactly when the values are the same without it. */
class UnusedOptionsTest {
    /** These matter to every job that accepts them, or are refused or reported by the code that reads them. */
    private static final Set<String> ALWAYS_USED = Set.of("""
            output plot dry-run partitions threads
            step region registration quantities surface radius reference precision mean-over input heights columns
            model degree epoch tide-system model-tide-system model-gm model-radius model-kind series epochs
            replace minus minus-epoch minus-kind minus-trend destripe gaussian
            a perigee apogee e i raan ltan argp true-anomaly mean-anomaly elements walker sigma draws
            duration sample verify frame output-frame order method integrator forces ephemeris stations mask
            eop rotation prime-meridian""".split("\\s"));

    /** Options of {@code orbits} whose namesakes in the other jobs have a condition. */
    private static final Set<String> ALWAYS_USED_BY_ORBITS = Set.of("height", "rotation-rate", "method");

    @TempDir
    static Path dir;

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.writeString(
                dir.resolve("land.asc"),
                "ncols 4\nnrows 2\nxllcorner -180\nyllcorner -90\ncellsize 90\n100 2000 -300 5\n4000 500 -600 -700\n");
        Files.writeString(dir.resolve("correction.txt"), "0 0 -5 0\n1 0 0.4 0\n1 1 -1 -2\n");
    }

    @Test
    void everyOptionSaysWhenItMatters() {
        assertThat(JobTypes.ALL.stream()
                        .flatMap(job -> job.options().known().stream()
                                .filter(option -> option.condition().isEmpty() && !ALWAYS_USED.contains(option.name()))
                                .filter(option ->
                                        !job.equals(JobTypes.ORBITS) || !ALWAYS_USED_BY_ORBITS.contains(option.name()))
                                .map(option -> job.name() + " " + option)))
                .isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            height=1km                          |
            rotation-rate=0.01                  | reference=oblate
            terrain=@land.asc                   |
            terrain=@land.asc                   | geoid-correction=@correction.txt
            w0=62636800                         | terrain=@land.asc
            geoid-offset=3                      |
            geoid-correction=@correction.txt    | terrain=@land.asc
            """)
    void forEachQuantity(String option, String beside) {
        int tried = 0;
        for (Quantity quantity : Quantity.values()) {
            Result without;
            try {
                without = grid(beside + " quantities=" + quantity.column());
            } catch (IllegalArgumentException notAvailable) {
                continue;
            }
            tried++;
            compare(
                    option,
                    without,
                    grid(beside + " quantities=" + quantity.column() + " " + option),
                    "",
                    quantity.column());
        }
        assertThat(tried).isGreaterThan(Quantity.values().length / 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w0=62636800         | height_anomaly |
            w0=62636800         | gravity        | terrain=@land.asc surface=terrain
            min-degree=3        | normal_gravity |
            min-degree=3        | t_r            |
            method=interpolated | t_r            |
            compression=zstd    | t_r            |
            """)
    void onAGrid(String option, String quantity, String beside) {
        String others = beside + " quantities=" + quantity;
        compare(option, grid(others), grid(others + " " + option), "", quantity);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cd=3                  | forces=radiation
            cd=3                  | forces=drag
            cr=2                  | forces=drag
            cr=2                  | forces=radiation
            mass=5                |
            area=5                | forces=all
            solar-activity=high   | forces=sun
            ap=200                | forces=drag
            atmosphere=nrlmsise00 |
            seed=4                |
            seed=4                | e=uniform(0,0.001)
            seed=4                | sigma=1,1,1,0,0,0
            tolerance=100         | integrator=rk4
            encoding=koi8-r       |
            """)
    void forOrbits(String option, String beside) {
        compare(option, orbits(beside), orbits(beside + " " + option), "states", "x");
    }

    @Test
    void theCommandsPrintAWarningAndSoDoesAField() {
        assertThat(Run.ok("spectrum", "--terrain", dir.resolve("land.asc"), "--dry-run"))
                .contains("Warning:  --terrain has no effect");
        assertThat(Run.ok("grid", "--step", 90, "--w0", 62636800, "--output", dir.resolve("grid")))
                .contains("Warning:  --w0 has no effect on this job; it matters only for the quantity geoid");
        assertThat(Field.of(Model.bundled(), "t_r").with("w0", "62636800").notes())
                .anyMatch(note -> note.startsWith("The option \"w0\" has no effect"));
    }

    private static void compare(String option, Result without, Result with, String table, String column) {
        boolean same = Arrays.equals(
                without.table(table).doubles(column), with.table(table).doubles(column));
        String warning = "option \"" + option.split("=")[0] + "\" has no effect";
        assertThat(with.notes().stream().anyMatch(note -> note.contains(warning)))
                .as("a warning about %s for %s", option, column)
                .isEqualTo(same);
    }

    private static Result grid(String options) {
        Field field = Field.of(Model.loader().degree(4).load()).with("step", "60");
        for (String[] option : pairs(options)) {
            field = field.with(option[0], option[1]);
        }
        return field.grid();
    }

    private static Result orbits(String options) {
        Flight flight = Flight.of(Model.loader().degree(2).load());
        for (String[] option : pairs("a=6700km true-anomaly=280 duration=10min verify=none " + options)) {
            flight = flight.with(option[0], option[1]);
        }
        return flight.orbits();
    }

    /** From words of the form NAME=VALUE, in which @ stands for the directory of the test's files. */
    private static List<String[]> pairs(String options) {
        return Stream.of(String.valueOf(options).split(" "))
                .filter(word -> word.contains("="))
                .map(word -> word.replace("@", dir + "/").split("=", 2))
                .toList();
    }
}
