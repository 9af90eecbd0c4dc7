package org.tesseral.job.grid;

import java.io.Serializable;
import org.tesseral.field.BandWorker;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Grid;
import org.tesseral.field.GridSynthesis;
import org.tesseral.field.WorkerPool;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.GravityModel;

/** What the tasks of a grid job share in one JVM.  */
public final class GridField implements Serializable {
    private static final long serialVersionUID = 1L;

    private final GravityModel model;
    private final FieldSpec spec;
    private final Grid grid;
    private final transient GridSynthesis synthesis;
    private final transient WorkerPool<BandWorker> workers;

    public GridField(GravityModel model, FieldSpec spec, Grid grid) {
        this.model = model;
        this.spec = spec;
        this.grid = grid;
        GridSynthesis shared = new GridSynthesis(model, spec, grid);
        synthesis = shared;
        workers = new WorkerPool<>(() -> shared.worker(Kernel.best()));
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

    /** An executor builds the tables for itself. */
    private Object readResolve() {
        return new GridField(model, spec, grid);
    }
}
