package org.tesseral.orbit.sweep;

import java.util.Locale;
import java.util.Optional;
import org.tesseral.orbit.state.SpacecraftParameter;

/** What a sweep can vary, from the one that changes slowest along the orbits' numbers to the one that changes fastest.  */
public enum SweepParameter {
    A("m"),
    HEIGHT("m"),
    PERIGEE("m"),
    APOGEE("m"),
    E(""),
    I("degree"),
    RAAN("degree"),
    LTAN("h"),
    ARGP("degree"),
    TRUE_ANOMALY("degree"),
    MEAN_ANOMALY("degree"),
    MASS("kg"),
    AREA("m2"),
    CD(""),
    CR("");

    private final String unit;

    SweepParameter(String unit) {
        this.unit = unit;
    }

    /** Its name in the summary's columns. */
    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    String unit() {
        return unit;
    }

    /** Whether it is a height above the equatorial radius. */
    public boolean isHeight() {
        return this == HEIGHT || this == PERIGEE || this == APOGEE;
    }

    /** The property of the spacecraft that it sets; empty for an orbital element. */
    public Optional<SpacecraftParameter> ofSpacecraft() {
        return Optional.ofNullable(
                switch (this) {
                    case MASS -> SpacecraftParameter.MASS;
                    case AREA -> SpacecraftParameter.AREA;
                    case CD -> SpacecraftParameter.CD;
                    case CR -> SpacecraftParameter.CR;
                    default -> null;
                });
    }
}
