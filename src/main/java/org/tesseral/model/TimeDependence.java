package org.tesseral.model;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Whether a model's coefficients depend on time, and the epoch that they hold for.
 *
 * @param varies whether its file has trends or periodic terms, so that another epoch would give other coefficients
 * @param epoch when such a model was evaluated; null if only its static part is used, or it does not vary
 */
public record TimeDependence(boolean varies, @Nullable Instant epoch) implements Serializable {
    public static final TimeDependence STATIC = new TimeDependence(false, null);
}
