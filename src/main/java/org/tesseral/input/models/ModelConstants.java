package org.tesseral.input.models;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.tesseral.input.models.formats.HeaderConstants;
import org.tesseral.input.models.formats.NgaTables;
import org.tesseral.input.models.parsing.ModelFile;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** The GM in m³/s² and the radius in metres that a model is used with: its file's, or the user's. */
record ModelConstants(double gm, double radius) {
    /** Metres; no body that is known by its GM is near this small. */
    private static final double SMALLEST_PLANET = 1e5;

    /**
     * Settles them, and adds to the notes what was taken for granted.
     *
     * @param lender the model whose constants a table without any takes
     */
    static ModelConstants of(
            ModelFile file, String label, ModelRequest request, Optional<GravityModel> lender, List<Note> notes) {
        ModelFile.Header header = file.header();
        OptionalDouble gm = request.gm().isPresent() ? request.gm() : header.gm();
        OptionalDouble radius = request.radius().isPresent() ? request.radius() : header.radius();
        if (gm.isEmpty() || radius.isEmpty()) {
            if (lender.isEmpty() && !header.ofGrace()) {
                throw Refusal.MISSING.of(
                        "%s does not state GM and the reference radius, and is not a known NGA table; give them with"
                                + " {--model-gm} (m^3/s^2) and {--model-radius}, or in a header%s",
                        label,
                        Math.abs(file.coefficients().c(2, 0)) < 1e-10
                                ? Message.of(". If it holds rates a year, it goes to {--minus-trend}")
                                : "");
            }
            lender.ifPresent(first -> checkBody(file.coefficients().c(2, 0), first, label));
            notes.add(Note.of(
                    "name-me",
                    "%s does not state GM and the radius, so %s",
                    header.name(),
                    lender.map(first -> "those of " + first.name() + " are taken.")
                            .orElse("GRACE's are taken; --model-gm and --model-radius give others.")));
            gm = OptionalDouble.of(gm.orElse(lender.map(GravityModel::gm).orElse(NgaTables.GM)));
            radius = OptionalDouble.of(
                    radius.orElse(lender.map(GravityModel::radius).orElse(NgaTables.RADIUS)));
        }
        ModelConstants constants = new ModelConstants(gm.getAsDouble(), radius.getAsDouble());
        if (!correctsTheUnit(header, constants)) {
            requireSame(header.gm(), constants.gm(), label, "--model-gm");
            requireSame(header.radius(), constants.radius(), label, "--model-radius");
        }
        if (request.gm().isPresent() && request.radius().isPresent()) {
            notes.removeIf(note -> note.code().equals(HeaderConstants.GUESSED_UNIT));
        }
        checkUnits(constants.gm(), constants.radius(), request.gm().isPresent(), label);
        return constants;
    }

    /** Whether the user's constants are the header's, both in another unit of length, for a body not known by its GM. */
    private static boolean correctsTheUnit(ModelFile.Header header, ModelConstants given) {
        if (header.gm().isEmpty()
                || header.radius().isEmpty()
                || Body.withGm(header.gm().getAsDouble()) != Body.OTHER) {
            return false;
        }
        return DoubleStream.of(1e-3, 1e3)
                .anyMatch(unit -> isSame(header.radius().getAsDouble() * unit, given.radius())
                        && isSame(header.gm().getAsDouble() * unit * unit * unit, given.gm()));
    }

    private static void requireSame(OptionalDouble stated, double used, String label, String option) {
        if (stated.isPresent() && !isSame(stated.getAsDouble(), used)) {
            throw Refusal.BAD_VALUE.of(
                    "%s is %s, but the coefficients of %s belong to %s; leave the option out, or if the unit is"
                            + " wrong give both constants",
                    option, used, label, stated.getAsDouble());
        }
    }

    /** But for the rounding of a change of unit. */
    private static boolean isSame(double one, double other) {
        return one == other || Math.abs(one - other) <= 4 * Math.ulp(one);
    }

    private static void checkBody(double c20, GravityModel first, String label) {
        if (first.body() != Body.OTHER && Math.abs(c20) > 1e-6 && !first.body().hasFlattening(c20)) {
            throw Refusal.BAD_VALUE.of(
                    "%s states no GM, and its C20 of %s is not that of the body of %s; change {--minus}",
                    label, c20, first.name());
        }
    }

    private static void checkUnits(double gm, double radius, boolean gmIsGiven, String label) {
        if (!(gm > 0 && radius > 0 && Double.isFinite(gm) && Double.isFinite(radius))) {
            throw Refusal.BAD_VALUE.of("%s has GM %s and radius %s, but both must be above zero", label, gm, radius);
        }
        Body inKilometres = Body.withGm(gm * 1e9);
        // A small body may have in m³/s² the number that a planet has in km³/s², but not its radius as well.
        if (inKilometres.hasRadius(radius) || inKilometres.hasRadius(radius * 1e3)) {
            throw Refusal.BAD_VALUE.of(
                    "%s looks like km^3/s^2; give it in m^3/s^2, as %s",
                    gmIsGiven ? Message.of("{--model-gm} %s", gm) : "the GM of " + label + ", " + gm + ",", gm * 1e9);
        }
        if (Body.withGm(gm) != Body.OTHER && radius < SMALLEST_PLANET) {
            throw Refusal.BAD_VALUE.of(
                    "the radius of %s is %s m, which looks like kilometres; give it in metres", label, radius);
        }
        if (!HeaderConstants.isPlausible(gm, radius)
                && (HeaderConstants.isPlausible(gm * 1e9, radius) || HeaderConstants.isPlausible(gm, radius * 1e3))) {
            throw Refusal.BAD_VALUE.of(
                    "%s would have a density of %s kg/m^3, so its GM or its radius is in kilometres; give them in"
                            + " m^3/s^2 and metres",
                    label, (float) HeaderConstants.density(gm, radius));
        }
    }
}
