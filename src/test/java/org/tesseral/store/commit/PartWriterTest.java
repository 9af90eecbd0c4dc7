package org.tesseral.store.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Duck;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.store.TableReader;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ParquetSchema;
import org.tesseral.table.TableSchema;
import org.tesseral.text.BadInputException;

class PartWriterTest {
    private static final Metadata ONE_DOUBLE = StagedResults.metadata(Column.of("x", ColumnType.DOUBLE, "m"));

    @TempDir
    Path parent;

    private Path out;

    @BeforeEach
    void chooseOutput() {
        out = parent.resolve("out");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 9, 2000})
    void everyTypeReadsBackWithItsNulls(int rows) throws IOException {
        Metadata metadata = StagedResults.metadata(
                Column.optional("d", ColumnType.DOUBLE, ""),
                Column.optional("f", ColumnType.FLOAT, ""),
                Column.optional("l", ColumnType.LONG, ""),
                Column.optional("s", ColumnType.STRING, ""),
                Column.optional("b", ColumnType.BOOLEAN, ""));
        Random random = new Random(rows);
        List<List<Object>> expected = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            Object[] values = {
                random.nextGaussian(), random.nextFloat(), random.nextLong(), "Ørsted " + row, random.nextBoolean()
            };
            values[random.nextInt(values.length)] = null;
            expected.add(Arrays.asList(values));
        }
        StoredResult result = StagedResults.write(out, metadata, part -> {
            for (List<Object> row : expected) {
                IntStream.range(0, row.size()).forEach(i -> StagedResults.add(part.column(i), row.get(i)));
                part.endRows();
            }
        });

        assertThat(Duck.all(out)).isEqualTo(expected);
        assertThat(StagedResults.rows(result)).isEqualTo(expected);
    }

    @Test
    void timestampsAreUtcMicroseconds() throws IOException {
        StagedResults.write(out, StagedResults.metadata(Column.of("t", ColumnType.TIMESTAMP, "")), part -> {
            part.column(0).addInstant(Instant.parse("1969-12-31T23:59:59.9999986Z"));
            part.column(0).addInstant(Instant.parse("2000-01-01T00:00:00Z"));
        });

        assertThat(Duck.rows("SELECT epoch_us(t), typeof(t) FROM " + Duck.table(out)))
                .containsExactly(
                        List.of(-1L, "TIMESTAMP WITH TIME ZONE"),
                        List.of(946_684_800_000_000L, "TIMESTAMP WITH TIME ZONE"));
    }

    @Test
    void copiedColumnsKeepTheirParquetTypes() throws IOException {
        MessageType input = MessageTypeParser.parseMessageType("message m { required int32 day (DATE);"
                + " optional fixed_len_byte_array(2) price (DECIMAL(4,2)); optional double x; }");
        Column[] columns = input.getFields().stream()
                .map(field -> ParquetSchema.copy(field.asPrimitiveType()))
                .toArray(Column[]::new);
        StagedResults.write(out, StagedResults.metadata(columns), part -> {
            part.column(0).addInt(365);
            part.column(1).addBytes(new byte[] {1, 0});
            part.column(2).addDouble(Double.NaN);
        });

        assertThat(Duck.rows("SELECT day::VARCHAR, price, x FROM " + Duck.table(out) + " WHERE isnan(x)"))
                .containsExactly(List.of("1971-01-01", new BigDecimal("2.56"), Double.NaN));
        try (TableReader reader = StoredResult.open(out.toString()).read(TableSchema.MAIN, List.of("price", "day"))) {
            ColumnBatch batch = reader.next().orElseThrow();
            assertThat(batch.strings("day")).containsExactly("1971-01-01");
            assertThat(batch.strings("price")).containsExactly("2.56");
        }
    }

    @Test
    void rowGroupsCarryStatisticsAndFootersTheMetadata() throws IOException {
        double[] values =
                IntStream.range(0, 1_250_000).asDoubleStream().map(x -> x - 5).toArray();
        StoredResult result = StagedResults.write(out, ONE_DOUBLE, part -> {
            for (int from = 0; from < values.length; from += 10_000) {
                part.column(0).addDoubles(values, from, 10_000);
                part.endRows();
            }
        });

        assertThat(Duck.rows("SELECT stats_min_value::DOUBLE, stats_max_value::DOUBLE FROM parquet_metadata("
                        + Duck.table(out) + ")"))
                .containsExactly(
                        List.of(-5.0, 499_994.0), List.of(499_995.0, 999_994.0), List.of(999_995.0, 1_249_994.0));
        Object footer = Duck.rows("SELECT decode(value) FROM parquet_kv_metadata(" + Duck.table(out) + ")")
                .get(0)
                .get(0);
        assertThat(Metadata.fromJson((String) footer)).isEqualTo(result.metadata());
        List<Double> firsts = new ArrayList<>();
        result.read(TableSchema.MAIN, List.of("x")).forEach(batch -> firsts.add(batch.doubles("x")[0]));
        assertThat(firsts).containsExactly(-5.0, 499_995.0, 999_995.0);
    }

    @ParameterizedTest
    @CsvSource({"DOUBLE, NaN", "DOUBLE, Infinity", "DOUBLE, -Infinity", "FLOAT, 1e39", "FLOAT, NaN"})
    void aComputedValueMustBeFinite(ColumnType type, double value) {
        Metadata metadata = StagedResults.metadata(Column.of("x", type, ""));

        assertThatThrownBy(() -> StagedResults.write(
                        out, metadata, part -> part.column(0).addDoubles(new double[] {1, value, 2}, 0, 3)))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("a value of x");
        assertThat(out).doesNotExist();
    }

    @Test
    void aCutOrMissingPartIsReported() throws IOException {
        StoredResult result =
                StagedResults.write(out, ONE_DOUBLE, part -> part.column(0).addDouble(1));
        Path part = out.resolve(result.totals().parts().get(0).file());

        Files.write(part, Arrays.copyOf(Files.readAllBytes(part), 40));
        assertThatThrownBy(() -> result.read(TableSchema.MAIN, List.of("x")).next())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(part.getFileName() + " cannot be read");
        Files.delete(part);
        assertThatThrownBy(() -> result.read(TableSchema.MAIN, List.of("x")).next())
                .hasMessageContaining("missing");
    }
}
