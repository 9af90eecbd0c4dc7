package org.tesseral.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.tesseral.field.Band;
import org.tesseral.field.BandWorker;
import org.tesseral.field.Grid;
import org.tesseral.harmonics.Kernel;

/** The rows of a grid's band, given its index, a latitude at a time. */
final class BandRows implements FlatMapFunction<Integer, Row> {
    private static final long serialVersionUID = 1L;

    private final Shipment<GridField> field;
    private final Band[] bands;

    BandRows(Shipment<GridField> field, List<Band> bands) {
        this.field = field;
        this.bands = bands.toArray(Band[]::new);
    }

    @Override
    public Iterator<Row> call(Integer index) {
        GridField local = field.unpack();
        BandWorker worker = local.synthesis().worker(Kernel.best());
        worker.load(bands[index]);
        PrimitiveIterator.OfInt latitudes = bands[index].sections().stream()
                .flatMapToInt(section -> IntStream.range(section.firstRow(), section.firstRow() + section.rows()))
                .iterator();
        return Blocks.flatten(latitudes::hasNext, () -> rows(local.grid(), worker, latitudes.nextInt()));
    }

    private static List<Row> rows(Grid grid, BandWorker worker, int latitude) {
        double[][] values = worker.row(latitude);
        List<Row> rows = new ArrayList<>(grid.columns());
        for (int column = 0; column < grid.columns(); column++) {
            Object[] fields = new Object[2 + values.length];
            fields[0] = grid.latitude(latitude);
            fields[1] = grid.longitude(column);
            for (int quantity = 0; quantity < values.length; quantity++) {
                fields[2 + quantity] = values[quantity][column];
            }
            rows.add(RowFactory.create(fields));
        }
        return rows;
    }
}
