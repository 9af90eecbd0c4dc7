package org.tesseral.orbit;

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
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;

/**
 * Propagates a stream of orbits on one thread, many at a time, and delivers their results in order.
 *
 * <p>Each orbit keeps its own time and step; they only share the instructions, and a lane is refilled as soon as its
 * orbit ends. The oldest orbit streams its samples. The others hold theirs back, and are suspended once they hold
 * their share, so memory is bounded however long the propagations are.
 */
final class BatchPropagator {
    /** Samples held by the orbits in propagation, at 80 bytes each; those that have ended may hold as many again. */
    private static final int SAMPLE_BUDGET = 1 << 18;

    /** Orbits that may be waiting for an older one to end. */
    private static final int MAX_WAITING = 4096;

    private final Dynamics dynamics;
    private final LaneDynamics lanes;
    private final LongPredicate verified;
    private final int width;
    private final int room;

    private final ArrayDeque<Entry> queue = new ArrayDeque<>();
    private final LaneObjects<Run> running;
    private final ArrayDeque<Suspended> suspended = new ArrayDeque<>();

    /** The verifying propagation of the newest orbit, until there is a lane for it. */
    private @Nullable Runnable unstarted;

    private int runs;
    private long admitted;
    private long heldByEnded;

    /** An orbit's place in the order of delivery. */
    private static final class Entry {
        @Nullable
        Propagation recorded;

        @Nullable
        OrbitSummary summary;

        boolean verified;

        /** The propagations that have not ended. */
        int open;

        /** The seconds from the orbit's own epoch to the job's common one. */
        double transfer;

        Optional<State> end = Optional.empty();
        Optional<State> finerEnd = Optional.empty();
    }

    /** A propagation under way; a transfer only brings its orbit to the job's common epoch. */
    private record Run(Entry entry, Propagation propagation, boolean transfer) {}

    private record Suspended(Run run, Runnable restoreLane) {}

    /** The orbits that are verified are chosen by their place in the stream, from 0. */
    BatchPropagator(Dynamics dynamics, Kernel kernel, LongPredicate verified) {
        this.dynamics = dynamics;
        this.verified = verified;
        lanes = new LaneDynamics(dynamics, kernel);
        running = lanes.orbits.lanes.newObjects();
        long wholeOrbits = SAMPLE_BUDGET / Math.max(1, dynamics.settings.span().samplesPerOrbit());
        width = (int) Math.min(Lanes.CAPACITY, Math.max(1, wholeOrbits / kernel.lanes()) * kernel.lanes());
        room = SAMPLE_BUDGET / width;
    }

    void propagate(Iterator<InitialOrbit> orbits, OrbitSink sink) {
        while (orbits.hasNext() || !queue.isEmpty()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the propagation was interrupted");
            }
            fill(orbits);
            step();
            deliver(sink);
            resume();
        }
    }

    private void fill(Iterator<InitialOrbit> orbits) {
        while (runs < width) {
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
        InitialState start;
        try {
            start = StartCheck.of(orbit, dynamics.settings, dynamics.environment);
        } catch (BadInputException refusal) {
            entry.summary = OrbitSummary.invalid(
                    orbit.name(),
                    refusal.message(),
                    Objects.requireNonNullElse(
                            orbit.epoch(), dynamics.settings.span().epoch()),
                    dynamics.settings.perturbations().spacecraft().with(orbit.spacecraft()),
                    orbit.start() instanceof Elements given ? Optional.of(given) : Optional.empty());
            return;
        }
        entry.transfer = dynamics.settings.span().transferFrom(start.epoch());
        entry.verified = verify;
        entry.open = verify ? 2 : 1;
        start(entry, start, entry.transfer != 0, false);
        unstarted = verify ? () -> start(entry, start, entry.transfer != 0, true) : null;
    }

    private void start(Entry entry, InitialState start, boolean transfer, boolean verifying) {
        double duration = transfer ? entry.transfer : dynamics.settings.span().duration();

        Propagation propagation =
                new Propagation(lanes, new OrbitContext(start, duration < 0 ? -1 : 1, verifying), duration, transfer);
        if (!transfer && !verifying) {
            entry.recorded = propagation;
        }
        runs++;
        place(new Run(entry, propagation, transfer));
    }

    /** Notes which propagation has just opened the last lane. */
    private void place(Run run) {
        int lane = lanes.orbits.lanes.count() - 1;
        running.set(lane, run);
        if (!run.propagation().needsForces(room)) {
            suspend(lane);
        }
    }

    private void step() {
        if (lanes.orbits.lanes.count() > 0) {
            lanes.orbits.lanes.step();
        }
        // Downwards, since the last orbit takes the place of one that leaves.
        for (int lane = lanes.orbits.lanes.count() - 1; lane >= 0; lane--) {
            if (lanes.isUneventful(lane)) {
                continue;
            }
            Propagation propagation = running.get(lane).propagation();
            propagation.advance(lane);
            propagation.sample(room);
            if (!propagation.needsForces(room)) {
                suspend(lane);
            }
        }
    }

    private void suspend(int lane) {
        Run run = running.get(lane);
        lanes.stepper.detach(lane);
        suspended.add(new Suspended(run, lanes.orbits.lanes.remove(lane)));
    }

    /** Lets the suspended propagations take their samples, and then finishes, restarts or resumes each if it can. */
    private void resume() {
        for (int left = suspended.size(); left > 0; left--) {
            Suspended next = suspended.remove();
            Propagation propagation = next.run().propagation();
            propagation.sample(room);
            if (propagation.isOver()) {
                finish(next.run());
            } else if (propagation.needsRestart()) {
                propagation.restart();
                place(next.run());
            } else if (propagation.needsForces(room)) {
                next.restoreLane().run();
            } else {
                suspended.add(next);
            }
        }
    }

    private void finish(Run run) {
        runs--;
        Entry entry = run.entry();
        Propagation propagation = run.propagation();
        Optional<InitialState> onward =
                run.transfer() ? propagation.onward(dynamics.settings.span().epoch()) : Optional.empty();
        if (onward.isPresent()) {
            start(entry, onward.get(), false, propagation.orbit.verifying);
            return;
        }
        entry.open--;
        if (propagation.orbit.verifying) {
            entry.finerEnd = run.transfer() ? Optional.empty() : propagation.finalState();
        } else {
            entry.end = propagation.finalState();
            entry.summary = run.transfer() ? lostOnTheWay(propagation.summary()) : propagation.summary();
            heldByEnded += propagation.held();
        }
    }

    private static OrbitSummary lostOnTheWay(OrbitSummary transfer) {
        Message reason = Message.of("on the way from its own epoch to {--epoch}: %s", transfer.message());
        return OrbitSummary.invalid(
                transfer.name(), reason, transfer.epoch(), transfer.spacecraft(), transfer.initial());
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
                dynamics.settings.integration().tolerance(),
                Math.abs(entry.transfer)
                        + Math.abs(summary.outcome().orElseThrow().last().elapsed()));
    }
}
