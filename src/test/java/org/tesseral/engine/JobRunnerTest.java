package org.tesseral.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.spark.Cluster;
import org.tesseral.store.StoredResult;
import org.tesseral.store.commit.Destination;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;

class JobRunnerTest {
    private static final Set<Integer> COMPUTED = ConcurrentHashMap.newKeySet();
    private static final CountingJob.Fault NONE = COMPUTED::add;

    @TempDir
    Path parent;

    private Path out;
    private final List<Double> progress = new ArrayList<>();

    @BeforeEach
    void chooseOutput() {
        out = parent.resolve("out");
    }

    @Test
    void writesEveryRowOnceAndInOrder() throws IOException {
        StoredResult result = run(new CountingJob(1000, NONE), 7, false, false);

        assertCounts(1000);
        assertThat(result.totals().counts()).containsEntry("numbers", 1000L);
        assertThat(result.totals().parts()).hasSize(7);
        assertThat(StoredResult.open(out.toString())).isEqualTo(result);
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void aFailedOverwriteKeepsTheOldResultAndResumesWithoutItsDamagedParts() throws IOException {
        run(new CountingJob(10, NONE), 2, false, false);
        assertThatThrownBy(() -> run(new CountingJob(800, JobRunnerTest::fullDiskInLastUnit), 8, true, false))
                .isInstanceOf(JobFailedException.class)
                .hasMessageContainingAll("No space left on device", "--resume");
        assertCounts(10);
        assertThatThrownBy(() -> run(new CountingJob(800, NONE), 8, false, false))
                .hasMessageContainingAll("stopped before it finished", "--resume");
        assertThatThrownBy(() -> run(new CountingJob(801, NONE), 8, false, true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot resume");

        Path zeroed;
        try (Stream<Path> staged = Files.walk(parent.resolve(".out.unfinished"))) {
            zeroed = staged.filter(file -> file.endsWith("part-000000000000.parquet"))
                    .findFirst()
                    .orElseThrow();
        }
        Files.write(zeroed, new byte[(int) Files.size(zeroed)]);
        COMPUTED.clear();
        progress.clear();
        StoredResult result = run(new CountingJob(800, NONE), 3, false, true);

        assertCounts(800);
        assertThat(COMPUTED).contains(0, 7).hasSizeLessThan(8);
        assertThat(progress.get(0)).isPositive();
        assertThat(result.totals().counts()).containsEntry("numbers", 800L);
    }

    @Test
    void badInputOnAnExecutorIsStillBadInputAndLeavesNothing() {
        CountingJob job = new CountingJob(10, unit -> {
            throw Refusal.BAD_VALUE.of("line 3 is wrong");
        });
        assertThatThrownBy(() -> run(job, 1, false, false))
                .isInstanceOf(BadInputException.class)
                .hasMessage("line 3 is wrong");
        assertThat(parent).isEmptyDirectory();
    }

    @Test
    void aJobWithNoRowsStillHasItsColumns() throws IOException {
        run(new CountingJob(0, NONE), 0, false, false);

        assertThat(Duck.number("SELECT count(n) FROM " + Duck.table(out))).isZero();
        assertThat(Files.readString(out.resolve("_tesseral.json"))).contains("\"format_version\": 2");
    }

    @Test
    void refusesAJobThatTheHeapCannotHold() {
        Cluster small = Cluster.of(
                Map.of("spark.master", "yarn", "spark.executor.memory", "512m", "spark.executor.cores", "16"),
                OptionalInt.empty());
        RunSettings options = new RunSettings(small, JobTypes.GRID.options());

        assertThatThrownBy(() -> Sizing.of(new CountingJob(1000, NONE), options).checkHeap(small))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("has 537 MB", "spark.executor.memory=2g");
    }

    private static void fullDiskInLastUnit(int unit) throws IOException {
        if (unit == 7) {
            // Lets the other units finish first, whichever order they run in.
            LockSupport.parkNanos(300_000_000);
            throw new IOException("No space left on device");
        }
    }

    private StoredResult run(CountingJob job, int partitions, boolean overwrite, boolean resume) throws IOException {
        Cluster cluster = Cluster.of(Map.of(), OptionalInt.empty());
        RunSettings options = new RunSettings(
                cluster,
                JobTypes.GRID
                        .options()
                        .with("partitions", "" + Math.max(1, partitions))
                        .with("threads", "2"));
        return JobRunner.run(job, options, Destination.at(out.toString(), overwrite, resume), progress::add);
    }

    private void assertCounts(int rows) {
        assertThat(Duck.all(out).stream().map(row -> row.get(0)))
                .containsExactlyElementsOf(LongStream.range(0, rows).boxed().toList());
    }
}
