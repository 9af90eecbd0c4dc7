package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Duck;
import org.tesseral.Run;

/** The data source on real executors, with Kryo, and through Spark Connect. */
@Tag("cluster")
class SqlOnClusterTest {
    private static final Path CONNECT = Shell.CHECKOUT.resolve("src/test/resources/connect");

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"3.5.10", "4.3.0"})
    void everyJobGivesTheCommandsBitsFromSqlAlone(String sparkVersion) throws Exception {
        Map<String, String> jobs = Jobs.oneOfEach(directory);
        List<String> statements = new ArrayList<>();
        Map<Path, Path> expected = new HashMap<>();
        for (String job : jobs.keySet()) {
            List<String> words = Jobs.words(jobs.get(job));
            Run.ok(Jobs.words(jobs.get(job) + " --output " + directory.resolve(job))
                    .toArray());
            for (String table : job.equals("orbits") ? List.of("states", "summary") : List.of("")) {
                StringBuilder options = new StringBuilder("job '" + job + "', `table` '" + table + "'");
                for (int i = 1; i < words.size(); i += 2) {
                    options.append(", `" + words.get(i).substring(2) + "` '" + words.get(i + 1) + "'");
                }
                Path written = directory.resolve("sql-" + job + table);
                statements.add("CREATE OR REPLACE TEMPORARY VIEW v USING tesseral OPTIONS (" + options + ")");
                statements.add("INSERT OVERWRITE DIRECTORY '" + written + "' USING parquet SELECT * FROM v");
                expected.put(written, directory.resolve(job).resolve(table));
            }
        }
        statements.add("CREATE TEMPORARY VIEW stations AS SELECT lat, lon, height FROM parquet.`"
                + directory.resolve("points") + "` WHERE name = 'p5'");
        statements.add(
                "CREATE TEMPORARY VIEW p USING tesseral OPTIONS (job 'points', `view` 'stations', model 'synthetic:60')");
        statements.add("INSERT OVERWRITE DIRECTORY '" + directory.resolve("view") + "' USING parquet SELECT * FROM p");

        try (Standalone cluster = Standalone.start(Shell.in(directory), sparkVersion)) {
            cluster.submitDriver(
                            SqlDriver.class,
                            Standalone.settings(
                                    "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                                    "spark.sql.parquet.outputTimestampType=TIMESTAMP_MICROS",
                                    "spark.executor.extraJavaOptions=--add-modules=jdk.incubator.vector"),
                            statements)
                    .succeeded();
        }
        expected.forEach((written, stored) ->
                assertThat(sorted(written)).as(written.toString()).isNotEmpty().isEqualTo(sorted(stored)));
        assertThat(Duck.number("SELECT t_r FROM " + Duck.table(directory.resolve("view"))))
                .isCloseTo(
                        Duck.number(
                                "SELECT t_r FROM " + Duck.table(directory.resolve("points")) + " WHERE name = 'p5'"),
                        withinPercentage(1e-10));
    }

    @Test
    void aGridGivesTheCommandsBitsThroughSparkConnect() throws Exception {
        Shell shell = Shell.in(directory);
        Path home = directory.resolve("spark");
        shell.run(Shell.CHECKOUT.resolve("deploy/spark-home"), home, "3.5.7").succeeded();
        String server = jars(shell, "spark-connect_2.12", "3.5.7");
        String client = jars(shell, "spark-connect-client-jvm_2.13", "4.3.0");
        String printed = shell.run("unshare", "-rn", CONNECT.resolve("session"), home, Shell.JAR, server, client)
                .succeeded();

        Run.ok("grid", "--step", 10, "--quantities", "geoid,t_rr", "--output", directory.resolve("grid"));
        assertThat(printed.lines().filter(line -> line.startsWith("row ")))
                .containsExactlyInAnyOrderElementsOf(Duck.all(directory.resolve("grid")).stream()
                        .map(row -> "row " + row)
                        .toList());
    }

    private String jars(Shell shell, String artifact, String version) throws Exception {
        Path list = directory.resolve(artifact);
        shell.run(
                        "mvn",
                        "-B",
                        "-q",
                        "-f",
                        CONNECT.resolve("pom.xml"),
                        "-Dside=" + artifact,
                        "-Dspark=" + version,
                        "dependency:build-classpath",
                        "-Dmdep.outputFile=" + list)
                .succeeded();
        return Files.readString(list).strip();
    }

    private static List<List<Object>> sorted(Path table) {
        return Duck.rows("SELECT * FROM " + Duck.table(table) + " ORDER BY ALL");
    }
}
