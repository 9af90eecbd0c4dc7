package org.tesseral.field;

import org.tesseral.harmonics.legendre.Derivative;

/** One derivative of one series: what a sum over longitude gives. */
record Component(SeriesKind source, Derivative derivative) {
    static final int COUNT = SeriesKind.values().length * Derivative.values().length;

    /** The terrain's height, where the caller gives it. */
    static final Component RASTER = new Component(SeriesKind.RASTER, Derivative.VALUE);

    private static final int PER_SOURCE = Derivative.values().length;

    /** The component's place in an array of {@link #COUNT}. */
    @SuppressWarnings("EnumOrdinal") // an index that is never stored
    int slot() {
        return source.ordinal() * PER_SOURCE + derivative.ordinal();
    }
}
