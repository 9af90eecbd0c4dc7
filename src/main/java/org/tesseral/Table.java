package org.tesseral;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobOutput;
import org.tesseral.options.Caller;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ParquetSchema;
import org.tesseral.table.TableSchema;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;

/** Rows, read a whole column at a time. Each array is the caller's own. */
public final class Table {
    private final TableSchema schema;
    private final JobOutput.Batches source;

    Table(TableSchema schema, JobOutput.Batches source) {
        this.schema = schema;
        this.source = source;
    }

    public int rows() {
        return rowsIn(batches(schema.columns().get(0).name()));
    }

    /** The names, in the order of a stored result. */
    public List<String> columns() {
        return schema.columns().stream().map(Column::name).toList();
    }

    /** Empty if the values have none. */
    public String unit(String column) {
        return schema.column(column).unit();
    }

    /** A column of numbers, with NaN where it is null. */
    public double[] doubles(String column) {
        return switch (schema.column(column).type()) {
            case DOUBLE, FLOAT -> joined(column, double[]::new, batch -> batch.doubles(column));
            case LONG ->
                joined(
                        column,
                        double[]::new,
                        batch -> IntStream.range(0, batch.rows())
                                .mapToDouble(row ->
                                        batch.isNull(column, row) ? Double.NaN : (double) batch.longs(column)[row])
                                .toArray());
            default -> throw holdsNo("numbers", column);
        };
    }

    /** A column of whole numbers, with zero where it is null. */
    public long[] longs(String column) {
        if (schema.column(column).type() != ColumnType.LONG) {
            throw holdsNo("whole numbers", column);
        }
        return joined(column, long[]::new, batch -> batch.longs(column));
    }

    /** A column of UTC dates, which may hold nulls. */
    public @Nullable Instant[] times(String column) {
        if (schema.column(column).type() != ColumnType.TIMESTAMP) {
            throw holdsNo("dates", column);
        }
        return joined(
                column,
                Instant[]::new,
                batch -> IntStream.range(0, batch.rows())
                        .mapToObj(row -> batch.isNull(column, row) ? null : Dates.ofMicros(batch.longs(column)[row]))
                        .toArray(Instant[]::new));
    }

    /** Any column as text, with empty strings where it is null. */
    public String[] strings(String column) {
        Column stored = schema.column(column);
        return joined(
                column,
                String[]::new,
                batch -> IntStream.range(0, batch.rows())
                        .mapToObj(row -> batch.isNull(column, row) ? "" : text(stored, batch, row))
                        .toArray(String[]::new));
    }

    /** Which rows have no value in a column. */
    public boolean[] nulls(String column) {
        return joined(column, boolean[]::new, batch -> {
            boolean[] nulls = new boolean[batch.rows()];
            batch.values(column).nulls().stream().forEach(row -> nulls[row] = true);
            return nulls;
        });
    }

    private static String text(Column column, ColumnBatch batch, int row) {
        String name = column.name();
        return switch (column.type()) {
            case DOUBLE -> Double.toString(batch.doubles(name)[row]);
            case FLOAT -> Float.toString((float) batch.doubles(name)[row]);
            case LONG -> Long.toString(batch.longs(name)[row]);
            case TIMESTAMP -> Dates.ofMicros(batch.longs(name)[row]).toString();
            case BOOLEAN -> Boolean.toString(batch.booleans(name)[row]);
            case STRING, OTHER ->
                batch.values(name).array() instanceof String[] texts
                        ? texts[row]
                        : ParquetSchema.text(
                                ParquetSchema.field(column),
                                ((Object[]) batch.values(name).array())[row]);
        };
    }

    private <A> A joined(String column, IntFunction<A> newArray, Function<ColumnBatch, A> valuesOf) {
        List<ColumnBatch> batches = batches(column);
        A all = newArray.apply(rowsIn(batches));
        int at = 0;
        for (ColumnBatch batch : batches) {
            System.arraycopy(valuesOf.apply(batch), 0, all, at, batch.rows());
            at += batch.rows();
        }
        return all;
    }

    private List<ColumnBatch> batches(String column) {
        return Caller.JAVA.call(
                () -> source.read(schema.name(), schema.column(column).name()));
    }

    private static int rowsIn(List<ColumnBatch> batches) {
        return Math.toIntExact(batches.stream().mapToLong(ColumnBatch::rows).sum());
    }

    private BadInputException holdsNo(String kind, String column) {
        return Refusal.BAD_VALUE.of(
                "the column %s holds no %s: its type is %s; strings() reads any column",
                column, kind, Names.of(schema.column(column).type()));
    }
}
