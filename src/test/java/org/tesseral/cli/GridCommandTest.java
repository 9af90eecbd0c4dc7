package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Duck;
import org.tesseral.ReferenceData;
import org.tesseral.Run;
import org.tesseral.harmonics.Kernel;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;

class GridCommandTest {
    private static final String SECTORAL_MODEL = """
            modelname sectoral
            earth_gravity_constant 4e14
            radius 6e6
            max_degree 2
            end_of_head
            gfc 0 0 1 0
            gfc 2 0 0 0
            gfc 2 1 0 0
            gfc 2 2 2e-6 -1e-6
            """;

    @TempDir
    Path parent;

    private Path out;

    @BeforeEach
    void chooseOutput() {
        out = parent.resolve("out");
    }

    @Test
    void matchesIcgemAtEveryNode() {
        Path model = ReferenceData.path("models/icgem/egm96.gfc.tar.gz");
        Run.ok("grid", "--model", model, "--region", "0/360/-90/90", "--quantities", "potential,t_rr", "--output", out);

        assertThat(largestDifference("potential", "egm96-9287.gdf", 35)).isLessThan(1e-5);
        assertThat(largestDifference("t_rr * 1e9", "egm96-9289.gdf", 36)).isLessThan(1e-5);
    }

    @Test
    void matchesAClosedFormAcrossTheDateLine() throws IOException {
        Path model = Files.writeString(parent.resolve("sectoral.gfc"), SECTORAL_MODEL);
        grid("--model " + model + " --region 170/-170/-10/25 --step 0.7 --height 1000km");

        // P̄₂₂ = √15/2 cos²φ.
        String exact = "4e14 / 7e6 * (6 / 7) ** 2 * sqrt(15) / 2 * cos(radians(lat)) ** 2"
                + " * (2e-6 * cos(radians(2 * lon)) - 1e-6 * sin(radians(2 * lon)))";
        assertThat(Duck.number("SELECT max(abs(disturbing_potential - " + exact + ")) FROM " + Duck.table(out)))
                .isLessThan(1e-11);
        assertThat(Duck.rows("SELECT min(lon), max(lon), min(lat), max(lat), count(*) FROM " + Duck.table(out)))
                .containsExactly(List.of(170.0, 189.6, -10.0, 25.0, 29L * 51));
    }

    @Test
    void rowsRunNorthToSouthAndKeepTheirBitsForAnyCut() {
        String job = "--model synthetic:90 --step 1.5 --region 0/30/-90/90 --overwrite";
        grid(job + " --partitions 1");
        List<List<Object>> whole = Duck.all(out);

        assertThat(whole).isEqualTo(Duck.rows("SELECT * FROM " + Duck.table(out) + " ORDER BY lat DESC, lon"));
        for (String cut : List.of(
                "--partitions 3",
                "--partitions 3 --master local[*]",
                "--partitions 1 --threads 3",
                "--partitions 500 --threads 2")) {
            grid(job + " " + cut);
            assertThat(Duck.all(out)).as(cut).isEqualTo(whole);
        }
    }

    @Test
    void theSummaryStatesTheFilters() {
        assertThat(grid("--dry-run --min-degree 5 --gaussian 900km"))
                .containsPattern("Model: .*from degree 5, Gaussian 900km");
    }

    @Test
    void floatsAreTheRoundedDoublesAtExactCoordinates() {
        grid("--step 7.3 --registration cell");
        List<List<Object>> rounded = Duck.rows("SELECT lat, lon, t_r::FLOAT FROM " + Duck.table(out));

        grid("--step 7.3 --registration cell --precision float --overwrite");

        assertThat(Duck.rows("SELECT lat, lon, t_r FROM " + Duck.table(out))).isEqualTo(rounded);
    }

    @Test
    void recordsHowTheResultWasMade() throws IOException {
        String summary = grid("--step 30 --step 600m --quantities geoid");

        Metadata metadata = StoredResult.open(out.toString()).metadata();
        assertThat(metadata.kernel()).isEqualTo(Kernel.best().label());
        assertThat(metadata.options()).containsEntry("step", "600m").containsEntry("precision", "double");
        assertThat(metadata.model().degree()).isEqualTo(36);
        assertThat(summary).contains("bundled EGM96", "684 rows", "geoid is the height anomaly");
        assertThat(Run.ok("info", out)).contains("19 x 36 nodes", "--step 600m").containsPattern("geoid +double +m");
    }

    @Test
    void aDryRunForetellsTheSizeAndWritesNothing() throws IOException {
        assertThat(grid("--dry-run --master local[2]")).contains("Tasks:    2");
        assertThat(grid("--dry-run --partitions 3")).contains("65,160", "6.39 MB", "Tasks:    3");
        assertThat(parent).isEmptyDirectory();

        grid("--partitions 3");
        assertThat((double) StoredResult.open(out.toString()).totals().bytes())
                .isCloseTo(65_160 * (12 * 8 + 2), within(1e5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--model nowhere.gfc | nowhere.gfc",
                "--degree 37 | degree 36",
                "--degree many | --degree",
                "--region 10/10/0/5 | the region is empty",
                "--region 0/10/5 | W/E/S/N",
                "--region 0/10/0/north | --region",
                "--step 0 | --step",
                "--step 1e-9 | past the limit",
                "--step 5km | --step",
                "--surface spere | Did you mean sphere?",
                "--quantities geod | geoid",
                "--precision half | double, float",
                "--partitions 0 | from 1 to 100,000",
                "--threads 9999 | from 1 to 1,024",
                "--master lokal | local[N]",
                "--conf memory | spark.KEY=VALUE",
                "--conf spark.task.cpus=999 | lower it",
                "--model synthetic:2000 --threads 1000 --step 1m | of heap",
                "--stepp 1 | --step"
            })
    void badInputIsRefusedInOneLineAndLeavesNothing(String options, String message) {
        assertThat(run(options).wasRefused()).contains(message).hasLineCount(1);
        assertThat(parent).isEmptyDirectory();
    }

    @Test
    void anOutputThatExistsIsLeftAsItWas() {
        grid("--step 30");
        List<List<Object>> before = Duck.all(out);

        assertThat(run("--step 10").wasRefused()).contains("--overwrite");
        assertThat(run("--step 10 --overwrite --degree 99").wasRefused()).contains("degree 99");
        assertThat(Duck.all(out)).isEqualTo(before);
        assertThat(Run.refused("grid")).contains("--output is missing");
        assertThat(Run.refused("grid", "--output", out.resolve("_tesseral.json/below")))
                .contains("cannot write");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quick-look", "paper-maps", "production-5min", "geoid"})
    void theJobFilesAreSound(String name) {
        assertThat(Run.ok("@jobs/" + name + ".args", "--model", "synthetic:10", "--dry-run"))
                .contains("Rows:");
    }

    private double largestDifference(String value, String file, int headerLines) {
        String reference = "(SELECT regexp_split_to_array(trim(line), '\\s+')::DOUBLE[] AS v FROM read_csv('"
                + ReferenceData.path("reference/icgem/" + file) + "', columns = {line: 'VARCHAR'}, header = false,"
                + " auto_detect = false, skip = " + headerLines + "))";
        List<Object> found = Duck.rows("SELECT count(*), max(abs(" + value + " - v[3])) FROM " + Duck.table(out)
                        + " JOIN " + reference + " ON lon = v[1] AND lat = v[2]")
                .get(0);
        assertThat(found.get(0)).isEqualTo(181L * 361);
        return (double) found.get(1);
    }

    private String grid(String options) {
        return run(options).succeeded();
    }

    private Run run(String options) {
        List<Object> words = new ArrayList<>(List.of("grid", "--output", out));
        words.addAll(List.of(options.split(" ")));
        return Run.of(words.toArray());
    }
}
