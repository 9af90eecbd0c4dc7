package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Duck;
import org.tesseral.Run;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.engine.RunSettings;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.options.Options;
import org.tesseral.result.Totals;
import org.tesseral.spark.Cluster;
import org.tesseral.store.StoredResult;

/** Small jobs run in the command's own process, and write what Spark would. */
class WithoutSparkTest {
    @TempDir
    Path dir;

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"grid --step 3", "grid --step 3 --threads 2", "orbits --a 7000km:7100km:5km --duration 1h"})
    void theFilesHoldTheSameRows(String job) throws IOException {
        StoredResult alone = run(job, "alone");
        StoredResult onSpark = run(job + " --master local[*]", "spark");
        assertThat(alone.totals().parts().stream().map(Totals.Part::file))
                .isEqualTo(
                        onSpark.totals().parts().stream().map(Totals.Part::file).toList());
        assertThat(alone.metadata().notes()).isEqualTo(onSpark.metadata().notes());
        alone.metadata()
                .tables()
                .forEach(table -> assertThat(Duck.all(dir.resolve("alone").resolve(table.name())))
                        .isEqualTo(Duck.all(dir.resolve("spark").resolve(table.name()))));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"--conf=spark.driver.memory=1g, false", "--conf=spark.app.name=mine, true"})
    void sparkStartsOnlyWhenItIsAskedFor(String setting, boolean starts) throws Exception {
        Path log = dir.resolve("log");
        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@conf/java.options",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "grid",
                        "--step=90",
                        "--verbose",
                        setting,
                        "--output=" + dir.resolve("out"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(command.waitFor()).as(Files.readString(log)).isZero();
        assertThat(Files.readString(log).contains("Running Spark version")).isEqualTo(starts);
    }

    @ParameterizedTest
    @CsvSource({"1d, true", "36500d, false"})
    @Tag("slow")
    void aLongJobGoesToSpark(String duration, boolean small) throws IOException {
        JobType type = JobTypes.ORBITS;
        Options options =
                type.options().withAll(Map.of("a", "7000km:7100km:1km", "sample", "none", "duration", duration));
        RunSettings settings =
                new RunSettings(Cluster.of(Map.of("spark.master", "local[2]"), OptionalInt.empty()), options);
        assertThat(settings.isSmall(type.prepare(options, ModelProvider.FILES))).isEqualTo(small);
    }

    private StoredResult run(String job, String name) throws IOException {
        List<Object> words = new ArrayList<>(List.of(job.split(" ")));
        words.addAll(List.of("--output", dir.resolve(name)));
        Run.ok(words.toArray());
        return StoredResult.open(dir.resolve(name).toString());
    }
}
