package org.tesseral.job.orbits;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.table.Column;

/** The columns that end a job's summary, which tell where each orbit came from. */
record OrbitLabels(List<Column> columns) implements Serializable {
    static OrbitLabels of(Sweep sweep, OrbitSurvey survey) {
        List<Column> columns = new ArrayList<>(List.of(InitialOrbit.labelColumn(InitialOrbit.NORAD_ID)));
        columns.addAll(sweep.labelColumns());
        survey.labels().stream()
                .filter(name ->
                        columns.stream().noneMatch(column -> column.name().equals(name)))
                .map(InitialOrbit::labelColumn)
                .forEach(columns::add);
        return new OrbitLabels(List.copyOf(columns));
    }

    /** One for each column: a String, an Instant, a Long or a finite Double, or empty for a null. */
    List<Optional<?>> valuesOf(InitialOrbit orbit) {
        return columns.stream()
                .<Optional<?>>map(column -> Optional.ofNullable(orbit.labels().get(column.name())))
                .toList();
    }
}
