package org.tesseral.input.models;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** The GM in m³/s² and the radius in metres that a model is used with: its file's, or the user's. */
record ModelConstants(double gm, double radius) {
    /** Metres; no body that is known by its GM is near this small. */
    private static final double SMALLEST_PLANET = 1e5;

    /**
     * Decides the constants, and adds a note if they had to be assumed.
     *
     * @param first the model that this one is to be subtracted from, which gives the constants that a table lacks
     */
    static ModelConstants of(
            ModelFile file, String label, ModelRequest.Stated stated, Optional<GravityModel> first, List<Note> notes) {
        ModelFile.Header header = file.header();
        double gm = stated.gm().orElse(header.gm().orElse(Double.NaN));
        double radius = stated.radius().orElse(header.radius().orElse(Double.NaN));
        if (Double.isNaN(gm) || Double.isNaN(radius)) {
            notes.add(noteOnAssumed(file, label, first));
            gm = Double.isNaN(gm) ? first.map(GravityModel::gm).orElse(GravityModel.USUAL_EARTH_GM) : gm;
            radius = Double.isNaN(radius)
                    ? first.map(GravityModel::radius).orElse(GravityModel.USUAL_EARTH_RADIUS)
                    : radius;
        }
        if (first.isPresent() && notes.removeIf(note -> note.code().equals(ModelFiles.GUESSED_UNIT))) {
            // Of metres and kilometres, the unit is the one that gives about the radius of the first model.
            double unit = Math.pow(1e3, Math.rint(Math.log10(first.get().radius() / radius) / 3));
            return new ModelConstants(gm * unit * unit * unit, radius * unit);
        }
        ModelConstants constants = new ModelConstants(gm, radius);
        if (!correctsTheUnit(header, constants)) {
            requireSame(header.gm(), gm, label, ModelOptions.GM);
            requireSame(header.radius(), radius, label, ModelOptions.RADIUS);
        }
        if (stated.gm().isPresent() && stated.radius().isPresent()) {
            notes.removeIf(note -> note.code().equals(ModelFiles.GUESSED_UNIT));
        }
        checkUnits(gm, radius, stated.gm().isPresent(), label);
        return constants;
    }

    /** Says whose constants a file without any takes, and refuses one for which none can be assumed. */
    private static Note noteOnAssumed(ModelFile file, String label, Optional<GravityModel> first) {
        double c20 = file.coefficients().c(2, 0);
        if (first.isEmpty() && file.header().content() != ModelFile.Content.GRACE_TABLE) {
            throw Refusal.MISSING.of(
                    "%s does not state GM and the reference radius, and is not a known NGA table; give them with"
                            + " {--model-gm} (m^3/s^2) and {--model-radius}, or in a header%s",
                    label,
                    Math.abs(c20) < 1e-10 ? Message.of(". If it holds rates a year, it goes to {--minus-trend}") : "");
        }
        Body body = first.map(GravityModel::body).orElse(Body.OTHER);
        if (body != Body.OTHER && Math.abs(c20) > 1e-6 && !body.hasFlattening(c20)) {
            throw Refusal.CONFLICT.of(
                    "%s states no GM, and its C20 of %s is not that of the body of %s; change {--minus}",
                    label, c20, first.orElseThrow().name());
        }
        Message taken = first.map(model -> Message.of("those of %s are taken", model.name()))
                .orElse(Message.of("GRACE's are taken; {--model-gm} and {--model-radius} give others"));
        return Note.of(
                "assumed-model-constants",
                "%s does not state GM and the radius, so %s.",
                file.header().name(),
                taken);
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

    private static void requireSame(OptionalDouble stated, double used, String label, Option<Double> option) {
        if (stated.isPresent() && !isSame(stated.getAsDouble(), used)) {
            throw Refusal.CONFLICT.of(
                    "%s is %s, but the coefficients of %s belong to %s; leave the option out, or if the unit is"
                            + " wrong give both constants",
                    option, used, label, stated.getAsDouble());
        }
    }

    /** Whether two numbers are equal, apart from the rounding of a change of unit. */
    private static boolean isSame(double one, double other) {
        return one == other || Math.abs(one - other) <= 4 * Math.ulp(one);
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
                    gmIsGiven ? Message.of("{--model-gm} %s", gm) : Message.of("the GM of %s, %s,", label, gm),
                    gm * 1e9);
        }
        if (Body.withGm(gm) != Body.OTHER && radius < SMALLEST_PLANET) {
            throw Refusal.BAD_VALUE.of(
                    "the radius of %s is %s m, which looks like kilometres; give it in metres", label, radius);
        }
        if (!Body.isPlausible(gm, radius)
                && (Body.isPlausible(gm * 1e9, radius) || Body.isPlausible(gm, radius * 1e3))) {
            throw Refusal.BAD_VALUE.of(
                    "%s would have a density of %s kg/m^3, so its GM or its radius is in kilometres; give them in"
                            + " m^3/s^2 and metres",
                    label, (float) Body.density(gm, radius));
        }
    }
}
