package org.tesseral.model;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.Checksums;
import org.tesseral.text.Note;

/**
 * A static gravity field: V = GM/r Σ (a/r)ⁿ P̄ₙₘ(sin φ) (C̄ₙₘ cos mλ + S̄ₙₘ sin mλ).
 *
 * @param gm m³/s²
 * @param radius the reference radius a, in metres
 * @param coefficients from degree 0; C̄₀₀ is 1 for a whole field and near 0 for a difference of two
 */
public record GravityModel(
        Origin origin, double gm, double radius, TideSystem tideSystem, Coefficients coefficients, GeoidData geoid)
        implements Serializable {
    /** The GM of EGM96, EGM2008 and the GRACE products, in m³/s². */
    public static final double USUAL_EARTH_GM = 3.986004415e14;

    /** The reference radius of the same models, in metres. */
    public static final double USUAL_EARTH_RADIUS = 6_378_136.3;

    /**
     * Where the coefficients came from.
     *
     * @param checksum the SHA-256 of the file in hexadecimal, or that of the checksums of several files
     * @param notes what the user should know about the model
     * @param loveNumber the load Love number k₁ with which the producer derived degree 1, if that is known
     */
    public record Origin(
            String name,
            String checksum,
            List<Note> notes,
            TimeDependence time,
            @Nullable Double loveNumber) implements Serializable {
        public Origin {
            notes = List.copyOf(notes);
        }
    }

    /**
     * What the geoid needs besides the field.
     *
     * @param level null for the level surface that has the potential of the reference field
     * @param raster the terrain, if that is given as a raster and not as a {@link GeoidCorrection.Terrain}
     */
    public record GeoidData(
            @Nullable GeoidCorrection correction,
            @Nullable GeoidLevel level,
            @Nullable TerrainRaster raster) implements Serializable {
        public static final GeoidData NONE = new GeoidData(null, null, null);
    }

    /** A static field alone, with no checksum and no stated tide system. */
    public static GravityModel of(String name, double gm, double radius, Coefficients coefficients) {
        Origin origin = new Origin(name, "", List.of(), TimeDependence.STATIC, null);
        return new GravityModel(origin, gm, radius, TideSystem.UNKNOWN, coefficients, GeoidData.NONE);
    }

    public String name() {
        return origin.name();
    }

    public String checksum() {
        return origin.checksum();
    }

    public List<Note> notes() {
        return origin.notes();
    }

    public TimeDependence timeDependence() {
        return origin.time();
    }

    /** The load Love number k₁ that turns degree 1 into a mass, if the source of that degree prescribes one. */
    public OptionalDouble degreeOneLoveNumber() {
        return origin.loveNumber() == null ? OptionalDouble.empty() : OptionalDouble.of(origin.loveNumber());
    }

    public @Nullable GeoidCorrection geoidCorrection() {
        return geoid.correction();
    }

    public @Nullable GeoidLevel geoidLevel() {
        return geoid.level();
    }

    public @Nullable TerrainRaster raster() {
        return geoid.raster();
    }

    public int degree() {
        return coefficients.degree();
    }

    /** The heap that the coefficients take, in bytes. */
    public long bytes() {
        GeoidCorrection correction = geoidCorrection();
        return Coefficients.bytes(degree())
                + (correction == null
                        ? 0
                        : Coefficients.bytes(correction.series().degree()));
    }

    public Body body() {
        return Body.withGm(gm);
    }

    /** Whether this is the difference of two fields, which has no central term. */
    public boolean isDifference() {
        return Math.abs(coefficients.c(0, 0)) < 0.5;
    }

    /** Whether C̄₂₀ depends on the tide system, which holds for a whole field of the Earth. */
    public boolean hasPermanentTide() {
        return body() == Body.EARTH && !isDifference();
    }

    /** The part of C̄₂₀ that stands for the mean potential of Sun and Moon; zero unless this is a mean-tide Earth. */
    public double directTideC20() {
        return tideSystem == TideSystem.MEAN_TIDE && degree() >= 2 && hasPermanentTide() ? TideSystem.DIRECT_C20 : 0;
    }

    /** The field of the body's own masses: a mean-tide model becomes zero-tide, and any other stays as it is. */
    public GravityModel withoutDirectTide() {
        return directTideC20() == 0
                ? this
                : withCoefficients(coefficients.withZonal(2, coefficients.c(2, 0) - directTideC20()))
                        .withTideSystem(TideSystem.ZERO_TIDE);
    }

    public GravityModel withCoefficients(Coefficients replacement) {
        return withField(gm, radius, replacement);
    }

    public GravityModel withField(double newGm, double newRadius, Coefficients replacement) {
        return new GravityModel(origin, newGm, newRadius, tideSystem, replacement, geoid);
    }

    public GravityModel withTideSystem(TideSystem replacement) {
        return new GravityModel(origin, gm, radius, replacement, coefficients, geoid);
    }

    public GravityModel withGeoidCorrection(@Nullable GeoidCorrection replacement) {
        return with(origin, new GeoidData(replacement, geoidLevel(), raster()));
    }

    public GravityModel withGeoidLevel(@Nullable GeoidLevel replacement) {
        return with(origin, new GeoidData(geoidCorrection(), replacement, raster()));
    }

    public GravityModel withRaster(@Nullable TerrainRaster replacement) {
        return with(origin, new GeoidData(geoidCorrection(), geoidLevel(), replacement));
    }

    public GravityModel withDegreeOneLoveNumber(double k1) {
        return with(new Origin(name(), checksum(), notes(), timeDependence(), k1), geoid);
    }

    /** This model under another name, checksum and notes. */
    public GravityModel describedAs(String name, String checksum, List<Note> notes) {
        return with(new Origin(name, checksum, notes, timeDependence(), origin.loveNumber()), geoid);
    }

    /** This model with a checksum that also covers another input, such as its terrain. */
    public GravityModel withInput(String role, String inputChecksum) {
        return describedAs(name(), Checksums.ofText(checksum() + " " + role + " " + inputChecksum), notes());
    }

    public GravityModel withNote(Note note) {
        return withNotes(List.of(note));
    }

    public GravityModel withNotes(List<Note> more) {
        return describedAs(
                name(),
                checksum(),
                Stream.concat(notes().stream(), more.stream()).toList());
    }

    public GravityModel withoutNotes(String code) {
        return describedAs(
                name(),
                checksum(),
                notes().stream().filter(note -> !note.code().equals(code)).toList());
    }

    /** This model up to the given degree, which it must have. A published correction set is cut with it. */
    public GravityModel truncated(int degree) {
        if (DegreeLimit.exactly(degree).within(degree(), name()) == degree()) {
            return this;
        }
        GravityModel cut = withCoefficients(coefficients.resized(degree));
        return geoidCorrection() instanceof GeoidCorrection.Published set
                        && set.series().degree() > degree
                ? cut.withGeoidCorrection(
                        new GeoidCorrection.Published(set.series().resized(degree)))
                : cut;
    }

    private GravityModel with(Origin newOrigin, GeoidData newGeoid) {
        return new GravityModel(newOrigin, gm, radius, tideSystem, coefficients, newGeoid);
    }
}
