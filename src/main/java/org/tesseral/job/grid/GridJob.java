package org.tesseral.job.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.PointMethod;
import org.tesseral.field.grid.Band;
import org.tesseral.field.grid.BandWorker;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.Section;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.Pushdown;
import org.tesseral.job.RasterGaps;
import org.tesseral.job.Scratch;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TerrainRaster;
import org.tesseral.options.Options;
import org.tesseral.result.GridLayout;
import org.tesseral.result.Metadata;
import org.tesseral.result.StoredNames;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;
import org.tesseral.text.Names;
import org.tesseral.text.Note;

/**
 * Computes a model's quantities on a grid. A unit of work is a band of rows, and writes one part of the result for each
 * hemisphere, named after its first row.
 *
 * @param latitudes those that a query wants; other rows are not computed
 */
public record GridJob(
        GravityModel model, FieldSpec spec, Grid grid, ColumnType precision, GridField field, Pushdown.Range latitudes)
        implements Job<GridField> {
    private static final int COORDINATES = 2;

    /** The most values added to a column at once, so that a very long row still makes row groups of the usual size. */
    private static final int SLICE = 1 << 13;

    /** Checks that the model can be summed on the grid. The precision is that of the quantities alone. */
    public GridJob(GravityModel model, FieldSpec spec, Grid grid, ColumnType precision) {
        this(model, spec, grid, precision, new GridField(model, spec, grid, null), Pushdown.Range.ALL);
    }

    public static GridJob of(Options options, ModelProvider models) {
        Grid grid = GridOptions.grid(options);
        GravityModel model = models.model(ModelRequest.of(options));
        return new GridJob(model, FieldOptions.spec(options, model), grid, options.get(FieldOptions.PRECISION));
    }

    @Override
    public Metadata metadata() {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.of(StoredNames.LAT, ColumnType.DOUBLE, "degree"));
        columns.add(Column.of(StoredNames.LON, ColumnType.DOUBLE, "degree"));
        columns.addAll(spec.columns(precision));
        if (spec.terrain().followed()) {
            columns.add(spec.heightColumn());
        }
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
                Names.of(spec.reference()),
                spec.terrain().followed(),
                Names.of(field.synthesis().interpolates() ? PointMethod.INTERPOLATED : PointMethod.DIRECT));
        return Metadata.of("grid", model, layout, List.of(new TableSchema(TableSchema.MAIN, columns)))
                .withNotes(spec.notes());
    }

    @Override
    public Estimate estimate(int threads) {
        long valueBytes = precision == ColumnType.FLOAT ? Float.BYTES : Double.BYTES;
        long rowBytes = (COORDINATES + (spec.terrain().followed() ? 1L : 0)) * Double.BYTES
                + valueBytes * spec.quantities().size();
        long partBytes = Math.min(TableSink.HEAP_BYTES, 2 * rowBytes * grid.nodes());
        return new Estimate(
                grid.nodes(),
                // The coordinates are stored as places in a dictionary: about two bytes for a longitude, and none for a
                // latitude.
                (rowBytes - COORDINATES * Double.BYTES + 2) * grid.nodes(),
                model.bytes(),
                threads * (field.synthesis().bytesPerWorker() + partBytes),
                true);
    }

    @Override
    public boolean runsUnitsSideBySide() {
        return true;
    }

    @Override
    public List<? extends WorkUnit<GridField>> units(int pieces) {
        int first = 0;
        int end = grid.rows();
        while (first < end && !latitudes.contains(grid.latitude(first))) {
            first++;
        }
        while (first < end && !latitudes.contains(grid.latitude(end - 1))) {
            end--;
        }
        // The whole grid is cut so finely that the wanted rows alone make as many pieces as were asked for.
        long finer = (long) pieces * grid.rows() / Math.max(1, end - first);
        List<BandUnit> units = new ArrayList<>();
        for (Band band : field.synthesis().bands((int) Math.min(finer, Integer.MAX_VALUE / 2))) {
            band.within(first, end).map(BandUnit::new).ifPresent(units::add);
        }
        return units;
    }

    @Override
    public GridJob narrowed(Pushdown demand) {
        FieldSpec kept = spec.keeping(demand.columns()::contains);
        return new GridJob(
                model, kept, grid, precision, new GridField(model, kept, grid, null), demand.range(StoredNames.LAT));
    }

    @Override
    public GridField share(Scratch scratch) throws IOException {
        TerrainRaster raster = model.raster();
        if (raster == null || !spec.readsRaster()) {
            return field;
        }
        return new GridField(model, spec, grid, TerrainRows.sample(raster, grid, this::isNearWanted, scratch));
    }

    @Override
    public boolean mayHaveFinalNotes() {
        return spec.readsRaster();
    }

    @Override
    public List<Note> notesOn(Tallies tallies) {
        return RasterGaps.notes(tallies, "nodes");
    }

    /** Whether a row's terrain is needed. A wanted row depends on its whole block of rings, in both hemispheres. */
    private boolean isNearWanted(int row) {
        double margin = LumpedSums.BLOCK * grid.step();
        Pushdown.Range near = new Pushdown.Range(latitudes.least() - margin, latitudes.greatest() + margin);
        return near.contains(grid.latitude(row)) || near.contains(-grid.latitude(row));
    }

    private record BandUnit(Band band) implements WorkUnit<GridField> {
        @Override
        public double cost() {
            return band.cost() / OPERATIONS_PER_SECOND;
        }

        @Override
        public void run(GridField field, UnitContext context) throws IOException {
            field.workers().use(worker -> write(worker, field.grid(), field.rasterRows(), context));
        }

        private void write(BandWorker worker, Grid grid, IntFunction<double[]> raster, UnitContext context)
                throws IOException {
            double[] longitudes = new double[grid.columns()];
            Arrays.setAll(longitudes, grid::longitude);
            double[] latitudes = new double[grid.rows()];
            Arrays.setAll(latitudes, grid::latitude);

            worker.load(band, raster);
            for (Section section : band.sections()) {
                TableSink part = context.openPart(TableSchema.MAIN, section.firstRow());
                for (int row = section.firstRow(); row < section.firstRow() + section.rows(); row++) {
                    double[] terrain = raster.apply(row);
                    RasterGaps.count(terrain, context.tallies());
                    double[][] quantities = worker.row(row);
                    for (int from = 0; from < longitudes.length; from += SLICE) {
                        int count = Math.min(SLICE, longitudes.length - from);
                        part.column(0).addAtTick(latitudes, row, count);
                        part.column(1).addAlong(longitudes, from, count);
                        for (int q = 0; q < quantities.length; q++) {
                            RasterGaps.add(part.column(COORDINATES + q), quantities[q], terrain, from, count);
                        }
                        part.endRows();
                    }
                }
                part.close();
            }
        }
    }
}
