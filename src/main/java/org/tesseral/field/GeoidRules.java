package org.tesseral.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tesseral.model.Body;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.model.NormalField;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Checks the options that define the geoid, and writes the notes that say which geoid the result holds. */
final class GeoidRules {
    /** The fraction by which W₀ may differ from the reference's potential: 600 m of height on the Earth. */
    private static final double NEAR_THE_ELLIPSOID = 1e-4;

    private static final double NEAR_THE_SPHERE = 0.1;

    private GeoidRules() {}

    /** Refuses a W₀ that does not suit the rest, and returns the notes. */
    static List<Note> check(GravityModel model, FieldSpec spec) {
        if (!spec.quantities().contains(Quantity.GEOID) || model.isDifference()) {
            return List.of();
        }
        if (model.geoidLevel() instanceof GeoidLevel.Potential level) {
            checkPotential(level.w0(), model, spec);
        }
        if (LevelSurface.suits(model)) {
            LevelSurface surface = new LevelSurface(model, spec);
            if (!surface.exists()) {
                return List.of(Note.warning(
                        "geoid-approximate",
                        "%s is too irregular, or turns too fast, for a level surface near its sphere; geoid is only the"
                                + " height anomaly there, T over normal gravity.",
                        model.name()));
            }
            return model.geoidLevel() instanceof GeoidLevel.Potential
                    ? List.of()
                    : List.of(Note.of(
                            "geoid-definition",
                            "geoid is the level surface of %s m^2/s^2, the mean gravity potential on the sphere; {--w0}"
                                    + " chooses another.",
                            Messages.plain(surface.potential())));
        }
        List<Note> notes = new ArrayList<>();
        if (model.body() == Body.EARTH && spec.reference().normalField().isEmpty() && spec.minDegree() <= 2) {
            notes.add(Note.of(
                    "geoid-definition",
                    "{--reference} %s is no level ellipsoid, so geoid is not a height above one.",
                    Names.of(spec.reference())));
        }
        Optional<String> offset = ngaOffset(model).filter(known -> model.geoidLevel() == null);
        if (model.geoidCorrection() != null && spec.terrain().raster()) {
            notes.add(Note.of(
                    "geoid-definition",
                    "geoid takes the model's correction set, which holds the terrain's term, and not {--terrain}."));
        }
        if (model.geoidCorrection() == null && !spec.terrain().inGeoid()) {
            notes.add(Note.of(
                    "geoid-without-terrain",
                    "geoid is the height anomaly here: it leaves out the attraction of the terrain above the geoid,"
                            + " which lowers the geoid by 0.1 m under 1 km of terrain and 3 m under 5 km. Give {--terrain} or"
                            + " {--geoid-correction}.%s",
                    offset.map(GeoidRules::howToMatchNga).orElse(Message.EMPTY)));
        } else if (model.geoidCorrection() instanceof GeoidCorrection.Published && model.geoidLevel() == null) {
            notes.add(Note.of(
                    "geoid-definition",
                    "NGA's own geoid also has a constant in place of the zero-degree term; give {--geoid-offset} %s.",
                    offset.orElse("-0.53 for EGM96, or -0.41 for EGM2008")));
        }
        return notes;
    }

    private static Message howToMatchNga(String offset) {
        return Message.of(
                " NGA's own geoid, at sea too, takes {--geoid-offset} %s and NGA's correction set as {--geoid-correction}.",
                offset);
    }

    private static Optional<String> ngaOffset(GravityModel model) {
        String name = model.name().toUpperCase(Locale.ROOT);
        return name.startsWith("EGM96")
                ? Optional.of("-0.53")
                : Optional.of("-0.41").filter(metres -> name.startsWith("EGM2008"));
    }

    private static void checkPotential(double w0, GravityModel model, FieldSpec spec) {
        if (spec.minDegree() > 0) {
            throw Refusal.CONFLICT.of(
                    "{--w0} sets the term of degree 0, which {--min-degree} leaves out; give only one of them, or"
                            + " {--geoid-offset}");
        }
        Optional<NormalField> normal = spec.reference().normalField();
        if (normal.isEmpty() && !(LevelSurface.suits(model) && new LevelSurface(model, spec).exists())) {
            throw model.body() == Body.EARTH
                    ? Refusal.CONFLICT.of("{--w0} needs a level ellipsoid; use {--reference} wgs84 or grs80")
                    : Refusal.CONFLICT.of("%s has no level surface near its sphere; leave out {--w0}", model.name());
        }
        double radius = spec.surface().semiMajorAxis();
        double usual = normal.map(NormalField::potential)
                .orElse(model.gm() / radius + Math.pow(spec.rotationRate() * radius, 2) / 3);
        if (!(Math.abs(w0 / usual - 1) < (normal.isPresent() ? NEAR_THE_ELLIPSOID : NEAR_THE_SPHERE))) {
            throw Refusal.BAD_VALUE.of(
                    "{--w0} is %s, but the potential at the surface of %s is about %s m^2/s^2; give all of it, in"
                            + " that unit",
                    w0, model.name(), Messages.plain(usual));
        }
    }
}
