package org.tesseral.input.models.parsing;

import org.tesseral.model.Coefficients;
import org.tesseral.text.Refusal;

/**
 * The highest degree to keep.
 *
 * @param exact whether a model that ends below it is an error
 */
public record DegreeLimit(int value, boolean exact) {
    public static final DegreeLimit NONE = new DegreeLimit(Coefficients.MAX_DEGREE, false);

    public DegreeLimit {
        if (value < 0 || value > Coefficients.MAX_DEGREE) {
            throw Refusal.BAD_VALUE.of("{--degree} must be from 0 to %s, but is %s", Coefficients.MAX_DEGREE, value);
        }
    }

    /** What is read of a file, since degree 2 tells NGA's tables and a model's kind, whatever is kept. */
    public DegreeLimit toDegreeTwo() {
        return value < 2 ? new DegreeLimit(2, false) : this;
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
}
