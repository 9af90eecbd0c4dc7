package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Duck;
import org.tesseral.ReferenceData;
import org.tesseral.Run;
import org.tesseral.result.OrbitLayout;
import org.tesseral.store.StoredResult;

class OrbitsCommandTest {
    @TempDir
    Path directory;

    private String orbits(String output, String options, Object... more) {
        return Run.ok(words(output, options, more));
    }

    private Object[] words(String output, String options, Object... more) {
        List<Object> words = new ArrayList<>(List.of("orbits", "--output", directory.resolve(output)));
        words.addAll(List.of(options.split(" ")));
        words.addAll(List.of(more));
        return words.toArray();
    }

    private String table(String name) {
        return Duck.table(directory.resolve(name));
    }

    @Test
    void aSweepWritesStatesAndASummaryWhateverTheTasksAndThreads() throws IOException {
        String sweep =
                "--a 6400km:7600km:200km --e 0,0.05 --i uniform(0,180) --mean-anomaly 180 --draws 5 --duration 2h --sample 7min --forces all --output-frame itrf";
        String printed = orbits("one", sweep + " --partitions 1");
        orbits("many", sweep + " --partitions 3 --threads 2");
        for (String name : List.of("states", "summary")) {
            assertThat(Duck.all(directory.resolve("many").resolve(name)))
                    .isEqualTo(Duck.all(directory.resolve("one").resolve(name)));
        }
        assertThat(StoredResult.open(directory.resolve("many").toString())
                        .totals()
                        .partsOf("summary"))
                .hasSizeGreaterThan(3);
        // Those at 6400 km start below the re-entry height or dive; so do the eccentric ones up to 6800 km.
        assertThat(printed)
                .contains("50 completed, 20 impacted, 0 invalid, 0 failed", "Without --eop", "--mass 1000.0");
        assertThat(Duck.rows("select orbit_id from " + table("one/summary")))
                .isEqualTo(LongStream.range(0, 70).mapToObj(List::of).toList());
        assertThat(Duck.number("select count(*) from " + table("one/summary") + " join " + table("one/states")
                        + " using (orbit_id, time, elapsed, x, y, z, vx, vy, vz, lat, lon, height)"))
                .isEqualTo(70);
        assertThat(Duck.number("select count(*) from " + table("one/summary") + " where time_to_reentry = elapsed"))
                .isEqualTo(20);
        assertThat(Duck.number("select max(abs(epoch(time) - 946684800 - elapsed)) from " + table("one/states")))
                .isLessThan(1e-6);
        OrbitLayout layout = StoredResult.open(directory.resolve("one").toString())
                .metadata()
                .details(OrbitLayout.class);
        assertThat(layout.frame()).isEqualTo("itrf");
        assertThat(layout.swept()).containsExactly("a", "e", "i");
    }

    @Test
    void aBadRowIsInvalidAndEachRowIsFlownWithEachSpacecraft() throws IOException {
        Path input = Files.writeString(directory.resolve("fleet.csv"), """
                name,a_km,e,i,raan,argp,true_anomaly,mass
                good,7000,0,98,0,0,0,50
                open,7000,1.2,98,0,0,0,
                typo,70o0,0,98,0,0,0,
                """);
        String printed =
                orbits("out", "--duration 10min --sample none --forces radiation --mass 7 --area 1,2 --input", input);
        assertThat(printed).contains("2 completed, 0 impacted, 4 invalid", "--mass applies only to");
        assertThat(directory.resolve("out/states")).doesNotExist();
        assertThat(Duck.rows("select concat_ws(' ', name, status, mass, area, e, x is null) from "
                                + table("out/summary"))
                        .stream()
                        .map(row -> row.get(0)))
                .containsExactly(
                        "good completed 50.0 1.0 0.0 false",
                        "good completed 50.0 2.0 0.0 false",
                        "open invalid 7.0 1.0 1.2 true",
                        "open invalid 7.0 2.0 1.2 true",
                        "typo invalid 7.0 1.0 true",
                        "typo invalid 7.0 2.0 true");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--a 7000 | 7000km",
                "--a 500km --i 98 | measured from the centre",
                "--a 7000km --i 190,-30 | no orbit can start",
                "--a 7,000km | comma within a number",
                "--a 7000km --e 0,001 | comma within a number",
                "--a 7000km --rotation-rate 7.292115e-5 | in radians",
                "--e 0.1 | no orbits",
                "--a 7000km --input x.csv | cannot go with --input",
                "--input missing.csv | missing.csv",
                "--a 7000km --true-anomaly 1 --mean-anomaly 1 | one of them",
                "--a 7000km --draws 5 | uniform(LO,HI)",
                "--a 7000km --forces darg | Did you mean drag",
                "--a 7000km --frame j2001 | eme2000",
                "--a 7000km --sample 0 | --sample",
                "--a 7000km --tolerance 0 | --tolerance",
                "--a 7000km --duration 1e9d | 200 years",
                "--a 7000km --step 10 | rk4",
                "--a 7000km --order 40 | above the degree",
                "--a 7000km --rotation iers --rotation-rate 1 | uniform",
                "--a 7000km --rotation uniform --eop x | --eop",
                "--a 7000km --eop missing.txt | missing.txt",
                "--a 7000km --solar-activity wild | moderate",
                "--a 7000km --ephemeris missing.440 | missing.440",
                "--a 7000km --epoch 1500-01-01 | 1800"
            })
    void badOptionsAreRefusedBeforeAnythingIsWritten(String options, String message) {
        assertThat(Run.refused(words("out", options))).contains(message);
        assertThat(directory).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "--a 6000km:7000km:1000km, below the surface",
        "--a 7000km --rotation uniform, --prime-meridian",
        "--a 7000km --integrator rk4 --step 1h, too long"
    })
    void doubtfulOptionsGetANote(String options, String note) {
        assertThat(orbits("out", options + " --dry-run")).contains(note);
    }

    @ParameterizedTest
    @CsvSource({"sun-synchronous, '1,271'", "monte-carlo, '1,000'", "paper-orbits, '4,326'"})
    void jobFilesAreUnderstood(String job, String rows) {
        assertThat(Run.ok("@jobs/" + job + ".args", "--dry-run")).contains("at most " + rows);
    }

    @Test
    void theThreeFormsOfACatalogueGiveTheSameOrbits() {
        for (String form : List.of("tle", "csv", "json")) {
            assertThat(orbits(form, "--sample none --degree 8 --input", ReferenceData.path("orbits/stations." + form)))
                    .contains("27 completed");
        }
        assertThat(Duck.all(directory.resolve("csv/summary"))).isEqualTo(Duck.all(directory.resolve("json/summary")));
        double apart = Duck.number("select max(sqrt((t.x - c.x)^2 + (t.y - c.y)^2 + (t.z - c.z)^2)) from "
                + table("tle/summary") + " t join " + table("csv/summary") + " c using (orbit_id)");
        assertThat(apart).isLessThan(1);
    }

    @Test
    @Tag("slow")
    void aWholeCatalogueFliesForADay() {
        Path output = directory.resolve("all");
        Run.ok(
                "@jobs/catalogue.args",
                "--degree",
                12,
                "--output",
                output,
                "--input",
                ReferenceData.path("orbits/catalogue_satellite-js_tle.txt"));
        String summary = table("all/summary");
        assertThat(Duck.number("select count(*) from " + summary + " where status in ('completed', 'impacted')"))
                .isEqualTo(25_975);
        // SGP4 itself lowers object 48187, whose B* is 0.137, by 120 km a day from the start.
        assertThat(Duck.number("select max(a * (1 - e)) - 6378137 from " + summary
                        + " where status = 'impacted' and norad_id <> 48187"))
                .isLessThan(350e3);
        assertThat(Duck.number("select min(min_height) from " + summary + " where status = 'completed'"))
                .isGreaterThan(80e3);
    }

    @Test
    @Tag("slow")
    void lifetimesFallWithAreaAndRiseWithHeight() {
        Run.ok(
                "@jobs/lifetime.args",
                "--a",
                "6628km,6678km",
                "--area",
                "0.01,0.02",
                "--duration",
                "100d",
                "--output",
                directory.resolve("life"));
        double[] seconds = Duck.rows("select time_to_reentry from " + table("life/summary")).stream()
                .mapToDouble(row -> (Double) row.get(0))
                .toArray();
        assertThat(seconds[0] / seconds[1]).isCloseTo(2, withinPercentage(5));
        assertThat(seconds[2] / seconds[0]).isBetween(3.0, 6.0);
    }
}
