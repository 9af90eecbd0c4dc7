package org.tesseral.input.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.io.Location;
import org.tesseral.store.parquet.ParquetFile;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;

class ParquetReadingTest {
    @TempDir
    Path directory;

    @Test
    void aRowOfNullsIsSkipped() {
        String file =
                saved("SELECT * FROM (VALUES (1, 2, 'a'), (NULL, NULL, NULL), (3, 4, 'b')) t(lat, lon, name)", "");
        assertThat(ReadPoint.allOf(ReadPoint.table(file, Optional.empty(), 0, List.of())))
                .containsExactly(new ReadPoint(1, 2, 0, List.of("a")), new ReadPoint(3, 4, 0, List.of("b")));
    }

    @Test
    void anEncodingThatWeNeverWriteIsDamageInOurOwnFilesOnly() throws IOException {
        String file = saved("SELECT i * i AS n FROM range(300) t(i)", ", PARQUET_VERSION V2");
        assertThat(squares(file, false)).hasSize(300).startsWith(0, 1, 4).endsWith(299 * 299);
        assertThatThrownBy(() -> squares(file, true)).hasMessageContaining("a page's header is damaged");
    }

    private static long[] squares(String path, boolean ours) throws IOException {
        try (ParquetFile file = new ParquetFile(Location.of(path), ours)) {
            file.select(List.of(Column.copied("n", ColumnType.LONG)), file.schema());
            return file.next(1000).orElseThrow().longs("n");
        }
    }

    private String saved(String query, String options) {
        Path file = directory.resolve("table.parquet");
        Duck.rows("COPY (" + query + ") TO '" + file + "' (FORMAT parquet" + options + ")");
        return file.toString();
    }
}
