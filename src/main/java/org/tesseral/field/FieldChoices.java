package org.tesseral.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesseral.model.Body;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.model.NormalField;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** The user's choices. Whatever is left out, or given as null, takes the default for the model's body. */
public final class FieldChoices {
    private @Nullable Reference reference;
    private @Nullable Surface surface;
    private @Nullable Double radius;
    private @Nullable Double rotationRate;
    private int minDegree;
    private PointMethod method = PointMethod.AUTO;

    /** Whether the body's rotation and the terrain may still be given. */
    private boolean open;

    private List<String> names = List.of("standard");

    FieldChoices() {}

    FieldChoices reference(@Nullable Reference value) {
        reference = value;
        return this;
    }

    public FieldChoices surface(@Nullable Surface value) {
        surface = value;
        return this;
    }

    /** The radius of the sphere, in metres. */
    FieldChoices radius(@Nullable Double value) {
        radius = value;
        return this;
    }

    /** The body's rate of rotation, in degrees per second. */
    public FieldChoices rotationRate(@Nullable Double value) {
        rotationRate = value;
        return this;
    }

    FieldChoices minDegree(int value) {
        minDegree = value;
        return this;
    }

    FieldChoices method(PointMethod value) {
        method = value;
        return this;
    }

    /** Columns or groups, in the order of the result. */
    public FieldChoices quantities(List<String> value) {
        names = List.copyOf(value);
        return this;
    }

    /** Refuses what no later choice of the body's rotation or of a terrain could mend. */
    void checkSoFar(GravityModel model) {
        open = true;
        build(model);
    }

    public FieldSpec build(GravityModel model) {
        if (minDegree < 0 || minDegree > model.degree()) {
            throw Refusal.BAD_VALUE.of(
                    "{--min-degree} %s is not among the degrees in use, 0 to %s", minDegree, model.degree());
        }
        Reference chosen = chooseReference(model);
        List<Quantity> quantities = chooseQuantities(model, chosen);
        TerrainUse terrain = TerrainUse.of(model, surface == Surface.TERRAIN && !open);
        FieldSpec bare = new FieldSpec(
                chosen,
                chooseSurface(model, chosen),
                minDegree,
                chooseRate(model, chosen),
                quantities,
                List.of(),
                method,
                terrain);
        return new FieldSpec(
                chosen,
                bare.surface(),
                minDegree,
                bare.rotationRate(),
                quantities,
                notes(model, bare),
                method,
                terrain);
    }

    private Reference chooseReference(GravityModel model) {
        boolean earth = model.body() == Body.EARTH;
        if (reference == null) {
            return earth ? Reference.WGS84 : Reference.POINT_MASS;
        }
        if (!earth && reference.normalField().isPresent()) {
            throw Refusal.BAD_VALUE.of(
                    "{--reference} %s is a field of the Earth, and %s is not; use point-mass, oblate or none",
                    Names.of(reference), model.name());
        }
        return reference;
    }

    private Ellipsoid chooseSurface(GravityModel model, Reference chosen) {
        boolean earth = model.body() == Body.EARTH;
        if (surface != null && surface != Surface.SPHERE && radius != null) {
            throw Refusal.CONFLICT.of("{--radius} is that of a sphere; leave it out, or use {--surface} sphere");
        }
        if (surface == Surface.ELLIPSOID && !earth) {
            throw Refusal.BAD_VALUE.of(
                    "the only ellipsoids are the Earth's, and %s is a model of another body; use {--surface} sphere",
                    model.name());
        }
        if (radius != null && !(radius > 0 && Double.isFinite(radius))) {
            throw Refusal.BAD_VALUE.of("{--radius} must be above zero, not %s", radius);
        }
        if (earth && surface != Surface.SPHERE && radius == null) {
            return chosen.normalField().orElse(NormalField.WGS84).ellipsoid();
        }
        return Ellipsoid.sphere(radius == null ? model.radius() : radius);
    }

    private double chooseRate(GravityModel model, Reference chosen) {
        if (rotationRate == null) {
            return Math.toRadians(model.body().rotationRate().orElse(0));
        }
        if (chosen.normalField().isPresent()) {
            throw Refusal.BAD_VALUE.of(
                    "{--reference} %s fixes the rate of rotation; leave out {--rotation-rate}", Names.of(chosen));
        }
        if (!(Math.abs(rotationRate) < 60)) {
            throw Refusal.BAD_VALUE.of(
                    "a {--rotation-rate} of %s degrees a second is faster than any body turns; check its unit",
                    rotationRate);
        }
        return Math.toRadians(model.body().checkedRate(rotationRate));
    }

    private List<Quantity> chooseQuantities(GravityModel model, Reference chosen) {
        Set<Quantity> quantities = new LinkedHashSet<>();
        for (String typed : names) {
            String name = typed.strip().toLowerCase(Locale.ROOT).replace('-', '_');
            if (name.equals(Quantity.ALL)) {
                Arrays.stream(Quantity.values())
                        .filter(q -> obstacle(q, model, chosen).isEmpty())
                        .forEach(quantities::add);
                continue;
            }
            for (Quantity quantity : Quantity.named(name)) {
                Optional<String> obstacle = obstacle(quantity, model, chosen);
                if (obstacle.isPresent()) {
                    throw Refusal.BAD_VALUE.of("%s %s", quantity.column(), obstacle.get());
                }
                quantities.add(quantity);
            }
        }
        if (quantities.isEmpty()) {
            throw Refusal.BAD_VALUE.of("{--quantities} is empty; name at least one, such as standard");
        }
        return List.copyOf(quantities);
    }

    private Optional<String> obstacle(Quantity quantity, GravityModel model, Reference chosen) {
        boolean earth = model.body() == Body.EARTH;
        return switch (quantity) {
            case GRAVITATION, GRAVITY ->
                model.isDifference()
                        ? Optional.of("has no meaning for the difference of two models; ask for gravity_disturbance")
                        : when(
                                quantity == Quantity.GRAVITY && !knowsRate(model),
                                "needs the body's rotation; give --rotation-rate, or ask for gravitation");
            case GRAVITY_POTENTIAL ->
                model.isDifference()
                        ? Optional.of("has no meaning for the difference of two models; ask for potential")
                        : when(
                                !knowsRate(model),
                                "needs the body's rotation; give --rotation-rate, or ask for potential");
            case NORMAL_GRAVITY ->
                when(chosen == Reference.NONE, "is that of a reference field; choose a --reference other than none");
            case HEIGHT_ANOMALY, GEOID, GRAVITY_DISTURBANCE, GRAVITY_ANOMALY, DEFLECTION_NORTH, DEFLECTION_EAST ->
                when(
                        chosen == Reference.NONE && minDegree == 0 && !model.isDifference(),
                        "is measured from a reference field; choose a --reference other than none");
            case TERRAIN_HEIGHT -> TerrainUse.obstacle(model).filter(missing -> !open);
            case BOUGUER_ANOMALY ->
                TerrainUse.obstacle(model)
                        .filter(missing -> !open)
                        .or(() -> when(
                                model.isDifference(),
                                "has no meaning for a residual field; ask for gravity_anomaly_sa"));
            case WATER_HEIGHT ->
                when(!earth, "uses the Earth's load Love numbers, and " + model.name() + " is a model of another body");
            default -> Optional.empty();
        };
    }

    private boolean knowsRate(GravityModel model) {
        return open || rotationRate != null || model.body().rotationRate().isPresent();
    }

    private static Optional<String> when(boolean condition, String text) {
        return condition ? Optional.of(text) : Optional.empty();
    }

    private List<Note> notes(GravityModel model, FieldSpec spec) {
        List<Note> notes = new ArrayList<>(GeoidRules.check(model, spec));
        if (spec.terrain().followed() && model.isDifference()) {
            notes.add(Note.of(
                    "name-me",
                    "A residual field has no geoid, so the terrain is taken to stand on the ellipsoid, up to 107 m"
                            + " from where it is."));
        }
        List<Quantity> withNormalGravity = List.of(
                Quantity.HEIGHT_ANOMALY,
                Quantity.GEOID,
                Quantity.GRAVITY_DISTURBANCE,
                Quantity.GRAVITY_ANOMALY,
                Quantity.DEFLECTION_NORTH,
                Quantity.DEFLECTION_EAST,
                Quantity.NORMAL_GRAVITY);
        if (!knowsRate(model) && spec.quantities().stream().anyMatch(withNormalGravity::contains)) {
            notes.add(Note.of(
                    "name-me",
                    "Normal gravity is that of a body at rest; give {--rotation-rate} to include the rotation."));
        }
        return notes;
    }
}
