package org.tesseral.job.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class CostProfileTest {
    @Property(tries = 200, seed = "2")
    void batchesCoverEveryOrbitOnce(
            @ForAll @LongRange(min = 1, max = 10_000_000) long count,
            @ForAll @IntRange(min = 1, max = 300) int pieces) {
        List<CostProfile.Batch> batches =
                CostProfile.sampled(count, i -> 1e-5 * (1 + i % 7 * (i % 100))).cut(pieces);
        long next = 0;
        for (CostProfile.Batch batch : batches) {
            assertThat(batch.first()).isEqualTo(next).isLessThan(batch.end());
            assertThat(batch.cost()).isPositive();
            next = batch.end();
        }
        assertThat(next).isEqualTo(count);
    }

    @Test
    void batchesCostTheSameWhenTheOrbitsDoNot() {
        CostProfile.Recorder<Long> recorder = new CostProfile.Recorder<>(CostProfileTest::cost);
        LongStream.range(0, 50_000).forEach(recorder::add);
        assertThat(recorder.sample()).isSorted().hasSizeBetween(512, 1024);
        assertThat(recorder.sample().get(recorder.sample().size() / 2)).isBetween(24_000L, 26_000L);
        for (CostProfile profile : List.of(CostProfile.sampled(50_000, CostProfileTest::cost), recorder.repeated(1))) {
            double total = LongStream.range(0, 50_000)
                    .mapToDouble(CostProfileTest::cost)
                    .sum();
            assertThat(profile.cut(8))
                    .hasSize(8)
                    .allSatisfy(batch -> assertThat(LongStream.range(batch.first(), batch.end())
                                    .mapToDouble(CostProfileTest::cost)
                                    .sum())
                            .isCloseTo(total / 8, withinPercentage(3)));
        }
    }

    @Test
    void aFineCutKeepsBatchesLongAndFullAndDealsEvenly() {
        CostProfile tenSeconds = CostProfile.sampled(10_000, i -> 1.001e-3);

        assertThat(tenSeconds.cutFinely(8)).hasSize(32);
        assertThat(CostProfile.sampled(32, i -> 2).cutFinely(8))
                .as("long flights on two cores")
                .hasSize(2);
        assertThat(tenSeconds.cutFinely(24)).as("none under 0.2 s").hasSize(48);
        assertThat(CostProfile.sampled(10_000, i -> 1e-5).cutFinely(8)).hasSize(8);
        assertThat(CostProfile.sampled(512, i -> 0.1).cutFinely(8))
                .as("none under 32 orbits")
                .hasSize(16);
    }

    private static double cost(long orbit) {
        return 1e-4 + 2e-3 * Math.exp(-orbit / 10_000.0);
    }
}
