package org.tesseral.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.text.BadInputException;

/**
 * A static gravity field: V = GM/r Σ (a/r)ⁿ P̄ₙₘ(sin φ) (C̄ₙₘ cos mλ + S̄ₙₘ sin mλ).
 *
 * @param checksum identifies where the coefficients came from: the SHA-256 of the file, in hexadecimal, or of
 *     the checksums of several files
 * @param gm m³/s²
 * @param radius the reference radius a, in metres
 * @param coefficients from degree 0; C̄₀₀ is 1 for a whole field and near 0 for a difference of two
 * @param notes what the user should know about this model, as sentences for the summary and the metadata
 */
public record GravityModel(
        String name,
        String checksum,
        double gm,
        double radius,
        TideSystem tideSystem,
        Coefficients coefficients,
        @Nullable GeoidCorrection geoidCorrection,
        List<String> notes)
        implements Serializable {

    public GravityModel {
        notes = List.copyOf(notes);
    }

    /** A model made in memory, with no stated tide system. */
    public static GravityModel of(String name, double gm, double radius, Coefficients coefficients) {
        return new GravityModel(name, "", gm, radius, TideSystem.UNKNOWN, coefficients, null, List.of());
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

    public GravityModel withCoefficients(Coefficients replacement) {
        return new GravityModel(name, checksum, gm, radius, tideSystem, replacement, geoidCorrection, notes);
    }

    public GravityModel withTideSystem(TideSystem replacement) {
        return new GravityModel(name, checksum, gm, radius, replacement, coefficients, geoidCorrection, notes);
    }

    public GravityModel withGeoidCorrection(GeoidCorrection replacement) {
        return new GravityModel(name, checksum, gm, radius, tideSystem, coefficients, replacement, notes);
    }

    /** This model with another note, and a checksum that also covers what the note tells of. */
    public GravityModel withChange(String note, String newChecksum) {
        List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new GravityModel(name, newChecksum, gm, radius, tideSystem, coefficients, geoidCorrection, more);
    }

    public GravityModel withNote(String note) {
        return withChange(note, checksum);
    }

    /** This model up to the given degree, which it must have. */
    public GravityModel truncated(int degree) {
        if (degree < 0 || degree > degree()) {
            throw new BadInputException("degree " + degree + " was asked for, but " + name + " has degrees 0 to "
                    + degree() + "; change --degree or use another model");
        }
        return degree == degree() ? this : withCoefficients(coefficients.resized(degree));
    }
}
