package org.tesseral.store.commit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Duck;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Result;
import org.tesseral.Table;
import org.tesseral.io.Location;
import org.tesseral.result.Metadata;
import org.tesseral.result.Totals;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.Compression;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Names;

/** Dictionary pages, run lengths and codecs, as DuckDB and Parquet's own reader see them. */
class PageEncodingsTest {
    private static final List<Column> COLUMNS = List.of(
            Column.copied("d", ColumnType.DOUBLE),
            Column.copied("f", ColumnType.FLOAT),
            Column.of("l", ColumnType.LONG, ""),
            Column.optional("s", ColumnType.STRING, ""));

    /** Runs and cycles of every length about the groups of eight, with every width up to 12 bits. */
    @Property(tries = 30, seed = "14")
    void repeatingValuesKeepTheirBits(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 12) int bits, @ForAll Compression compression)
            throws IOException {
        Random random = new Random(seed);
        List<Integer> keys = new ArrayList<>();
        for (int rows = (3 << bits) + random.nextInt(600); keys.size() < rows; ) {
            int first = random.nextInt(1 << bits);
            int step = random.nextInt(2);
            IntStream.range(0, 1 + random.nextInt(random.nextBoolean() ? 20 : 140))
                    .forEach(i -> keys.add((first + i * step) % (1 << bits)));
        }
        List<List<Object>> expected = keys.stream().map(PageEncodingsTest::row).toList();
        Metadata metadata = StagedResults.metadata(COLUMNS.toArray(Column[]::new))
                .withOptions(Map.of("compression", Names.of(compression)));
        Path parent = Files.createTempDirectory("encodings");
        try {
            StoredResult result = StagedResults.write(parent.resolve("out"), metadata, part -> {
                expected.forEach(row ->
                        IntStream.range(0, row.size()).forEach(i -> StagedResults.add(part.column(i), row.get(i))));
            });
            assertThat(Duck.all(parent.resolve("out"))).isEqualTo(expected);
            assertThat(StagedResults.rows(result)).isEqualTo(expected);
        } finally {
            Location.absolute(parent.toString()).delete();
        }
    }

    /** Rows of any length on an axis, whole or in slices, and with other values or another axis among them. */
    @Property(tries = 40, seed = "18")
    void valuesOnAnAxisKeepTheirBits(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 1100) int ticks, @ForAll boolean mixed)
            throws IOException {
        Random random = new Random(seed);
        double[] axis = random.doubles(ticks, -180, 180).sorted().toArray();
        double[] other = random.doubles(ticks, -180, 180).toArray();
        List<List<Object>> expected = new ArrayList<>();
        Metadata metadata = StagedResults.metadata(
                Column.of("lat", ColumnType.DOUBLE, ""), Column.of("lon", ColumnType.DOUBLE, ""));
        Path parent = Files.createTempDirectory("encodings");
        try {
            StoredResult result = StagedResults.write(parent.resolve("out"), metadata, part -> {
                for (int rows = 1 + random.nextInt(12); rows > 0; rows--) {
                    double[] own = mixed && random.nextInt(4) == 0 ? other : axis.clone();
                    int from = random.nextBoolean() ? 0 : random.nextInt(ticks);
                    int tick = random.nextInt(Math.min(ticks, 9));
                    part.column(0).addAtTick(own, tick, ticks - from);
                    if (mixed && random.nextInt(4) == 0) {
                        part.column(1).addDoubles(own, from, ticks - from);
                    } else {
                        part.column(1).addAlong(own, from, ticks - from);
                    }
                    IntStream.range(from, ticks).forEach(i -> expected.add(List.of(own[tick], own[i])));
                }
            });
            assertThat(Duck.all(parent.resolve("out"))).isEqualTo(expected);
            assertThat(StagedResults.rows(result)).isEqualTo(expected);
            DoubleSummaryStatistics longitudes =
                    expected.stream().mapToDouble(row -> (double) row.get(1)).summaryStatistics();
            assertThat(Duck.rows("SELECT stats_min_value::DOUBLE, stats_max_value::DOUBLE FROM parquet_metadata("
                            + Duck.table(parent.resolve("out")) + ") WHERE path_in_schema = 'lon'"))
                    .containsExactly(List.of(longitudes.getMin(), longitudes.getMax()));
        } finally {
            Location.absolute(parent.toString()).delete();
        }
    }

    private static List<Object> row(int key) {
        double number = switch (key) {
            case 0 -> 0.0;
            case 1 -> -0.0;
            case 2 -> Double.NaN;
            default -> Math.sqrt(key);
        };
        return Arrays.asList(
                key == 3 ? null : number,
                (float) number,
                (long) key << 40,
                key % 5 == 4 ? null : "é".repeat(key % 3) + key / 2);
    }

    @ParameterizedTest
    @CsvSource({"NONE, UNCOMPRESSED", "SNAPPY, SNAPPY", "ZSTD, ZSTD"})
    void aGridsCoordinatesAreDictionariesAndItsValuesPlain(Compression compression, String codec, @TempDir Path dir) {
        Field field = Field.of(Model.loader().load()).with("step", "2").with("quantities", "geoid");
        Result stored = field.with("compression", Names.of(compression))
                .with("output", dir.resolve("g").toString())
                .grid();

        assertThat(
                        Duck.rows(
                                "SELECT DISTINCT path_in_schema, encodings LIKE '%RLE_DICTIONARY%', compression FROM parquet_metadata("
                                        + Duck.table(dir.resolve("g"))
                                        + ") WHERE stats_min_value::DOUBLE < stats_max_value::DOUBLE AND row_group_num_rows > 2000 ORDER BY 1"))
                .containsExactly(
                        List.of("geoid", false, codec), List.of("lat", true, codec), List.of("lon", true, codec));
        Table inMemory = field.grid().table("");
        for (String column : inMemory.columns()) {
            assertThat(stored.table("").doubles(column)).isEqualTo(inMemory.doubles(column));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.25, -180/180/-90/90", "5arcmin, -180/180/0/20", "1arcmin, -180/180/0/1"})
    void aFloatGridOfOneQuantityTakesAtMostSevenBytesARow(String step, String region, @TempDir Path dir)
            throws IOException {
        Field.of(Model.loader().load())
                .with("step", step)
                .with("region", region)
                .with("quantities", "geoid")
                .with("precision", "float")
                .with("threads", "1")
                .with("output", dir.resolve("g").toString())
                .grid();
        Totals totals = StoredResult.open(dir.resolve("g").toString()).totals();
        assertThat((double) totals.bytes() / totals.rows(TableSchema.MAIN)).isBetween(4.0, 7.0);
    }
}
