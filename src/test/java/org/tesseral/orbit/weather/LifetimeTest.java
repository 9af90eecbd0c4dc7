package org.tesseral.orbit.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.DocPage;
import org.tesseral.Duck;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Trajectory;

/** Whole decays under the weather of their dates. */
class LifetimeTest {
    private static final double DAY = 86_400;
    private static final Flight DRAG = Flight.of(Model.loader().degree(8).load())
            .with("forces", "drag")
            .with("tolerance", "10")
            .with("sample", "none")
            .with("verify", "none");

    @TempDir
    Path dir;

    private static String weather(String file) {
        return ReferenceData.path("reference/space-weather/" + file).toString();
    }

    /** The days are those that {@link OrekitLifetime} prints. */
    @ParameterizedTest
    @CsvSource({
        "2011-01-01, 6868, 51.6, 30, 0.012, 1025",
        "2000-06-01, 6938, 97.6, 160, 0.012, 1219",
        "2005-03-01, 6808, 10, 0, 0.008, 817"
    })
    @Tag("slow")
    void aLifetimeOfYearsIsOrekits(
            String epoch, double kilometres, double i, double raan, double areaPerMass, double days) {
        Trajectory orbit = DRAG.with("degree", "2")
                .with("order", "0")
                .with("space-weather", weather("SpaceWeather-All-v1.2_snapshot_20200224.txt.gz"))
                .with("epoch", epoch)
                .with("duration", "5y")
                .withSpacecraft(1, areaPerMass, 2.2, 1)
                .fromElements(1e3 * kilometres, 0.001, i, raan, 0, 0);
        assertThat(orbit.last().elapsed() / DAY).isCloseTo(days, withinPercentage(5));
    }

    @Test
    void tiangong1AndGoceFallWhenTheyDid() {
        double[] seconds = DRAG.with("space-weather", weather("SW-All.csv.gz"))
                .with("input", ReferenceData.path("orbits/reentries.tle").toString())
                .with("duration", "100d")
                .orbits()
                .table("summary")
                .doubles("time_to_reentry");
        assertThat(seconds[0] / DAY).isCloseTo(45.87, withinPercentage(30));
        assertThat(seconds[1] / DAY).isCloseTo(18.85, withinPercentage(30));
    }

    @Test
    void theFullModelAndTheFastOneAgreeUnderTheCycle() {
        Flight flight = DRAG.with("solar-activity", "cycle")
                .with("epoch", "2035-03-01")
                .with("duration", "60d")
                .withSpacecraft(1, 0.02, 2.2, 1);
        assertThat(flight.fromElements(6_650e3, 0.001, 70, 0, 0, 0).last().elapsed())
                .isLessThan(30 * DAY)
                .isCloseTo(
                        flight.with("atmosphere", "nrlmsise00")
                                .fromElements(6_650e3, 0.001, 70, 0, 0, 0)
                                .last()
                                .elapsed(),
                        withinPercentage(3));
    }

    @Test
    void drawsSpreadALifetimeAfterTheFilesEndAndDoNotDependOnTheCut() throws IOException {
        Path file = Files.writeString(
                dir.resolve("forecast.txt"),
                " 2033.9170 DEC 150 140 130 12 11 10\n 2034.0003 JAN 150 140 130 12 11 10\n");
        Flight flight = DRAG.with("space-weather", file.toString())
                .with("epoch", "2034-01-01")
                .with("duration", "1y")
                .with("a", "6700km")
                .with("draws", "18");
        Result result = flight.with("threads", "1").with("partitions", "1").orbits();
        double[] seconds = result.table("summary").doubles("time_to_reentry");

        assertThat(result.notes())
                .anyMatch(note -> note.contains("ends on 2034-01-15") && note.contains("different past solar cycle"));
        assertThat(seconds).doesNotHaveDuplicates();
        // The strongest of the cycles had 1.7 times the flux of the weakest.
        assertThat(Arrays.stream(seconds).max().orElseThrow()
                        / Arrays.stream(seconds).min().orElseThrow())
                .isBetween(1.3, 4.0);
        assertThat(flight.with("threads", "2")
                        .with("partitions", "2")
                        .orbits()
                        .table("summary")
                        .doubles("time_to_reentry"))
                .isEqualTo(seconds);
        assertThat(flight.with("seed", "1").orbits().table("summary").doubles("time_to_reentry"))
                .isNotEqualTo(seconds);
    }

    @Test
    @Tag("slow")
    void theRecipeFindsThatALaunchBeforeTheMaximumComesDownAndOneAfterItDoesNot() throws IOException {
        Run.ok("@jobs/disposal.args", "--draws", 2, "--output", dir.resolve("disposal"));
        List<List<Object>> rows = Duck.rows(
                DocPage.blocks("lifetime.md", "## Does it", "sql").get(0).replace("out/", dir + "/"));
        // The mean cycle peaks in 2024 and 2035.
        assertThat(rows).extracting(row -> row.get(0)).containsExactly(2027L, 2029L, 2031L, 2033L, 2035L, 2037L);
        assertThat(rows.get(0).get(1)).isEqualTo(0.0);
        assertThat(rows.get(3).get(1)).isEqualTo(1.0);
    }

    @Test
    void theRecipesMedianCountsTheOrbitsThatAreStillUp() throws IOException {
        String lifetimes =
                "(SELECT TIMESTAMPTZ '2027-01-01 00:00:00Z' AS epoch, unnest([1, 2, 9, NULL, NULL])::double * 365.25 * 86400 AS time_to_reentry)";
        String query = DocPage.blocks("lifetime.md", "## Does it", "sql").get(0);
        assertThat(Duck.rows(query.replace("'out/disposal/summary/*.parquet'", lifetimes)))
                .containsExactly(List.of(2027L, 0.4, 9.0));
    }
}
