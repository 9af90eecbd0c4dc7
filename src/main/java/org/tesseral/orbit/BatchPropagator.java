package org.tesseral.orbit;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.Kernel;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.Lanes;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.time.LeapSeconds;

/**
 * Flies a stream of orbits on one thread, many at a time, and delivers their results in order.
 *
 * <p>Each orbit keeps its own time and step; they only share the instructions, and a lane is refilled as soon as its
 * orbit ends. The oldest orbit streams its samples. The others hold theirs, and leave their lanes to wait when they hold
 * their share, so memory is bounded however long the flights are.
 */
final class BatchPropagator {
    /** Samples held by the orbits in flight, at 80 bytes each; those that have ended may hold as many again. */
    private static final int SAMPLE_BUDGET = 1 << 18;

    /** Orbits that may be waiting for an older one to end. */
    private static final int MAX_WAITING = 4096;

    private final Dynamics dynamics;
    private final LaneDynamics lanes;
    private final LongPredicate verified;
    private final int width;
    private final int room;

    private final ArrayDeque<Entry> queue = new ArrayDeque<>();
    private final LaneObjects<Leg> flying;
    private final ArrayDeque<Resting> resting = new ArrayDeque<>();

    /** The verifying flight of the newest orbit, until there is a lane for it. */
    private @Nullable Runnable unstarted;

    private int legs;
    private long admitted;
    private long heldByEnded;

    /** An orbit's place in the order of delivery. */
    private static final class Entry {
        @Nullable
        Propagation recorded;

        @Nullable
        OrbitSummary summary;

        boolean verified;

        /** The flights that have not ended. */
        int open;

        /** Seconds, on the way to the common epoch. */
        double transfer;

        Optional<State> end = Optional.empty();
        Optional<State> finerEnd = Optional.empty();
    }

    /** A flight under way; a transfer only brings its orbit to the job's common epoch. */
    private record Leg(Entry entry, Propagation flight, boolean transfer) {}

    private record Resting(Leg leg, Lanes.Parked lane) {}

    /** The orbits that are verified are chosen by their place in the stream, from 0. */
    BatchPropagator(Dynamics dynamics, Kernel kernel, LongPredicate verified) {
        this.dynamics = dynamics;
        this.verified = verified;
        lanes = new LaneDynamics(dynamics, kernel);
        flying = lanes.orbits.lanes.newObjects();
        long wholeOrbits = SAMPLE_BUDGET / Math.max(1, dynamics.settings.samplesPerOrbit());
        width = (int) Math.min(Lanes.CAPACITY, Math.max(1, wholeOrbits / kernel.lanes()) * kernel.lanes());
        room = SAMPLE_BUDGET / width;
    }

    void fly(Iterator<InitialOrbit> orbits, OrbitSink sink) {
        while (orbits.hasNext() || !queue.isEmpty()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the flight was interrupted");
            }
            fill(orbits);
            step();
            deliver(sink);
            wake();
        }
    }

    private void fill(Iterator<InitialOrbit> orbits) {
        while (legs < width) {
            Runnable verification = unstarted;
            if (verification != null) {
                unstarted = null;
                verification.run();
            } else if (queue.size() < MAX_WAITING && heldByEnded < SAMPLE_BUDGET && orbits.hasNext()) {
                admit(orbits.next(), verified.test(admitted++));
            } else {
                return;
            }
        }
    }

    private void admit(InitialOrbit orbit, boolean verify) {
        Entry entry = new Entry();
        queue.add(entry);
        try {
            InitialState start = StartCheck.of(orbit, dynamics);
            Instant common = dynamics.settings.commonEpoch();
            entry.transfer = common == null ? 0 : LeapSeconds.secondsBetween(start.epoch(), common);
            entry.verified = verify;
            entry.open = verify ? 2 : 1;
            launch(entry, start, entry.transfer != 0, false);
            unstarted = verify ? () -> launch(entry, start, entry.transfer != 0, true) : null;
        } catch (StartCheck.Refusal refusal) {
            entry.summary = new OrbitSummary(
                    orbit.name(),
                    OrbitSummary.Status.INVALID,
                    Objects.requireNonNull(refusal.getMessage()),
                    Objects.requireNonNullElse(orbit.epoch(), dynamics.settings.epoch()),
                    dynamics.settings.spacecraft().with(orbit.spacecraft()),
                    orbit.start() instanceof Elements given ? Optional.of(given) : Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
        }
    }

    private void launch(Entry entry, InitialState start, boolean transfer, boolean verifying) {
        double duration = transfer ? entry.transfer : dynamics.settings.duration();

        Propagation flight =
                new Propagation(lanes, new OrbitContext(start, duration < 0 ? -1 : 1, verifying), duration, transfer);
        if (!transfer && !verifying) {
            entry.recorded = flight;
        }
        legs++;
        int lane = lanes.orbits.lanes.count() - 1;
        flying.set(lane, new Leg(entry, flight, transfer));
        if (!flight.needsForces(room)) {
            rest(lane);
        }
    }

    private void step() {
        if (lanes.orbits.lanes.count() > 0) {
            lanes.orbits.lanes.step();
        }
        // Downwards, since the last orbit takes the place of one that leaves.
        for (int lane = lanes.orbits.lanes.count() - 1; lane >= 0; lane--) {
            if (lanes.arcEnds.isCalm(lane)) {
                continue;
            }
            Propagation flight = flying.get(lane).flight();
            flight.advance(lane);
            flight.sample(room);
            if (!flight.needsForces(room)) {
                rest(lane);
            }
        }
    }

    private void rest(int lane) {
        Leg leg = flying.get(lane);
        lanes.stepper.detach(lane);
        resting.add(new Resting(leg, lanes.orbits.lanes.remove(lane)));
    }

    /** Lets the flights outside the lanes take their samples, and then end or go on. */
    private void wake() {
        for (int left = resting.size(); left > 0; left--) {
            Resting next = resting.remove();
            Propagation flight = next.leg().flight();
            flight.sample(room);
            if (flight.isOver()) {
                land(next.leg());
            } else if (flight.needsForces(room)) {
                lanes.orbits.lanes.restore(next.lane());
            } else {
                resting.add(next);
            }
        }
    }

    private void land(Leg leg) {
        legs--;
        Entry entry = leg.entry();
        Propagation flight = leg.flight();
        Optional<InitialState> onward = leg.transfer() ? flight.onward(dynamics.settings.epoch()) : Optional.empty();
        if (onward.isPresent()) {
            launch(entry, onward.get(), false, flight.orbit.verifying);
            return;
        }
        entry.open--;
        if (flight.orbit.verifying) {
            entry.finerEnd = leg.transfer() ? Optional.empty() : flight.finalState();
        } else {
            entry.end = flight.finalState();
            entry.summary = leg.transfer() ? lostOnTheWay(flight.summary()) : flight.summary();
            heldByEnded += flight.held();
        }
    }

    private static OrbitSummary lostOnTheWay(OrbitSummary transfer) {
        return new OrbitSummary(
                transfer.name(),
                OrbitSummary.Status.INVALID,
                "on the way from its own epoch to --epoch: " + transfer.message(),
                transfer.epoch(),
                transfer.spacecraft(),
                transfer.initial(),
                Optional.empty(),
                Optional.empty());
    }

    private void deliver(OrbitSink sink) {
        for (Entry oldest = queue.peek(); oldest != null; oldest = queue.peek()) {
            OrbitSummary summary = oldest.summary;
            if (oldest.recorded != null) {
                heldByEnded -= summary == null ? 0 : oldest.recorded.held();
                oldest.recorded.deliver(sink, summary != null);
            }
            if (summary == null || oldest.open > 0) {
                return;
            }
            sink.summary(oldest.verified && summary.outcome().isPresent() ? verified(oldest, summary) : summary);
            queue.remove();
        }
    }

    private OrbitSummary verified(Entry entry, OrbitSummary summary) {
        return summary.verified(
                entry.finerEnd.map(entry.end.orElseThrow()::distanceTo).orElse(Double.POSITIVE_INFINITY),
                dynamics.settings.tolerance(),
                Math.abs(entry.transfer)
                        + Math.abs(summary.outcome().orElseThrow().last().elapsed()));
    }
}
