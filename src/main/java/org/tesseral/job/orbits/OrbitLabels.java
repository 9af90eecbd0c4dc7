package org.tesseral.job.orbits;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.table.Column;

/** The columns that end a job's summary, which tell where each orbit came from. */
record OrbitLabels(List<Column> columns) implements Serializable {
    static OrbitLabels of(Sweep sweep, OrbitSurvey survey) {
        return new OrbitLabels(List.of());
    }

    /** One for each column: a String, an Instant, a Long or a finite Double, or empty for a null. */
    List<Optional<?>> valuesOf(InitialOrbit orbit) {
        return List.of();
    }
}
