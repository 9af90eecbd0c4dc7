package org.tesseral.job.grid;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.grid.BandWorker;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.GridSynthesis;
import org.tesseral.field.points.WorkerPool;
import org.tesseral.harmonics.Kernel;
import org.tesseral.job.ModelShare;
import org.tesseral.model.GravityModel;

/** What the tasks of a grid job share in one JVM. */
public final class GridField implements ModelShare<GridField> {
    private static final long serialVersionUID = 2L;

    private final GravityModel model;
    private final FieldSpec spec;
    private final Grid grid;
    private final @Nullable TerrainRows terrain;
    private final transient GridSynthesis synthesis;
    private final transient WorkerPool<BandWorker> workers;

    /** The model's raster stays on the driver. */
    GridField(GravityModel model, FieldSpec spec, Grid grid, @Nullable TerrainRows terrain) {
        this.model = model.withRaster(null);
        this.spec = spec;
        this.grid = grid;
        this.terrain = terrain;
        synthesis = new GridSynthesis(this.model, spec, grid);
        workers = new WorkerPool<>(() -> synthesis.worker(Kernel.best()));
    }

    @Override
    public GridField withModel(GravityModel other) {
        return new GridField(other, spec, grid, terrain);
    }

    public Grid grid() {
        return grid;
    }

    public GridSynthesis synthesis() {
        return synthesis;
    }

    WorkerPool<BandWorker> workers() {
        return workers;
    }

    /** The raster's heights by row, for one unit; empty rows where there is no need of them. */
    IntFunction<double[]> rasterRows() {
        return terrain == null ? row -> new double[0] : terrain.reader();
    }

    /** An executor builds the tables for itself. */
    private Object readResolve() {
        return new GridField(model, spec, grid, terrain);
    }
}
