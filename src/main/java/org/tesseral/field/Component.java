package org.tesseral.field;

import org.tesseral.harmonics.legendre.Derivative;

/** One derivative of one spherical-harmonic series. Every quantity is a formula in a few of these. */
public record Component(SeriesKind source, Derivative derivative) {
    public static final int COUNT = SeriesKind.values().length * Derivative.values().length;

    /** The terrain's height from a raster, which the caller fills in. */
    public static final Component RASTER = new Component(SeriesKind.RASTER, Derivative.VALUE);

    private static final int PER_SOURCE = Derivative.values().length;

    /** The component's place in an array of {@link #COUNT}. */
    @SuppressWarnings("EnumOrdinal") // an index that is never stored
    public int slot() {
        return source.ordinal() * PER_SOURCE + derivative.ordinal();
    }
}
