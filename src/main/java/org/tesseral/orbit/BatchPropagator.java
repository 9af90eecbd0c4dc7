package org.tesseral.orbit;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.Kernel;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.forces.Gravity;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.time.LeapSeconds;

/**
 * Flies a stream of orbits on one thread, many at a time, and delivers their results in order.
 *
 * <p>Each orbit keeps its own time and step; they only share the evaluation of the forces, and a lane is refilled as
 * soon as its orbit ends. The oldest orbit streams its samples. The others hold theirs, and wait when they hold their
 * share, so memory is bounded however long the flights are.
 */
public final class BatchPropagator {
    /** Several vectors' worth, so that the kernel can group orbits that need like degrees. */
    public static final int MAX_LANES = 64;

    /** Samples held by the orbits in flight, at 80 bytes each; those that have ended may hold as many again. */
    private static final int SAMPLE_BUDGET = 1 << 18;

    /** Orbits that may be waiting for an older one to end. */
    private static final int MAX_WAITING = 4096;

    private final Dynamics dynamics;
    private final Gravity gravity;
    private final int[] degrees = new int[MAX_LANES];
    private final OptionalDouble spacing;
    private final int width;
    private final int room;
    private final ArrayDeque<Entry> queue = new ArrayDeque<>();
    private final ArrayList<Leg> flying = new ArrayList<>();
    private final Lane[] lanes = new Lane[MAX_LANES];
    private long heldByEnded;

    /** An orbit's place in the order of delivery. */
    private static final class Entry {
        @Nullable
        Sampler samples;

        @Nullable
        OrbitSummary summary;
    }

    /** A flight under way; a transfer only brings its orbit to the job's common epoch. */
    private record Leg(Entry entry, Propagation flight, boolean transfer) {}

    BatchPropagator(Dynamics dynamics, Kernel kernel) {
        this.dynamics = dynamics;
        gravity = dynamics.newGravity(kernel);

        Double sample = dynamics.settings.sample();
        spacing = sample == null ? OptionalDouble.empty() : OptionalDouble.of(sample);
        long wholeOrbits = SAMPLE_BUDGET / Math.max(1, dynamics.settings.samplesPerOrbit());
        width = (int) Math.min(MAX_LANES, Math.max(1, wholeOrbits / kernel.lanes()) * kernel.lanes());
        room = SAMPLE_BUDGET / width;
    }

    void fly(Iterator<InitialOrbit> orbits, OrbitSink sink) {
        while (orbits.hasNext() || !queue.isEmpty()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the flight was interrupted");
            }
            while (flying.size() < width
                    && queue.size() < MAX_WAITING
                    && heldByEnded < SAMPLE_BUDGET
                    && orbits.hasNext()) {
                admit(orbits.next());
            }
            step();
            deliver(sink);
        }
    }

    private void admit(InitialOrbit orbit) {
        Entry entry = new Entry();
        queue.add(entry);
        try {
            InitialState initialState = StartCheck.of(orbit, dynamics);
            Instant common = dynamics.settings.commonEpoch();
            if (common == null || common.equals(initialState.epoch())) {
                flying.add(launch(entry, initialState));
            } else {
                double wait = LeapSeconds.secondsBetween(initialState.epoch(), common);
                flying.add(new Leg(entry, new Propagation(dynamics, initialState, wait, OptionalDouble.empty()), true));
            }
        } catch (StartCheck.Refusal refusal) {
            entry.summary = new OrbitSummary(
                    orbit.name(),
                    OrbitSummary.Status.INVALID,
                    Objects.requireNonNull(refusal.getMessage()),
                    Objects.requireNonNullElse(orbit.epoch(), dynamics.settings.epoch()),
                    dynamics.settings.spacecraft().with(orbit.spacecraft()),
                    orbit.start() instanceof Elements given ? Optional.of(given) : Optional.empty(),
                    Optional.empty());
        }
    }

    private Leg launch(Entry entry, InitialState initialState) {
        Propagation flight = new Propagation(dynamics, initialState, dynamics.settings.duration(), spacing);
        entry.samples = flight.sampler;
        return new Leg(entry, flight, false);
    }

    private void step() {
        int count = 0;
        for (int i = 0; i < flying.size(); i++) {
            Propagation flight = flying.get(i).flight();
            if (flight.needsForces()) {
                degrees[count] = flight.prepare();
                lanes[count++] = flight.lane;
            }
        }
        gravity.addTo(lanes, degrees, count);
        for (int i = flying.size() - 1; i >= 0; i--) {
            Propagation flight = flying.get(i).flight();
            if (flight.needsForces()) {
                flight.advance();
            }
            flight.sample(room);
            if (flight.isOver()) {
                land(flying.remove(i));
            }
        }
    }

    private void land(Leg leg) {
        Optional<InitialState> onward =
                leg.transfer() ? leg.flight().onward(dynamics.settings.epoch()) : Optional.empty();
        if (onward.isPresent()) {
            flying.add(launch(leg.entry(), onward.get()));
            return;
        }
        OrbitSummary summary = leg.flight().summary(gravity);
        leg.entry().summary = leg.transfer() ? lostOnTheWay(summary) : summary;
        heldByEnded += leg.flight().sampler.held();
    }

    private static OrbitSummary lostOnTheWay(OrbitSummary transfer) {
        return new OrbitSummary(
                transfer.name(),
                OrbitSummary.Status.INVALID,
                "on the way from its own epoch to --epoch: " + transfer.message(),
                transfer.epoch(),
                transfer.spacecraft(),
                transfer.initial(),
                Optional.empty());
    }

    private void deliver(OrbitSink sink) {
        for (Entry oldest = queue.peek(); oldest != null; oldest = queue.peek()) {
            OrbitSummary summary = oldest.summary;
            if (oldest.samples != null) {
                heldByEnded -= summary == null ? 0 : oldest.samples.held();
                oldest.samples.deliver(sink, summary != null);
            }
            if (summary == null) {
                return;
            }
            sink.summary(summary);
            queue.remove();
        }
    }
}
