package org.tesseral.model;

/** How much of the Earth's permanent tide a model's C̄₂₀ holds. */
public enum TideSystem {
    /** None of it. */
    TIDE_FREE,
    /** The Earth's permanent deformation. */
    ZERO_TIDE,
    /** The deformation, and the mean potential of Sun and Moon that causes it. */
    MEAN_TIDE,
    /** The model does not say. */
    UNKNOWN;

    /** The zero-tide less the tide-free C̄₂₀ of EGM2008, which NGA publishes in both systems. */
    private static final double DEFORMATION = -4.173576e-9;

    /** The Love number k₂ that the deformation was computed with. */
    private static final double LOVE_NUMBER = 0.3;

    /**
     * The mean potential of Sun and Moon, as the C̄₂₀ that equals it on the reference sphere. Their masses lie outside,
     * so it grows as r², where a true C̄₂₀ falls as 1/r³.
     */
    public static final double DIRECT_C20 = DEFORMATION / LOVE_NUMBER;

    /** What this system adds to the Earth's tide-free C̄₂₀. */
    public double permanentC20() {
        return switch (this) {
            case TIDE_FREE -> 0;
            case ZERO_TIDE -> DEFORMATION;
            case MEAN_TIDE -> DEFORMATION + DIRECT_C20;
            case UNKNOWN -> throw new IllegalStateException("the tide system is not known");
        };
    }
}
