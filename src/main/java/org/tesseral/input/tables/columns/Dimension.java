package org.tesseral.input.tables.columns;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a column measures, with the units that its heading may name, as factors to metres, degrees and kilograms. */
public enum Dimension {
    LENGTH,
    SPEED,
    ANGLE,
    /** An angle whose unit may say that south is positive. */
    LATITUDE,
    /** An angle whose unit may say that west is positive. */
    LONGITUDE,
    MASS,
    AREA,
    NUMBER,
    /** Text or a date. */
    OTHER;

    private static final String DEGREES = "(dec|decimal)?(deg|degrees?)?";

    /** Units that are not converted, but that must not be mistaken for part of a name. */
    private static final String FOREIGN =
            "fathoms?|yds?|yards?|miles?|nmi|inch(es)?|dm|decimet(er|re)s?|au|hpa|dbar|gpm|mas"
                    + "|arcsec|arcmin|grads?|lbs?|pounds?|grams?|tonnes?|(ft|cm|km|mm)2|knots?|kmh|kph|mph|fps";

    public boolean isAngle() {
        return this == ANGLE || this == LATITUDE || this == LONGITUDE;
    }

    /** Whether a word of a heading is a unit that differs from this dimension's default, known to it or not. */
    boolean isUnusualUnit(String word) {
        Dimension plain = isAngle() ? ANGLE : this == SPEED || this == AREA ? LENGTH : this;
        return word.matches(FOREIGN) || plain.factor(word).orElse(1) != 1;
    }

    /** Each key is a pattern for a unit's letters and digits. For example, kms1? matches km/s, km_s and km s-1. */
    private Map<String, Double> units() {
        return switch (this) {
            case LENGTH ->
                Map.of(
                        "m|met(er|re)s?",
                        1.0,
                        "km|kilomet(er|re)s?",
                        1e3,
                        "cm",
                        1e-2,
                        "mm",
                        1e-3,
                        "ft|feet|foot",
                        0.3048,
                        "usf(t|eet|oot)|ftus|(us)?surveyf(t|eet|oot)",
                        1200.0 / 3937);
            case SPEED -> Map.of("m(p|per)?s(ec|1)?", 1.0, "km(p|per)?s(ec|1)?", 1e3);
            case ANGLE -> Map.of(DEGREES + "(n|e|north|east)?|dd|dms", 1.0, "rad|radians?", 180 / Math.PI, "gon", 0.9);
            case LATITUDE -> withSides("ns", "s|south");
            case LONGITUDE -> withSides("ew", "w|west");
            case MASS -> Map.of("kg", 1.0);
            case AREA -> Map.of("m2|sqm", 1.0);
            case NUMBER -> Map.of("1|none|unitless|dimensionless", 1.0);
            case OTHER -> Map.of("utc", 1.0);
        };
    }

    private static Map<String, Double> withSides(String both, String negative) {
        Map<String, Double> units = new HashMap<>(ANGLE.units());
        units.put("d|" + DEGREES + both, 1.0);
        units.put(DEGREES + "(positive)?(" + negative + ")(positive)?" + DEGREES, -1.0);
        return units;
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
