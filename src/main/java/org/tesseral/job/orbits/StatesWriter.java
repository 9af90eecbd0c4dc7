package org.tesseral.job.orbits;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.TableSink;

/** Writes a run of orbits' samples as one part of {@code states}. */
final class StatesWriter {
    /** The samples whose quantities are worked out together. They count from each orbit's start, so no cut changes them. */
    private static final int RUN = 1024;

    private final TableSink part;
    private final Propagator propagator;
    private final StateQuantities quantities;
    private final boolean plain;
    private final List<OrbitSample> run = new ArrayList<>();

    StatesWriter(TableSink part, Propagator propagator, StateQuantities quantities) {
        this.part = part;
        this.propagator = propagator;
        this.quantities = quantities;
        plain = quantities.columns().isEmpty();
    }

    void add(long id, InitialOrbit orbit, OrbitSample sample) {
        part.column(0).addLong(id);
        part.column(1).addLong(sample.utcMicros());
        for (int i = 0; i < OrbitColumns.SAMPLE_FIELDS.size(); i++) {
            part.column(i + 2)
                    .addDouble(OrbitColumns.SAMPLE_FIELDS.get(i).value().applyAsDouble(sample));
        }
        if (plain) {
            OrbitWriter.endRow(part);
            return;
        }
        run.add(sample);
        if (run.size() == RUN) {
            endRun(orbit);
        }
    }

    /** Completes the rows that were added, as at the end of an orbit. */
    void endRun(InitialOrbit orbit) {
        if (run.isEmpty()) {
            return;
        }
        PropagationSettings settings = propagator.settings();
        Instant epoch = settings.span().commonEpoch() == null && orbit.epoch() != null
                ? orbit.epoch()
                : settings.span().epoch();
        int at = 2 + OrbitColumns.SAMPLE_FIELDS.size();
        for (double[] values : quantities.values(
                run, propagator.axes(settings.frames().output(), epoch), propagator.environment().gm)) {
            ColumnSink column = part.column(at++);
            for (double value : values) {
                if (Double.isFinite(value)) {
                    column.addDouble(value);
                } else {
                    column.addNull();
                }
            }
        }
        run.clear();
        OrbitWriter.endRow(part);
    }
}
