package org.tesseral.job.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Run;

/** A view's positions are understood as a file's are, and give the same bits. */
@Tag("slow")
class PointViewTest {
    @TempDir
    static Path directory;

    private static SparkSession spark;

    @BeforeAll
    static void startSpark() {
        spark = Run.sparkSession()
                .config(
                        "spark.sql.warehouse.dir",
                        directory.resolve("warehouse").toString())
                .getOrCreate()
                .newSession();
        SparkSession.setActiveSession(spark);
    }

    @AfterAll
    static void forgetSession() {
        SparkSession.clearActiveSession();
    }

    @Test
    void namedColumnsAboveSeaLevelInPartitionsThatEndWithinBlocks() {
        compare(
                "levelled",
                "89 * sin(id) b, 180 * cos(7 * id) l, (id % 5) * (id % 900) top_km",
                Map.of("columns", "lat=b,lon=2,height=top_km", "heights", "sea-level"));
    }

    @Test
    void interpolatedBatchesThatSpanPartitions() {
        compare(
                "many",
                "89 * sin(id) lat, 180 * cos(7 * id) lon, if(id = 77, 4e5, id % 900) height",
                Map.of("method", "interpolated", "degree", "20"),
                140_000);
    }

    @Test
    void autoChoosesAsTheCommandDoes() {
        compare("dense", "45 + sin(id) lat, cos(7 * id) lon, id % 900 height", Map.of("model", "synthetic:900"), 9000);
    }

    @Test
    void earthFixedAxes() {
        compare("axes", "7e6 * sin(id) x, 7e6 * cos(id) y, 1e3 * id z", Map.of());
    }

    @Test
    void executorsSampleARasterAndLeaveItsGapsNull() throws IOException {
        String slope = Files.writeString(
                        directory.resolve("slope.asc"),
                        "ncols 2\nnrows 2\nxllcenter 7\nyllcenter 45\ncellsize 1\n1000 1400\n200 600\n")
                .toString();
        compare(
                "hill",
                "45.5 + sin(id) / 2 lat, 7.5 + cos(7 * id) / 2 lon",
                Map.of("terrain", slope, "surface", "terrain"));
        spark.sql("VALUES (45.25, 7.5), (0.0, 0.0) AS two(lat, lon)").createOrReplaceTempView("two");
        List<Row> rows = spark.read()
                .format("tesseral")
                .options(Map.of("job", "points", "view", "two", "terrain", slope, "quantities", "terrain_height,t_rr"))
                .load()
                .collectAsList();
        assertThat(rows).map(row -> row.<Double>getAs("terrain_height")).containsExactly(600.0, null);
        assertThat(rows).noneMatch(row -> row.getAs("t_rr") == null);
    }

    private static void compare(String view, String columns, Map<String, String> given) {
        compare(view, columns, given, 5000);
    }

    private static void compare(String view, String columns, Map<String, String> given, int count) {
        Dataset<Row> positions = spark.sql("SELECT " + columns + " FROM range(0, " + count + ", 1, 3)");
        positions.createOrReplaceTempView(view);
        String file = directory.resolve(view).toString();
        positions.coalesce(1).write().parquet(file);
        Field field = Field.of(Model.load("synthetic:200"), "t_rr").with("input", file);
        for (Map.Entry<String, String> option : given.entrySet()) {
            field = field.with(option.getKey(), option.getValue());
        }
        Map<String, String> options =
                new HashMap<>(Map.of("job", "points", "view", view, "model", "synthetic:200", "quantities", "t_rr"));
        options.putAll(given);
        List<Row> rows = spark.read().format("tesseral").options(options).load().collectAsList();
        assertThat(rows.stream().mapToDouble(row -> row.<Double>getAs("t_rr")).toArray())
                .isEqualTo(field.points().table().doubles("t_rr"));
    }
}
