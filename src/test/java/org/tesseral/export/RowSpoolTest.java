package org.tesseral.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class RowSpoolTest {
    @Test
    void rowsComeBackInAnyOrderAndCanBeReplaced() throws IOException {
        try (RowSpool spool = new RowSpool(2)) {
            for (int rows : new int[] {10_000, 3}) {
                for (int row = 0; row < rows; row++) {
                    spool.put(row, new double[] {rows, row, -1});
                }
                for (int row = rows - 1; row >= 0; row--) {
                    assertThat(spool.get(row)).containsExactly(rows, row);
                }
            }
        }
    }
}
