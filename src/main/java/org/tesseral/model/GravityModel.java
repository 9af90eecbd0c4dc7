package org.tesseral.model;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * A static gravity field: V = GM/r Σ (a/r)ⁿ P̄ₙₘ(sin φ) (C̄ₙₘ cos mλ + S̄ₙₘ sin mλ).
 *
 * @param checksum identifies where the coefficients came from: the SHA-256 of the file, in hexadecimal, or of
 *     the checksums of several files
 * @param gm m³/s²
 * @param radius the reference radius a, in metres
 * @param coefficients from degree 0; C̄₀₀ is 1 for a whole field and near 0 for a difference of two
 * @param notes what the user should know about this model, as sentences for the summary and the metadata
 * @param geoidLevel null for the level surface with the reference's potential
 * @param raster the terrain, if that is given as a raster and not as a {@link GeoidCorrection.Terrain}
 */
public record GravityModel(
        String name,
        String checksum,
        double gm,
        double radius,
        TideSystem tideSystem,
        Coefficients coefficients,
        @Nullable GeoidCorrection geoidCorrection,
        List<Note> notes,
        @Nullable GeoidLevel geoidLevel,
        TimeDependence timeDependence,
        @Nullable TerrainRaster raster)
        implements Serializable {

    public GravityModel {
        notes = List.copyOf(notes);
    }

    /** A static field alone, with no checksum and no stated tide system. */
    public static GravityModel of(String name, double gm, double radius, Coefficients coefficients) {
        return new GravityModel(
                name,
                "",
                gm,
                radius,
                TideSystem.UNKNOWN,
                coefficients,
                null,
                List.of(),
                null,
                TimeDependence.STATIC,
                null);
    }

    public int degree() {
        return coefficients.degree();
    }

    /** The heap that the coefficients take, in bytes. */
    public long bytes() {
        return Coefficients.bytes(degree())
                + (geoidCorrection == null
                        ? 0
                        : Coefficients.bytes(geoidCorrection.series().degree()));
    }

    public Body body() {
        return Body.withGm(gm);
    }

    /** Whether this is the difference of two fields, which has no central term. */
    public boolean isDifference() {
        return Math.abs(coefficients.c(0, 0)) < 0.5;
    }

    /** The part of C̄₂₀ that stands for the mean potential of Sun and Moon; zero unless this is a mean-tide Earth. */
    public double directTideC20() {
        boolean holdsIt = tideSystem == TideSystem.MEAN_TIDE && degree() >= 2 && !isDifference();
        return holdsIt && body() == Body.EARTH ? TideSystem.DIRECT_C20 : 0;
    }

    /** The field of the body's own masses: a mean-tide model becomes zero-tide, and any other stays as it is. */
    public GravityModel withoutDirectTide() {
        return directTideC20() == 0
                ? this
                : withCoefficients(coefficients.withZonal(2, coefficients.c(2, 0) - directTideC20()))
                        .withTideSystem(TideSystem.ZERO_TIDE);
    }

    public GravityModel withCoefficients(Coefficients replacement) {
        return with(copy -> copy.coefficients = replacement);
    }

    /** This model with another's field in place of its own. */
    public GravityModel withField(double newGm, double newRadius, Coefficients replacement) {
        return with(copy -> {
            copy.gm = newGm;
            copy.radius = newRadius;
            copy.coefficients = replacement;
        });
    }

    public GravityModel withTideSystem(TideSystem replacement) {
        return with(copy -> copy.tideSystem = replacement);
    }

    public GravityModel withGeoidCorrection(@Nullable GeoidCorrection replacement) {
        return with(copy -> copy.geoidCorrection = replacement);
    }

    public GravityModel withGeoidLevel(@Nullable GeoidLevel replacement) {
        return with(copy -> copy.geoidLevel = replacement);
    }

    public GravityModel withTimeDependence(TimeDependence replacement) {
        return with(copy -> copy.timeDependence = replacement);
    }

    public GravityModel withRaster(@Nullable TerrainRaster replacement) {
        return with(copy -> copy.raster = replacement);
    }

    /** This model under another name, checksum and notes. */
    public GravityModel describedAs(String newName, String newChecksum, List<Note> newNotes) {
        return new Copy(this).build(newName, newChecksum, newNotes);
    }

    /** This model with another note, and a checksum that also covers what the note tells of. */
    public GravityModel withChange(Note note, String newChecksum) {
        return describedAs(
                name,
                newChecksum,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public GravityModel withNote(Note note) {
        return withChange(note, checksum);
    }

    /** This model up to the given degree, which it must have. A published correction set is cut with it. */
    public GravityModel truncated(int degree) {
        if (degree < 0 || degree > degree()) {
            throw Refusal.BAD_VALUE.of(
                    "degree %s was asked for, but %s has degrees 0 to %s; change {--degree} or use another model",
                    degree, name, degree());
        }
        if (degree == degree()) {
            return this;
        }
        GravityModel cut = withCoefficients(coefficients.resized(degree));
        return geoidCorrection instanceof GeoidCorrection.Published set
                        && set.series().degree() > degree
                ? cut.withGeoidCorrection(
                        new GeoidCorrection.Published(set.series().resized(degree)))
                : cut;
    }

    private GravityModel with(Consumer<Copy> change) {
        Copy copy = new Copy(this);
        change.accept(copy);
        return copy.build(name, checksum, notes);
    }

    /** A model's components while some are changed. */
    private static final class Copy {
        double gm;
        double radius;
        TideSystem tideSystem;
        Coefficients coefficients;

        @Nullable
        GeoidCorrection geoidCorrection;

        @Nullable
        GeoidLevel geoidLevel;

        TimeDependence timeDependence;

        @Nullable
        TerrainRaster raster;

        Copy(GravityModel model) {
            gm = model.gm;
            radius = model.radius;
            tideSystem = model.tideSystem;
            coefficients = model.coefficients;
            geoidCorrection = model.geoidCorrection;
            geoidLevel = model.geoidLevel;
            timeDependence = model.timeDependence;
            raster = model.raster;
        }

        GravityModel build(String name, String checksum, List<Note> notes) {
            return new GravityModel(
                    name,
                    checksum,
                    gm,
                    radius,
                    tideSystem,
                    coefficients,
                    geoidCorrection,
                    notes,
                    geoidLevel,
                    timeDependence,
                    raster);
        }
    }
}
