package org.tesseral.model;

/** How much of the Earth's permanent tide a model's C̄₂₀ holds. */
public enum TideSystem {
    TIDE_FREE,
    ZERO_TIDE,
    MEAN_TIDE,
    /** The model does not say. */
    UNKNOWN
}
