package org.tesseral.input.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainSampler;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;

/** GDAL writes one terrain in many random ways. The properties {@code rasters.count} and {@code rasters.seed} vary them. */
@Tag("slow")
class RandomRastersTest {
    @TempDir
    Path directory;

    @TestFactory
    Stream<DynamicTest> eachHasTheHeightsThatGdalAndProjMeanOrIsRefusedForItsCause() throws Exception {
        Rasters.python(
                "src/test/resources/python/rasters.py",
                directory,
                Integer.getInteger("rasters.seed", 1),
                Integer.getInteger("rasters.count", 60));
        return JsonParser.parseString(Files.readString(directory.resolve("cases.json")))
                .getAsJsonArray()
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .map(written -> {
                    JsonArray heights = written.remove("heights").getAsJsonArray();
                    return DynamicTest.dynamicTest(written.toString(), () -> check(written, heights));
                });
    }

    private static void check(JsonObject written, JsonArray heights) {
        String path = written.get("path").getAsString();
        String refusal = written.get("refusal").getAsString();
        if (!refusal.isEmpty()) {
            assertThatThrownBy(() -> TerrainFiles.open(path))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(refusal);
            return;
        }
        TerrainRaster raster = Rasters.sent(TerrainFiles.open(path).orElseThrow());
        assertThat(raster.notes())
                .filteredOn(note ->
                        !(written.get("two units").getAsBoolean() && note.code().equals("assumed-raster-heights")))
                .map(Note::code)
                .containsExactly(
                        written.get("other datum").getAsBoolean() ? new String[] {"assumed-datum"} : new String[0]);
        TerrainSampler sampler = new TerrainSampler(raster);
        double[] affine = written.getAsJsonArray("transform").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
        for (int row = 0; row < heights.size(); row++) {
            JsonArray line = heights.get(row).getAsJsonArray();
            for (int column = 0; column < line.size(); column++) {
                double found =
                        sampler.height(affine[3] + (row + 0.5) * affine[5], affine[0] + (column + 0.5) * affine[1]);
                double expected = line.get(column).isJsonNull()
                        ? Double.NaN
                        : line.get(column).getAsDouble();
                // A float's rounding is 6e-8, and the two kinds of foot differ by 2e-6.
                assertThat(found)
                        .as("row %d, column %d", row, column)
                        .isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 2e-7 * Math.abs(expected) + 1e-9));
            }
        }
    }
}
