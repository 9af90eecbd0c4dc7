package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Result;
import org.tesseral.Tool;
import org.tesseral.input.Samples;
import org.tesseral.input.series.BasinFile;

/** Runs the commands of PROJ and GDAL that messages about points, regions and heights print. */
@Tag("slow")
class ToolRemediesTest {
    @TempDir
    Path dir;

    private static Object[] command(String message, String pattern, Object... more) {
        Matcher printed = Pattern.compile(pattern).matcher(message);
        assertThat(printed.find()).as(message).isTrue();
        List<Object> words = new ArrayList<>(List.of(printed.group().split(" ")));
        words.addAll(List.of(more));
        return words.toArray();
    }

    private Field at(String table, String quantity) {
        return Field.of(Model.bundled(), quantity).with("input", Samples.write(dir.resolve("points.csv"), table));
    }

    /** The origin of Japan's survey, which its law gives on the old datum and on the new. */
    @Test
    void cs2csMovesPointsToWgs84() throws Exception {
        String table = "lat,lon,datum\n%s,%s,%s\n";
        String notes = String.join(
                " ",
                at(table.formatted(35.65486522, 139.74458389, "Tokyo"), "gravity")
                        .points()
                        .notes());
        String[] moved = Tool.feed("35.65486522 139.74458389\n", command(notes.replace("CODE", "4301"), "cs2cs [^']+"))
                .strip()
                .split("\\s+", -1);
        Result result =
                at(table.formatted(moved[0], moved[1], "WGS84"), "gravity").points();
        assertThat(result.notes()).noneMatch(note -> note.contains("cs2cs"));
        assertThat(result.table().doubles("lat")[0]).isCloseTo(35 + 39 / 60.0 + 29.1572 / 3600, within(1e-4));
        assertThat(result.table().doubles("lon")[0]).isCloseTo(139 + 44 / 60.0 + 28.8759 / 3600, within(1e-4));
    }

    private Path polygon(String ring) throws IOException {
        return Files.writeString(
                dir.resolve("in.geojson"), "{\"type\": \"Polygon\", \"coordinates\": [[" + ring + "]]}");
    }

    private static double area(Path regions) {
        return BasinFile.read(regions.toString()).basins().get(0).from(-180).getArea();
    }

    @Test
    void ogr2ogrTurnsAProjectedShapefileIntoGeoJson() throws Exception {
        Path shapes = dir.resolve("in.shp");
        Tool.run("ogr2ogr", "-t_srs", "EPSG:3857", shapes, polygon("[0, 50], [10, 50], [10, 60], [0, 60], [0, 50]"));
        Path out = dir.resolve("out.geojson");
        Tool.run(command(Samples.refusal(() -> area(shapes)), "ogr2ogr [^']+", out, shapes));
        assertThat(area(out)).isCloseTo(100, within(1e-6));
    }

    @Test
    void ogr2ogrThinsAnOutlineUntilItFitsTheHeap() throws Exception {
        int corners = 100_000;
        Path circle = polygon(IntStream.rangeClosed(0, corners)
                .mapToDouble(i -> 2 * Math.PI * (i % corners) / corners)
                .mapToObj(angle -> "[" + 10 * Math.cos(angle) + ", " + 10 * Math.sin(angle) + "]")
                .collect(Collectors.joining(",")));
        Path out = dir.resolve("out.geojson");
        Tool.run(command(Tool.java("-Xmx32m", Area.class.getName(), circle), "ogr2ogr [^']+", out, circle));
        assertThat(Double.parseDouble(Tool.java("-Xmx32m", Area.class.getName(), out)))
                .isCloseTo(100 * Math.PI, within(0.5));
    }

    /** Prints a region's area in square degrees, or why it cannot be read. */
    public static final class Area {
        private Area() {}

        public static void main(String[] args) {
            try {
                System.out.println(
                        BasinFile.read(args[0]).basins().get(0).from(-180).getArea());
            } catch (IllegalArgumentException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void gdalTranslateDeclaresTheValueOfGaps() throws Exception {
        Path grid = Files.writeString(
                dir.resolve("in.asc"),
                "ncols 4\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n100 200 300 88888\n100 200 300 88888\n");
        Path in = dir.resolve("in.tif");
        Path out = dir.resolve("out.tif");
        Tool.run("gdal_translate", "-a_srs", "EPSG:4326", grid, in);
        Field field = at("lat,lon\n1,1\n0.5,3.5\n", "terrain_height");
        String message =
                Samples.refusal(() -> field.with("terrain", in.toString()).points());
        Tool.run(command(message, "gdal_translate -a_nodata", 88888, in, out));
        assertThat(field.with("terrain", out.toString()).points().table().doubles("terrain_height"))
                .containsExactly(150, Double.NaN);
    }
}
