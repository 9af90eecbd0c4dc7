package org.tesseral.job.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Field;
import org.tesseral.Figures;
import org.tesseral.Model;
import org.tesseral.Months;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Table;
import org.tesseral.Tool;

/** Grids and points with a terrain file, as users run them. */
class TerrainJobsTest {
    @TempDir
    Path directory;

    private Path raster;

    /** Nodes from 179° E to 179° W and from 10° to 12° N, one with no data. */
    @BeforeEach
    void writeRaster() throws IOException {
        raster = Files.writeString(directory.resolve("island.asc"), """
                ncols 3
                nrows 3
                xllcenter 179
                yllcenter 10
                cellsize 1
                NODATA_value -9999
                1000 3000 -2000
                2000 4000 500
                -9999 100 200
                """);
    }

    @Test
    void aGridFollowsTheLandAndCountsItsGaps() throws IOException {
        Path out = directory.resolve("grid");
        String summary = Run.ok((Object[])
                ("grid --terrain " + raster + " --surface terrain --height 10 --region 179/-178/10/12 --step 1"
                                + " --quantities terrain_height,geoid,gravity --plot --output " + out)
                        .split(" "));
        assertThat(summary.replaceAll("\\s+", " ")).contains("no height for 4 of 12 nodes", "10 m above the terrain");
        assertThat(Duck.rows("SELECT terrain_height, round(height - geoid, 9) FROM " + Duck.table(out)
                        + " WHERE lat = 12 ORDER BY lon"))
                .containsExactly(
                        List.of(1000.0, 1010.0),
                        List.of(3000.0, 3010.0),
                        List.of(-2000.0, 10.0),
                        Arrays.asList(null, null));
        Table table = Result.open(out.toString()).table();
        assertThat(table.columns()).containsExactly("lat", "lon", "terrain_height", "geoid", "gravity", "height");
        assertThat(table.doubles("gravity")[5])
                .isCloseTo(
                        Field.of(Model.bundled(), "gravity").at(11, 180, table.doubles("height")[5])[0], within(1e-6));
        try (var pictures = Files.walk(out)) {
            assertThat(pictures).anyMatch(file -> file.toString().endsWith("gravity.png"));
        }
        for (String name : List.of("a.nc", "a.tif", "a.csv")) {
            Run.ok("export", out, "--output", directory.resolve(name));
        }
        Run.ok("export", out, "--quantities", "gravity", "--output", directory.resolve("a.gdf"));
        assertThat(Files.readString(directory.resolve("a.gdf"))).doesNotContain("height_over_ell", "NaN");
    }

    @Test
    void onTheEllipsoidOnlyWhatNeedsTheRasterHasGaps() {
        Result result =
                field("bouguer_anomaly,t_r").with("region", "178/180/10/11").grid();
        assertThat(result.table().nulls("bouguer_anomaly")).containsExactly(true, false, false, true, true, false);
        assertThat(result.table().nulls("t_r")).containsOnly(false);
        assertThat(result.notes()).anyMatch(note -> note.contains("3 of 6 nodes"));
        assertThat(field("t_r").with("region", "178/180/10/11").grid().notes())
                .noneMatch(note -> note.contains("nodes"));
    }

    @Test
    void pointsLieOnTheTerrainUnlessTheirColumnIsNamed() throws IOException {
        Path table =
                Files.writeString(directory.resolve("p.csv"), "lat,lon,height\n11.5,179.5,77\n0,0,77\n12,-179,77\n");
        for (String method : List.of("direct", "interpolated")) {
            Field field = field("geoid")
                    .with("surface", "terrain")
                    .with("method", method)
                    .with("input", table.toString());
            Result result = field.points();
            assertThat(above(result.table())).containsExactly(new double[] {2500, Double.NaN, 0}, within(1e-7));
            assertThat(result.table().nulls("height")).containsExactly(false, true, false);
            assertThat(result.table().columns()).contains("height_input");
            assertThat(result.notes())
                    .anyMatch(note -> note.contains("1 of 3 points"))
                    .anyMatch(note -> note.contains("is not used"));
            assertThat(above(field.with("columns", "height=3").points().table()))
                    .containsExactly(new double[] {2577, Double.NaN, 77}, within(1e-7));
            assertThatThrownBy(field.with("heights", "sea-level")::points).hasMessageContaining("from the terrain");
        }
    }

    @Test
    void heightsAboveSeaLevelAreUnknownWhereTheGeoidIs() throws IOException {
        Path table = Files.writeString(directory.resolve("p.csv"), "lat,lon,elevation\n11,180,4000\n0,0,5\n");
        Table result = field("t_r,geoid")
                .with("heights", "sea-level")
                .with("input", table.toString())
                .points()
                .table();
        assertThat(above(result)).containsExactly(new double[] {4000, Double.NaN}, within(1e-9));
        assertThat(result.nulls("t_r")).containsExactly(false, true);
    }

    @Test
    void eachDateOfASeriesStandsOnItsOwnGeoid() throws Exception {
        Path months = Months.write(directory.resolve("months"), 3, 8);
        Path out = directory.resolve("series");
        UnaryOperator<Field> onLand = field -> field.with("terrain", raster.toString())
                .with("surface", "terrain")
                .with("quantities", "terrain_height,geoid,gravity")
                .with("region", "179/-178/10/12");
        Result series = onLand.apply(Field.of(
                        Model.loader().with("series", months.toString()).load()))
                .with("output", out.toString())
                .with("plot", "true")
                .grid();
        Table march = onLand.apply(
                        Field.of(Model.load(months.resolve("month-2010-03.gfc").toString())))
                .grid()
                .table();
        assertThat(series.table().columns()).endsWith("height", "time");
        for (String column : march.columns()) {
            assertThat(series.table().doubles(column)).hasSize(36).endsWith(march.doubles(column));
        }
        assertThat(series.notes()).anyMatch(note -> note.matches(".*no height for (4 of 12|12 of 36) nodes.*"));
        Run.ok("export", out, "--output", directory.resolve("series.nc"));
        assertThat(Double.parseDouble(Tool.run(
                        "gdallocationinfo",
                        "-valonly",
                        "-b",
                        3,
                        "NETCDF:" + directory.resolve("series.nc") + ":gravity",
                        1,
                        1)))
                .isCloseTo(march.doubles("gravity")[5], within(1e-6));
    }

    @Test
    void anExportOfTheTerrainIsTheTerrainToGdalAndToUs() throws Exception {
        Path out = directory.resolve("relief");
        field("terrain_height")
                .with("region", "179/181/10/12")
                .with("step", "0.5")
                .with("output", out.toString())
                .grid();
        for (String name : List.of("relief.tif", "relief.nc")) {
            Path file = directory.resolve(name);
            Run.ok("export", out, "--output", file);
            assertThat(Tool.feed("179.5 11.5\n181 12\n179 10\n", "gdallocationinfo", "-valonly", "-geoloc", file)
                            .lines())
                    .containsExactly("2500", "-2000", "nan");
            double[][] again = Field.of(Model.bundled(), "terrain_height")
                    .with("terrain", file.toString())
                    .at(new double[] {11.5, 12, 10}, new double[] {179.5, -179, 179}, new double[3]);
            assertThat(again[0]).containsExactly(2500, -2000, Double.NaN);
        }
    }

    @Test
    void icgemsGeoidAndBouguerAnomaly() {
        Table table = Field.of(Model.load(data("models/icgem/GGM05C.gfc.zip")))
                .with("terrain", data("terrain/srtmp300.msl.gz"))
                .with("quantities", "geoid,bouguer_anomaly")
                .with("input", data("reference/icgem/point20001_GGM.dat.gz"))
                .with("columns", "lat=3,lon=2,height=4")
                .points()
                .table();
        // ICGEM's own terrain series is not published. Without terrain the misses are 0.35 m and 196 mGal.
        assertThat(largestMiss(table, "geoid", "geoid_input")).isLessThan(0.04);
        assertThat(largestMiss(table, "bouguer_anomaly", "gravity_anomaly_bg")).isLessThan(11);
    }

    /** A closed loop: the stations measure a model to degree 360, and the recipe is given it to degree 120. */
    @Test
    @Tag("slow")
    void theRecipeForRemoveComputeRestore() throws IOException {
        String tile = data("terrain/N43E007.hgt.zip");
        String model = data("models/icgem/GGM05C.gfc.zip");
        Field truth = Field.of(Model.load(model))
                .with("quantities", "gravity,terrain_height,height_anomaly,gravity_disturbance")
                .with("terrain", tile)
                .with("surface", "terrain")
                .with("region", "7/8/43.75/44")
                .with("step", "0.125");
        Table measured = truth.grid().table();
        List<String> stations = new ArrayList<>(List.of("lat,lon,elevation,g", "43.9,7.2,3900,979000"));
        for (int i = 0; i < measured.rows(); i++) {
            stations.add(measured.doubles("lat")[i] + "," + measured.doubles("lon")[i] + ","
                    + Math.max(0, measured.doubles("terrain_height")[i]) + "," + measured.doubles("gravity")[i]);
        }
        Files.write(directory.resolve("stations.csv"), stations);

        String page = Files.readString(Path.of("docs/terrain.md"));
        String recipe = page.substring(page.indexOf("## Remove, compute"))
                .replace("\\\n", "")
                .replace("EGM2008", model + " --degree 120")
                .replace(
                        ".args",
                        ".args --step 0.125 --degree 120 --model " + model
                                + " --terrain N43E007.hgt.zip --output out/restore")
                .replace("N43E007.hgt.zip", tile)
                .replaceAll("(out/|stations.csv|restore.nc)", directory + "/$1");
        recipe.lines()
                .filter(line -> line.startsWith("bin/tesseral "))
                .forEach(line -> Run.ok(
                        (Object[]) line.substring("bin/tesseral ".length()).split(" +")));
        assertThat(directory.resolve("restore.nc")).isNotEmptyFile();

        Table rest = truth.with("min-degree", "121").grid().table();
        List<List<Object>> residuals = Duck.rows(recipe.lines()
                .filter(line -> line.startsWith("SELECT"))
                .findFirst()
                .orElseThrow());
        assertThat(residuals).hasSize(measured.rows());
        Table restored =
                Result.open(directory.resolve("out/restore").toString()).table();
        for (int i = 0; i < measured.rows(); i++) {
            // The stations stand on the geoid of degree 120, which is off by the rest's height anomaly.
            double expected = rest.doubles("gravity_disturbance")[i] - 0.3086 * rest.doubles("height_anomaly")[i];
            assertThat((double) residuals.get(i).get(3)).isCloseTo(expected, within(0.05));
            assertThat(restored.doubles("height_anomaly")[i] + rest.doubles("height_anomaly")[i])
                    .isCloseTo(measured.doubles("height_anomaly")[i], within(1e-3));
        }
    }

    private Field field(String quantities) {
        return Field.of(Model.bundled(), quantities).with("terrain", raster.toString());
    }

    private static double[] above(Table table) {
        return IntStream.range(0, table.rows())
                .mapToDouble(row -> table.doubles("height")[row] - table.doubles("geoid")[row])
                .toArray();
    }

    private static double largestMiss(Table table, String ours, String theirs) {
        double[] computed = table.doubles(ours);
        double[] published = table.doubles(theirs);
        double miss = IntStream.range(0, table.rows())
                .mapToDouble(row -> Math.abs(computed[row] - published[row]))
                .max()
                .orElseThrow();
        Figures.report("point20001_GGM", miss, "in " + ours);
        return miss;
    }

    private static String data(String path) {
        return ReferenceData.path(path).toString();
    }
}
