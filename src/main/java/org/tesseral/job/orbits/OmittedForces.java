package org.tesseral.job.orbits;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.orbit.Distances;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.forces.ForceEffects;
import org.tesseral.orbit.forces.ForceEffects.Effect;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.forces.Perturbations;
import org.tesseral.orbit.forces.ThirdBody;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.table.Tallies;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.time.Epoch;

/**
 * Warns of the forces that a job leaves out, where one of them would change an orbit grossly. Its effect is estimated for
 * each orbit from the heights and the time of the finished propagation, and the worst effects are kept as tallies.
 */
final class OmittedForces implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A displacement is gross from this share of the orbit's size, which is three degrees along the orbit. */
    private static final double GROSS_POSITION = 0.05;

    /** A change of the perigee is gross from this share of its height, which changes a low orbit's lifetime by a third. */
    private static final double GROSS_PERIGEE = 0.05;

    /** A tilt of the plane is gross from this many degrees, the width of a geostationary satellite's box. */
    private static final double GROSS_PLANE = 0.1;

    /** A third body is missed at once if its pull is this share of the central one: beyond 60,000 km from the Earth. */
    private static final double STRONG_PULL = 1e-4;

    /** The density of the air is uncertain by this share, so with drag a smaller displacement than that tells nothing. */
    private static final double DRAG_UNCERTAINTY = 0.15;

    /** The air of Mars or Venus lowers an orbit noticeably below this height, in metres. */
    private static final double TOP_OF_OTHER_AIR = 200e3;

    /** The pressure of sunlight at one astronomical unit, in N/m², and that unit in metres. */
    private static final double SOLAR_PRESSURE = 4.56e-6;

    private static final double AU = 1.496e11;
    private static final double MOON_DISTANCE = 3.844e8;

    private static final String POSITION = "_position";
    private static final String PERIGEE = "_perigee";
    private static final String PLANE = "_plane";
    private static final String REENTRY = "omitted_drag_reentry";
    private static final String OTHER_AIR = "omitted_other_air";
    private static final String NO_DRAG_TERM = "no_drag_term";

    private final GravityModel model;
    private final double tolerance;
    private final boolean hasDrag;
    private final List<Perturbation> omitted;

    /** Whether a uniform rotation was asked for, with which the Sun and the Moon cannot be placed. */
    private final boolean uniformRotation;

    OmittedForces(Propagator propagator, Options options) {
        model = propagator.model();
        tolerance = propagator.settings().integration().tolerance();
        Perturbations forces = propagator.settings().perturbations();
        hasDrag = forces.chosen().contains(Perturbation.DRAG);
        // The tides and relativity move a low orbit by tens of metres a day, and are never gross.
        omitted = Stream.of(
                        Perturbation.SUN,
                        Perturbation.MOON,
                        Perturbation.EARTH,
                        Perturbation.RADIATION,
                        Perturbation.DRAG)
                .filter(force ->
                        !forces.chosen().contains(force) && forces.model(force).actsAbout(model.body()))
                // At another planet the Earth is so far off that it moves an orbit by under a millimetre a day.
                .filter(force -> force != Perturbation.EARTH || model.body() == Body.MOON)
                .toList();
        uniformRotation = propagator.rotation() instanceof Rotation.Uniform
                && RotationOptions.GROUP.options().stream().anyMatch(options::has);
    }

    /** Keeps the gross effects on one orbit. */
    void tally(InitialOrbit start, OrbitSummary orbit, OrbitSummary.Outcome end, Tallies tallies) {
        Optional<Elements> initial = orbit.initial();
        if (initial.isEmpty()) {
            return;
        }
        double seconds = Math.abs(end.last().elapsed());
        ForceEffects effects = new ForceEffects(model, initial.get(), end.minHeight(), end.maxHeight(), seconds);
        Spacecraft craft = orbit.spacecraft();
        double size = model.radius() + end.maxHeight();
        double decay = effects.decay(craft.cd() * craft.area() / craft.mass());
        double days = Math.max(1, seconds / Epoch.DAY);
        // A displacement must also exceed what the tolerance promises, and what drag leaves in doubt anyway.
        double doubt = Math.max(2 * tolerance * days * days, hasDrag ? DRAG_UNCERTAINTY * effects.lead(decay) : 0);
        double perigee =
                Math.max(end.minHeight(), initial.get().a() * (1 - initial.get().e()) - model.radius());
        for (Perturbation force : omitted) {
            Effect effect = effect(force, effects, craft, decay);
            double position = Math.min(effect.position(), 2 * size);
            boolean strong = gradient(force) * size * size * size > STRONG_PULL * model.gm() / 2;
            if (position > Math.max(doubt, strong ? 0 : GROSS_POSITION * size)) {
                tallies.peak(name(force, POSITION), position);
            }
            if (perigee > 0 && effect.perigee() > GROSS_PERIGEE * perigee) {
                tallies.peak(name(force, PERIGEE), Math.min(effect.perigee(), size));
            }
            if (effect.plane() > GROSS_PLANE) {
                tallies.peak(name(force, PLANE), Math.min(effect.plane(), 90));
            }
        }
        if (omitted.contains(Perturbation.DRAG) && effects.reenters(decay)) {
            tallies.peak(REENTRY, 1);
        }
        if ((model.body() == Body.MARS || model.body() == Body.VENUS) && end.minHeight() < TOP_OF_OTHER_AIR) {
            tallies.peak(OTHER_AIR, 1);
        }
        if (start.dragTerm() == InitialOrbit.DragTerm.NOT_POSITIVE) {
            tallies.count(NO_DRAG_TERM, 1);
            double lead = effects.lead(effects.decay(Spacecraft.DEFAULT.cd() * craft.area() / craft.mass()));
            tallies.peak(NO_DRAG_TERM, lead / (GROSS_POSITION * size));
        }
    }

    private Effect effect(Perturbation force, ForceEffects effects, Spacecraft craft, double decay) {
        double distance = sunDistance();
        double sunRate = Math.sqrt(ThirdBody.SUN.gm / distance) / distance;
        double moonRate = Math.sqrt(ThirdBody.EARTH.gm / MOON_DISTANCE) / MOON_DISTANCE;
        return switch (force) {
            case DRAG -> effects.drag(decay);
            case RADIATION ->
                effects.radiation(
                        SOLAR_PRESSURE * AU * AU / (distance * distance) * craft.cr() * craft.area() / craft.mass(),
                        sunRate);
            default -> effects.thirdBody(gradient(force), force == Perturbation.SUN ? sunRate : moonRate);
        };
    }

    /** GM/d³ of a third body, in 1/s², and zero for the other forces. */
    private double gradient(Perturbation force) {
        double distance = force == Perturbation.SUN ? sunDistance() : MOON_DISTANCE;
        return thirdBody(force)
                .map(body -> body.gm / (distance * distance * distance))
                .orElse(0.0);
    }

    private static Optional<ThirdBody> thirdBody(Perturbation force) {
        return switch (force) {
            case SUN -> Optional.of(ThirdBody.SUN);
            case MOON -> Optional.of(ThirdBody.MOON);
            case EARTH -> Optional.of(ThirdBody.EARTH);
            default -> Optional.empty();
        };
    }

    private double sunDistance() {
        return AU
                * switch (model.body()) {
                    case MARS -> 1.524;
                    case VENUS -> 0.723;
                    case MERCURY -> 0.387;
                    default -> 1;
                };
    }

    /** The name of a tally. */
    private static String name(Perturbation force, String effect) {
        return "omitted_" + Names.of(force) + effect;
    }

    List<Note> notes(Tallies tallies) {
        Map<String, Double> peaks = tallies.peaks();
        List<Note> notes = new ArrayList<>();
        List<Perturbation> missed = omitted.stream()
                .filter(force -> !describe(force, peaks).isEmpty())
                .toList();
        // The Sun's pull is half the Moon's, so about the Earth they are added together.
        boolean lunisolar = model.body() == Body.EARTH && missed.stream().anyMatch(force -> gradient(force) > 0);
        Stream<Perturbation> remedy =
                omitted.stream().filter(force -> missed.contains(force) || (lunisolar && gradient(force) > 0));
        if (!missed.isEmpty()) {
            notes.add(Note.warning(
                    "omitted-force",
                    "Left out, with the most that each may do to an orbit in this time: %s; add %s to {--forces}%s.",
                    missed.stream()
                            .map(force -> title(force) + " (" + String.join(", ", describe(force, peaks)) + ")")
                            .collect(Collectors.joining(" and ")),
                    remedy.map(Names::of).collect(Collectors.joining(",")),
                    uniformRotation
                            ? Message.of(
                                    ", with {--rotation} %s in place of the uniform one",
                                    model.body() == Body.EARTH ? "iers" : "iau")
                            : ""));
        }
        if (peaks.containsKey(OTHER_AIR)) {
            notes.add(Note.warning(
                    "omitted-force",
                    "Some orbits go below %s, where this planet's air would lower them. Drag is modelled about the Earth alone.",
                    Distances.text(TOP_OF_OTHER_AIR)));
        }
        long withoutDrag = tallies.counts().getOrDefault(NO_DRAG_TERM, 0L);
        if (withoutDrag > 0) {
            notes.add(new Note(
                    "no-drag-term",
                    peaks.getOrDefault(NO_DRAG_TERM, 0.0) > 1 ? Note.Level.WARNING : Note.Level.NOTE,
                    Message.of(
                            "Element sets whose B* is zero or negative get no drag, and never come down: %s here, each marked in its message. To give them drag, state {--mass} and {--area}.",
                            Messages.count(withoutDrag, "orbit"))));
        }
        return notes;
    }

    private static String title(Perturbation force) {
        return thirdBody(force)
                .map(body -> body.title)
                .orElse(force == Perturbation.DRAG ? "drag" : "radiation pressure");
    }

    /** The gross effects of a force, in words. */
    private static List<String> describe(Perturbation force, Map<String, Double> peaks) {
        if (force == Perturbation.DRAG && peaks.containsKey(REENTRY)) {
            return List.of("re-entry");
        }
        Function<String, Optional<Double>> peak = effect -> Optional.ofNullable(peaks.get(name(force, effect)));
        return Stream.of(
                        peak.apply(POSITION).map(size -> "about " + Distances.text(size) + " in position"),
                        peak.apply(PERIGEE).map(size -> "about " + Distances.text(size) + " in the perigee's height"),
                        peak.apply(PLANE)
                                .map(size -> String.format(Locale.ROOT, "about %.1f degrees in the plane", size)))
                .flatMap(Optional::stream)
                .toList();
    }
}
