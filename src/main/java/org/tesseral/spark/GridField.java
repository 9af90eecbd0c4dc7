package org.tesseral.spark;

import java.io.Serializable;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tesseral.field.BandWorker;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Grid;
import org.tesseral.field.GridSynthesis;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.GravityModel;

/** What the tasks of a grid job share in one JVM. Workers pass from band to band, since fresh memory is slow. */
final class GridField implements Serializable {
    private static final long serialVersionUID = 1L;

    private final GravityModel model;
    private final FieldSpec spec;
    private final Grid grid;
    private final transient GridSynthesis synthesis;
    private final transient Queue<BandWorker> idle = new ConcurrentLinkedQueue<>();

    GridField(GravityModel model, FieldSpec spec, Grid grid) {
        this.model = model;
        this.spec = spec;
        this.grid = grid;
        this.synthesis = new GridSynthesis(model, spec, grid);
    }

    Grid grid() {
        return grid;
    }

    GridSynthesis synthesis() {
        return synthesis;
    }

    BandWorker borrowWorker(Kernel kernel) {
        BandWorker worker = idle.poll();
        return worker != null ? worker : synthesis.worker(kernel);
    }

    void giveBack(BandWorker worker) {
        idle.add(worker);
    }

    /** An executor builds the tables for itself. */
    private Object readResolve() {
        return new GridField(model, spec, grid);
    }
}
