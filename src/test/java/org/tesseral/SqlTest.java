package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.spark.Datasets;

/** The recipes of docs/recipes.md, and the Dataset API beside the results that those start from. */
@Tag("slow")
class SqlTest {
    private static final Model MODEL = Model.bundled();
    private static final Map<String, String> SWEEP = Map.of("a", "7078km,7178km", "i", "97:99:0.2");

    @TempDir
    static Path dir;

    static SparkSession spark;

    @BeforeAll
    static void runTheRecipesCommands() throws IOException {
        for (String command : recipes("# Recipes", "sh").get(0).lines().toList()) {
            Run.ok((Object[]) command.replace("bin/tesseral ", "").split(" "));
        }
        spark = Run.sparkSession()
                .config("spark.sql.warehouse.dir", dir.resolve("warehouse").toString())
                .config("spark.sql.shuffle.partitions", 2)
                .getOrCreate();
    }

    private static List<String> recipes(String section, String language) throws IOException {
        return DocPage.blocks("recipes.md", section, language).stream()
                .map(block -> block.replace("out/", dir + "/"))
                .toList();
    }

    private static List<Row> stored(String table) {
        return spark.read().parquet(dir.resolve(table).toString()).collectAsList();
    }

    @Test
    void duckDbRecipesGiveKnownAnswers() throws IOException {
        List<List<List<Object>>> answers =
                recipes("## DuckDB", "sql").stream().map(Duck::rows).toList();
        assertThat(answers).hasSize(4);
        // The geoid's root mean square is about 30 m, and its lowest point lies south of India.
        assertThat((double) answers.get(0).get(0).get(0)).isCloseTo(0, within(1.0));
        assertThat((double) answers.get(0).get(0).get(1)).isCloseTo(30.5, within(0.5));
        assertThat((double) answers.get(1).get(0).get(0)).isCloseTo(4.7, within(2.0));
        assertThat((double) answers.get(1).get(0).get(1)).isCloseTo(78.8, within(2.0));
        // From J2: cos i = -(a / 12,352 km)^3.5.
        assertThat(answers.get(2))
                .hasSize(2)
                .allSatisfy(row -> assertThat((double) row.get(1))
                        .isCloseTo(
                                Math.toDegrees(Math.acos(-Math.pow((double) row.get(0) / 12_352e3, 3.5))),
                                within(0.1)));
        assertThat(answers.get(3)).containsExactly(List.of("EGM96", 36L, "tide-free"));
    }

    @Test
    void sparkSqlRecipesGiveKnownAnswers() throws IOException {
        List<List<Row>> answers = new ArrayList<>();
        for (String statement :
                String.join("", recipes("## Spark SQL", "sql")).strip().split(";")) {
            answers.add(spark.sql(statement).collectAsList());
        }
        assertThat(answers).hasSize(6);
        assertThat(answers.get(3)).hasToString("[[completed,22]]");
        assertThat(answers.get(4)).hasSize(11).allSatisfy(row -> {
            double sinI = Math.sin(Math.toRadians(row.getDouble(0)));
            double share = 1 - Math.asin(Math.sin(Math.PI / 3) / sinI) / (Math.PI / 2);
            assertThat(row.getDecimal(1).doubleValue()).isCloseTo(share, within(0.02));
        });
        assertThat(answers.get(5)).hasSize(361);
    }

    @Test
    void aGridHasTheCommandsColumnsAndBits() {
        Dataset<Row> grid = Datasets.grid(spark, Field.of(MODEL, "height_anomaly", "gravity_anomaly_sa"), 2);
        assertThat(grid.columns()).containsExactly("lat", "lon", "height_anomaly", "gravity_anomaly_sa");
        assertThat(grid.schema().apply("gravity_anomaly_sa").metadata().getString("unit"))
                .isEqualTo("mGal");
        assertThat(sortedText(grid.collectAsList())).isEqualTo(sortedText(stored("grid")));
    }

    @Test
    void aSweepHasTheCommandsRowsAndBits() {
        Flight flight = Flight.of(MODEL).withDuration(6 * 3600);
        assertThat(sortedText(Datasets.states(spark, flight, SWEEP).collectAsList()))
                .isEqualTo(sortedText(stored("sweep/states")));
        assertThat(sortedText(Datasets.summary(spark, flight, SWEEP).collectAsList()))
                .isEqualTo(sortedText(stored("sweep/summary")));
        assertThat(Datasets.summary(
                                spark,
                                flight.withDuration(60),
                                Map.of("a", "normal(7000km,1km)", "draws", "3", "seed", "5"))
                        .count())
                .isEqualTo(3);
    }

    @Test
    void quantitiesAtPositionsAgreeWithAGridThereAndKeepTheOtherColumns() {
        Field field = Field.of(MODEL, "t_uu");
        Dataset<Row> positions = Datasets.grid(spark, field, 0.25, 170, -170, -10, 10, 250e3)
                .selectExpr(
                        "lat AS LAT",
                        "float(lon) AS lon",
                        "array(t_uu) AS expected",
                        "IF(lat = 0, NULL, 250000) AS height")
                .coalesce(2);
        assertThat(Datasets.withQuantities(positions, field).collectAsList())
                .hasSize(81 * 81)
                .allSatisfy(row -> {
                    if (row.getDouble(0) == 0) {
                        assertThat(row.isNullAt(4)).isTrue();
                    } else {
                        assertThat(row.getDouble(4))
                                .isCloseTo(row.<Double>getList(2).get(0), within(1e-10));
                    }
                });
    }

    @Test
    void badInputIsRefusedBeforeAnyAction() {
        Field field = Field.of(MODEL, "geoid");
        Map.of(
                        "1 AS latitude, 2 AS lon", "withColumnRenamed",
                        "'1' AS lat, 2 AS lon", "cast it",
                        "1 AS lat, 2 AS lon, 3 AS Geoid", "already have")
                .forEach((columns, remedy) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> Datasets.withQuantities(spark.sql("SELECT " + columns), field))
                        .withMessageContaining(remedy));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Datasets.summary(spark, Flight.of(MODEL), Map.of("i", "0:90:1")))
                .withMessageContaining("semi-major axis");
    }

    private static List<String> sortedText(List<Row> rows) {
        return rows.stream().map(Row::toString).sorted().toList();
    }

    @Test
    void statesAreEvaluatedOverTheirGroundTrackAndNotAtTheirInertialAxes() {
        Field field = Field.of(MODEL, "t_r");
        Row state = Datasets.withQuantities(
                        Datasets.states(spark, Flight.of(MODEL).withDuration(60), Map.of("a", "7000km", "i", "50")),
                        field)
                .first();
        assertThat(state.<Double>getAs("t_r"))
                .isCloseTo(
                        field.at(state.<Double>getAs("lat"), state.<Double>getAs("lon"), state.<Double>getAs("height"))[
                                0],
                        within(1e-15));
    }
}
