package org.tesseral.job.orbits;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.tesseral.input.orbits.OrbitInput;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.orbit.sweep.SweepParameter;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;

/**
 * What the driver learns from one look over a job's orbits, during which it tabulates the sky for their dates.
 *
 * @param assumed the spacecraft parameters that some orbit leaves to their defaults
 */
public record OrbitSurvey(long count, CostProfile costs, Set<SpacecraftParameter> assumed, List<String> notes) {
    /** Epochs this many seconds apart need the same days tabulated, since the tables have a margin. */
    private static final long SAME_TABLES = 4 * 3600;

    public static OrbitSurvey of(Sweep sweep, Propagator propagator) {
        Instant epoch = propagator.settings().epoch();
        propagator.checkEpoch(epoch);
        propagator.tabulate(epoch);
        List<String> notes = new ArrayList<>();
        propagator
                .orientationGap(epoch)
                .ifPresent(gap -> notes.add("The end of the flight " + gap + "; its nearest values are held."));
        List<String> faults = new ArrayList<>();
        CostProfile costs = CostProfile.sampled(sweep.size(), i -> {
            propagator.fault(sweep.orbit(i)).ifPresent(faults::add);
            return propagator.cost(sweep.orbit(i));
        });
        if (faults.size() == sweep.size()) {
            throw new BadInputException("no orbit can start: " + faults.get(0));
        }
        faults.stream().limit(1).map(OrbitSurvey::invalidNote).forEach(notes::add);
        Set<SpacecraftParameter> assumed = EnumSet.allOf(SpacecraftParameter.class);
        assumed.removeAll(sweep.orbit(0).spacecraft().keySet());
        return new OrbitSurvey(sweep.size(), costs, assumed, notes);
    }

    static OrbitSurvey of(OrbitInput input, Sweep spacecraft, Propagator propagator) {
        CostProfile.Recorder costs = new CostProfile.Recorder();
        Set<Long> tabulated = new HashSet<>();
        Set<SpacecraftParameter> stated = EnumSet.noneOf(SpacecraftParameter.class);
        Set<SpacecraftParameter> assumed = EnumSet.noneOf(SpacecraftParameter.class);
        Set<String> cautions = new TreeSet<>();
        List<String> faults = new ArrayList<>();
        OrbitInput.Summary read = input.read(orbit -> {
            costs.add(() -> propagator.cost(orbit));
            if (faults.isEmpty()) {
                propagator.fault(orbit).ifPresent(faults::add);
            }
            if (orbit.start() instanceof Start.Invalid) {
                return;
            }
            Instant epoch = Objects.requireNonNullElse(
                    orbit.epoch(), propagator.settings().epoch());
            if (tabulated.add(Math.floorDiv(epoch.getEpochSecond(), SAME_TABLES))) {
                propagator.tabulate(epoch);
                propagator
                        .orientationGap(epoch)
                        .ifPresent(gap -> cautions.add("Some orbits go beyond the dates of --eop; see their message."));
            }
            stated.addAll(orbit.spacecraft().keySet());
            assumed.addAll(unstated(orbit));
        });
        List<String> notes = new ArrayList<>(read.notes());
        notes.addAll(cautions);
        faults.forEach(fault -> notes.add(invalidNote(fault)));
        for (SweepParameter option : SweepParameter.values()) {
            option.ofSpacecraft().filter(parameter -> spacecraft.has(option)).ifPresent(parameter -> {
                assumed.remove(parameter);
                if (stated.contains(parameter)) {
                    notes.add("--" + Names.of(option) + " applies only to the orbits that do not state their own.");
                }
            });
        }
        long count = Sweep.checkedSize((double) read.count() * spacecraft.size());
        return new OrbitSurvey(count, costs.repeated(spacecraft.size()), assumed, notes);
    }

    private static String invalidNote(String fault) {
        return "Some orbits cannot start, and each one's message says why. For example: " + fault + ".";
    }

    private static Set<SpacecraftParameter> unstated(InitialOrbit orbit) {
        Set<SpacecraftParameter> unstated = EnumSet.allOf(SpacecraftParameter.class);
        unstated.removeAll(orbit.spacecraft().keySet());
        return unstated;
    }
}
