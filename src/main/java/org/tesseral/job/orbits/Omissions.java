package org.tesseral.job.orbits;

import static org.tesseral.job.orbits.OrbitJobs.USUAL_DEGREE;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.orbit.Distances;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.table.Tallies;
import org.tesseral.text.Note;
import org.tesseral.time.Epoch;

/**
 * Estimates what a job leaves out, from the orbits as they were propagated: the higher degrees of the field, the error
 * of the analytic Moon, and the {@link OmittedForces}. Each estimate is good to a factor of about three.
 */
final class Omissions implements Serializable {
    private static final long serialVersionUID = 1L;

    /** An error of this many tolerances in a day is warned of. By default that is 10 m, as much as the lack of --eop. */
    private static final double NOTED_TOLERANCES = 1000;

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

    private final OmittedForces forces;

    Omissions(Propagator propagator, Options options) {
        GravityModel model = propagator.model();
        gm = model.gm();
        radius = model.radius();
        tolerance = propagator.settings().integration().tolerance();
        analyticMoon = propagator.settings().perturbations().ephemeris().isAnalytic()
                && (model.body() == Body.EARTH || model.body() == Body.MOON);
        lastStrength = options.has(ModelOptions.DEGREE) || model.degree() != USUAL_DEGREE
                ? 0
                : lastStrength(model.coefficients());
        forces = new OmittedForces(propagator, options);
    }

    private static double lastStrength(Coefficients field) {
        double sum = 0;
        for (int n = USUAL_DEGREE - 4; n <= USUAL_DEGREE; n++) {
            sum += field.degreeVariance(n);
        }
        return Math.sqrt(sum / 5);
    }

    /** Tallies what is left out of one finished orbit, and returns its summary as it is to be stored. */
    OrbitSummary review(InitialOrbit start, OrbitSummary orbit, Tallies tallies) {
        orbit.outcome().ifPresent(end -> {
            tally(end, tallies);
            forces.tally(start, orbit, end, tallies);
        });
        return start.dragTerm() == InitialOrbit.DragTerm.NOT_POSITIVE
                ? orbit.withCaution("the element set's B* is zero or negative, so it gets no drag")
                : orbit;
    }

    /** A potential V moves an orbit by 3 V t / v in a time t. */
    private void tally(OrbitSummary.Outcome orbit, Tallies tallies) {
        double time = Math.abs(orbit.last().elapsed());
        double lowest = radius + orbit.minHeight();
        // An orbit that comes down is lowest at its very end, when little time is left.
        double perigee = orbit.minHeight() < orbit.last().height() ? lowest : (lowest + radius + orbit.maxHeight()) / 2;
        double drift = lastStrength == 0 ? 0 : 3 * omittedPotential(perigee) * Math.sqrt(perigee / gm);
        if (drift * Math.min(Epoch.DAY, time) > NOTED_TOLERANCES * tolerance) {
            tallies.peak(DEGREES, drift * time);
        }
        double moon = ANALYTIC_MOON_ERROR * orbit.ephemerisSensitivity();
        if (analyticMoon && moon > NOTED_TOLERANCES * tolerance) {
            tallies.peak(EPHEMERIS, moon);
        }
    }

    /** The potential of the omitted degrees at a distance r, by Kaula's rule up to ten times the last degree. */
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

    List<Note> notes(Tallies tallies) {
        Map<String, Double> peaks = tallies.peaks();
        List<Note> notes = new ArrayList<>(forces.notes(tallies));
        Optional.ofNullable(peaks.get(DEGREES))
                .ifPresent(size -> notes.add(Note.warning(
                        "omitted-degrees",
                        "The field is cut at degree %s, and the degrees beyond move the lowest orbit by about %s;"
                                + " raise {--degree}, with a larger {--model} if this one ends there.",
                        USUAL_DEGREE,
                        Distances.text(size))));
        Optional.ofNullable(peaks.get(EPHEMERIS))
                .ifPresent(size -> notes.add(Note.warning(
                        "analytic-moon",
                        "The analytic Moon is some %s from the real one, which can move an orbit that goes so far out by"
                                + " about %s; give a JPL file with {--ephemeris}.",
                        Distances.text(ANALYTIC_MOON_ERROR),
                        Distances.text(size))));
        return notes;
    }
}
