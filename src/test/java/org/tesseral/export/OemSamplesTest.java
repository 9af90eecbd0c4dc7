package org.tesseral.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.Flights.fly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Run;
import org.tesseral.orbit.sweep.InitialOrbit;

class OemSamplesTest {
    @TempDir
    Path dir;

    private String exported(String job) {
        fly("--degree 4 --epoch 2024-01-01 --overwrite true --output %s " + job, dir.resolve("result"));
        return Run.ok("export", dir.resolve("result"), "--overwrite", "--output", dir.resolve("result.oem"));
    }

    /** Lagrange's remainder for a circle, at the middle of eight samples h apart, is 35/32768 r (2 sin(n h/2))⁸. */
    @Test
    void coarseSamplesAreWarnedOfWithTheErrorAndTheRemedyEndsIt() {
        double r = 6878e3;
        double error = 35.0 / 32_768 * r * Math.pow(2 * Math.sin(300 * Math.sqrt(3.986e14 / r) / r), 8);
        Matcher warning = Pattern.compile("Warning: .* about (\\d+) m; .*--sample (\\w+)")
                .matcher(exported("--a 6878km --sample 10min"));
        assertThat(warning.find()).isTrue();
        assertThat(Double.parseDouble(warning.group(1)) / error).isBetween(0.7, 1.4);
        assertThat(exported("--a 6878km --sample " + warning.group(2))).doesNotContain("Warning");
        assertThat(exported("--a 42164km --sample 10min --output-frame itrf")).doesNotContain("Warning");
        assertThat(exported("--a 6878km --duration -1d --sample 3h")).contains("Warning");
    }

    @Test
    void anElementSetKeepsItsInternationalDesignator() throws IOException {
        Path set = Files.writeString(dir.resolve("set.tle"), """
        1 99999U 20061C   24001.00000000  .00000000  00000-0  10000-3 0  999
        2 99999  51.6000  10.0000 0010000  20.0000  30.0000 15.50000000    1
        """);
        exported("--duration 1h --input " + set);
        assertThat(Files.readString(dir.resolve("result.oem"))).containsPattern("OBJECT_ID += 2020-061C\n");
    }

    @ParameterizedTest
    @CsvSource({
        "98067A, 1998-067A",
        "'09005ABC', 2009-005ABC",
        "58  2B, 1958-002B",
        "2020-061A, 2020-061A",
        "25544,",
        "UNKNOWN,"
    })
    void aDesignatorIsWrittenInFull(String given, @Nullable String expected) {
        assertThat(InitialOrbit.objectId(given).get(InitialOrbit.OBJECT_ID)).isEqualTo(expected);
    }
}
