package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.cli.Main;
import org.tesseral.spark.Datasets;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Names;

/** What release 807dc20 offered still stands, and means the same. The files were written by that release. */
class ReleasePromiseTest {
    private static final Path RELEASE = Path.of("src/test/resources/releases/807dc20");

    /** These describe the integration itself, and change with the method. */
    private static final Set<String> DIAGNOSTICS = Set.of("evaluations", "jacobi_drift");

    @TempDir
    static Path dir;

    @Test
    void everyCommandKeepsItsOptionsAndWhetherEachTakesAValue() throws IOException {
        for (String line : Files.readAllLines(RELEASE.resolve("options.txt"))) {
            List<String> words = List.of(line.split(" "));
            List<String> offered = Pattern.compile("(?m)^(?: {6}| {2}-h, )(--[a-z0-9-]+=?)")
                    .matcher(Run.ok(words.get(0), "--help"))
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            assertThat(offered).as(words.get(0)).containsAll(words.subList(1, words.size()));
        }
    }

    @Test
    void everyTypeAndMethodOfTheApiStands() throws IOException {
        List<String> offered = new ArrayList<>();
        for (Class<?> type : List.of(
                Model.class,
                Model.Loader.class,
                Field.class,
                Flight.class,
                Trajectory.class,
                Sample.class,
                Datasets.class,
                Main.class)) {
            offered.add(type.toGenericString());
            offered.add(
                    type.getName() + (Serializable.class.isAssignableFrom(type) ? " is" : " is not") + " Serializable");
            Stream.<Executable>concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getConstructors()))
                    .map(Executable::toGenericString)
                    .forEach(offered::add);
        }
        assertThat(offered).containsAll(Files.readAllLines(RELEASE.resolve("api.txt")));
    }

    @TestFactory
    Stream<DynamicTest> everyJobKeepsItsColumnsAndTheirValues() throws IOException {
        return Arrays.stream(Files.readString(RELEASE.resolve("results.txt")).split("\n\n"))
                .skip(1)
                .map(block -> block.lines().toList())
                .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> compare(lines)));
    }

    /** The typed methods mean the options that the jobs above pin. */
    @Test
    void typedMethodsKeepTheirMeaning() {
        Model model = Model.loader(RELEASE.resolve("table.txt").toString())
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

    private static String[] words(String command, Path output) {
        return Stream.concat(
                        Arrays.stream(command.split(" ")).map(word -> word.replace("DIR", RELEASE.toString())),
                        Stream.of("--output", output.toString()))
                .toArray(String[]::new);
    }

    private static void compare(List<String> lines) throws IOException {
        Path output = dir.resolve(UUID.randomUUID().toString());
        Run.ok((Object[]) words(lines.get(0), output));
        // A field is summed to rounding; an orbit is held to its tolerance, which the other tests measure.
        double share = lines.get(0).startsWith("orbits") ? 3e-6 : lines.get(0).contains("float") ? 2e-7 : 1e-9;
        Iterator<Column> columns = Collections.emptyIterator();
        String middleRow = "";
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.strip().split("\\|", -1);
            if (cells.length == 2) {
                String table = Duck.table(output.resolve(cells[0]));
                assertThat(Duck.number("SELECT count(*) FROM " + table)).isEqualTo(Double.parseDouble(cells[1]));
                columns = StoredResult.open(output.toString()).metadata().table(cells[0]).columns().stream()
                        .filter(column ->
                                lines.stream().anyMatch(known -> known.startsWith("    " + column.name() + "|")))
                        .iterator();
                middleRow = " FROM " + table + " OFFSET " + Long.parseLong(cells[1]) / 2 + " LIMIT 1";
                continue;
            }
            Column column = columns.next();
            assertThat(List.of(column.name(), Names.of(column.type()), column.unit()))
                    .containsExactly(cells[0], cells[1], cells[2]);
            String selected = (column.type() == ColumnType.TIMESTAMP ? "epoch_us" : "") + "(\"" + column.name() + "\")";
            Object value = Duck.rows("SELECT " + selected + middleRow).get(0).get(0);
            if (DIAGNOSTICS.contains(column.name())) {
                assertThat(value == null).as(column.name()).isEqualTo(cells[3].equals("null"));
            } else if ((value instanceof Double || value instanceof Float) && !cells[3].equals("null")) {
                double expected = Double.parseDouble(cells[3]);
                assertThat(((Number) value).doubleValue())
                        .as(column.name())
                        .isCloseTo(expected, within(share * Math.abs(expected)));
            } else {
                assertThat(String.valueOf(value)).as(column.name()).isEqualTo(cells[3]);
            }
        }
    }
}
