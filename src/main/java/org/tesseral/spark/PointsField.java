package org.tesseral.spark;

import java.io.Serializable;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.PointSynthesis;
import org.tesseral.field.PointWorker;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.GravityModel;

/** What the tasks of a points job share in one JVM. Workers pass from block to block, since fresh memory is slow. */
final class PointsField implements Serializable {
    private static final long serialVersionUID = 1L;

    private final GravityModel model;
    private final FieldSpec spec;
    private final Spool<PointBlock> input;
    private final transient PointSynthesis synthesis;
    private final transient Queue<PointWorker> idle = new ConcurrentLinkedQueue<>();

    PointsField(GravityModel model, FieldSpec spec, Spool<PointBlock> input) {
        this.model = model;
        this.spec = spec;
        this.input = input;
        this.synthesis = new PointSynthesis(model, spec);
    }

    PointBlock block(int index) {
        return input.read(index);
    }

    /** The values by quantity and point. */
    double[][] evaluate(PointBlock block, Kernel kernel) {
        PointWorker waiting = idle.poll();
        PointWorker worker = waiting != null ? waiting : synthesis.worker(kernel);
        double[][] values = block.evaluate(worker);
        idle.add(worker);
        return values;
    }

    /** An executor builds the tables for itself. */
    private Object readResolve() {
        return new PointsField(model, spec, input);
    }
}
