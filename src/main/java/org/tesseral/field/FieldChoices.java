package org.tesseral.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tesseral.model.Body;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.model.NormalField;
import org.tesseral.options.Options;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Checks the {@link FieldOptions} against a model, and fills in the defaults that depend on the model's body.
 *
 * @param provisional whether the body's rotation and the terrain may still be given later, and so count as known
 */
record FieldChoices(Options options, GravityModel model, boolean provisional) {
    FieldSpec spec() {
        int minDegree = options.get(FieldOptions.MIN_DEGREE);
        if (minDegree < 0 || minDegree > model.degree()) {
            throw Refusal.BAD_VALUE.of(
                    "{--min-degree} %s is not among the degrees in use, 0 to %s", minDegree, model.degree());
        }
        Reference reference = reference();
        List<Quantity> quantities = quantities();
        boolean onTerrain = surfaceIs(Surface.TERRAIN) && !provisional;
        if (onTerrain) {
            Requirement.TERRAIN.check(this, Message.of("{--surface} terrain"));
        }
        TerrainUse terrain = TerrainUse.of(model, onTerrain);
        PointMethod method = options.get(FieldOptions.METHOD);
        FieldSpec spec = new FieldSpec(reference, surface(), minDegree, rate(), quantities, List.of(), method, terrain);
        return spec.with(quantities, notes(spec), method);
    }

    Reference reference() {
        Reference reference =
                options.find(FieldOptions.REFERENCE).orElse(isEarth() ? Reference.WGS84 : Reference.POINT_MASS);
        if (!isEarth() && reference.normalField().isPresent()) {
            throw Refusal.CONFLICT.of(
                    "{--reference} %s is a field of the Earth, and %s is not; use point-mass, oblate or none",
                    Names.of(reference), model.name());
        }
        return reference;
    }

    boolean keepsCentralTerm() {
        return reference() == Reference.NONE && options.get(FieldOptions.MIN_DEGREE) == 0 && !model.isDifference();
    }

    boolean lacksTerrain() {
        return !provisional && model.raster() == null && !(model.geoidCorrection() instanceof GeoidCorrection.Terrain);
    }

    boolean lacksRotation() {
        boolean given = provisional || options.has(FieldOptions.ROTATION_RATE);
        return !given && model.body().rotationRate().isEmpty();
    }

    private boolean isEarth() {
        return model.body() == Body.EARTH;
    }

    private boolean surfaceIs(Surface surface) {
        return options.find(FieldOptions.SURFACE).equals(Optional.of(surface));
    }

    private Ellipsoid surface() {
        boolean hasRadius = options.has(FieldOptions.RADIUS);
        if (hasRadius && options.has(FieldOptions.SURFACE) && !surfaceIs(Surface.SPHERE)) {
            throw Refusal.CONFLICT.of("{--radius} is that of a sphere; leave it out, or use {--surface} sphere");
        }
        if (surfaceIs(Surface.ELLIPSOID) && !isEarth()) {
            throw Refusal.CONFLICT.of(
                    "the only ellipsoids are the Earth's, and %s is a model of another body; use {--surface} sphere",
                    model.name());
        }
        double radius = options.find(FieldOptions.RADIUS).orElse(model.radius());
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw Refusal.BAD_VALUE.of("{--radius} must be above zero, not %s", radius);
        }
        return isEarth() && !surfaceIs(Surface.SPHERE) && !hasRadius
                ? reference().normalField().orElse(NormalField.WGS84).ellipsoid()
                : Ellipsoid.sphere(radius);
    }

    /** The body's rotation in rad/s. */
    private double rate() {
        if (!options.has(FieldOptions.ROTATION_RATE)) {
            return Math.toRadians(model.body().rotationRate().orElse(0));
        }
        if (reference().normalField().isPresent()) {
            throw Refusal.CONFLICT.of(
                    "{--reference} %s fixes the rate of rotation; leave out {--rotation-rate}", Names.of(reference()));
        }
        double rate = options.get(FieldOptions.ROTATION_RATE);
        if (!(Math.abs(rate) < 60)) {
            throw Refusal.BAD_VALUE.of(
                    "a {--rotation-rate} of %s degrees a second is faster than any body turns; check its unit", rate);
        }
        return Math.toRadians(model.body().checkedRate(rate));
    }

    private List<Quantity> quantities() {
        Set<Quantity> chosen = new LinkedHashSet<>();
        for (String name : options.get(FieldOptions.QUANTITIES)) {
            if (name.equals(Quantity.ALL)) {
                Arrays.stream(Quantity.values()).filter(this::allows).forEach(chosen::add);
            } else {
                chosen.addAll(Quantity.named(name));
            }
        }
        if (chosen.isEmpty()) {
            throw Refusal.MISSING.of("{--quantities} is empty; name at least one, such as standard");
        }
        chosen.forEach(quantity -> quantity.requirements.forEach(needed -> needed.check(this, quantity.column())));
        return List.copyOf(chosen);
    }

    private boolean allows(Quantity quantity) {
        return quantity.requirements.stream()
                .noneMatch(needed -> needed.isUnmet().test(this));
    }

    private List<Note> notes(FieldSpec spec) {
        List<Note> notes = new ArrayList<>(GeoidRules.check(model, spec));
        if (spec.terrain().followed() && model.isDifference()) {
            notes.add(Note.of(
                    "terrain-without-geoid",
                    "A residual field has no geoid, so the terrain is taken to stand on the ellipsoid, up to 107 m"
                            + " from where it is."));
        }
        if (spec.quantities().contains(Quantity.WATER_HEIGHT) && !model.isDifference()) {
            notes.add(Note.of(
                    "static-water-height",
                    "water_height is that of the whole static field, which is not made of water. For a change in storage, subtract"
                            + " another date or the mean of a series with {--minus}."));
        }
        boolean smoothed = options.texts().containsKey("gaussian");
        boolean addsRaster = spec.terrain().raster()
                && (spec.quantities().contains(Quantity.BOUGUER_ANOMALY)
                        || (spec.quantities().contains(Quantity.GEOID)
                                && spec.terrain().inGeoid()));
        if (addsRaster && (spec.isBand() || smoothed)) {
            notes.add(Note.warning(
                    "unfiltered-terrain",
                    "%s filters the field but not a raster, so the geoid and the Bouguer anomaly hold the whole"
                            + " terrain's term. Give {--terrain} as spherical harmonics to filter both.",
                    smoothed ? Message.option("gaussian") : FieldOptions.MIN_DEGREE));
        }
        if (lacksRotation() && spec.quantities().stream().anyMatch(Quantity::usesNormalGravity)) {
            notes.add(Note.of(
                    "unknown-rotation",
                    "Normal gravity is that of a body at rest; give {--rotation-rate} to include the rotation."));
        }
        return notes;
    }
}
