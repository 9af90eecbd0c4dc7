package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Run;

class MainTest {
    @Test
    void helpAndVersionNeedNoOtherOption() {
        assertThat(Run.ok("--help")).contains("grid", "info");
        assertThat(Run.ok("grid", "--help")).contains("--step", "--resume", "Examples:");
        assertThat(Run.ok("--version").strip()).matches("Tesseral \\d+\\.\\d+\\.\\d+.*");
        assertThat(Run.refused()).contains("Usage:");
    }

    @Test
    void sparkOptionsMayStandOnEitherSideOfTheCommand() {
        String line = "--master local[6] --conf spark.task.cpus=3 grid --dry-run --step 0.1 --conf spark.app.name=x";

        // Six cores hold two tasks of three, and so short a job needs no more.
        assertThat(Run.ok((Object[]) line.split(" "))).contains("2, each on 3 threads");
    }

    @Test
    void aDriverOnTheClusterNeedsAnOutputThatOutlivesIt() {
        assertThat(Run.refused("grid", "--output", "out/grid", "--conf", "spark.submit.deployMode=cluster"))
                .contains("hdfs://");
    }

    @Test
    void infoTellsModelsFromResults(@TempDir Path empty) {
        assertThat(Run.ok("info", "synthetic:12")).containsPattern("Degree +12");
        assertThat(Run.refused("info", empty)).contains("is not a Tesseral result");
        assertThat(Run.refused("info", empty.resolve("absent"))).contains("absent");
    }
}
