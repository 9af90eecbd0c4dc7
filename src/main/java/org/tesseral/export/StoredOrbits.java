package org.tesseral.export;

import static org.tesseral.result.StoredNames.NAME;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.STATES;
import static org.tesseral.result.StoredNames.STATUS;
import static org.tesseral.result.StoredNames.SUMMARY;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.store.OrbitChoice;
import org.tesseral.store.RowCursor;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** The chosen orbits of a result, each with its row of the summary and its states. */
final class StoredOrbits {
    @FunctionalInterface
    interface Visitor {
        /** The cursor of the states is on the orbit's first, and goes on by {@link RowCursor#nextOfOrbit}. */
        void visit(RowCursor summary, RowCursor states) throws IOException;
    }

    private final Export export;
    private final OrbitChoice choice;
    private final boolean hasDesignators;

    StoredOrbits(Export export) throws IOException {
        if (export.result.totals().rows(STATES) == 0) {
            throw Refusal.MISSING.of(
                    "the result holds no states; run orbits again with a {--sample}, or export its summary with"
                            + " {--format} csv");
        }
        this.export = export;
        choice = OrbitChoice.of(export.result, export.orbits);
        hasDesignators = export.result.metadata().table(SUMMARY).columns().stream()
                .anyMatch(column -> column.name().equals(InitialOrbit.OBJECT_ID));
    }

    /** The international designator of the orbit in this row of the summary, if its input gave one. */
    Optional<String> designator(RowCursor summary) {
        return Optional.ofNullable(hasDesignators ? summary.text(InitialOrbit.OBJECT_ID) : null)
                .filter(id -> !id.isEmpty());
    }

    /** Visits each chosen orbit that has states, and returns how many there were. */
    long forEach(List<String> stateColumns, Visitor visitor) throws IOException {
        long visited = 0;
        long withoutStates = 0;
        List<String> columns =
                Stream.concat(Stream.of(ORBIT_ID), stateColumns.stream()).toList();
        List<String> described = Stream.concat(
                        Stream.of(ORBIT_ID, NAME, STATUS),
                        Stream.of(InitialOrbit.OBJECT_ID).filter(column -> hasDesignators))
                .toList();
        try (RowCursor summary = new RowCursor(export.result, SUMMARY, described);
                RowCursor states = new RowCursor(export.result, STATES, columns)) {
            while (summary.next()) {
                long id = summary.integer(ORBIT_ID);
                if (!choice.includes(id)) {
                    continue;
                }
                if (states.seekOrbit(id)) {
                    visitor.visit(summary, states);
                    visited++;
                } else {
                    withoutStates++;
                }
            }
        }
        if (visited == 0) {
            throw Refusal.MISSING.of("none of the chosen orbits has states; the summary's message column says why");
        }
        if (withoutStates > 0) {
            export.notes.add(
                    Note.of("export-contents", "Orbits left out because they have no states: %s.", withoutStates));
        }
        return visited;
    }
}
