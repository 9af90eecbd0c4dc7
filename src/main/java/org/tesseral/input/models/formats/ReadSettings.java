package org.tesseral.input.models.formats;

import java.time.Instant;
import java.util.Optional;
import org.tesseral.model.DegreeLimit;

/**
 * What is wanted of a model's file.
 *
 * @param epoch when a time-variable model is evaluated; without one, only its static part is read
 * @param withErrors whether the standard deviations are read too
 */
public record ReadSettings(DegreeLimit limit, Optional<Instant> epoch, boolean withErrors) {
    /** The static coefficients up to a degree, or as far as the file goes. */
    public static ReadSettings upTo(int degree) {
        return new ReadSettings(DegreeLimit.atMost(degree), Optional.empty(), false);
    }

    public ReadSettings withLimit(DegreeLimit other) {
        return new ReadSettings(other, epoch, withErrors);
    }

    public ReadSettings at(Instant date) {
        return new ReadSettings(limit, Optional.of(date), withErrors);
    }
}
