package org.tesseral.model;

import org.tesseral.text.Refusal;

/**
 * The highest degree to keep.
 *
 * @param exact whether a model that ends below it is an error
 */
public record DegreeLimit(int value, boolean exact) {
    public static final DegreeLimit NONE = atMost(Coefficients.MAX_DEGREE);

    public DegreeLimit {
        if (value < 0 || value > Coefficients.MAX_DEGREE) {
            throw Refusal.BAD_VALUE.of("{--degree} must be from 0 to %s, but is %s", Coefficients.MAX_DEGREE, value);
        }
    }

    /** Degree 2 is always read, because it identifies NGA's tables and tells a whole field from a residual one. */
    public DegreeLimit toDegreeTwo() {
        return value < 2 ? atMost(2) : this;
    }

    public static DegreeLimit exactly(int value) {
        return new DegreeLimit(value, true);
    }

    public static DegreeLimit atMost(int value) {
        return new DegreeLimit(value, false);
    }

    /** The degree to keep of a model that ends at the given one. */
    public int within(int available, String model) {
        if (exact && value > available) {
            throw Refusal.BAD_VALUE.of(
                    "degree %s was asked for, but %s ends at degree %s; lower {--degree} or use another model",
                    value, model, available);
        }
        return Math.min(value, available);
    }

    /** Zeros up to the degree that is kept of such a model, if they fit in memory. */
    public Coefficients allocate(int available, String model) {
        int kept = within(available, model);
        Coefficients.requireRoom(model, kept, 1);
        return Coefficients.zeros(kept);
    }
}
