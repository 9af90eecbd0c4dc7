package org.tesseral.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Run;
import org.tesseral.Table;
import org.tesseral.Tool;

/** A grid that reaches past its terrain has nodes with no value, which each format marks in its own way. */
class GapsExportTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"double", "float"})
    @Tag("slow")
    void aNodeWithNoValueIsMarked(String precision) throws Exception {
        Path terrain = Files.writeString(
                dir.resolve("hill.asc"),
                "ncols 3\nnrows 3\nxllcenter 10\nyllcenter 45\ncellsize 1\n" + "500 600 700\n".repeat(3));
        Path grid = dir.resolve("grid");
        Table table = Field.of(Model.bundled(), "geoid")
                .with("terrain", terrain.toString())
                .with("surface", "terrain")
                .with("region", "11/15/46/47")
                .with("precision", precision)
                .with("output", grid.toString())
                .grid()
                .table();
        assertThat(table.nulls("geoid")).startsWith(false).endsWith(true);
        for (String ending : List.of("tif", "nc", "gdf", "gtx")) {
            Run.ok("export", grid, "--output", dir.resolve("geoid." + ending));
        }
        assertThat(Run.ok("plot", grid, "--width", 400)).contains("geoid.png");
        assertThat(Files.readString(dir.resolve("geoid.gdf")))
                .contains("gapvalue     999", "height_over_terrain")
                .endsWith(" 999\n");
        assertThat(ByteBuffer.wrap(Files.readAllBytes(dir.resolve("geoid.gtx"))).getFloat(40 + 4 * 4))
                .isEqualTo(-88.8888f);
        for (String ending : List.of("tif", "nc")) {
            assertThat(Tool.run("gdalinfo", "-stats", dir.resolve("geoid." + ending)))
                    .contains("NoData Value=nan", "VALID_PERCENT=40");
        }
    }
}
