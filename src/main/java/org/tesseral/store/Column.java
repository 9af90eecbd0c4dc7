package org.tesseral.store;

import java.io.Serializable;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/**
 * One column of a stored table.
 *
 * @param unit empty when the values have none
 * @param carried whether the values are the user's own, copied from the input; only those may be NaN or infinite
 * @param declaration for {@link ColumnType#OTHER} alone, the type in Parquet's schema language
 */
public record Column(
        String name,
        ColumnType type,
        String unit,
        boolean nullable,
        boolean carried,
        @Nullable String declaration) implements Serializable {

    /** A computed column with a value in every row. */
    public static Column of(String name, ColumnType type, String unit) {
        return new Column(name, type, unit, false, false, null);
    }

    /** A computed column that may hold nulls. */
    public static Column optional(String name, ColumnType type, String unit) {
        return new Column(name, type, unit, true, false, null);
    }

    /** A column copied from the input. */
    public static Column copied(String name, ColumnType type) {
        return new Column(name, type, "", true, true, null);
    }

    /** A column copied from a Parquet input, which keeps its type. */
    public static Column copied(PrimitiveType type) {
        return ParquetSchema.copy(type);
    }
}
