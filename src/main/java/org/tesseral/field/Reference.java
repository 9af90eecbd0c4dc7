package org.tesseral.field;

import java.util.Optional;
import org.tesseral.model.GravityModel;
import org.tesseral.model.NormalField;

/** What is taken from the potential V to give the disturbing potential T. */
public enum Reference {
    WGS84,
    GRS80,
    /** The model's degrees 0 and 1. */
    POINT_MASS,
    /** The model's degrees 0 and 1, and C̄₂₀. */
    OBLATE,
    NONE;

    public Optional<NormalField> normalField() {
        return switch (this) {
            case WGS84 -> Optional.of(NormalField.WGS84);
            case GRS80 -> Optional.of(NormalField.GRS80);
            default -> Optional.empty();
        };
    }

    /** C̄ₙ₀ of the field whose gradient, with the centrifugal one, is normal gravity. */
    double[] normalZonals(GravityModel model) {
        return normalField()
                .map(field -> field.zonals(model.gm(), model.radius()))
                .orElseGet(() -> this == OBLATE
                        ? new double[] {1, 0, model.coefficients().c(2, 0)}
                        : new double[] {1});
    }
}
