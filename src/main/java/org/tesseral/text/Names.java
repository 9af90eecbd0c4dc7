package org.tesseral.text;

import java.util.Locale;

/** The spelling of enum constants in options and metadata. */
public final class Names {
    private Names() {}

    /** {@code TIDE_FREE} is {@code tide-free}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
