package org.tesseral;

import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobOutput;
import org.tesseral.options.Caller;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ColumnValues;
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
        return rowsIn(pieces(schema.columns().get(0).name()));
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
            case DOUBLE, FLOAT -> joined(column, double[]::new, ColumnValues::doubles);
            case LONG ->
                joined(
                        column,
                        double[]::new,
                        values -> IntStream.range(0, values.rows())
                                .mapToDouble(row -> values.nulls().get(row) ? Double.NaN : (double) values.longs()[row])
                                .toArray());
            default -> throw holdsNo("numbers", column);
        };
    }

    /** A column of whole numbers, with zero where it is null. */
    public long[] longs(String column) {
        if (schema.column(column).type() != ColumnType.LONG) {
            throw holdsNo("whole numbers", column);
        }
        return joined(column, long[]::new, ColumnValues::longs);
    }

    /** A column of UTC dates, which may hold nulls. */
    public @Nullable Instant[] times(String column) {
        if (schema.column(column).type() != ColumnType.TIMESTAMP) {
            throw holdsNo("dates", column);
        }
        return cells(column, (values, row) -> values.nulls().get(row) ? null : Dates.ofMicros(values.longs()[row]))
                .toArray(Instant[]::new);
    }

    /** Any column as text, with empty strings where it is null. */
    public String[] strings(String column) {
        return cells(column, ColumnValues::text).toArray(String[]::new);
    }

    /** Which rows have no value in a column. */
    public boolean[] nulls(String column) {
        return joined(column, boolean[]::new, values -> {
            boolean[] nulls = new boolean[values.rows()];
            values.nulls().stream().forEach(row -> nulls[row] = true);
            return nulls;
        });
    }

    private <T extends @Nullable Object> Stream<T> cells(String column, BiFunction<ColumnValues, Integer, T> cell) {
        return pieces(column).stream()
                .flatMap(values -> IntStream.range(0, values.rows()).mapToObj(row -> cell.apply(values, row)));
    }

    private <A> A joined(String column, IntFunction<A> newArray, Function<ColumnValues, A> arrayOf) {
        List<ColumnValues> pieces = pieces(column);
        A all = newArray.apply(rowsIn(pieces));
        int at = 0;
        for (ColumnValues values : pieces) {
            System.arraycopy(arrayOf.apply(values), 0, all, at, values.rows());
            at += values.rows();
        }
        return all;
    }

    private List<ColumnValues> pieces(String column) {
        return Caller.JAVA
                .call(() -> source.read(schema.name(), schema.column(column).name()))
                .stream()
                .map(batch -> batch.column(column))
                .toList();
    }

    private static int rowsIn(List<ColumnValues> pieces) {
        return Math.toIntExact(pieces.stream().mapToLong(ColumnValues::rows).sum());
    }

    private BadInputException holdsNo(String kind, String column) {
        return Refusal.BAD_VALUE.of(
                "the column %s holds no %s: its type is %s; strings() reads any column",
                column, kind, Names.of(schema.column(column).type()));
    }
}
