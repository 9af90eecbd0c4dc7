package org.tesseral.field;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Note;

/**
 * What to compute from a model, with every default filled in. {@link FieldOptions#spec} makes it.
 *
 * @param surface the ellipsoid or sphere that latitudes and heights refer to
 * @param minDegree the lowest degree kept in T
 * @param rotationRate rad/s; zero when it is not known
 * @param notes what the user should know about the result, as sentences
 */
public record FieldSpec(
        Reference reference,
        Ellipsoid surface,
        int minDegree,
        double rotationRate,
        List<Quantity> quantities,
        List<Note> notes,
        PointMethod method,
        TerrainUse terrain)
        implements Serializable {

    public FieldSpec {
        quantities = List.copyOf(quantities);
        notes = List.copyOf(notes);
    }

    /** Whether the values need a raster's heights, and so are missing where it has none. */
    public boolean readsRaster() {
        return quantities.stream().anyMatch(terrain::leavesGapsIn);
    }

    /** Whether T is a band of high degrees. Leaving out degrees 0 and 1 is only a convention for the geoid's level. */
    boolean isBand() {
        return minDegree > 2;
    }

    /** The kind of surface that latitudes refer to. On terrain it is the surface that the terrain stands on. */
    public Surface surfaceKind() {
        return surface.flattening() == 0 ? Surface.SPHERE : Surface.ELLIPSOID;
    }

    /** A column for each quantity. */
    public List<Column> columns(ColumnType precision) {
        return quantities.stream()
                .map(quantity -> terrain.leavesGapsIn(quantity)
                        ? Column.optional(quantity.column(), precision, quantity.unit())
                        : Column.of(quantity.column(), precision, quantity.unit()))
                .toList();
    }

    /** The column of ellipsoidal heights, in metres. */
    public Column heightColumn() {
        return terrain.raster() && terrain.followed()
                ? Column.optional("height", ColumnType.DOUBLE, "m")
                : Column.of("height", ColumnType.DOUBLE, "m");
    }

    public FieldSpec withMethod(PointMethod other) {
        return with(quantities, notes, other);
    }

    /** This with only the quantities whose columns are wanted, or with its first if none is. */
    public FieldSpec keeping(Predicate<String> wanted) {
        List<Quantity> kept = quantities.stream()
                .filter(quantity -> wanted.test(quantity.column()))
                .toList();
        return with(kept.isEmpty() ? quantities.subList(0, 1) : kept, notes, method);
    }

    /**
     * The quantities whose sum is the height of the ground, for {@link TerrainUse#groundHeight}: the terrain's height, and
     * the geoid of the whole field, whatever is left out of T. The difference of two models has no geoid.
     */
    public FieldSpec ground(GravityModel model) {
        Reference ellipsoid = reference.normalField().isPresent() ? reference : Reference.WGS84;
        List<Quantity> parts =
                List.of(Quantity.TERRAIN_HEIGHT, Quantity.GEOID).subList(0, model.isDifference() ? 1 : 2);
        TerrainUse below = new TerrainUse(terrain.raster(), terrain.inGeoid(), false);
        return new FieldSpec(ellipsoid, surface, 0, rotationRate, parts, List.of(), method, below);
    }

    FieldSpec with(List<Quantity> newQuantities, List<Note> newNotes, PointMethod newMethod) {
        return new FieldSpec(reference, surface, minDegree, rotationRate, newQuantities, newNotes, newMethod, terrain);
    }
}
