package org.tesseral.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Run;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.spark.Cluster;

class RunSettingsTest {
    private record Timed(double cost) implements WorkUnit<Object> {
        @Override
        public void run(Object shared, UnitContext context) {
            throw new UnsupportedOperationException("only its cost is asked for");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a short job takes one task a core,  local[4],   , 32, 0.1,  4",
        "a long job takes one task a unit,   local[4],   , 32, 1,    32",
        "very short units are joined,        local[4],   , 1024, 0.01, 48",
        "a lone core takes everything,       local[1],   , 32, 1,    1",
        "a cluster may yet give more cores,  yarn,       , 32, 1,    32",
        "the user decides,                   local[4], 3,  32, 1,    3",
        "but a task needs a unit,            local[4], 99, 32, 1,    32"
    })
    void tasksFollowTheLengthOfTheJob(
            String name, String master, Integer partitions, int units, double seconds, int expected) {
        Cluster cluster = Cluster.of(Map.of("spark.master", master), OptionalInt.empty());
        RunSettings options = new RunSettings(
                cluster,
                JobTypes.GRID.options().withAll(partitions == null ? Map.of() : Map.of("partitions", "" + partitions)));

        int tasks = options.tasks(
                new CountingJob(0, unit -> {}), Collections.nCopies(units, new Timed(seconds)), cluster.slots());

        assertThat(tasks).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1arcmin, , 150, 400", "1arcmin, 4, 16, 64", "10, , 1, 8"})
    void underDynamicAllocationTheWorkDecidesUnlessThereIsALimit(String step, Integer limit, int least, int most) {
        String dryRun = Run.ok(
                "grid",
                "--step",
                step,
                "--dry-run",
                "--master",
                "yarn",
                "--conf",
                "spark.dynamicAllocation.enabled=true",
                "--conf",
                "spark.executor.cores=4",
                "--conf",
                "spark.executor.memory=8g",
                "--conf",
                "spark.dynamicAllocation.maxExecutors=" + (limit == null ? Integer.MAX_VALUE : limit));
        assertThat(Integer.parseInt(dryRun.replaceFirst("(?s).*Tasks: +(\\d+).*", "$1")))
                .isBetween(least, most);
    }
}
