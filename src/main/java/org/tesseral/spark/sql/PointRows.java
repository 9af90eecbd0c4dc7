package org.tesseral.spark.sql;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.util.SizeEstimator;
import org.tesseral.field.Places;
import org.tesseral.field.PointMethod;
import org.tesseral.field.points.PointField;
import org.tesseral.input.points.PointBlock;
import org.tesseral.input.points.PointColumns;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.job.points.PointSample;
import org.tesseral.job.points.PointSchedule;
import org.tesseral.options.Caller;
import org.tesseral.spark.tasks.ChunkedBroadcast;
import org.tesseral.table.ColumnType;

/** Appends a field's quantities to rows of positions, a block or a batch at a time. */
final class PointRows implements Serializable {
    private static final long serialVersionUID = 2L;

    /** The heap that the rows of a batch may take, where they cannot be read twice. */
    private static final long HELD_BYTES = 32L << 20;

    private final ChunkedBroadcast<PointField> field;
    private final PointColumns columns;
    private final ColumnType precision;

    /** Held on the driver, so that they live as long as the Dataset's plan. */
    @SuppressWarnings("UnusedVariable")
    private final transient TableNotes notes;

    PointRows(ChunkedBroadcast<PointField> field, PointColumns columns, ColumnType precision, TableNotes notes) {
        this.notes = notes;
        this.field = field;
        this.columns = columns;
        this.precision = precision;
    }

    /** For rows that are read once: as many as may be held get a schedule of their own, and then the next. */
    Iterator<Row> extend(Iterator<Row> rows) {
        PointField local = field.borrow();
        boolean alwaysDirect = local.spec().method() == PointMethod.DIRECT;
        PointField direct = alwaysDirect ? local : local.withMethod(PointMethod.DIRECT);
        return Blocks.flatten(rows::hasNext, () -> {
            List<Row> held = new ArrayList<>();
            take(rows, held, PointBlock.ROWS);
            if (!alwaysDirect && rows.hasNext()) {
                long blocks = Math.max(1, HELD_BYTES / SizeEstimator.estimate(held.toArray()));
                take(rows, held, blocks * PointBlock.ROWS);
            }
            PointSchedule schedule =
                    Caller.SQL.call(() -> PointSchedule.of(local, held.size(), () -> sampleOf(held, columns)));
            return extend(
                    schedule.interpolates() ? local : direct, held.iterator(), held.iterator(), schedule.rowsPerCall());
        });
    }

    /** For rows that are read twice, so that only their coordinates are held. The first iterator reads one block ahead. */
    Iterator<Row> extend(Iterator<Row> ahead, Iterator<Row> rows, int rowsPerCall) {
        return extend(field.borrow(), ahead, rows, rowsPerCall);
    }

    private Iterator<Row> extend(PointField local, Iterator<Row> ahead, Iterator<Row> rows, int rowsPerCall) {
        return Blocks.flatten(
                ahead::hasNext,
                () -> Caller.SQL.call(() -> {
                    List<DoubleStream.Builder> coordinates =
                            Stream.generate(DoubleStream::builder).limit(3).toList();
                    int count = 0;
                    for (; count < rowsPerCall && ahead.hasNext(); count++) {
                        Row row = ahead.next();
                        if (hasPosition(row, columns)) {
                            double[] place = place(row, columns);
                            for (int i = 0; i < place.length; i++) {
                                coordinates.get(i).add(place[i]);
                            }
                        }
                    }
                    double[][] values = local.evaluate(
                            coordinates.get(0).build().toArray(),
                            coordinates.get(1).build().toArray(),
                            coordinates.get(2).build().toArray());
                    return new Extended(rows, count, values);
                }));
    }

    private static void take(Iterator<Row> rows, List<Row> held, long most) {
        while (held.size() < most && rows.hasNext()) {
            held.add(rows.next());
        }
    }

    /** The sample that the command would take of these rows. */
    static Places sampleOf(List<Row> rows, PointColumns columns) {
        PointSample sample = new PointSample();
        for (Row row : rows) {
            if (hasPosition(row, columns)) {
                double[] place = place(row, columns);
                sample.add(place[0], place[1], place[2]);
            }
        }
        return sample.finish();
    }

    /** pandas marks a missing number by NaN, which reaches Spark as a null only through Arrow. */
    static boolean hasPosition(Row row, PointColumns columns) {
        for (FoundColumn found : columns.found()) {
            if (row.isNullAt(found.column()) || Double.isNaN(((Number) row.get(found.column())).doubleValue())) {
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
        columns.locate(
                place,
                column -> row.isNullAt(column) ? "" : row.get(column).toString().strip());
        return place;
    }

    /** The rows of one call with their values, which are null without a position and in a raster's gaps. */
    private final class Extended implements Iterator<Row> {
        private final Iterator<Row> rows;
        private final double[][] values;
        private int left;
        private int point;

        Extended(Iterator<Row> rows, int count, double[][] values) {
            this.rows = rows;
            this.values = values;
            left = count;
        }

        @Override
        public boolean hasNext() {
            return left > 0 && rows.hasNext();
        }

        @Override
        public Row next() {
            Row row = rows.next();
            left--;
            Object[] fields = new Object[row.size() + values.length];
            Arrays.setAll(fields, index -> index < row.size() ? row.get(index) : null);
            if (hasPosition(row, columns)) {
                for (int quantity = 0; quantity < values.length; quantity++) {
                    double value = values[quantity][point];
                    if (!Double.isNaN(value)) {
                        fields[row.size() + quantity] =
                                precision == ColumnType.FLOAT ? (Object) (float) value : (Object) value;
                    }
                }
                point++;
            }
            return RowFactory.create(fields);
        }
    }
}
