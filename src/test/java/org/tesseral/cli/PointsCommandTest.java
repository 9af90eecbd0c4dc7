package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Run;
import org.tesseral.input.Samples;

class PointsCommandTest {
    @TempDir
    Path directory;

    @Test
    void everyPointGetsItsOwnValueInInputOrderWhateverTheTasks() {
        String input = scattered(7000);
        String model = Samples.write(directory.resolve("j2.txt"), "4.9028e12 1738000.0\n2 0 -1e-4 0\n");
        Path output = directory.resolve("out");
        Run.ok(
                "points",
                "--input",
                input,
                "--model",
                model,
                "--quantities",
                "potential",
                "--partitions",
                3,
                "--output",
                output);

        List<List<Object>> ids = Duck.rows("SELECT id FROM " + Duck.table(output));
        assertThat(ids)
                .hasSize(7000)
                .extracting(row -> (Long) row.get(0))
                .isSorted()
                .doesNotHaveDuplicates();
        // V = GM/r (1 + (a/r)² C̄₂₀ √5 (3 sin²φ − 1)/2).
        assertThat(Duck.number("SELECT max(abs(potential * r / 4.9028e12 - 1"
                        + " + 1e-4 * (1738000 / r) ^ 2 * sqrt(5) * (3 * sin(radians(lat)) ^ 2 - 1) / 2))"
                        + " FROM (SELECT *, 1738000 + height AS r FROM " + Duck.table(output) + ")"))
                .isLessThan(2e-15);
    }

    @Test
    void theBitsDoNotDependOnPartitionsOrThreads() {
        String input = scattered(7000);
        Path one = directory.resolve("one");
        Path many = directory.resolve("many");
        Run.ok(
                "points",
                "--input",
                input,
                "--model",
                "synthetic:150",
                "--partitions",
                1,
                "--threads",
                2,
                "--output",
                one);
        Run.ok("points", "--input", input, "--model", "synthetic:150", "--partitions", 4, "--output", many);
        assertThat(Duck.all(many).equals(Duck.all(one))).isTrue();
    }

    @Test
    void parquetColumnsAreCarriedWithTheirTypes() throws SQLException {
        Path input = directory.resolve("survey");
        Path output = directory.resolve("out");
        String carried = "small, big, unsigned, single, money, wide, day, instant, flag, label, raw, uid, zone";
        copy(
                "SELECT i::FLOAT AS Latitude, (2 * i)::DECIMAL(6, 2) AS lon, i::SMALLINT AS small, i << 40 AS big,"
                        + " (4000000000 + i)::UINTEGER AS unsigned, (i / 3)::FLOAT AS single, (i / 4)::DECIMAL(9, 2) AS money,"
                        + " i::DECIMAL(30, 5) AS wide, DATE '2024-01-01' + i::INT AS day, TIMESTAMP '2024-01-01 12:00' AS instant,"
                        + " i > 2 AS flag, CASE WHEN i > 0 THEN 'é' || i END AS label, '\\xFF'::BLOB AS raw, uuid() AS uid,"
                        + " [i] AS list, CASE WHEN i < 3 THEN 'a b' ELSE 'c' END AS zone FROM range(6) t(i)",
                input + "' (FORMAT parquet, PARTITION_BY zone)");
        String summary =
                Run.ok("points", "--input", input, "--quantities", "t_rr", "--precision", "float", "--output", output);

        String given = "SELECT " + carried + " FROM read_parquet('" + input + "/*/*.parquet')";
        String stored = "SELECT " + carried + " FROM " + Duck.table(output);
        assertThat(Duck.rows("SELECT column_type FROM (DESCRIBE " + stored + ")"))
                .isEqualTo(Duck.rows("SELECT column_type FROM (DESCRIBE " + given + ")"));
        assertThat(Duck.number("SELECT count(*) FROM (" + given + " INTERSECT " + stored + ")"))
                .isEqualTo(6);
        assertThat(Duck.number("SELECT sum(lat + lon) FROM " + Duck.table(output)))
                .isEqualTo(45);
        assertThat(summary).contains("not carried through: list");
    }

    @Test
    void aBadTableIsRefusedBeforeAnythingIsWritten() throws SQLException, IOException {
        Path output = directory.resolve("out");
        String deep = Samples.write(directory.resolve("deep.csv"), "lat,lon,height\n1,2,0\n1,2,-6000000\n");
        assertThat(Run.refused("points", "--input", deep, "--output", output))
                .contains("deep.csv, line 3", "too far inside");
        assertThat(Run.refused("points", "--output", output)).contains("--input is missing");
        assertThat(Run.refused("points", "--input", deep, "--encoding", "klingon", "--output", output))
                .contains("--encoding");

        Path parquet = directory.resolve("gaps.parquet");
        copy("SELECT 'NaN'::DOUBLE AS lat, 2 AS lon", parquet + "'");
        assertThat(Run.refused("points", "--input", parquet, "--output", output))
                .contains("row 1: lat 'NaN'");
        Files.write(parquet, Arrays.copyOf(Files.readAllBytes(parquet), 60));
        assertThat(Run.refused("points", "--input", parquet, "--output", output))
                .contains("cannot be read as Parquet");
        assertThat(output).doesNotExist();
    }

    private static void copy(String query, String target) throws SQLException {
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement sql = duck.createStatement()) {
            sql.execute("COPY (" + query + ") TO '" + target);
        }
    }

    private String scattered(int count) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("id,lat,lon,height\n0,90,0,0\n");
        for (int id = 1; id < count; id++) {
            text.append(id + "," + random.nextDouble(-90, 90) + "," + random.nextDouble(360) + ","
                    + Math.pow(10, random.nextDouble(7)) + "\n");
        }
        return Samples.write(directory.resolve("points.csv"), text.toString());
    }
}
