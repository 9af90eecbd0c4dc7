package org.tesseral.job.orbits;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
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
import org.tesseral.orbit.events.Findings;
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

    private final List<SummaryColumn<Findings>> detectorColumns = new ArrayList<>();
    private final OrbitLabels labels;
    private final Omissions omissions;
    private final Queue<InitialOrbit> unwritten = new ArrayDeque<>();
    private long orbit;

    OrbitWriter(UnitContext context, long firstOrbit, OrbitJob.Shared job) throws IOException {
        Propagator propagator = job.propagator();
        omissions = job.omissions();
        labels = job.labels();
        this.context = context;
        orbit = firstOrbit;
        summary = context.openPart(StoredNames.SUMMARY, firstOrbit);
        states = propagator.settings().span().sample() == null
                ? null
                : new StatesWriter(
                        context.openPart(OrbitColumns.STATES.name(), firstOrbit), propagator, job.quantities());
        for (DetectorModel detector : propagator.settings().detectors()) {
            detectorColumns.addAll(detector.summaryColumns());
            for (TableSchema table : detector.table().stream().toList()) {
                detected.put(table.name(), context.openPart(table.name(), firstOrbit));
            }
        }
    }

    /** The same orbits, each of which is remembered until its summary is written. */
    Iterator<InitialOrbit> following(Iterator<InitialOrbit> orbits) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return orbits.hasNext();
            }

            @Override
            public InitialOrbit next() {
                InitialOrbit next = orbits.next();
                unwritten.add(next);
                return next;
            }
        };
    }

    @Override
    public void sample(OrbitSample sample) {
        if (states != null) {
            states.add(orbit, unwritten.element(), sample);
        }
    }

    @Override
    public void event(Event event) {
        TableSink part = Objects.requireNonNull(detected.get(event.table()));
        part.column(0).addLong(orbit);
        for (int i = 0; i < event.values().size(); i++) {
            add(part.column(i + 1), event.values().get(i));
        }
        endRow(part);
    }

    @Override
    public void summary(OrbitSummary propagated) {
        InitialOrbit start = unwritten.remove();
        OrbitSummary orbitSummary = omissions.review(start, propagated, context.tallies());
        if (states != null) {
            states.endRun(start);
        }
        summary.column(0).addLong(orbit++);
        for (int i = 0; i < OrbitColumns.SUMMARY_FIELDS.size(); i++) {
            add(
                    summary.column(i + 1),
                    OrbitColumns.SUMMARY_FIELDS.get(i).value().apply(orbitSummary));
        }
        int at = OrbitColumns.SUMMARY_FIELDS.size() + 1;
        add(summary.column(at++), VerifiedOrbits.tally(orbitSummary, context.tallies()));
        for (SummaryColumn<Findings> column : detectorColumns) {
            add(
                    summary.column(at++),
                    orbitSummary.outcome().map(OrbitSummary.Outcome::findings).flatMap(column.value()));
        }
        for (Optional<?> label : labels.valuesOf(start)) {
            add(summary.column(at++), label);
        }
        endRow(summary);

        context.tallies().count(Names.of(orbitSummary.status()), 1);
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
