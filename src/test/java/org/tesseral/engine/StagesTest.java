package org.tesseral.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.Scratch;
import org.tesseral.job.Stage;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.result.Metadata;
import org.tesseral.spark.Cluster;
import org.tesseral.store.StoredResult;
import org.tesseral.store.commit.Destination;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;

/** A job gains a second stage by one new piece, {@link AddUp}, and one line in {@link Reciprocals#laterStages}. */
class StagesTest {
    private static final int TERMS = 6000;
    private static final int KEYS = 7;
    private static final Set<Integer> COMPUTED = ConcurrentHashMap.newKeySet();

    @TempDir
    Path dir;

    /** Adds the terms of each key. Rounding makes each sum depend on their order. */
    private record AddUp() implements Stage<CountingJob.Fault, Double> {
        @Override
        public int keys() {
            return KEYS;
        }

        @Override
        public List<String> tables() {
            return List.of(TableSchema.MAIN);
        }

        @Override
        public double cost() {
            return 1;
        }

        @Override
        public void run(CountingJob.Fault fault, int key, List<Double> terms, UnitContext context) throws IOException {
            fault.strike(-key - 1);
            TableSink part = context.openPart(TableSchema.MAIN, key);
            part.column(0).addDouble(terms.stream().reduce(0.0, Double::sum));
            part.endRows();
        }
    }

    /** Sends 1/n to the key n mod 7. Each unit takes every so-manyth n, downwards, so that none arrives in order. */
    private record Terms(int piece, int pieces) implements WorkUnit<CountingJob.Fault> {
        @Override
        public double cost() {
            return 1;
        }

        @Override
        public void run(CountingJob.Fault fault, UnitContext context) throws IOException {
            fault.strike(piece);
            for (int n = TERMS - piece; n > 0; n -= pieces) {
                context.send(n % KEYS, n, 1.0 / n);
                context.tallies().count("terms", 1);
            }
        }
    }

    private record Reciprocals(CountingJob.Fault fault) implements Job<CountingJob.Fault> {
        @Override
        public List<Stage<CountingJob.Fault, ?>> laterStages() {
            return List.of(new AddUp());
        }

        @Override
        public Metadata metadata() {
            return Metadata.of(
                    "reciprocals",
                    GravityModel.of("none", 1, 1, Coefficients.zeros(0)),
                    new CountingJob.Details(TERMS),
                    List.of(new TableSchema(TableSchema.MAIN, List.of(Column.of("sum", ColumnType.DOUBLE, "")))));
        }

        @Override
        public Estimate estimate(int threads) {
            return new Estimate(KEYS, 8L * KEYS, 0, 0, true);
        }

        @Override
        public List<Terms> units(int pieces) {
            return IntStream.range(0, pieces)
                    .mapToObj(i -> new Terms(i, pieces))
                    .toList();
        }

        @Override
        public CountingJob.Fault share(Scratch scratch) {
            return fault;
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 1", "11, 2"})
    void inMemoryTheSumsAreThoseOfOneLoop(String partitions, String threads) throws IOException {
        Options options = options(partitions).with("threads", threads);
        assertSums(LocalRun.of(JobTypes.GRID, options, () -> new Reciprocals(unit -> {})));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"1", "4", "9"})
    void soTheyAreOnSpark(String partitions) throws IOException {
        assertSums(JobOutput.of(run(spark(), partitions, unit -> {})));
    }

    @Test
    void andAfterAResume() throws IOException {
        resumeTwice(new OwnThreads(1));
    }

    @Tag("slow")
    @Test
    void andAfterAResumeOnSpark() throws IOException {
        resumeTwice(spark());
    }

    private void resumeTwice(Platform platform) throws IOException {
        assertThatThrownBy(() -> run(new OwnThreads(1), "5", failingAt(-KEYS))).hasMessageContaining("--resume");
        try (Stream<Path> staged = Files.walk(dir)) {
            Path checkpoint =
                    staged.filter(file -> file.endsWith("2.sent")).findFirst().orElseThrow();
            Files.write(checkpoint, new byte[(int) Files.size(checkpoint)]);
        }
        assertThatThrownBy(() -> run(platform, "3", failingAt(2))).hasMessageContaining("--resume");

        COMPUTED.clear();
        StoredResult result = run(platform, "2", unit -> COMPUTED.add(unit));
        assertSums(JobOutput.of(result));
        // Only the unit with the damaged checkpoint, and the last key, are computed again.
        assertThat(COMPUTED).containsExactlyInAnyOrder(2, -KEYS);
        assertThat(result.totals().counts()).containsEntry("terms", (long) TERMS);
    }

    private static CountingJob.Fault failingAt(int place) {
        return unit -> {
            if (unit == place) {
                throw new IOException("No space left on device");
            }
        };
    }

    private static Platform spark() {
        return Cluster.of(Map.of(), OptionalInt.empty());
    }

    private static Options options(String partitions) {
        return JobTypes.GRID.options().with("partitions", partitions);
    }

    private StoredResult run(Platform platform, String partitions, CountingJob.Fault fault) throws IOException {
        return JobRunner.run(
                new Reciprocals(fault),
                new RunSettings(platform, options(partitions)),
                Destination.at(dir.resolve("out").toString(), false, true),
                share -> {});
    }

    private static void assertSums(JobOutput output) throws IOException {
        double[] expected = new double[KEYS];
        for (int n = 1; n <= TERMS; n++) {
            expected[n % KEYS] += 1.0 / n;
        }
        assertThat(output.rows().read(TableSchema.MAIN, "sum").stream()
                        .flatMapToDouble(batch -> Arrays.stream(batch.doubles("sum"), 0, batch.rows()))
                        .toArray())
                .isEqualTo(expected);
    }
}
