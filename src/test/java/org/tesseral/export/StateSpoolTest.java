package org.tesseral.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class StateSpoolTest {
    @Test
    void givesBackOrbitsOfAnyLengthInEitherDirection() throws IOException {
        try (StateSpool spool = new StateSpool(2)) {
            for (int rows : new int[] {10_000, 1, 4096, 4097, 3}) {
                spool.clear();
                for (int row = 0; row < rows; row++) {
                    spool.add(new double[] {rows, row});
                }
                assertThat(spool.rows()).isEqualTo(rows);
                for (int step = 1 - rows; step < rows; step++) {
                    assertThat(spool.get(Math.abs(step))).containsExactly(rows, Math.abs(step));
                }
            }
        }
    }
}
