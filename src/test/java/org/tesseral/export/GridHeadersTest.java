package org.tesseral.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Duck;
import org.tesseral.Run;

class GridHeadersTest {
    @TempDir
    Path dir;

    @Test
    void theGdfHeaderStatesTheFilters() throws IOException {
        Run.ok(
                "grid",
                "--step",
                30,
                "--quantities",
                "geoid",
                "--min-degree",
                11,
                "--gaussian",
                "300km",
                "--output",
                dir.resolve("band"));
        Run.ok("export", dir.resolve("band"), "--output", dir.resolve("band.gdf"));
        assertThat(Files.readString(dir.resolve("band.gdf")))
                .containsPattern("min_used_degree +11\n")
                .containsPattern("filters +from degree 11, Gaussian 300km");
    }

    /** In the classic format, the attribute's name is followed by its type, its count and its values. */
    @ParameterizedTest
    @CsvSource({"double, 6", "float, 5"})
    void netCdfStatesTheRangeInTheTypeOfItsValues(String precision, int type) throws IOException {
        Path grid = dir.resolve("grid");
        Run.ok("grid", "--step", 30, "--quantities", "geoid", "--precision", precision, "--output", grid);
        Run.ok("export", grid, "--output", dir.resolve("grid.nc"));
        byte[] file = Files.readAllBytes(dir.resolve("grid.nc"));
        ByteBuffer after = ByteBuffer.wrap(file)
                .position(new String(file, StandardCharsets.ISO_8859_1).indexOf("actual_range") + 12);
        assertThat(List.of(after.getInt(), after.getInt())).containsExactly(type, 2);
        List<Object> range =
                type == 6 ? List.of(after.getDouble(), after.getDouble()) : List.of(after.getFloat(), after.getFloat());
        assertThat(Duck.rows("SELECT min(geoid), max(geoid) FROM " + Duck.table(grid)))
                .containsExactly(range);
    }
}
