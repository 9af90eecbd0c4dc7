package org.tesseral.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Duck;
import org.tesseral.Run;
import org.tesseral.Tool;
import org.tesseral.store.StoredResult;

/** GDAL reads the files, and DuckDB the Parquet they came from. */
class RasterExportTest {
    @TempDir
    static Path dir;

    @BeforeAll
    static void computeGrids() throws Exception {
        grid("nodes", "--step", 10);
        grid("cells", "--step", 10, "--registration", "cell", "--precision", "float");
        grid("pacific", "--step", 0.7, "--region", "170/-170/-20/-10", "--reference", "grs80");
        grid("pacific-cells", "--step", 2, "--region", "170/-170/-20/-10", "--registration", "cell");
        Path moon = Files.writeString(dir.resolve("moon.gfc"), """
                modelname <Lune&é>
                gravity_constant 4.9028e12
                radius 1738000
                max_degree 2
                end_of_head
                gfc 0 0 1 0
                gfc 2 0 -9e-5 0
                gfc 2 1 1e-6 2e-6
                gfc 2 2 3.5e-5 1e-6
                """);
        grid("moon", "--step", 30, "--model", moon);
    }

    private static void grid(String name, Object... options) {
        Run.ok(Stream.concat(
                        Stream.of("grid", "--quantities", "gravity_anomaly_sa,t_uu", "--output", dir.resolve(name)),
                        Arrays.stream(options))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        // The outer corner of the first value, the step, and the size.
        "nodes, -185, 95, 10, 36, 19, Float64, 'ID[\"EPSG\",4326]'",
        "cells, -180, 90, 10, 36, 18, Float32, 'ID[\"EPSG\",4326]'",
        "pacific, 169.65, -9.65, 0.7, 29, 15, Float64, '6378137,298.2572221'",
        "pacific-cells, 170, -10, 2, 10, 5, Float64, 'ID[\"EPSG\",4326]'",
        "moon, -195, 105, 30, 12, 7, Float64, '1738000,0'"
    })
    @Tag("slow")
    void gdalFindsEveryValueAtItsCoordinates(
            String grid, double west, double north, double step, int width, int height, String type, String system)
            throws Exception {
        for (String ending : List.of(".tif", ".nc")) {
            Path file = dir.resolve(grid + ending);
            Run.ok("export", dir.resolve(grid), "--output", file);
            JsonObject info = info(source(file, "t_uu"));
            JsonArray transform = info.getAsJsonArray("geoTransform");
            assertThat(transform.asList().stream()
                            .mapToDouble(each -> each.getAsDouble())
                            .toArray())
                    .containsExactly(new double[] {west, step, 0, north, 0, -step}, within(1e-9));
            assertThat(info.get("size").toString()).isEqualTo("[" + width + "," + height + "]");
            assertThat(info.getAsJsonObject("coordinateSystem").get("wkt").getAsString())
                    .contains(system);
            JsonArray bands = info.getAsJsonArray("bands");
            JsonObject last = bands.get(bands.size() - 1).getAsJsonObject();
            assertThat(last.get("type").getAsString()).isEqualTo(type);
            assertThat(last.get("unit").getAsString()).isEqualTo("1e-9 s-2");
            assertSameValues(grid, file);
        }
    }

    @Test
    void bandsAreNamedAndAModelsNameStaysText() throws Exception {
        Path file = dir.resolve("named.tiff");
        Run.ok("export", dir.resolve("moon"), "--format", "geotiff", "--output", file);
        assertThat(Tool.run("gdalinfo", file))
                .contains("Description = gravity_anomaly_sa", "Unit Type: mGal", "model=<Lune&", "AREA_OR_POINT=Point")
                .doesNotContain("Warning", "ERROR");
    }

    @Test
    void oneQuantityIsOneBand() throws Exception {
        Path file = dir.resolve("one.tif");
        Run.ok("export", dir.resolve("cells"), "--quantities", "tensor", "--output", file);
        assertThat(Tool.run("gdalinfo", "-checksum", file))
                .contains("Description = t_uu", "AREA_OR_POINT=Area")
                .doesNotContain("Band 2", "Warning", "ERROR");
    }

    @Test
    void theFormsForHugeGridsReadTheSame() throws Exception {
        Raster raster =
                Raster.of(new Export(StoredResult.open(dir.resolve("pacific").toString()), ExportOptions.DEFAULTS));
        Path bigTiff = dir.resolve("big.tif");
        Path records = dir.resolve("records.nc");
        try (OutputStream tiff = Files.newOutputStream(bigTiff);
                OutputStream netCdf = Files.newOutputStream(records)) {
            new GeoTiff(raster, 0).writeTo(tiff);
            new NetCdf(raster, 0).writeTo(netCdf);
        }
        assertThat(Files.readAllBytes(bigTiff)).startsWith('I', 'I', 43, 0);
        assertThat(Files.readAllBytes(records)).startsWith('C', 'D', 'F', 2, 0, 0, 0, 15);
        assertSameValues("pacific", bigTiff);
        assertSameValues("pacific", records);
    }

    private static JsonObject info(String source) throws Exception {
        return JsonParser.parseString(Tool.run("gdalinfo", "-json", source)).getAsJsonObject();
    }

    private static String source(Path file, String quantity) {
        return file.toString().endsWith(".nc") ? "NETCDF:" + file + ":" + quantity : file.toString();
    }

    private static void assertSameValues(String grid, Path file) throws Exception {
        List<String> quantities = List.of("gravity_anomaly_sa", "t_uu");
        List<List<Object>> rows =
                Duck.rows("SELECT gravity_anomaly_sa, t_uu, lon, lat FROM " + Duck.table(dir.resolve(grid)));
        String places =
                rows.stream().map(row -> row.get(2) + " " + row.get(3) + "\n").collect(Collectors.joining());
        for (int band = 0; band < quantities.size(); band++) {
            String source = source(file, quantities.get(band));
            int number = source.startsWith("NETCDF") ? 1 : band + 1;
            List<String> read = Tool.feed(places, "gdallocationinfo", "-valonly", "-geoloc", "-b", number, source)
                    .lines()
                    .toList();
            assertThat(read).hasSameSizeAs(rows);
            for (int row = 0; row < rows.size(); row++) {
                double stored = ((Number) rows.get(row).get(band)).doubleValue();
                // GDAL prints 15 digits.
                assertThat(Double.parseDouble(read.get(row))).isCloseTo(stored, within(1e-14 * Math.abs(stored)));
            }
        }
    }
}
