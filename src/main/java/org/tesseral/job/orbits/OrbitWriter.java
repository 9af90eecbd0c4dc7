package org.tesseral.job.orbits;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tesseral.job.UnitContext;
import org.tesseral.orbit.OrbitSink;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.events.SummaryColumn;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.result.StoredNames;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.text.Names;

/** Writes a run of orbits as one part of each of the job's tables. */
final class OrbitWriter implements OrbitSink {
    private final UnitContext context;
    private final TableSink summary;
    private final @Nullable StatesWriter states;

    /** The detectors' tables, by name. */
    private final Map<String, TableSink> detected = new HashMap<>();

    private final List<SummaryColumn<OrbitSummary>> fields;
    private final OrbitJob.Shared job;
    private final Queue<InitialOrbit> unwritten = new ArrayDeque<>();
    private long orbit;

    OrbitWriter(UnitContext context, long firstOrbit, OrbitJob.Shared job) throws IOException {
        Propagator propagator = job.propagator();
        fields = OrbitColumns.summaryFields(propagator.settings().detectors());
        this.job = job;
        this.context = context;
        orbit = firstOrbit;
        summary = context.openPart(StoredNames.SUMMARY, firstOrbit);
        states = propagator.settings().span().sample() == null
                ? null
                : new StatesWriter(context.openPart(StoredNames.STATES, firstOrbit), propagator, job.quantities());
        for (DetectorModel detector : propagator.settings().detectors()) {

            for (TableSchema table : detector.table().stream().toList()) {
                detected.put(table.name(), context.openPart(table.name(), firstOrbit));
            }
        }
    }

    /** Remembers an orbit that is about to be propagated, until its summary is written. */
    void expect(InitialOrbit start) {
        unwritten.add(start);
    }

    @Override
    public void sample(OrbitSample sample) {
        if (states != null) {
            states.add(orbit, unwritten.element(), sample);
        }
    }

    @Override
    public void event(Event event) {
        addRow(Objects.requireNonNull(detected.get(event.table())), event.values());
    }

    @Override
    public void summary(OrbitSummary propagated) {
        InitialOrbit start = unwritten.remove();
        OrbitSummary orbitSummary = job.omissions()
                .review(
                        start,
                        Escapes.review(propagated, job.propagator().model().body(), context.tallies()),
                        context.tallies());
        if (states != null) {
            states.endRun(start);
        }
        List<Optional<?>> values = new ArrayList<>();
        fields.forEach(field -> values.add(field.value().apply(orbitSummary)));
        job.labels()
                .forEach(label -> values.add(Optional.ofNullable(start.labels().get(label.name()))));
        addRow(summary, values);
        orbit++;
        VerifiedOrbits.tally(orbitSummary, context.tallies());

        context.tallies().count(Names.of(orbitSummary.status()), 1);
    }

    private void addRow(TableSink part, List<Optional<?>> values) {
        part.column(0).addLong(orbit);
        for (int i = 0; i < values.size(); i++) {
            add(part.column(i + 1), values.get(i));
        }
        endRow(part);
    }

    private static void add(ColumnSink column, Optional<?> value) {
        if (value.isEmpty()) {
            column.addNull();
        } else if (value.get() instanceof Double number) {
            column.addDouble(number);
        } else if (value.get() instanceof Long whole) {
            column.addLong(whole);
        } else if (value.get() instanceof Instant time) {
            column.addInstant(time);
        } else {
            column.addString(value.get().toString());
        }
    }

    static void endRow(TableSink part) {
        try {
            part.endRows();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
