package org.tesseral.model.processing;

import java.util.ArrayList;
import java.util.List;
import org.tesseral.io.Checksums;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Converts the tide system of a model, and subtracts one model from another. Both work in place, to save memory. */
public final class Adjustments {
    /** The code of the note that a model does not state its tide system. */
    public static final String UNKNOWN_TIDE_SYSTEM = "unknown-tide-system";

    private Adjustments() {}

    public static GravityModel convert(GravityModel model, TideSystem target) {
        TideSystem own = model.tideSystem();
        if (own == target) {
            return model;
        }
        if (model.body() != Body.EARTH) {
            throw Refusal.CONFLICT.of(
                    "tide systems are converted for the Earth only, but %s is of another body; leave out"
                            + " {--tide-system}",
                    model.name());
        }
        if (model.isDifference()) {
            throw Refusal.CONFLICT.of(
                    "%s has no central term, and so no permanent tide; leave out {--tide-system}", model.name());
        }
        if (own == TideSystem.UNKNOWN) {
            throw Refusal.MISSING.of(
                    "%s does not state its tide system, so it cannot be converted; if you know the system, give it"
                            + " with {--model-tide-system}",
                    model.name());
        }
        Coefficients coefficients = model.coefficients();
        if (model.degree() >= 2) {
            coefficients.set(2, 0, coefficients.c(2, 0) + (target.permanentC20() - own.permanentC20()), 0);
        }
        return model.withTideSystem(target)
                .withNote(Note.of(
                        "model-processed",
                        "%s is converted from %s to %s.",
                        model.name(),
                        Names.of(own),
                        Names.of(target)));
    }

    public static boolean areOfOneBody(GravityModel first, GravityModel second) {
        return Math.abs(second.gm() / first.gm() - 1) <= 0.1 && Math.abs(second.radius() / first.radius() - 1) <= 0.1;
    }

    /** Converts coefficients, in place, to a model's constants, and multiplies them: C′ₙₘ = factor Cₙₘ (GM/GM′) (a/a′)ⁿ. */
    public static void rescale(Coefficients coefficients, double gm, double radius, GravityModel to, double factor) {
        coefficients.scaleDegrees(n -> factor * gm / to.gm() * Math.pow(radius / to.radius(), n));
    }

    /** A copy to the given degree, which can be changed in place. */
    public static GravityModel copy(GravityModel model, int degree) {
        return model.withCoefficients(model.coefficients().resized(degree));
    }

    /** The first less the second, in the first's constants and tide system. The result overwrites the second. */
    public static GravityModel subtract(GravityModel first, GravityModel second) {
        if (!areOfOneBody(first, second)) {
            throw Refusal.CONFLICT.of(
                    "%s and %s are not models of one body: their GM or radius differ by over a tenth; change {--minus}",
                    first.name(), second.name());
        }
        if (first.isDifference() && !second.isDifference()) {
            throw Refusal.CONFLICT.of(
                    "%s is a residual field already, and %s is a whole one; leave out {--minus}, or change"
                            + " {--model-kind} or {--minus-kind}",
                    first.name(), second.name());
        }
        boolean tidesMatter = first.hasPermanentTide() && !second.isDifference();
        boolean tidesKnown = first.tideSystem() != TideSystem.UNKNOWN && second.tideSystem() != TideSystem.UNKNOWN;
        GravityModel other = tidesMatter && tidesKnown ? convert(second, first.tideSystem()) : second;
        List<Note> notes = new ArrayList<>(first.notes());
        notes.addAll(other.notes());
        if (tidesMatter && !tidesKnown) {
            notes.add(Note.of(
                    UNKNOWN_TIDE_SYSTEM,
                    "The two models are subtracted as they are; if their tide systems differ, so does C20."));
        }
        if (other.degree() < first.degree()) {
            notes.add(Note.of(
                    "model-truncated",
                    "The difference ends at degree %s, where %s does.",
                    other.degree(),
                    other.name()));
        }

        Coefficients result = other.coefficients();
        rescale(result, other.gm(), other.radius(), first, -1);
        result.add(1, first.coefficients());
        GravityModel.Origin origin = new GravityModel.Origin(
                first.name() + " minus " + other.name(),
                Checksums.ofText(first.checksum() + " minus " + other.checksum()),
                notes,
                first.timeDependence().varies() ? first.timeDependence() : second.timeDependence(),
                first.origin().loveNumber());
        return new GravityModel(
                origin, first.gm(), first.radius(), first.tideSystem(), result, GravityModel.GeoidData.NONE);
    }
}
