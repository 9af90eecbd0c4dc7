package org.tesseral.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.SparkPlan;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.DocPage;
import org.tesseral.Duck;
import org.tesseral.Field;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.Run;
import org.tesseral.engine.JobInputs;
import org.tesseral.engine.JobTypes;
import org.tesseral.job.Pushdown;
import org.tesseral.spark.Datasets;
import org.tesseral.table.Column;

/** The data source in one JVM: the manual's examples, what queries leave out, and refusals. */
@Tag("slow")
class DataSourceTest {
    @TempDir
    static Path dir;

    private static SparkSession spark;

    @BeforeAll
    static void startSpark() {
        spark = Run.sparkSession()
                .config("spark.sql.warehouse.dir", dir.resolve("warehouse").toString())
                .getOrCreate()
                .newSession();
        spark.conf().set("spark.sql.adaptive.enabled", false);
        SparkSession.setActiveSession(spark);
    }

    @AfterAll
    static void forgetSession() {
        SparkSession.clearActiveSession();
    }

    private static Dataset<Row> read(String... namesAndValues) {
        var reader = spark.read().format("tesseral");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            reader = reader.option(namesAndValues[i], namesAndValues[i + 1]);
        }
        return reader.load();
    }

    /** The rows that the source gave Spark for a query, before Spark's own filter. */
    private static long rowsComputed(Dataset<Row> query) {
        query.collectAsList();
        SparkPlan scan = query.queryExecution().executedPlan().collectLeaves().head();
        return scan.metrics().apply("numOutputRows").value();
    }

    @Test
    void theManualsQueriesGiveKnownAnswers() throws IOException {
        List<Row> answers = new ArrayList<>();
        for (String statement :
                DocPage.blocks("sql.md", "## SQL", "sql").get(0).strip().split(";")) {
            answers.addAll(spark.sql(statement).collectAsList());
        }
        assertThat(answers).hasSize(3);
        // The geoid is lowest south of India; J2 makes 98.19° sun-synchronous at 700 km; Iceland's geoid is 66 m high.
        assertThat(answers.get(0).getDouble(0)).isCloseTo(4.7, within(2.0));
        assertThat(answers.get(0).getDouble(1)).isCloseTo(78.8, within(2.0));
        assertThat(answers.get(1).getDouble(0)).isCloseTo(98.19, within(0.1));
        assertThat(answers.get(2).getDouble(1)).isCloseTo(66, within(2.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat BETWEEN 10 AND 12       | 3
            lat = -90                   | 1
            lat >= 88 AND lon = 3       | 3
            lat IN (-1, 1)              | 3
            lat = 5 OR lat = 6.5        | 2
            lat > 90.5                  | 0
            lat = 5 OR lon = 6          | 181
            NOT lat = 5                 | 181
            """)
    void aFilterOnLatitudeLeavesTheOthersOutAndChangesNoRow(String filter, int latitudes) {
        Dataset<Row> grid = read("job", "grid", "quantities", "geoid");
        assertThat(rowsComputed(grid.where(filter))).isEqualTo(360L * latitudes);
        // Spark cannot push a filter through a limit.
        assertThat(Set.copyOf(grid.where(filter).collectAsList()))
                .isEqualTo(Set.copyOf(grid.limit(100_000).where(filter).collectAsList()));
    }

    @Test
    void aFilterOnTheIdFliesOnlyThoseOrbitsOfTenMillion() {
        Dataset<Row> few = read("job", "orbits", "table", "summary", "a", "7000000:16999999:1", "duration", "1h")
                .where("orbit_id BETWEEN 5000000 AND 5000002");
        assertThat(rowsComputed(few)).isEqualTo(3);
        assertThat(few.select("a").collectAsList()).hasToString("[[1.2E7], [1.2000001E7], [1.2000002E7]]");
    }

    @Test
    void unsignedColumnsStayNumbers() {
        String input = dir.resolve("unsigned.parquet").toString();
        Duck.rows(
                "COPY (SELECT 1 AS lat, 2 AS lon, 255::UTINYINT AS p, 65535::USMALLINT AS q, 4294967295::UINTEGER AS r,"
                        + " 18446744073709551615::UBIGINT AS s) TO '" + input + "'");
        Row row =
                read("job", "points", "input", input).select("p", "q", "r", "s").first();
        assertThat(List.of(row.get(0), row.get(1), row.get(2), row.get(3)))
                .containsExactly(255, 65_535, 4_294_967_295L, new BigDecimal("18446744073709551615"));
    }

    @Test
    void aViewOfOrbitsIsRefusedWithTheWayRound() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("job", "orbits", "view", "fleet"))
                .withMessageContaining("for the job points only");
    }

    @Test
    void onlyTheQuantitiesThatAreReadAreComputed() throws IOException {
        JobInputs inputs = JobInputs.of(JobTypes.GRID, Field.of(Model.bundled(), "tensor", "geoid"));
        assertThat(inputs.prepare()
                        .narrowed(new Pushdown("", Set.of("lon", "t_uu"), Map.of()))
                        .metadata()
                        .table("")
                        .columns())
                .extracting(Column::name)
                .containsExactly("lat", "lon", "t_uu");

        Dataset<Row> grid = read("job", "grid", "step", "10", "quantities", "tensor", "precision", "float");
        assertThat(grid.count()).isEqualTo(19 * 36);
        // Laplace's equation.
        assertThat(grid.selectExpr("max(abs(t_nn + t_ee + t_uu))").first().getFloat(0))
                .isLessThan(1e-6f);
        assertThat(grid.limit(2).collectAsList()).hasSize(2);
    }

    @Test
    void carriedColumnsKeepTheirTypesAndTheirOrder() {
        Path input = dir.resolve("stations");
        spark.sql(
                        "SELECT double(id % 90) AS lat, 2d AS lon, int(id) AS n, DATE'2024-02-29' AS day, decimal(id) / 8 AS price,"
                                + " TIMESTAMP'2020-01-01 01:02:03.456Z' AS seen, IF(id = 1, NULL, 'é') AS text, id = 0 AS first, X'00ff' AS raw FROM range(5000)")
                .coalesce(1)
                .write()
                .parquet(input.toString());
        String[] carried = "n day price seen text first hex(raw)".split(" ");
        assertThat(read("job", "points", "input", input.toString())
                        .selectExpr(carried)
                        .collectAsList())
                .isEqualTo(spark.read()
                        .parquet(input.toString())
                        .selectExpr(carried)
                        .collectAsList());
    }

    @Test
    void aCoordinateThatIsNanCountsAsMissing() {
        Dataset<Row> positions =
                spark.sql("SELECT * FROM VALUES (double('NaN'), 1d), (0d, 0d), (1d, NULL) AS t(lat, lon)");
        assertThat(Datasets.withQuantities(positions, Field.of(Model.bundled(), "geoid"))
                        .selectExpr("round(geoid, -1)")
                        .collectAsList())
                .hasToString("[[null], [20.0], [null]]");
    }

    @Test
    void aTableOfASecondStageHasTheLibrarysValues() throws IOException {
        String regions = Files.writeString(
                        dir.resolve("box.geojson"),
                        "{\"type\": \"Polygon\", \"coordinates\": [[[0, -50], [40, -50], [40, 60], [0, 60], [0, -50]]]}")
                .toString();
        double mean = Field.of(Model.bundled(), "geoid")
                .with("mean-over", regions)
                .with("partitions", "1")
                .grid()
                .table()
                .doubles("geoid")[0];
        Dataset<Row> means = read("job", "grid", "quantities", "geoid", "mean-over", regions, "partitions", "3");
        assertThat(means.select("geoid", "region").first().getDouble(0)).isEqualTo(mean);
        assertThat(means.count()).isEqualTo(1);
    }

    @Test
    void aJobIsKeptOutOfTheCatalogue() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> spark.sql("CREATE TABLE kept USING tesseral OPTIONS (job 'grid')"))
                .withMessageContaining("CREATE TEMPORARY VIEW");
        assertThat(spark.catalog().tableExists("kept")).isFalse();
    }

    @Test
    void notesReachSqlAndDatasets() {
        assertThat(read("job", "spectrum", "w0", "62636800", "table", "notes")
                        .where("code = 'unused-option'")
                        .collectAsList()
                        .toString())
                .contains("option `w0` has no effect", "warning");
        assertThat(read("job", "grid", "table", "notes").collectAsList().toString())
                .contains("bundled EGM96", "option `model`");
        assertThat(Datasets.notes(Datasets.summary(spark, Flight.of(Model.bundled()), Map.of("a", "7000km"))))
                .anyMatch(note -> note.contains("option \"eop\""));
    }

    @Test
    void soDoThoseThatOnlyTheEndOfAJobCanGive() throws IOException {
        String raster = Files.writeString(
                        dir.resolve("my --old land.asc"),
                        "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 1\n10 20\n30 40\n")
                .toString();
        String gaps = "has no height for 4 of 8 nodes";
        assertThat(read(
                                "job",
                                "grid",
                                "region",
                                "0/3/0/1",
                                "terrain",
                                raster,
                                "quantities",
                                "terrain_height",
                                "table",
                                "notes")
                        .where("code = 'terrain-gaps' AND level = 'warning'")
                        .select("note")
                        .first()
                        .getString(0))
                .contains("option `terrain` " + gaps);
        Field field = Field.of(Model.loader().with("terrain", raster).load(), "terrain_height");
        assertThat(Datasets.notes(Datasets.grid(spark, field, 1, 0, 3, 0, 1, 0).where("lat > 0")))
                .anyMatch(note -> note.contains("option \"terrain\" " + gaps));
        Dataset<Row> positions = spark.sql("SELECT * FROM VALUES (0.5d, 0.5d), (9d, 9d), (1d, NULL) AS t(lat, lon)");
        assertThat(Datasets.notes(Datasets.withQuantities(positions, field)))
                .anyMatch(note -> note.contains("has no height for 1 of 2 points"));
    }

    @Test
    void aFileIsNamedAsItWasTyped() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("job", "points", "input", "my --old points.csv"))
                .withMessageContaining("my --old points.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step,1                            | option `job` is missing
            job,gird                          | Did you mean grid?
            job,grid,stpe,1                   | Did you mean step?
            job,grid,min_degree,99            | option `min-degree` 99
            job,grid,output,x                 | store the table with Spark
            job,grid,view,x                   | option `view`
            job,points,path,x                 | give a job's file as option `input`
            job,orbits,a,7000km,table,sumary  | it has states, summary
            """)
    void badOptionsAreRefusedBeforeAnyQuery(String options, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(options.split(",")))
                .withMessageContaining(message);
    }
}
