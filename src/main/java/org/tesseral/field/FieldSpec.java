package org.tesseral.field;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.tesseral.model.Ellipsoid;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Note;

/**
 * What to compute from a model, with every default filled in. {@link #builder} checks it against the model.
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

    public static FieldChoices builder() {
        return new FieldChoices();
    }

    /** Whether the values need a raster's heights, and so are missing where it has none. */
    public boolean readsRaster() {
        return quantities.stream().anyMatch(terrain::leavesGapsIn);
    }

    /** The ellipsoid or the sphere, also where heights are measured from the terrain on it. */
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
        return new FieldSpec(reference, surface, minDegree, rotationRate, quantities, notes, other, terrain);
    }

    /** This with only the quantities whose columns are wanted, or with its first if none is. */
    public FieldSpec keeping(Predicate<String> wanted) {
        List<Quantity> kept = quantities.stream()
                .filter(quantity -> wanted.test(quantity.column()))
                .toList();
        return new FieldSpec(
                reference,
                surface,
                minDegree,
                rotationRate,
                kept.isEmpty() ? quantities.subList(0, 1) : kept,
                notes,
                method,
                terrain);
    }
}
