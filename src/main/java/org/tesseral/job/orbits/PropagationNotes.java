package org.tesseral.job.orbits;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.orbit.sweep.SweepParameter;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.time.Epoch;

/** What the user should know about how a job's orbits are propagated. */
final class PropagationNotes {
    /** The most radians that the lowest orbit may travel in a step. With more, rk4 is kilometres off after a day. */
    private static final double LONGEST_RK4_ANGLE = 0.075;

    /** The degrees between two equators that are not worth a note. */
    private static final double SLIGHT_TILT = 0.02;

    /** So many orbits, spread through a sweep, tell what it is meant for. */
    private static final int SAMPLED_ORBITS = 61;

    /** The semi-major axis of a geostationary orbit, in metres. */
    private static final double GEOSTATIONARY = 42_164e3;

    private PropagationNotes() {}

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
        frameNote(options, propagator, sweep).ifPresent(notes::add);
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
                            + " the step, or use {--integrator} auto without {--step}."));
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
                    "assumed-spacecraft",
                    "Where nothing else is stated, the spacecraft is taken as %s.",
                    Message.join(" ", assumed)));
        }
        return notes;
    }

    /**
     * Precession has tilted the Earth's equator from that of GCRF, by 0.14° in 2025. That matters to an orbit that is meant
     * to be equatorial or sun-synchronous. A constellation has a note of its own.
     */
    private static Optional<Note> frameNote(Options options, Propagator propagator, Sweep sweep) {
        if (options.has(PropagationOptions.FRAME)
                || !sweep.hasElements()
                || sweep.design().walker() != null
                || !(propagator.rotation() instanceof Rotation.Iers)) {
            return Optional.empty();
        }
        List<Instant> epochs = sweep.design().epochs();
        double[] pole = new double[3];
        propagator
                .orientation(epochs.isEmpty() ? propagator.settings().span().epoch() : Collections.max(epochs))
                .pole(0, pole);
        double tilt = Math.toDegrees(Math.hypot(pole[0], pole[1]));
        List<Elements> given = LongStream.rangeClosed(0, SAMPLED_ORBITS)
                .map(k -> k * (sweep.size() - 1) / SAMPLED_ORBITS)
                .distinct()
                .mapToObj(sweep::givenElements)
                .flatMap(Optional::stream)
                .toList();
        if (tilt < SLIGHT_TILT || given.isEmpty()) {
            return Optional.empty();
        }
        Predicate<Elements> equatorial = orbit -> Math.min(orbit.i(), 180 - orbit.i()) < 10 * tilt;
        boolean meantEquatorial = (sweep.has(SweepParameter.I) && given.stream().allMatch(equatorial))
                || given.stream().filter(equatorial).anyMatch(orbit -> Math.abs(orbit.a() / GEOSTATIONARY - 1) < 0.02);
        boolean meantSynchronous = sweep.has(SweepParameter.LTAN)
                || (Math.abs(propagator.settings().span().duration()) > 30 * Epoch.DAY
                        && given.stream().allMatch(orbit -> orbit.i() > 96 && orbit.i() < 103));
        if (!meantEquatorial && !meantSynchronous) {
            return Optional.empty();
        }
        // A sun-synchronous node drifts by 1,440 minutes a year, in proportion to cos i, whose tangent is about 7.
        return Optional.of(Note.of(
                "inclination-frame",
                "The inclination is measured from the equator of GCRF, which is %.3f degrees from the Earth's on this date, so %s;"
                        + " {--frame} tod measures it from the Earth's.",
                tilt,
                meantEquatorial
                        ? "an inclination of 0 is not equatorial"
                        : String.format(
                                Locale.ROOT,
                                "a sun-synchronous node may drift by %.0f minutes of local time a year",
                                1440 * 7 * Math.toRadians(tilt))));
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
