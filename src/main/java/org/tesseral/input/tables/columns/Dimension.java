package org.tesseral.input.tables.columns;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a column measures, with the units that its heading may name, as factors to metres, degrees and kilograms. */
public enum Dimension {
    LENGTH,
    SPEED,
    ANGLE,
    MASS,
    AREA,
    NUMBER,
    /** Text or a date. */
    OTHER;

    /** Each key is a pattern for a unit's letters and digits. For example, kms1? matches km/s, km_s and km s-1. */
    private Map<String, Double> units() {
        return switch (this) {
            case LENGTH ->
                Map.of("m|met(er|re)s?", 1.0, "km|kilomet(er|re)s?", 1e3, "cm", 1e-2, "mm", 1e-3, "ft|feet", 0.3048);
            case SPEED -> Map.of("m(p|per)?s(ec|1)?", 1.0, "km(p|per)?s(ec|1)?", 1e3);
            case ANGLE ->
                Map.of(
                        "(dec|decimal)?(deg|degrees?)?(n|e|north|east)?|dd|dms", 1.0,
                        "rad|radians?", 180 / Math.PI,
                        "gon", 0.9);
            case MASS -> Map.of("kg", 1.0);
            case AREA -> Map.of("m2|sqm", 1.0);
            case NUMBER -> Map.of("1|none|unitless|dimensionless", 1.0);
            case OTHER -> Map.of("utc", 1.0);
        };
    }

    /** The factor for a unit given by its letters and digits in lower case; 1 for no unit. */
    public OptionalDouble factor(String unit) {
        String bare = unit.replaceFirst("^in(?=..?)", "").replaceAll("wgs84|grs80", "");
        Optional<Double> factor = bare.isEmpty()
                ? Optional.of(1.0)
                : units().entrySet().stream()
                        .filter(entry -> bare.matches(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst();
        return factor.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
