package org.tesseral.options;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Field;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Table;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.job.RunOptions;
import org.tesseral.options.cases.OptionCase;
import org.tesseral.options.cases.OptionCases;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;
import org.tesseral.text.CommaList;

/** Every option of the three jobs is taken by the library, and gives the command's bits and notes. */
class OptionWalkTest {
    private static final List<JobType> JOBS = List.of(JobTypes.GRID, JobTypes.POINTS, JobTypes.ORBITS);

    @TempDir
    static Path dir;

    private static final List<OptionCase> CASES = new ArrayList<>();
    private static Map<String, Map<String, String>> usual;

    @BeforeAll
    static void findCases() throws Exception {
        for (var type : new ClassFileImporter().importPackagesOf(OptionCases.class)) {
            if (type.isAssignableTo(OptionCases.class) && !type.isInterface()) {
                var constructor = type.reflect().getDeclaredConstructor();
                constructor.setAccessible(true);
                CASES.addAll(((OptionCases) constructor.newInstance())
                        .cases(Files.createDirectory(dir.resolve(type.getSimpleName()))));
            }
        }
        Path points = Files.writeString(
                dir.resolve("points.csv"), "name,lat,lon\nOslo,59.9,10.8\nPole,-90,0\nSuva,-18.1,178.4\n");
        usual = Map.of(
                "grid",
                Map.of("step", "30"),
                "points",
                Map.of("input", points.toString()),
                "orbits",
                Map.of("a", "6900km", "duration", "30min"));
    }

    @Test
    void everyOptionHasACase() {
        assertThat(JOBS.stream()
                        .flatMap(job -> job.options().known().stream()
                                .filter(option -> option != RunOptions.DRY_RUN)
                                .filter(option -> CASES.stream()
                                        .noneMatch(use -> use.jobs().contains(job.name())
                                                && use.name().equals(option.name())))
                                .map(option -> job.name() + " " + option)))
                .isEmpty();
    }

    /** {@code -Doptions=a,b} walks only those. */
    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> theLibraryGivesTheCommandsResult() {
        List<String> only = CommaList.items(System.getProperty("options", ""));
        return CASES.stream()
                .filter(use -> only.isEmpty() || only.contains(use.name()))
                .flatMap(use -> use.jobs().stream()
                        .map(job -> DynamicTest.dynamicTest(job + " --" + use.name(), () -> compare(job, use))));
    }

    @ParameterizedTest
    @CsvSource({"grid, 84", "points, 3", "orbits, 32"})
    void aDryRunCountsTheRowsAndGivesNone(String job, int rows) {
        Map<String, String> options = new LinkedHashMap<>(usual.get(job));
        options.put("dry-run", "true");
        Result result = library(job, options);
        assertThat(result.notes()).anyMatch(note -> note.contains(" " + rows + " rows"));
        assertThat(result.table(job.equals("orbits") ? "summary" : "").rows()).isZero();
    }

    private static void compare(String job, OptionCase use) throws IOException {
        Map<String, String> without = new LinkedHashMap<>(usual.get(job));
        use.beside().forEach((name, value) -> without.put(name, value.get().toString()));
        without.values().removeIf(String::isEmpty);
        Map<String, String> options = new LinkedHashMap<>(without);
        options.put(use.name(), use.value().get().toString());
        if (options.containsKey("input")) {
            options.remove("a");
        }

        Path output = dir.resolve(UUID.randomUUID().toString());
        List<Object> words = new ArrayList<>(List.of(job));
        options.forEach((name, value) -> words.add("--" + name + "=" + value));
        words.addAll(List.of("--master=local[*]", "--output=" + output));
        Run.ok(words.toArray());
        List<String> tables = StoredResult.open(output.toString()).metadata().tables().stream()
                .map(TableSchema::name)
                .toList();
        Map<String, Object> expected = contents(Result.open(output.toString()), tables);

        assertThat(contents(library(job, options), tables)).isEqualTo(expected);
        if (options.containsKey("output")) {
            assertThat(contents(Result.open(options.get("output")), tables)).isEqualTo(expected);
            assertThat(Files.exists(Path.of(options.get("output"), "_plots"))).isEqualTo(options.containsKey("plot"));
        }
        if (use.matters()) {
            assertThat(Result.open(output.toString()).notes())
                    .noneMatch(note -> note.contains(use.name() + "\" has no effect"));
            assertThat(contentsUnlessRefused(job, without, tables))
                    .as("without the option")
                    .isNotEqualTo(expected);
        }
    }

    private static Map<String, Object> contentsUnlessRefused(
            String job, Map<String, String> options, List<String> tables) {
        try {
            return contents(library(job, options), tables);
        } catch (IllegalArgumentException refused) {
            return Map.of();
        }
    }

    private static Result library(String job, Map<String, String> options) {
        Options ofModel = Options.of(List.of(ModelOptions.GROUP, ModelOptions.CHANGES));
        Model.Loader loader = Model.loader();
        Map<String, String> rest = new LinkedHashMap<>();
        options.forEach((name, value) -> {
            // A job may have an option of its own under the name of one of the model's.
            boolean forModel = ofModel.named(name).isPresent()
                    && ofModel.named(name).equals(JobTypes.named(job).options().named(name));
            // A flight evaluates its model at its own epoch.
            if (forModel && !(job.equals("orbits") && name.equals("epoch"))) {
                loader.with(name, value);
            } else {
                rest.put(name, value);
            }
        });
        if (job.equals("orbits")) {
            Flight flight = Flight.of(loader.load());
            for (var option : rest.entrySet()) {
                flight = flight.with(option.getKey(), option.getValue());
            }
            return flight.orbits();
        }
        Field field = Field.of(loader.load());
        for (var option : rest.entrySet()) {
            field = field.with(option.getKey(), option.getValue());
        }
        return job.equals("grid") ? field.grid() : field.points();
    }

    /** The text of a double tells its bits. */
    private static Map<String, Object> contents(Result result, List<String> tables) {
        Map<String, Object> contents = new LinkedHashMap<>(Map.of("notes", result.notes()));
        for (String name : tables) {
            Table table = result.table(name);
            table.columns()
                    .forEach(column -> contents.put(
                            name + "/" + column + " in " + table.unit(column), List.of(table.strings(column))));
        }
        return contents;
    }
}
