package org.tesseral.export;

import org.tesseral.table.Column;

/** A quantity's unit as other programs spell it. */
final class UnitNames {
    private UnitNames() {}

    /** For CF and GDAL. */
    static String udunits(Column column) {
        return switch (column.unit()) {
            case "Eotvos" -> "1e-9 s-2";
            case "1/s2" -> "s-2";
            default -> column.unit().replace("/s2", " s-2");
        };
    }

    static String icgem(Column column) {
        return switch (column.unit()) {
            case "m" -> "meter";
            case "mGal" -> "mgal";
            default -> column.unit().replace("2", "**2");
        };
    }
}
