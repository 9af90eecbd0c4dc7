package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesseral.cli.Main;
import org.tesseral.spark.Datasets;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Names;

/** What each release offered still stands, and means the same. The files in a release's folder were written by it. */
class ReleasePromiseTest {
    private static final Path FIRST = Path.of("src/test/resources/releases/807dc20");
    private static final Path SECOND = Path.of("src/test/resources/releases/5849a9a");

    /** These describe the integration itself, and change with the method. */
    private static final Set<String> DIAGNOSTICS = Set.of("evaluations", "jacobi_drift", "position_error");

    /** These are found by a search, and are held to a millisecond. */
    private static final Set<String> PASS_TIMES = Set.of("rise_time", "set_time", "max_time");

    @TempDir
    static Path dir;

    static List<Path> releases() {
        return List.of(FIRST, SECOND);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyCommandKeepsItsOptionsAndWhetherEachTakesAValue(Path release) throws IOException {
        for (String line : Files.readAllLines(release.resolve("options.txt"))) {
            List<String> words = List.of(line.split(" "));
            List<String> offered = Pattern.compile("(?m)^(?: {6}| {2}-h, )(--[a-z0-9-]+=?)")
                    .matcher(Run.ok(words.get(0), "--help"))
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            assertThat(offered).as(words.get(0)).containsAll(words.subList(1, words.size()));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyTypeAndMethodOfTheApiStands(Path release) throws IOException {
        List<String> offered = new ArrayList<>();
        for (Class<?> type : List.of(
                Model.class,
                Model.Loader.class,
                Field.class,
                Flight.class,
                Trajectory.class,
                Sample.class,
                Result.class,
                Table.class,
                Datasets.class,
                Main.class)) {
            offered.add(type.toGenericString());
            offered.add(
                    type.getName() + (Serializable.class.isAssignableFrom(type) ? " is" : " is not") + " Serializable");
            Stream.<Executable>concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getConstructors()))
                    .map(Executable::toGenericString)
                    .forEach(offered::add);
        }
        assertThat(offered).containsAll(Files.readAllLines(release.resolve("api.txt")));
    }

    @TestFactory
    Stream<DynamicTest> everyJobOfTheFirstReleaseKeepsItsColumnsAndTheirValues() throws IOException {
        return blocks(FIRST.resolve("results.txt"), lines -> compareJob(FIRST, lines));
    }

    @Tag("slow")
    @TestFactory
    Stream<DynamicTest> everyJobOfTheSecondReleaseKeepsItsColumnsAndTheirValues() throws IOException {
        return blocks(SECOND.resolve("results.txt"), lines -> compareJob(SECOND, lines));
    }

    @Tag("slow")
    @TestFactory
    Stream<DynamicTest> everySqlViewKeepsItsColumnsAndTheirValues() throws IOException {
        SparkSession spark = session();
        spark.sql("CREATE TEMPORARY VIEW places AS VALUES ('Reykjavik', 64.15, -21.94) AS places(name, lat, lon)");
        return blocks(SECOND.resolve("sql.txt"), lines -> compareView(spark, lines));
    }

    @Tag("slow")
    @Test
    void theNotesOfAViewKeepTheirColumn() {
        Dataset<Row> notes = session()
                .read()
                .format("tesseral")
                .option("job", "grid")
                .option("table", "notes")
                .load();
        assertThat(notes.schema().apply("note").dataType().simpleString()).isEqualTo("string");
    }

    /** The typed methods mean the options that the jobs above pin. */
    @Test
    void typedMethodsKeepTheirMeaning() {
        Model model = Model.loader(FIRST.resolve("table.txt").toString())
                .constants(3.986004415e14, 6378136.3)
                .degree(2)
                .load();
        assertThat(Field.of(model, "t_r")
                        .withSphere(6400e3)
                        .withReference("point-mass")
                        .withMinDegree(2)
                        .at(10, 20, 30))
                .isEqualTo(Field.of(model)
                        .with("quantities", "t_r")
                        .with("radius", "6400km")
                        .with("reference", "point-mass")
                        .with("min-degree", "2")
                        .at(10, 20, 30));

        Flight typed = Flight.of(model)
                .withEpoch(Instant.parse("2020-03-01T06:00:00Z"))
                .withDuration(-3600)
                .withSample(420)
                .withTolerance(0.5)
                .withFrame("teme")
                .withForces("drag", "radiation")
                .withSpacecraft(5, 0.1, 3, 1.9)
                .withUniformRotation(0.01, 45);
        Path output = dir.resolve("typed");
        Run.ok((Object[]) words(
                FIRST,
                "orbits --model DIR/table.txt --model-gm 3.986004415e14 --model-radius 6378136.3 --epoch 2020-03-01T06:00:00Z --duration -1h --sample 7min"
                        + " --tolerance 0.5 --frame teme --forces drag,radiation --mass 5 --area 0.1 --cd 3 --cr 1.9 --rotation-rate 0.01 --prime-meridian 45"
                        + " --a 6800km --e 0.01 --i 60 --raan 10 --argp 20 --true-anomaly 30",
                output));
        assertThat(typed.fromElements(6800e3, 0.01, 60, 10, 20, 30).samples().stream()
                        .map(at -> List.<Object>of(
                                at.elapsed(),
                                at.x(),
                                at.y(),
                                at.z(),
                                at.vx(),
                                at.vy(),
                                at.vz(),
                                at.lat(),
                                at.lon(),
                                at.height())))
                .containsExactlyElementsOf(Duck.rows("SELECT elapsed, x, y, z, vx, vy, vz, lat, lon, height FROM "
                        + Duck.table(output.resolve("states"))));
    }

    private static String[] words(Path release, String command, Path output) {
        return Stream.concat(
                        Arrays.stream(command.split(" ")).map(word -> word.replace("DIR", release.toString())),
                        Stream.of("--output", output.toString()))
                .toArray(String[]::new);
    }

    private static SparkSession session() {
        return Run.sparkSession().getOrCreate().newSession();
    }

    /** One test for each block of a file but the first, which is its heading. */
    private static Stream<DynamicTest> blocks(Path file, ThrowingConsumer<List<String>> check) throws IOException {
        return Arrays.stream(Files.readString(file).split("\n\n"))
                .skip(1)
                .map(block -> block.lines().toList())
                .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> check.accept(lines)));
    }

    private static String[] cells(String line) {
        return line.strip().split("\\|", -1);
    }

    private static void compareView(SparkSession spark, List<String> lines) {
        String options = lines.get(0).replace("DIR", SECOND.toString());
        spark.sql("CREATE OR REPLACE TEMPORARY VIEW pinned USING tesseral OPTIONS (" + options + ")");
        List<Row> rows = spark.sql("SELECT * FROM pinned ORDER BY ALL").collectAsList();
        assertThat(rows).hasSize(Integer.parseInt(cells(lines.get(1))[1]));
        Row middle = rows.get(rows.size() / 2);
        // Later columns may follow the release's own.
        for (int i = 0; i < lines.size() - 2; i++) {
            String[] cells = cells(lines.get(i + 2));
            StructField column = middle.schema().fields()[i];
            String unit = column.metadata().contains("unit") ? column.metadata().getString("unit") : "";
            assertThat(List.of(column.name(), column.dataType().simpleString(), unit))
                    .containsExactly(cells[0], cells[1], cells[2]);
            Object value = middle.get(i) instanceof Timestamp time
                    ? (Object) ChronoUnit.MICROS.between(Instant.EPOCH, time.toInstant())
                    : middle.get(i);
            compareValue(lines.get(0), cells, value);
        }
    }

    private static void compareJob(Path release, List<String> lines) throws IOException {
        Path output = dir.resolve(UUID.randomUUID().toString());
        Run.ok((Object[]) words(release, lines.get(0), output));
        Iterator<Column> columns = Collections.emptyIterator();
        String middleRow = "";
        for (int at = 1; at < lines.size(); at++) {
            String line = lines.get(at);
            String[] cells = cells(line);
            if (cells.length == 2) {
                String table = Duck.table(output.resolve(cells[0]));
                assertThat(Duck.number("SELECT count(*) FROM " + table)).isEqualTo(Double.parseDouble(cells[1]));
                List<String> pinned = lines.stream()
                        .skip(at + 1L)
                        .takeWhile(next -> next.startsWith("    "))
                        .map(next -> cells(next)[0])
                        .toList();
                columns = StoredResult.open(output.toString()).metadata().table(cells[0]).columns().stream()
                        .filter(column -> pinned.contains(column.name()))
                        .iterator();
                middleRow = " FROM " + table + " OFFSET " + Long.parseLong(cells[1]) / 2 + " LIMIT 1";
                continue;
            }
            Column column = columns.next();
            assertThat(List.of(column.name(), Names.of(column.type()), column.unit()))
                    .containsExactly(cells[0], cells[1], cells[2]);
            String selected = (column.type() == ColumnType.TIMESTAMP ? "epoch_us" : "") + "(\"" + column.name() + "\")";
            compareValue(
                    lines.get(0),
                    cells,
                    Duck.rows("SELECT " + selected + middleRow).get(0).get(0));
        }
    }

    private static void compareValue(String job, String[] cells, Object value) {
        // A field is summed to rounding; an orbit is held to its tolerance, which the other tests measure.
        double share = job.contains("orbits") ? 3e-6 : job.contains("float") ? 2e-7 : 1e-9;
        if (DIAGNOSTICS.contains(cells[0]) || cells[3].equals("null")) {
            assertThat(value == null).as(cells[0]).isEqualTo(cells[3].equals("null"));
        } else if (value instanceof Double || value instanceof Float) {
            double expected = Double.parseDouble(cells[3]);
            assertThat(((Number) value).doubleValue())
                    .as(cells[0])
                    .isCloseTo(expected, within(share * Math.abs(expected)));
        } else if (cells[0].equals("message") && job.contains("sets.tle")) {
            // This set's B* is negative, and the release did not say that it therefore gets no drag.
            assertThat((String) value).contains("no drag");
        } else if (PASS_TIMES.contains(cells[0])) {
            assertThat((Long) value).as(cells[0]).isCloseTo(Long.parseLong(cells[3]), within(1000L));
        } else {
            assertThat(String.valueOf(value)).as(cells[0]).isEqualTo(cells[3]);
        }
    }
}
