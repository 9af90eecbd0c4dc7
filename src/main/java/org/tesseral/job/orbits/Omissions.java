package org.tesseral.job.orbits;

import static org.tesseral.job.orbits.OrbitJobs.USUAL_DEGREE;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.orbit.Distances;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.forces.ThirdBody;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.table.Tallies;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.time.Epoch;

/**
 * The size of what a job leaves out of its forces, from the orbits as they were propagated. Each is an estimate to a factor of
 * three or so, and is noted only where it is gross.
 */
final class Omissions implements Serializable {
    private static final long serialVersionUID = 1L;

    /** At the default tolerance this is 10 m a day, which is what the rotation alone leaves in doubt without --eop. */
    private static final double NOTED_TOLERANCES = 1000;

    /** A third body is missed once its pull is this share of the central one: beyond 60,000 km from the Earth. */
    private static final double NOTED_PULL = 1e-4;

    /** Metres by which the analytic series typically misplace the Moon. */
    private static final double ANALYTIC_MOON_ERROR = 20e3;

    private static final String DEGREES = "omitted_degrees";
    private static final String EPHEMERIS = "omitted_ephemeris";

    private final double gm;
    private final double radius;
    private final double tolerance;
    private final boolean analyticMoon;

    /** The root mean square of the last degrees used, on the surface; zero if the user chose the degree. */
    private final double lastStrength;

    /** GM/d³ of the third bodies that are left out, in 1/s². */
    private final EnumMap<Perturbation, Double> gradients = new EnumMap<>(Perturbation.class);

    Omissions(Propagator propagator, Options options) {
        this(propagator, options.has(ModelOptions.DEGREE));
    }

    // SHIM: new Omissions(propagator, options)
    Omissions(Propagator propagator, boolean degreeStated) {
        GravityModel model = propagator.model();
        PropagationSettings settings = propagator.settings();
        gm = model.gm();
        radius = model.radius();
        tolerance = settings.integration().tolerance();
        analyticMoon = settings.perturbations().ephemeris().isAnalytic()
                && (model.body() == Body.EARTH || model.body() == Body.MOON);
        lastStrength = degreeStated || model.degree() != USUAL_DEGREE ? 0 : lastStrength(model.coefficients());
        switch (model.body()) {
            case EARTH -> gradients.put(Perturbation.MOON, gradient(ThirdBody.MOON, 3.844e8));
            case MOON -> gradients.put(Perturbation.EARTH, gradient(ThirdBody.EARTH, 3.844e8));
            default -> {}
        }
        gradients.put(
                Perturbation.SUN,
                gradient(
                        ThirdBody.SUN,
                        switch (model.body()) {
                            case EARTH, MOON -> 1.496e11;
                            case MARS -> 2.279e11;
                            case VENUS -> 1.082e11;
                            case MERCURY -> 5.79e10;
                            case OTHER -> Double.POSITIVE_INFINITY;
                        }));
        gradients.keySet().removeAll(settings.perturbations().chosen());
    }

    private static double gradient(ThirdBody body, double distance) {
        return body.gm / (distance * distance * distance);
    }

    private static double lastStrength(Coefficients field) {
        double sum = 0;
        for (int n = USUAL_DEGREE - 4; n <= USUAL_DEGREE; n++) {
            sum += field.degreeVariance(n);
        }
        return Math.sqrt(sum / 5);
    }

    /** Looks at one finished orbit, and returns its summary as it is to be stored. */
    OrbitSummary review(InitialOrbit start, OrbitSummary orbit, Tallies tallies) {
        orbit.outcome().ifPresent(outcome -> tally(outcome, tallies));
        return orbit;
    }

    // SHIM: review
    /** Keeps the sizes that are worth a note. A potential V moves an orbit by 3 V t / v in a time t. */
    void tally(OrbitSummary.Outcome orbit, Tallies tallies) {
        double time = Math.min(Epoch.DAY, Math.abs(orbit.last().elapsed()));
        double lowest = radius + orbit.minHeight();
        double highest = radius + orbit.maxHeight();
        // An orbit that comes down is lowest at its very end, when little time is left.
        double perigee = orbit.minHeight() < orbit.last().height() ? lowest : (lowest + highest) / 2;
        double degrees = lastStrength == 0 ? 0 : 3 * omittedPotential(perigee) * time * Math.sqrt(perigee / gm);
        if (degrees > NOTED_TOLERANCES * tolerance) {
            tallies.peak(DEGREES, degrees);
        }
        double motion = Math.sqrt(gm / (highest * highest * highest));
        gradients.forEach((force, gradient) -> {
            double shift = gradient * highest * time * Math.min(time, 1.5 / motion);
            if (gradient > NOTED_PULL * motion * motion / 2 && shift > tolerance) {
                tallies.peak(name(force), shift);
            }
        });
        double moon = ANALYTIC_MOON_ERROR * orbit.ephemerisSensitivity();
        if (analyticMoon && moon > NOTED_TOLERANCES * tolerance) {
            tallies.peak(EPHEMERIS, moon);
        }
    }

    /** By Kaula's rule beyond the last degree, up to ten times as far. */
    private double omittedPotential(double r) {
        double ratio = Math.min(1, radius / r);
        double weight = StrictMath.pow(ratio, 2 * USUAL_DEGREE);
        double sum = 0;
        for (int n = USUAL_DEGREE + 1; n < 10 * USUAL_DEGREE && weight > 1e-6 * sum; n++) {
            double share = (double) USUAL_DEGREE / n;
            weight *= ratio * ratio;
            sum += weight * share * share * share;
        }
        return gm / r * lastStrength * Math.sqrt(sum);
    }

    private static String name(Perturbation force) {
        return "omitted_" + Names.of(force);
    }

    List<Note> notes(Tallies tallies) {
        Map<String, Double> peaks = tallies.peaks();
        List<Note> notes = new ArrayList<>();
        Optional.ofNullable(peaks.get(DEGREES))
                .ifPresent(size -> notes.add(Note.warning(
                        "omitted-degrees",
                        "The field is cut at degree %s, and the degrees beyond move the lowest orbit by about %s in its"
                                + " first day; raise {--degree} as far as the model goes.",
                        USUAL_DEGREE,
                        Distances.text(size))));
        List<Perturbation> missed = gradients.keySet().stream()
                .filter(force -> peaks.containsKey(name(force)))
                .toList();
        if (!missed.isEmpty()) {
            notes.add(Note.warning(
                    "omitted-force",
                    "Left out: the pull of %s on the highest orbit in its first day, which over weeks can bring an"
                            + " orbit down; add %s to {--forces}.",
                    missed.stream()
                            .map(force -> gradientOwner(force) + " (about "
                                    + Distances.text(peaks.getOrDefault(name(force), 0.0)) + ")")
                            .collect(Collectors.joining(" and ")),
                    missed.stream().map(Names::of).collect(Collectors.joining(","))));
        }
        Optional.ofNullable(peaks.get(EPHEMERIS))
                .ifPresent(size -> notes.add(Note.warning(
                        "analytic-moon",
                        "The analytic Moon is some %s from the real one, which can move an orbit that goes so far out by"
                                + " about %s; give a JPL file with {--ephemeris}.",
                        Distances.text(ANALYTIC_MOON_ERROR),
                        Distances.text(size))));
        return notes;
    }

    private static String gradientOwner(Perturbation force) {
        return ThirdBody.valueOf(force.name()).title;
    }
}
