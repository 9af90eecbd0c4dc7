package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Run;

/** What a scheduler may do: run the same command again, whatever became of the last run. */
class ResumeTest {
    @TempDir
    Path parent;

    @Test
    void aFinishedJobIsKeptUntouchedUnlessItDiffers() throws IOException {
        Path input = Files.writeString(parent.resolve("in.csv"), "lat,lon\n1,2\n");
        Path out = parent.resolve("out");
        List<Object> job = List.of("points", "--input", input, "--height", "1km", "--resume", "--output", out);
        Run.ok(job.toArray());
        Object written = Files.getAttribute(out.resolve("_tesseral.json"), "lastModifiedTime");

        assertThat(Run.ok(with(job, "--height", 1000, "--partitions", 3))).contains("Kept:", "finished already");
        assertThat(Run.ok(with(job, "--overwrite"))).contains("finished already");
        assertThat(Run.refused(with(job, "--height", 5))).contains("--height was 1km and is now 5", "--overwrite");
        assertThat(Run.refused(with(job, "--compression", "zstd"))).contains("--compression was none");
        Files.writeString(input, "lat,lon\n1,3\n");
        assertThat(Run.refused(job.toArray())).contains("inputs have changed");
        assertThat(Files.getAttribute(out.resolve("_tesseral.json"), "lastModifiedTime"))
                .isEqualTo(written);

        assertThat(Run.ok(with(job, "--overwrite"))).contains("Wrote:");
        assertThat(Duck.number("SELECT lon FROM " + Duck.table(out))).isEqualTo(3);
    }

    @Test
    void aResultOfFormat1IsFinishedThoughItLacksTheNewerOptions() throws IOException {
        Path out = Files.createDirectory(parent.resolve("out"));
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/stored/format-1/grid"))) {
            for (Path file : files.toList()) {
                Files.copy(file, out.resolve(file.getFileName()));
            }
        }
        assertThat(Run.ok(
                        "grid",
                        "--step",
                        90,
                        "--quantities",
                        "geoid,t_rr",
                        "--precision",
                        "float",
                        "--resume",
                        "--output",
                        out))
                .contains("finished already");
        assertThat(Run.ok("info", out, "--check")).contains("format 1 has no checksums");
    }

    private static Object[] with(List<Object> job, Object... more) {
        return Stream.concat(job.stream(), Stream.of(more)).toArray();
    }
}
