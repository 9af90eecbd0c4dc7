package org.tesseral.spark.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.tesseral.field.PointField;
import org.tesseral.options.Caller;
import org.tesseral.spark.ChunkedBroadcast;
import org.tesseral.table.ColumnType;
import org.tesseral.text.BadInputException;

/** Appends a field's quantities to rows of positions, a block at a time. */
final class PointRows implements MapPartitionsFunction<Row, Row> {
    private static final long serialVersionUID = 1L;
    private static final int BLOCK_ROWS = 2048;

    private final ChunkedBroadcast<PointField> field;

    /** The indices of the latitude, the longitude and, if there is one, the height. */
    private final int[] coordinates;

    /** Metres, for rows without a height. */
    private final double commonHeight;

    private final ColumnType precision;

    PointRows(ChunkedBroadcast<PointField> field, int[] coordinates, double commonHeight, ColumnType precision) {
        this.commonHeight = commonHeight;
        this.precision = precision;
        this.field = field;
        this.coordinates = coordinates.clone();
    }

    static int[] coordinatesIn(StructType schema) {
        int[] coordinates = Stream.of("lat", "lon", "height")
                .flatMapToInt(name -> find(schema, name).stream())
                .toArray();
        if (find(schema, "lat").isEmpty() || find(schema, "lon").isEmpty()) {
            throw new BadInputException("the positions need the columns lat and lon, and have "
                    + String.join(", ", schema.fieldNames()) + "; rename them with withColumnRenamed");
        }
        for (int index : coordinates) {
            if (!(schema.fields()[index].dataType() instanceof NumericType)) {
                throw new BadInputException(
                        "the column " + schema.fieldNames()[index] + " does not hold numbers; cast it to double");
            }
        }
        return coordinates;
    }

    /** Finds a column in any letter case, as Spark does. */
    static OptionalInt find(StructType schema, String name) {
        String[] names = schema.fieldNames();
        int[] found = IntStream.range(0, names.length)
                .filter(index -> names[index].equalsIgnoreCase(name))
                .toArray();
        if (found.length > 1) {
            throw new BadInputException("the positions have two columns named " + name + "; drop or rename one");
        }
        return Arrays.stream(found).findFirst();
    }

    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
        PointField local = field.borrow();
        return Blocks.flatten(rows::hasNext, () -> extend(local, rows));
    }

    private List<Row> extend(PointField local, Iterator<Row> rows) {
        List<Row> block = new ArrayList<>();
        while (block.size() < BLOCK_ROWS && rows.hasNext()) {
            block.add(rows.next());
        }
        List<Row> placed = block.stream().filter(this::hasPosition).toList();
        double[][] values = Caller.SQL.call(
                () -> local.evaluate(coordinate(placed, 0), coordinate(placed, 1), coordinate(placed, 2)));
        List<Row> extended = new ArrayList<>(block.size());
        int point = 0;
        for (Row row : block) {
            Object[] fields = new Object[row.size() + values.length];
            for (int index = 0; index < row.size(); index++) {
                fields[index] = row.get(index);
            }
            if (hasPosition(row)) {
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

    private boolean hasPosition(Row row) {
        return Arrays.stream(coordinates).noneMatch(row::isNullAt);
    }

    private double[] coordinate(List<Row> rows, int which) {
        return rows.stream()
                .mapToDouble(row -> which < coordinates.length
                        ? ((Number) row.get(coordinates[which])).doubleValue()
                        : commonHeight)
                .toArray();
    }
}
