package org.tesseral.field;

import java.io.Serializable;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.GravityModel;

/** A model's quantities at any points, for any number of threads. Each JVM that it is sent to builds its own tables. */
public final class PointField implements Serializable {
    private static final long serialVersionUID = 1L;

    private final GravityModel model;
    private final FieldSpec spec;
    private final transient PointSynthesis synthesis;
    private final transient WorkerPool<PointWorker> workers;

    public PointField(GravityModel model, FieldSpec spec) {
        this.model = model;
        this.spec = spec;
        PointSynthesis shared = new PointSynthesis(model, spec);
        synthesis = shared;
        workers = new WorkerPool<>(() -> shared.worker(Kernel.best()));
    }

    public FieldSpec spec() {
        return spec;
    }

    public PointSynthesis synthesis() {
        return synthesis;
    }

    /** As {@link PointWorker#evaluate}. */
    public double[][] evaluate(double[] latitudes, double[] longitudes, double[] heights) {
        PointWorker worker = workers.borrow();
        double[][] values = worker.evaluate(latitudes, longitudes, heights);
        workers.giveBack(worker);
        return values;
    }

    private Object readResolve() {
        return new PointField(model, spec);
    }
}
