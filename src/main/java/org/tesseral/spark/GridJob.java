package org.tesseral.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesseral.field.Band;
import org.tesseral.field.BandWorker;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Grid;
import org.tesseral.field.Section;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Names;
import org.tesseral.store.Column;
import org.tesseral.store.ColumnType;
import org.tesseral.store.GridLayout;
import org.tesseral.store.Metadata;
import org.tesseral.store.PartWriter;
import org.tesseral.store.Place;
import org.tesseral.store.Table;

/** A model's quantities on a grid. A unit is a band, and each of its sections is a part named after its first row. */
public final class GridJob implements Job<GridField> {
    private static final int COORDINATES = 2;

    /** The most values added to a column at once, so that a very long row still makes row groups of the usual size. */
    private static final int SLICE = 1 << 13;

    private final GravityModel model;
    private final FieldSpec spec;
    private final Grid grid;
    private final ColumnType precision;
    private final GridField field;

    /** Checks that the model can be summed on the grid. The precision is that of the quantities alone. */
    public GridJob(GravityModel model, FieldSpec spec, Grid grid, ColumnType precision) {
        this.model = model;
        this.spec = spec;
        this.grid = grid;
        this.precision = precision;
        this.field = new GridField(model, spec, grid);
    }

    @Override
    public Metadata metadata() {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.of("lat", ColumnType.DOUBLE, "degree"));
        columns.add(Column.of("lon", ColumnType.DOUBLE, "degree"));
        spec.quantities().forEach(quantity -> columns.add(Column.of(quantity.column(), precision, quantity.unit())));
        GridLayout layout = new GridLayout(
                grid.north(),
                grid.west(),
                grid.step(),
                grid.rows(),
                grid.columns(),
                Names.of(grid.registration()),
                Names.of(spec.surfaceKind()),
                spec.surface().semiMajorAxis(),
                spec.surface().flattening(),
                grid.height(),
                Names.of(spec.reference()));
        return Metadata.of("grid", model, layout, List.of(new Table(Table.MAIN, columns)))
                .withNotes(spec.notes());
    }

    @Override
    public Estimate estimate(int threads) {
        long valueBytes = precision == ColumnType.FLOAT ? Float.BYTES : Double.BYTES;
        long rowBytes =
                COORDINATES * Double.BYTES + valueBytes * spec.quantities().size();
        GeoidCorrection correction = model.geoidCorrection();
        long modelBytes = Coefficients.bytes(model.degree())
                + (correction == null
                        ? 0
                        : Coefficients.bytes(correction.series().degree()));
        long partBytes = Math.min(PartWriter.HEAP_BYTES, 2 * rowBytes * grid.nodes());
        return new Estimate(
                grid.nodes(),
                rowBytes * grid.nodes(),
                modelBytes,
                threads * (field.synthesis().bytesPerWorker() + partBytes),
                true);
    }

    @Override
    public boolean runsUnitsSideBySide() {
        return true;
    }

    @Override
    public List<? extends WorkUnit<GridField>> units(int pieces) {
        return field.synthesis().bands(pieces).stream().map(BandUnit::new).toList();
    }

    @Override
    public GridField share(Place scratch) {
        return field;
    }

    private record BandUnit(Band band) implements WorkUnit<GridField> {
        @Override
        public double cost() {
            return band.cost() / OPERATIONS_PER_SECOND;
        }

        @Override
        public void run(GridField field, UnitContext context) throws IOException {
            Grid grid = field.grid();
            double[] longitudes = new double[grid.columns()];
            Arrays.setAll(longitudes, grid::longitude);
            double[] latitude = new double[Math.min(SLICE, grid.columns())];
            BandWorker worker = field.borrowWorker(context.kernel());
            worker.load(band);
            for (Section section : band.sections()) {
                PartWriter part = context.openPart(Table.MAIN, section.firstRow());
                for (int row = section.firstRow(); row < section.firstRow() + section.rows(); row++) {
                    Arrays.fill(latitude, grid.latitude(row));
                    writeRow(part, latitude, longitudes, worker.row(row));
                }
                part.close();
            }
            field.giveBack(worker);
        }

        private static void writeRow(PartWriter part, double[] latitude, double[] longitudes, double[][] quantities)
                throws IOException {
            for (int from = 0; from < longitudes.length; from += SLICE) {
                int count = Math.min(SLICE, longitudes.length - from);
                part.column(0).addDoubles(latitude, 0, count);
                part.column(1).addDoubles(longitudes, from, count);
                for (int q = 0; q < quantities.length; q++) {
                    part.column(COORDINATES + q).addDoubles(quantities[q], from, count);
                }
                part.endRows();
            }
        }
    }
}
