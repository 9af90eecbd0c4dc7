package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Run;

@Tag("cluster")
class StandaloneTest {
    private static Standalone cluster;

    @TempDir
    Path directory;

    @BeforeAll
    static void start(@TempDir Path home) throws Exception {
        cluster = Standalone.start(Shell.in(home), "4.3.0");
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
    }

    @Test
    void everyJobEqualsLocalModeToTheBitUnderKryo() throws Exception {
        Jobs.assertAllMatchLocalMode(cluster, Standalone.KRYO, directory);
    }

    @Test
    void failedSlowAndKilledTasksLeaveEveryRowOnce() throws Exception {
        List<String> speculation = Standalone.settings(
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                "spark.speculation=true",
                "spark.speculation.efficiency.enabled=false",
                "spark.speculation.quantile=0.75",
                "spark.speculation.multiplier=1.5");

        cluster.submitDriver(FaultsDriver.class, speculation, List.of(directory))
                .succeeded();

        for (FaultsDriver.Fault fault : FaultsDriver.Fault.values()) {
            assertThat(directory.resolve(fault + ".struck")).exists();
            Jobs.assertSameAsLocal(FaultsDriver.GRID, directory.resolve(fault.name()));
        }
    }

    @Test
    void aKilledDriverLeavesTheOldResultAndResumeFinishesTheNew() throws Exception {
        Path out = directory.resolve("out");
        String job = "grid --model synthetic:360 --step 0.1 --region 0/0.2/-90/90";
        Run.ok("grid", "--step", 30, "--output", out);
        List<List<Object>> old = Duck.all(out);

        try (Shell.Started driver =
                cluster.submit(List.of(), Jobs.words(job + " --partitions 40 --overwrite --output " + out))) {
            driver.await(() -> finishedUnits() > 0);
            assertThat(Run.refused(Jobs.words(job + " --resume --output " + out).toArray()))
                    .contains("another job is writing");
            assertThat(Run.refused("grid", "--output", out)).contains("another job is writing");
        }
        assertThat(Duck.all(out)).isEqualTo(old);
        assertThat(Run.refused(
                        Jobs.words(job + " --height 1 --resume --output " + out).toArray()))
                .contains("--height was 0 and is now 1");

        // This time through the launcher, which must ship the jar itself.
        Run resumed = cluster.shell()
                .run(
                        Shell.CHECKOUT.resolve("bin/tesseral"),
                        List.of("--master", cluster.url()),
                        Jobs.words(job + " --resume --output " + out));

        assertThat(resumed.succeeded()).contains("5,403 rows");
        assertThat(resumed.err()).contains("Resuming at");
        assertThat(directory.toFile().list()).containsExactly("out");
        Jobs.assertSameAsLocal(job, out);
    }

    private long finishedUnits() {
        File[] drafts = directory.resolve(".out.unfinished").toFile().listFiles();
        return Stream.ofNullable(drafts)
                .flatMap(Stream::of)
                .filter(draft -> Files.exists(draft.toPath().resolve("done")))
                .mapToLong(draft -> new File(draft, "done").list().length)
                .sum();
    }
}
