package org.tesseral.store.commit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;

/** Writes results without Spark. */
final class StagedResults {
    interface Filler {
        void fill(TableSink part) throws IOException;
    }

    record NoDetails() {}

    private StagedResults() {}

    static Metadata metadata(Column... columns) {
        return metadata(List.of(new TableSchema(TableSchema.MAIN, List.of(columns))));
    }

    static Metadata metadata(List<TableSchema> tables) {
        GravityModel model = GravityModel.of("test", 1, 1, Coefficients.zeros(0));
        return Metadata.of("test", model, new NoDetails(), tables).withKernel("scalar");
    }

    static CommitRecord writeUnit(StagingArea staging, Metadata metadata, int unit, Filler filler) throws IOException {
        try (UnitOutput output = new UnitOutput(staging, metadata, () -> {})) {
            filler.fill(output.openPart(TableSchema.MAIN, unit));
            return output.commit(unit, Optional.empty());
        }
    }

    static StoredResult write(Path directory, Metadata metadata, Filler filler) throws IOException {
        Destination destination = Destination.at(directory.toString(), true, false);
        StagingArea staging = destination.begin(metadata, 1, "");
        return destination.commit(staging, metadata, List.of(writeUnit(staging, metadata, 0, filler)));
    }

    static void add(ColumnSink column, Object value) {
        if (value == null) {
            column.addNull();
        } else if (value instanceof Long number) {
            column.addLong(number);
        } else if (value instanceof Number number) {
            column.addDouble(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            column.addBoolean(flag);
        } else {
            column.addString((String) value);
        }
    }

    /** The main table as Tesseral reads it, in the form of {@code Duck.all}. */
    static List<List<Object>> rows(StoredResult result) throws IOException {
        List<Column> columns = result.metadata().table(TableSchema.MAIN).columns();
        List<List<Object>> rows = new ArrayList<>();
        result.read(TableSchema.MAIN, columns.stream().map(Column::name).toList())
                .forEach(batch -> IntStream.range(0, batch.rows())
                        .forEach(row -> rows.add(columns.stream()
                                .map(column -> value(batch, column, row))
                                .toList())));
        return rows;
    }

    private static Object value(ColumnBatch batch, Column column, int row) {
        if (batch.isNull(column.name(), row)) {
            return null;
        }
        Object value = column.type() == ColumnType.STRING || column.type() == ColumnType.OTHER
                ? batch.column(column.name()).text(row)
                : batch.column(column.name()).value(row);
        return column.type() == ColumnType.FLOAT ? (Object) ((Double) value).floatValue() : value;
    }
}
