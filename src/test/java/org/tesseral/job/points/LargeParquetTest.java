package org.tesseral.job.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.input.Samples.refusal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Run;
import org.tesseral.input.points.PointBlock;
import org.tesseral.input.points.PointTable;
import org.tesseral.input.tables.ReadPoint;
import org.tesseral.job.Scratch;

/** Two files of several row groups, none of which ends with a block. The height of each row is its number. */
class LargeParquetTest {
    private static final long FIRST_FILE = 500_001;
    private static final long ROWS = PointTable.MANY_ROWS + 77;
    private static final long BAD_ROW = 900_000;
    private static final PointTable.Check ANY = (lat, lon, height) -> {};
    private static final Scratch NO_ROOM = () -> {
        throw new IOException("nothing may be copied");
    };

    @TempDir
    static Path directory;

    static PointTable table;

    @BeforeAll
    static void write() throws IOException {
        write("a", 0, FIRST_FILE);
        write("b", FIRST_FILE, ROWS);
        table = ReadPoint.table(directory.toString(), Optional.empty(), 0, List.of());
    }

    private static void write(String name, long from, long to) {
        Duck.rows("COPY (SELECT (CASE WHEN i = " + BAD_ROW + " THEN 91 ELSE i % 90 END)::DOUBLE lat, 5 lon, i height,"
                + " CASE WHEN i % 3 = 0 THEN 'n' || i % 7 END tag FROM range(" + from + ", " + to + ") t(i)) TO '"
                + directory.resolve(name + ".parquet") + "' (ROW_GROUP_SIZE 100000)");
    }

    @Test
    void unitsReadTheirOwnBlocksInTheTablesOrder() throws IOException {
        assertThat(table.count()).isEqualTo(ROWS);
        BlockSource source = BlockSource.of(table, NO_ROOM.onThisMachine(true));
        int last = (int) (ROWS / PointBlock.ROWS);
        for (int first : new int[] {0, 49, (int) (FIRST_FILE / PointBlock.ROWS), last - 1}) {
            try (BlockSource.Reader reader = source.from(first, ANY)) {
                for (int block : new int[] {first + 1, first}) {
                    double[] heights = reader.blocks().apply(block).heights();
                    assertThat(heights).hasSize(block == last ? 77 : PointBlock.ROWS);
                    for (int i = 0; i < heights.length; i++) {
                        assertThat(heights[i]).isEqualTo((double) block * PointBlock.ROWS + i);
                    }
                }
            }
        }
    }

    @Test
    void theSourceKeepsTheOrderAndTheCarriedValues(@TempDir Path scratch) {
        Dataset<Row> rows = Run.sparkSession()
                .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toString())
                .getOrCreate()
                .read()
                .format("tesseral")
                .options(Map.of("job", "points", "degree", "2", "quantities", "t_r", "partitions", "3", "threads", "2"))
                .option("input", directory.toString())
                .option("columns", "lat=lon,lon=lat")
                .load();
        List<Row> some = rows.where("height % 1001 = 0").select("height", "tag").collectAsList();
        assertThat(some).hasSize((int) (ROWS / 1001 + 1));
        for (int i = 0; i < some.size(); i++) {
            assertThat(some.get(i)).isEqualTo(RowFactory.create(1001.0 * i, i % 3 == 0 ? "n0" : null));
        }
    }

    @Test
    void aBadRowIsNamedByWhoeverReadsIt() throws IOException {
        String message = "b.parquet, row " + (BAD_ROW - FIRST_FILE + 1) + ": lat 91.0 is outside";
        int block = (int) (BAD_ROW / PointBlock.ROWS);
        try (BlockSource.Reader reader =
                BlockSource.of(table, NO_ROOM.onThisMachine(true)).from(block, ANY)) {
            assertThat(refusal(() -> reader.blocks().apply(block))).contains(message);
        }
        // A cluster's executors cannot see the driver's disk, so the driver reads for them.
        assertThat(refusal(() -> BlockSource.of(table, Scratch.MEMORY))).contains(message);
    }
}
