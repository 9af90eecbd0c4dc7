package org.tesseral.job.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.orbit.sweep.SweepParameter;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Note;

/** What the user should know about how a job's orbits are propagated. */
final class FlightNotes {
    /** The most radians that the lowest orbit may travel in a step. With more, rk4 is kilometres off after a day. */
    private static final double LONGEST_RK4_ANGLE = 0.075;

    private FlightNotes() {}

    static List<Note> of(Options options, Propagator propagator, Sweep sweep, OrbitSurvey survey) {
        PropagationSettings settings = propagator.settings();
        List<Note> notes = new ArrayList<>(survey.notes());
        if (propagator.rotation() instanceof Rotation.Iers iers
                && iers.values().days().isEmpty()) {
            notes.add(Note.of(
                    "no-eop",
                    "Without {--eop}, UT1 is taken as UTC and the pole as fixed: ground tracks may be off by 400 m,"
                            + " and a low orbit by some metres after a day."));
        }
        notes.addAll(propagator.notes());
        settings.detectors().forEach(detector -> notes.addAll(detector.notes()));
        for (Perturbation force : Perturbation.values()) {
            List<Option<?>> idle = force.options().stream().filter(options::has).toList();
            if (!idle.isEmpty() && !settings.perturbations().chosen().contains(force)) {
                notes.add(Note.warning(
                        "unused-option",
                        "Without %s in {--forces}, nothing comes of %s.",
                        Names.of(force),
                        Message.join(" and ", idle)));
            }
        }
        GravityModel model = propagator.model();
        if (propagator.rotation() instanceof Rotation.Uniform turn) {
            notes.add(Note.of(
                    "uniform-rotation",
                    "The body turns about the inertial z axis by %s degrees a day; %s",
                    (float) (turn.rate() * 86_400),
                    model.body() == Body.EARTH
                            ? Message.of(
                                    "longitudes are geographic only if {--prime-meridian} is the Earth's real angle at {--epoch}.")
                            : "heights are above the sphere of the model's radius."));
        }
        double radiansPerSecond = Math.sqrt(model.gm() / model.radius()) / model.radius();
        if (settings.integration().integrator() instanceof Integrator.Rk4 rk4
                && rk4.step() * radiansPerSecond > LONGEST_RK4_ANGLE) {
            notes.add(Note.warning(
                    "long-step",
                    "This {--step} is too long for a low orbit, and rk4 does not check its error; compare with half"
                            + " the step, or use {--integrator} auto."));
        }
        Set<SpacecraftParameter> needed = settings.perturbations().acting().stream()
                .flatMap(force -> force.parameters().stream())
                .collect(Collectors.toSet());
        List<Message> assumed = survey.assumed().stream()
                .filter(needed::contains)
                .map(p -> assumption(p, settings.perturbations().spacecraft()))
                .toList();
        if (!assumed.isEmpty()) {
            notes.add(Note.of(
                    "default-spacecraft",
                    "Where nothing else is stated, the spacecraft is taken as %s.",
                    Message.join(" ", assumed)));
        }
        if (needed.isEmpty() && (sweep.has(SweepParameter.MASS) || sweep.has(SweepParameter.AREA))) {
            notes.add(Note.warning(
                    "unused-option", "The spacecraft changes nothing unless {--forces} has drag or radiation."));
        }
        return notes;
    }

    private static Message assumption(SpacecraftParameter parameter, Spacecraft spacecraft) {
        double value = switch (parameter) {
            case MASS -> spacecraft.mass();
            case AREA -> spacecraft.area();
            case CD -> spacecraft.cd();
            case CR -> spacecraft.cr();
        };
        return Message.of("%s %s", Message.option(Names.of(parameter)), value);
    }
}
