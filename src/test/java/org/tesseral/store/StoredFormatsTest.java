package org.tesseral.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Duck;
import org.tesseral.Result;
import org.tesseral.Run;

/** Results as each format version stored them must always open, whole. Add to these files; never make them again. */
class StoredFormatsTest {
    private static final Path STORED = Path.of("src/test/resources/stored");

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({
        "format-1/grid, '', 12",
        "format-1/points, '', 2",
        "format-1/orbits, states, 8",
        "format-1/orbits, summary, 3",
        "format-2/grid, '', 84",
        "format-2/points, '', 8",
        "format-2/orbits, states, 24",
        "format-2/orbits, summary, 6",
        "format-2/series, '', 96",
        "format-2/means, '', 6",
        "format-2/terrain, '', 9",
        "format-2/points-series, '', 6",
        "format-2/spectrum, '', 9",
        "format-2/passes, passes, 4",
        "format-2/draws, states, 15",
        "format-2/draws, summary, 3"
    })
    @Tag("slow")
    void anEarlierResultIsDescribedDrawnAndExportedWhole(String name, String table, int rows) throws IOException {
        Path result = STORED.resolve(name);
        assertThat(Run.ok("info", result)).containsPattern("EGM96|month");
        StoredResult.open(result.toString()).check();
        Result opened = Result.open(result.toString());
        assertThat((table.isEmpty() ? opened.table() : opened.table(table)).rows())
                .isEqualTo(rows);
        Run.ok("plot", result, "--width", 400, "--output", directory.resolve("plots"));
        assertThat(directory.resolve("plots")).isNotEmptyDirectory();

        Path csv = directory.resolve("all.csv");
        if (table.isEmpty()) {
            Run.ok("export", result, "--output", csv);
        } else {
            Run.ok("export", result, "--table", table, "--output", csv);
        }
        String stored = "SELECT * FROM " + Duck.table(result.resolve(table));
        String exported = "SELECT * FROM read_csv('" + csv + "', allow_quoted_nulls = false)";
        // Inserting gives the exported text the stored types.
        assertThat(Duck.rows(
                        "CREATE TABLE t AS " + stored + " LIMIT 0; INSERT INTO t " + exported + "; SELECT * FROM t"))
                .hasSize(rows)
                .isEqualTo(Duck.rows(stored));
    }
}
