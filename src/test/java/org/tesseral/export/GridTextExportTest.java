package org.tesseral.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.ReferenceData;
import org.tesseral.Run;
import org.tesseral.Tool;

class GridTextExportTest {
    @TempDir
    static Path dir;

    static Path grid;

    @BeforeAll
    static void computeGrid() {
        grid = dir.resolve("grid");
        Run.ok("grid", "--step", 7, "--region", "150/-120/-50/60", "--quantities", "t_rr,geoid", "--output", grid);
    }

    @Test
    void csvHoldsTheSameBits() {
        Path file = dir.resolve("grid.csv");
        Run.ok("export", grid, "--output", file);
        assertThat(Duck.rows("SELECT * FROM '" + file + "'")).isEqualTo(Duck.all(grid));
    }

    @Test
    void gdfHoldsTheSameBitsUnderATrueHeader() throws IOException {
        Path file = dir.resolve("geoid.gdf");
        Run.ok("export", grid, "--quantities", "geoid", "--output", file);
        assertThat(values(file)).isEqualTo(Duck.rows("SELECT lon, lat, geoid FROM " + Duck.table(grid)));
        assertThat(header(file))
                .containsEntry("unit", "meter")
                .containsEntry("latlimit_south", "-45")
                .containsEntry("longlimit_east", "234")
                .containsEntry("number_of_gridpoints", "208");
    }

    @Test
    void gdfHeaderAgreesWithIcgemsOwn() throws IOException {
        Map<String, String> theirs = header(ReferenceData.path("reference/icgem/EGM96_potential_10deg.gdf"));
        String region = String.join(
                "/",
                List.of("longlimit_west", "longlimit_east", "latlimit_south", "latlimit_north").stream()
                        .map(theirs::get)
                        .toList());
        Path model = ReferenceData.path("models/icgem/egm96.gfc.tar.gz");
        Path potential = dir.resolve("potential");
        Run.ok(
                "grid",
                "--model",
                model,
                "--step",
                10,
                "--region",
                region,
                "--quantities",
                "potential",
                "--output",
                potential);
        Run.ok("export", potential, "--output", dir.resolve("potential.gdf"));
        Map<String, String> ours = header(dir.resolve("potential.gdf"));
        for (String key : List.of("unit", "tide_system", "refsysname", "grid_format", "number_of_gridpoints")) {
            assertThat(ours.get(key)).as(key).isEqualTo(theirs.get(key));
        }
        for (String key : List.of("weighted_mean", "maxvalue", "minvalue", "signal_wrms")) {
            assertThat(Double.parseDouble(ours.get(key)))
                    .as(key)
                    .isCloseTo(Double.parseDouble(theirs.get(key)), withinPercentage(1e-4));
        }
    }

    @Test
    void refusalsNameTheRemedyAndLeaveTheDiskAlone() throws IOException {
        Path empty = Files.createDirectory(dir.resolve("empty"));
        assertThat(Run.refused("export", grid, "--output", empty.resolve("a.gdf")))
                .contains("one quantity", "t_rr, geoid");
        assertThat(Run.refused("export", grid, "--output", empty.resolve("a.oem")))
                .contains("geotiff, netcdf, gdf, csv");
        assertThat(Run.refused("export", grid, "--output", empty.resolve("a.dat")))
                .contains("--format");
        assertThat(Run.refused("export", grid, "--quantities", "geiod", "--output", empty.resolve("a.nc")))
                .contains("Did you mean geoid?");
        assertThat(Run.refused("export", grid, "--orbits", 1, "--output", empty.resolve("a.csv")))
                .contains("grid result");
        assertThat(Run.refused("export", grid, "--output", grid.resolve("a.csv")))
                .contains("outside");
        assertThat(Run.refused("export", grid, "--format", "csv", "--output", empty, "--overwrite"))
                .contains("directory");
        assertThat(Run.refused("export", empty, "--output", empty.resolve("a.csv")))
                .contains("not a Tesseral result");
        assertThat(empty).isEmptyDirectory();
    }

    @Test
    void aFileIsReplacedOnlyWhenAskedAndOnlyByAWholeOne() throws IOException {
        Path folder = Files.createDirectory(dir.resolve("kept"));
        Path file = Files.writeString(folder.resolve("mine.csv"), "mine");
        assertThat(Run.refused("export", grid, "--output", file)).contains("--overwrite");

        Path damaged = Files.createDirectory(dir.resolve("damaged"));
        Files.copy(grid.resolve("_tesseral.json"), damaged.resolve("_tesseral.json"));
        assertThat(Run.refused("export", damaged, "--output", file, "--overwrite"))
                .contains("missing");
        assertThat(file).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly("mine.csv");

        Run.ok("export", grid, "--quantities", "geoid", "--output", file, "--overwrite");
        assertThat(Files.readString(file)).startsWith("lat,lon,geoid\n60.0,150.0,");
    }

    @Test
    void aPipeIsNeverReplacedByAFile() throws Exception {
        Path pipe = dir.resolve("pipe.csv");
        Tool.run("mkfifo", pipe);
        assertThat(Run.refused("export", grid, "--output", pipe, "--overwrite")).contains("ordinary file");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    private static Map<String, String> header(Path gdf) throws IOException {
        return Files.readAllLines(gdf).stream()
                .takeWhile(line -> !line.isBlank())
                .map(line -> line.strip().split("\\s+"))
                .collect(Collectors.toMap(words -> words[0], words -> words[1]));
    }

    private static List<List<Double>> values(Path gdf) throws IOException {
        return Files.readAllLines(gdf).stream()
                .dropWhile(line -> !line.startsWith("end_of_head"))
                .skip(1)
                .map(line -> Arrays.stream(line.strip().split("\\s+"))
                        .map(Double::valueOf)
                        .toList())
                .toList();
    }
}
