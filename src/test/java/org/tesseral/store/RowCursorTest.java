package org.tesseral.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Run;

class RowCursorTest {
    @Test
    void findsWholeOrbitsAcrossRowGroupsAndParts(@TempDir Path dir) throws IOException {
        Path dense = dir.resolve("dense");
        Run.ok(
                "orbits",
                "--a",
                "7000km",
                "--i",
                "1:16:1",
                "--degree",
                0,
                "--duration",
                400,
                "--sample",
                0.01,
                "--partitions",
                2,
                "--output",
                dense);
        assertThat(Duck.number(
                        "SELECT max(row_group_id) FROM parquet_metadata(" + Duck.table(dense.resolve("states")) + ")"))
                .isGreaterThan(1);
        try (RowCursor states =
                new RowCursor(StoredResult.open(dense.toString()), "states", List.of("orbit_id", "elapsed"))) {
            for (long id : new long[] {2, 7, 8, 15}) {
                assertThat(states.seekOrbit(id)).isTrue();
                assertThat(states.number("elapsed")).isZero();
                int samples = 1;
                while (states.nextOfOrbit()) {
                    samples++;
                }
                assertThat(samples).isEqualTo(40_001);
            }
            assertThat(states.seekOrbit(16)).isFalse();
        }
    }
}
