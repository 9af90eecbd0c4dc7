package org.tesseral.job.orbits;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tesseral.job.UnitContext;
import org.tesseral.orbit.OrbitSink;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.TableSink;
import org.tesseral.text.Names;

/** Writes a run of orbits as one part of {@code summary} and, if they are sampled, one of {@code states}. */
final class OrbitWriter implements OrbitSink {
    private final UnitContext context;
    private final TableSink summary;
    private final @Nullable TableSink states;
    private final OrbitLabels labels;
    private final Omissions omissions;
    private final Queue<InitialOrbit> unwritten = new ArrayDeque<>();
    private long orbit;

    OrbitWriter(UnitContext context, long firstOrbit, boolean sampled, OrbitLabels labels, Omissions omissions)
            throws IOException {
        this.omissions = omissions;
        this.labels = labels;
        this.context = context;
        orbit = firstOrbit;
        summary = context.openPart(OrbitColumns.SUMMARY, firstOrbit);
        states = sampled ? context.openPart(OrbitColumns.STATES.name(), firstOrbit) : null;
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
            states.column(0).addLong(orbit);
            states.column(1).addLong(sample.utcMicros());
            for (int i = 0; i < OrbitColumns.SAMPLE_FIELDS.size(); i++) {
                states.column(i + 2)
                        .addDouble(OrbitColumns.SAMPLE_FIELDS.get(i).value().applyAsDouble(sample));
            }
            endRow(states);
        }
    }

    @Override
    public void summary(OrbitSummary flown) {
        summary.column(0).addLong(orbit++);
        for (int i = 0; i < OrbitColumns.SUMMARY_FIELDS.size(); i++) {
            add(
                    summary.column(i + 1),
                    OrbitColumns.SUMMARY_FIELDS.get(i).value().apply(flown));
        }
        int at = OrbitColumns.SUMMARY_FIELDS.size() + 1;
        add(summary.column(at++), VerifiedOrbits.tally(flown, context.tallies()));
        for (Optional<?> label : labels.valuesOf(unwritten.remove())) {
            add(summary.column(at++), label);
        }
        endRow(summary);
        flown.outcome().ifPresent(outcome -> omissions.tally(outcome, context.tallies()));
        context.tallies().count(Names.of(flown.status()), 1);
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

    private static void endRow(TableSink part) {
        try {
            part.endRows();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
