package org.tesseral.table;

import java.io.Serializable;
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

    /** Stops the job if a computed value is NaN or infinite. */
    public void checkFinite(double value) {
        if (!carried && !Double.isFinite(value)) {
            throw new ArithmeticException(
                    "a value of " + name + " came out as " + value + ", so no result was written");
        }
    }

    public Column named(String newName) {
        return new Column(newName, type, unit, nullable, carried, declaration);
    }
}
