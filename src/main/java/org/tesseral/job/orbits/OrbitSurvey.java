package org.tesseral.job.orbits;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.tesseral.input.eop.EopFiles;
import org.tesseral.input.orbits.OrbitInput;
import org.tesseral.model.Body;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.orbit.sweep.SweepParameter;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.Epoch;

/**
 * What the driver learns from one pass over a job's orbits. The pass also tabulates the Sun, the Moon and the rotation.
 *
 * @param sample up to about a thousand of the orbits, spread evenly among them
 * @param assumed the spacecraft parameters that some orbit leaves to their defaults
 * @param labels the names of the extra columns that the orbits of an input bring along
 */
record OrbitSurvey(
        long count,
        List<InitialOrbit> sample,
        CostProfile costs,
        Set<SpacecraftParameter> assumed,
        List<String> labels,
        List<Note> notes) {
    /** Epochs this many seconds apart need the same days tabulated, since the tables have a margin. */
    private static final long SAME_TABLES = 4 * 3600;

    private static final int UNIX_MJD = 40_587;

    /** A share of the circular speed. A start that slow is far more often in km/s, or Earth-fixed, than about to fall. */
    private static final double CRAWL = 0.002;

    /** A constellation's planes may be tilted by this many degrees to the equator, or for a short propagation by the larger. */
    private static final double SLIGHT_TILT = 0.05;

    private static final double PLAIN_TILT = 1;
    private static final double SHORT_SPAN = 30 * Epoch.DAY;

    static OrbitSurvey of(Sweep sweep, Propagator propagator) {
        Set<Note> notes = new LinkedHashSet<>();
        List<Instant> epochs = epochs(sweep, propagator);
        Set<Long> tabulated = new HashSet<>();
        for (Instant epoch : epochs) {
            propagator.checkEpoch(epoch);
            tabulate(epoch, propagator, tabulated, notes);
        }
        epochs.stream()
                .flatMap(epoch -> orientationGap(epoch, propagator).stream())
                .findFirst()
                .ifPresent(gap -> notes.add(Note.warning(
                        "beyond-eop", "The end of the propagation %s; its nearest values are held.", gap)));
        List<Message> faults = new ArrayList<>();
        List<InitialOrbit> sample = new ArrayList<>();
        CostProfile costs = CostProfile.sampled(sweep.size(), i -> {
            InitialOrbit orbit = sweep.orbit(i);
            sample.add(orbit);
            propagator.fault(orbit).ifPresent(faults::add);
            return propagator.cost(orbit);
        });
        if (faults.size() == sweep.size()) {
            throw Refusal.BAD_VALUE.of("no orbit can start: %s", faults.get(0));
        }
        faults.stream().limit(1).map(OrbitSurvey::invalidNote).forEach(notes::add);
        if (sweep.design().walker() != null) {
            notes.addAll(walkerNotes(sweep, propagator, epochs.get(0)));
        }
        return new OrbitSurvey(sweep.size(), sample, costs, unstated(sweep.orbit(0)), List.of(), List.copyOf(notes));
    }

    static OrbitSurvey of(OrbitInput input, Sweep spacecraft, Propagator propagator) {
        CostProfile.Recorder<InitialOrbit> costs = new CostProfile.Recorder<>(propagator::cost);
        Set<Long> tabulated = new HashSet<>();
        Set<SpacecraftParameter> stated = EnumSet.noneOf(SpacecraftParameter.class);
        Set<SpacecraftParameter> assumed = EnumSet.noneOf(SpacecraftParameter.class);
        Set<Note> cautions = new LinkedHashSet<>();
        Set<String> labels = new TreeSet<>();
        List<Message> faults = new ArrayList<>();
        Set<Boolean> dated = new HashSet<>();
        List<Instant> usualEpochs = epochs(spacecraft, propagator);
        Consumer<Instant> visit = epoch -> {
            if (tabulate(epoch, propagator, tabulated, cautions)
                    && orientationGap(epoch, propagator).isPresent()) {
                cautions.add(
                        Note.warning("beyond-eop", "Some orbits go beyond the dates of {--eop}; see their message."));
            }
        };
        spacecraft.design().epochs().forEach(visit);
        OrbitInput.Summary read = input.read(given -> {
            Instant epoch = Objects.requireNonNullElse(given.epoch(), usualEpochs.get(0));
            InitialOrbit orbit = given.withEpoch(epoch);
            costs.add(orbit);
            if (faults.isEmpty()) {
                propagator.fault(orbit).ifPresent(faults::add);
            }
            labels.addAll(orbit.labels().keySet());
            if (orbit.start() instanceof Start.Invalid) {
                return;
            }
            visit.accept(epoch);
            dated.add(given.epoch() != null);
            if (crawls(orbit, propagator)) {
                cautions.add(Note.warning(
                        "slow-start",
                        "Some starts are almost at rest, and will fall. Velocities are in m/s unless their heading"
                                + " names a unit, as in vx_km_s, and inertial unless the frame is itrf."));
            }
            stated.addAll(orbit.statedParameters());
            assumed.addAll(unstated(orbit));
        });
        List<Note> notes = new ArrayList<>(read.notes());
        notes.addAll(cautions);
        if (dated.size() > 1) {
            notes.add(Note.of(
                    "assumed-epoch",
                    "Some orbits of the input have no epoch of their own, and start at %s.",
                    usualEpochs.size() > 1 ? Message.of("each {--epoch}") : usualEpochs.get(0)));
        }
        faults.forEach(fault -> notes.add(invalidNote(fault)));
        for (SweepParameter option : SweepParameter.values()) {
            option.ofSpacecraft().filter(parameter -> spacecraft.has(option)).ifPresent(parameter -> {
                assumed.remove(parameter);
                if (stated.contains(parameter)) {
                    notes.add(Note.of(
                            "unused-option",
                            "%s applies only to the orbits that do not state their own.",
                            Message.option(Names.of(option))));
                }
            });
        }
        long count = Sweep.checkedSize((double) read.count() * spacecraft.size());
        return new OrbitSurvey(
                count, costs.sample(), costs.repeated(spacecraft.size()), assumed, List.copyOf(labels), notes);
    }

    /** The same survey for a propagator that is faster or slower than the one that it was made with. */
    OrbitSurvey rescaled(Propagator from, Propagator to) {
        if (from.method() == to.method()) {
            return this;
        }
        double factor = sample.stream().mapToDouble(to::cost).sum()
                / sample.stream().mapToDouble(from::cost).sum();
        return new OrbitSurvey(count, sample, costs.scaled(factor), assumed, labels, notes);
    }

    /** The epochs of orbits that have none of their own. */
    private static List<Instant> epochs(Sweep sweep, Propagator propagator) {
        return sweep.design().epochs().isEmpty()
                ? List.of(propagator.settings().span().epoch())
                : sweep.design().epochs();
    }

    /** False if a date close to this one has been tabulated already. */
    private static boolean tabulate(Instant epoch, Propagator propagator, Set<Long> tabulated, Set<Note> notes) {
        if (!tabulated.add(Math.floorDiv(epoch.getEpochSecond(), SAME_TABLES))) {
            return false;
        }
        propagator.tabulate(epoch);
        if (propagator.rotation() instanceof Rotation.Iers iers) {
            double start = UNIX_MJD + (double) epoch.getEpochSecond() / Epoch.DAY;
            double end = start + propagator.settings().span().duration() / Epoch.DAY;
            EopFiles.holeNote(iers.values(), Math.min(start, end), Math.max(start, end))
                    .ifPresent(notes::add);
        }
        return true;
    }

    /** Says so if Earth orientation values were given, and end before a propagation from this date does. */
    private static Optional<String> orientationGap(Instant epoch, Propagator propagator) {
        return propagator
                .environment()
                .gapAt(epoch.plusMillis(Math.round(propagator.settings().span().duration() * 1000)));
    }

    private static boolean crawls(InitialOrbit orbit, Propagator propagator) {
        if (!(orbit.start() instanceof State state)
                || Objects.requireNonNullElse(
                                orbit.frame(), propagator.settings().frames().initial())
                        == ReferenceFrame.ITRF) {
            return false;
        }
        double r = Vectors.norm(state.x(), state.y(), state.z());
        double speed = Vectors.norm(state.vx(), state.vy(), state.vz());
        return r > propagator.model().radius()
                && speed > 0
                && speed < CRAWL * Math.sqrt(propagator.model().gm() / r);
    }

    private static List<Note> walkerNotes(Sweep sweep, Propagator propagator, Instant epoch) {
        List<Note> notes = new ArrayList<>();
        if (!sweep.design().meanElements() && propagator.model().degree() >= 2) {
            notes.add(
                    Note.of(
                            "constellation-drift",
                            "With osculating elements the satellites of a plane have different periods, and drift apart by"
                                    + " up to 20 degrees a day in a low Earth orbit; add {--elements} mean to keep their spacing."));
        }
        double[] pole = new double[3];
        propagator.orientation(epoch).pole(0, pole);
        Vectors.rotate(
                propagator.axes(propagator.settings().frames().initial(), epoch).matrix(0), pole, pole);
        double tilt = Math.toDegrees(Math.acos(Math.min(1, pole[2])));
        boolean brief = Math.abs(propagator.settings().span().duration()) <= SHORT_SPAN;
        if (tilt > (brief ? PLAIN_TILT : SLIGHT_TILT) && !sweep.isOnEquatorOfDate()) {
            notes.add(Note.of(
                    "constellation-drift",
                    "The planes are spaced about the z axis of {--frame}, which is %.2f degrees from the body's"
                            + " pole, so their nodes drift at different rates; {--frame} %s spaces them about the pole.",
                    tilt,
                    propagator.model().body() == Body.EARTH ? "tod" : "gcrf"));
        }
        return notes;
    }

    private static Note invalidNote(Message fault) {
        return Note.of(
                "invalid-orbits", "Some orbits cannot start, and each one's message says why. For example: %s.", fault);
    }

    private static Set<SpacecraftParameter> unstated(InitialOrbit orbit) {
        Set<SpacecraftParameter> unstated = EnumSet.allOf(SpacecraftParameter.class);
        unstated.removeAll(orbit.spacecraft().keySet());
        return unstated;
    }
}
