package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.input.Samples.refusal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Tool;
import org.tesseral.model.TerrainSampler;

/** Files that netCDF's own library writes. Each has 1, 2, 3 at 50° N and 4, a gap, 6 at 49° N, from 179° E. */
class NetcdfFormsTest {
    private static final String USUAL = """
            dimensions: lat = 2; lon = 3;
            variables: double lat(lat); double lon(lon); short z(lat, lon); z:_FillValue = 5s;
            data: lat = 50, 49; lon = 179, 180, 181; z = 1, 2, 3, 4, 5, 6;
            """;

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {USUAL, """
            dimensions: a = 3; b = 2;
            variables: float a(a); a:units = "degrees_east"; float b(b); b:units = "degree_N"; float q(a, b);
            data: a = -179, 180, 179; b = 49, 50; q = 6, 3, _, 2, 4, 1;
            """, """
            dimensions: time = UNLIMITED; y = 2; x = 3; two = 2;
            variables: int time(time); double y(y); double x(x); double y_bnds(y, two); byte quality(time, y, x);
              short elevation(time, y, x); elevation:scale_factor = 0.001; elevation:add_offset = -0.01;
              elevation:units = "km"; elevation:missing_value = 0s;
            data: time = 0; y = 50, 49; x = 179, 180, 181; elevation = 11, 12, 13, 14, 0, 16;
            """, """
            dimensions: lat = UNLIMITED; lon = 3;
            variables: double lat(lat); double lon(lon); short depth(lat, lon); depth:positive = "down";
            data: lat = 49, 50; lon = 179, 180, 181; depth = -4, _, -6, -1, -2, -3;
            """, """
            dimensions: side = 2; xysize = 6;
            variables: double x_range(side); double y_range(side); int dimension(side); float z(xysize);
              z:node_offset = 1; z:units = "user_z_unit";
            data: x_range = 178.5, 181.5; y_range = 48.5, 50.5; dimension = 3, 2; z = 1, 2, 3, 4, NaNf, 6;
            """})
    void theLayoutMakesNoDifference(String description) throws Exception {
        for (String kind : List.of("nc3", "nc5", "nc4")) {
            assertHeights(write(kind, description));
        }
    }

    @Test
    void norDoChunksThatAreShuffledCheckedOrMissing() throws Exception {
        String packed = "z:_ChunkSizes = 1, 2; z:_DeflateLevel = 3; z:_Shuffle = \"true\"; z:_Fletcher32 = \"true\";"
                + " z:_Endianness = \"big\"; data:";
        assertHeights(write("nc4", USUAL.replace("data:", packed)));
        Path empty = write("nc4", USUAL.replace("data:", packed).replace("z = 1, 2, 3, 4, 5, 6;", ""));
        assertThat(new TerrainSampler(Rasters.open(empty)).height(50, 179)).isNaN();
    }

    @Test
    void aChangedHeightFailsItsChunksChecksum() throws Exception {
        Path file = write("nc4", USUAL.replace("data:", "z:_Fletcher32 = \"true\"; z:_Endianness = \"big\"; data:"));
        String bytes = Files.readString(file, ISO_8859_1);
        Files.writeString(file, bytes.replace("\0\1\0\2\0\3\0\4", "\0\1\0\7\0\3\0\4"), ISO_8859_1);
        assertThat(refusal(() -> Rasters.open(file))).contains("checksum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z:_FillValue = 5s | z:units = "mGal"                 | which are no heights
            z:_FillValue = 5s | lon:units = "m"                  | is projected
            z:_FillValue = 5s | short height(lat, lon)           | has several grids, 'z, height'
            179, 180, 181     | 179, 180, 182                    | not evenly spaced
            50, 49            | 5000, 4900                       | no longitudes and latitudes
            """)
    void whatIsNoTerrainIsRefused(String part, String replacement, String message) throws Exception {
        Path file = write("nc3", USUAL.replace(part, replacement));
        assertThat(refusal(() -> Rasters.open(file))).contains(message);
    }

    private Path write(String kind, String description) throws Exception {
        Path text = Files.writeString(directory.resolve("grid.cdl"), "netcdf grid {" + description + "}");
        Path file = directory.resolve("grid." + kind);
        Tool.run("ncgen", "-k", kind, "-o", file, text);
        return file;
    }

    private static void assertHeights(Path file) {
        TerrainSampler sampler = new TerrainSampler(Rasters.open(file));
        assertThat(IntStream.range(0, 6).mapToObj(i -> sampler.height(50 - Math.floorDiv(i, 3), 179 + i % 3)))
                .as(file.toString())
                .containsExactly(1.0, 2.0, 3.0, 4.0, Double.NaN, 6.0);
    }
}
