package org.tesseral.orbit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.PropagationCost.Place;
import org.tesseral.orbit.gravity.GravityTablePlan;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.time.Epoch;

/**
 * Whether a job interpolates its gravity field, and between which heights. The choice depends on the job alone, never on
 * the machine or the cluster, so that the results do not either.
 *
 * @param plan the layout of the table, or null for the direct sum
 * @param notes say why a table that was asked for is missing or too coarse
 */
record TableChoice(@Nullable GravityTablePlan plan, List<Note> notes) implements Serializable {
    static final TableChoice NONE = new TableChoice(null, List.of());

    /** The share of the tolerance that the table's error aims at, and the most that it may take where floats are too coarse. */
    private static final double ERROR_SHARE = 0.4;

    private static final double MOST_ERROR_SHARE = 0.7;

    /** The choice is made from about so many orbits. */
    private static final int SAMPLE = 256;

    /** The largest table, in bytes. It leaves room for the rest of a job in a heap of 1 GB. */
    private static final long MOST_BYTES = 256_000_000;

    /** A table must save this many seconds beyond its construction, since its code has to be compiled too. */
    private static final double LEAST_SAVING = 1;

    /** The table's floor and ceiling are tried where these shares of the evaluations are left below and above it. */
    private static final double[] LEFT_BELOW = {0, 0.003, 0.02, 0.1, 0.4};

    private static final double[] LEFT_ABOVE = {0, 0.02, 0.15, 0.5, 0.9};

    /** An orbit's evaluations are shared out like this among five radii, from the furthest it may sink to the furthest it may rise. */
    private static final double[] SPREAD = {0.02, 0.18, 0.6, 0.18, 0.02};

    /** A rough field changes an orbit's eccentricity for about so many radians, until the perigee has turned away. */
    private static final double LONGEST_DRIFT = 500;

    static TableChoice of(List<InitialOrbit> sample, long count, Dynamics dynamics) {
        GravityMethod method = dynamics.settings.integration().method();
        if (method == GravityMethod.DIRECT) {
            return NONE;
        }
        int used = Math.min(SAMPLE, sample.size());
        List<Place> typical = new ArrayList<>();
        for (int i = 0; i < used; i++) {
            typical.addAll(PropagationCost.places(sample.get(i * sample.size() / used), dynamics));
        }
        double weight = (double) count / used;
        double direct = weight
                * typical.stream()
                        .mapToDouble(place -> place.evaluations() * place.sumSeconds())
                        .sum();
        if (method == GravityMethod.AUTO && !(direct > LEAST_SAVING)) {
            return NONE;
        }
        GravityTablePlan plan = dynamics.zonal ? null : best(spread(typical, weight, dynamics), method, dynamics);
        return method == GravityMethod.AUTO ? new TableChoice(plan, List.of()) : asked(plan, dynamics);
    }

    /** What is left of the tolerance for the integrator, in metres, once a table has taken its share. */
    static double remaining(double tolerance, @Nullable GravityTablePlan plan) {
        return plan == null ? tolerance : tolerance - Math.min(plan.error(), MOST_ERROR_SHARE * tolerance);
    }

    private static TableChoice asked(@Nullable GravityTablePlan plan, Dynamics dynamics) {
        if (plan == null) {
            return new TableChoice(
                    null,
                    List.of(Note.of(
                            "method-changed",
                            "The field is summed directly in spite of {--method} interpolated, since %s.",
                            dynamics.zonal
                                    ? "it has only a few zonal terms"
                                    : Message.of(
                                            "no table of up to %s MB serves these orbits", MOST_BYTES / 1_000_000))));
        }
        return new TableChoice(
                plan,
                isAccurate(plan, dynamics)
                        ? List.of()
                        : List.of(Note.warning(
                                "tolerance-missed",
                                "The interpolated field may add %s in a day, which is too much for {--tolerance}; give {--method} direct.",
                                Distances.text(plan.error()))));
    }

    private static boolean isAccurate(GravityTablePlan plan, Dynamics dynamics) {
        return plan.error()
                <= MOST_ERROR_SHARE * dynamics.settings.integration().tolerance();
    }

    /**
     * The places of the whole job, from the lowest up. J₂ takes an orbit up to about 3 J₂ a²/r from its osculating ellipse,
     * and the rest of the field changes its eccentricity by about the field's roughness in each radian.
     */
    private static List<Place> spread(List<Place> typical, double weight, Dynamics dynamics) {
        GravityModel model = dynamics.environment.model;
        double j2 = model.degree() < 2
                ? 0
                : Math.sqrt(5) * Math.abs(model.coefficients().c(2, 0));
        double surface = dynamics.environment.shape.semiMinorAxis() + dynamics.floor;
        List<Place> places = new ArrayList<>();
        for (Place place : typical) {
            double r = place.radius();
            double radians = Math.abs(dynamics.settings.span().duration()) * Math.sqrt(dynamics.environment.gm / r) / r;
            double reach = 3.3 * j2 * model.radius() * model.radius() / r
                    + r * (1e-4 + dynamics.control.roughness(r) * Math.min(radians, LONGEST_DRIFT));
            for (int i = 0; i < SPREAD.length; i++) {
                double radius = Math.max(surface, r + reach * (i / 2.0 - 1));
                places.add(new Place(radius, weight * SPREAD[i] * place.evaluations(), place.sumSeconds()));
            }
        }
        places.sort(Comparator.comparingDouble(Place::radius));
        return places;
    }

    /** The table that saves the most time or, if a table was asked for, serves the most evaluations. */
    private static @Nullable GravityTablePlan best(List<Place> places, GravityMethod method, Dynamics dynamics) {
        PropagationSettings.Integration integration = dynamics.settings.integration();
        GravityTablePlan best = null;
        double bestGain = method == GravityMethod.AUTO ? LEAST_SAVING : 0;
        for (int i = 0; i < LEFT_BELOW.length * LEFT_ABOVE.length && !places.isEmpty(); i++) {
            double lowest = radiusAt(LEFT_BELOW[i / LEFT_ABOVE.length], places);
            double highest = radiusAt(1 - LEFT_ABOVE[i % LEFT_ABOVE.length], places);
            double evaluations = 0;
            double direct = 0;
            for (Place place : places) {
                if (place.radius() >= lowest && place.radius() <= highest) {
                    evaluations += place.evaluations();
                    direct += place.evaluations() * place.sumSeconds();
                }
            }
            double mostGain = method == GravityMethod.AUTO
                    ? direct - (best == null ? 0 : evaluations * best.evaluationSeconds())
                    : evaluations;
            if (highest <= lowest || mostGain <= bestGain) {
                continue;
            }
            GravityTablePlan plan = GravityTablePlan.of(
                            dynamics.environment.model,
                            integration.order(),
                            lowest,
                            highest,
                            ERROR_SHARE * integration.tolerance(),
                            Epoch.DAY)
                    .orElse(null);
            if (plan == null
                    || plan.bytes() > MOST_BYTES
                    || (method == GravityMethod.AUTO && !isAccurate(plan, dynamics))) {
                continue;
            }
            double gain = method == GravityMethod.AUTO
                    ? direct - evaluations * plan.evaluationSeconds() - plan.buildSeconds()
                    : evaluations;
            if (gain > bestGain) {
                best = plan;
                bestGain = gain;
            }
        }
        return best;
    }

    /** The radius below which this share of the evaluations lies. */
    private static double radiusAt(double share, List<Place> places) {
        double left = share * places.stream().mapToDouble(Place::evaluations).sum();
        int index = 0;
        for (;
                index < places.size() - 1
                        && (share == 1 || left > places.get(index).evaluations());
                index++) {
            left -= places.get(index).evaluations();
        }
        return places.get(index).radius();
    }
}
