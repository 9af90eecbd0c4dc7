package org.tesseral.spark.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.tesseral.input.tables.FoundColumn;
import org.tesseral.input.tables.PointBlock;
import org.tesseral.input.tables.PointColumns;
import org.tesseral.job.points.PointEvaluator;
import org.tesseral.options.Caller;
import org.tesseral.spark.ChunkedBroadcast;
import org.tesseral.table.ColumnType;

/** Appends a field's quantities to rows of positions, a block at a time. */
final class PointRows implements MapPartitionsFunction<Row, Row> {
    private static final long serialVersionUID = 1L;

    private final ChunkedBroadcast<PointEvaluator> field;
    private final PointColumns columns;
    private final ColumnType precision;

    PointRows(ChunkedBroadcast<PointEvaluator> field, PointColumns columns, ColumnType precision) {
        this.field = field;
        this.columns = columns;
        this.precision = precision;
    }

    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
        PointEvaluator local = field.borrow();
        return Blocks.flatten(rows::hasNext, () -> extend(local, rows));
    }

    private List<Row> extend(PointEvaluator local, Iterator<Row> rows) {
        List<Row> block = new ArrayList<>();
        while (block.size() < PointBlock.ROWS && rows.hasNext()) {
            block.add(rows.next());
        }
        double[][] values = Caller.SQL.call(() -> evaluate(local, block));
        List<Row> extended = new ArrayList<>(block.size());
        int point = 0;
        for (Row row : block) {
            Object[] fields = new Object[row.size() + values.length];
            for (int index = 0; index < row.size(); index++) {
                fields[index] = row.get(index);
            }
            if (hasPosition(row, columns)) {
                for (int quantity = 0; quantity < values.length; quantity++) {
                    fields[row.size() + quantity] = precision == ColumnType.FLOAT
                            ? (Object) (float) values[quantity][point]
                            : (Object) values[quantity][point];
                }
                point++;
            }
            extended.add(RowFactory.create(fields));
        }
        return extended;
    }

    private double[][] evaluate(PointEvaluator local, List<Row> block) {
        double[][] places = block.stream()
                .filter(row -> hasPosition(row, columns))
                .map(row -> place(row, columns))
                .toArray(double[][]::new);
        return local.evaluate(coordinate(places, 0), coordinate(places, 1), coordinate(places, 2));
    }

    static boolean hasPosition(Row row, PointColumns columns) {
        for (FoundColumn found : columns.found()) {
            if (row.isNullAt(found.column())) {
                return false;
            }
        }
        return true;
    }

    /** The latitude, longitude and height. */
    static double[] place(Row row, PointColumns columns) {
        double[] place = new double[3];
        for (int i = 0; i < columns.found().size(); i++) {
            FoundColumn found = columns.found().get(i);
            place[i] = found.converted(((Number) row.get(found.column())).doubleValue());
        }
        columns.locate(place);
        return place;
    }

    private static double[] coordinate(double[][] places, int which) {
        return Arrays.stream(places).mapToDouble(place -> place[which]).toArray();
    }
}
