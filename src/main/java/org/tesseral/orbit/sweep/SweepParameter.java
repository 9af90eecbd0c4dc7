package org.tesseral.orbit.sweep;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.state.SpacecraftParameter;

/** What a sweep can vary, from the one that changes slowest along the orbits' numbers to the one that changes fastest. */
public enum SweepParameter {
    A(null),
    E(null),
    I(null),
    RAAN(null),
    ARGP(null),
    TRUE_ANOMALY(null),
    MEAN_ANOMALY(null),
    MASS(SpacecraftParameter.MASS),
    AREA(SpacecraftParameter.AREA),
    CD(SpacecraftParameter.CD),
    CR(SpacecraftParameter.CR);

    private final @Nullable SpacecraftParameter ofSpacecraft;

    SweepParameter(@Nullable SpacecraftParameter ofSpacecraft) {
        this.ofSpacecraft = ofSpacecraft;
    }

    /** Its column in the summary. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Empty for an element. */
    public Optional<SpacecraftParameter> ofSpacecraft() {
        return Optional.ofNullable(ofSpacecraft);
    }
}
