package org.tesseral.harmonics.legendre;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A derivative of F = (1/r) × series, multiplied by r so that it has no unit. All are finite at the poles.
 *
 * <p>With x = sin φ, u = cos φ and kₙₘ = √((2 − δ₀ₘ)(n − m)(n + m + 1)/2),
 *
 * <pre>
 *   dP̄ₙₘ/dφ   = kₙₘ P̄ₙ,ₘ₊₁ − m x P̄ₙₘ/u
 *   d²P̄ₙₘ/dφ² = (m(m − 1)/u² + m − n(n + 1)) P̄ₙₘ + x kₙₘ P̄ₙ,ₘ₊₁/u
 * </pre>
 *
 * so each order of each derivative is a few of the five {@link Sum}s. Nothing is really divided by u: the sums are kept
 * without up to two of the m factors of u that P̄ₙₘ holds, and the partition only lessens what is multiplied back.
 */
public enum Derivative {
    /** F. */
    VALUE(false, term(Sum.PLAIN, m -> 1, 0, 0)),
    /** r ∂F/∂r. */
    RADIAL(false, term(Sum.FIRST, m -> -1, 0, 0)),
    /** r² ∂²F/∂r². */
    RADIAL_RADIAL(false, term(Sum.SECOND, m -> 1, 0, 0)),
    /** −r ∂F/∂r − 2F. */
    ANOMALY(false, term(Sum.FIRST, m -> 1, 0, 0), term(Sum.PLAIN, m -> -2, 0, 0)),
    /** ∂F/∂φ. */
    NORTH(false, term(Sum.SHIFTED, m -> 1, 0, 0), term(Sum.PLAIN, m -> -m, 1, 1)),
    /** (∂F/∂λ)/u. */
    EAST(true, term(Sum.PLAIN, m -> m, 0, 1)),
    /** r ∂²F/∂r∂φ. */
    RADIAL_NORTH(false, term(Sum.SHIFTED_FIRST, m -> -1, 0, 0), term(Sum.FIRST, m -> m, 1, 1)),
    /** r (∂²F/∂r∂λ)/u. */
    RADIAL_EAST(true, term(Sum.FIRST, m -> -m, 0, 1)),
    /** ∂²F/∂φ². */
    NORTH_NORTH(
            false,
            term(Sum.PLAIN, m -> m * (m - 1.0), 0, 2),
            term(Sum.PLAIN, m -> m, 0, 0),
            term(Sum.SECOND, m -> -1, 0, 0),
            term(Sum.FIRST, m -> 2, 0, 0),
            term(Sum.SHIFTED, m -> 1, 1, 1)),
    /** ∂/∂φ of {@link #EAST}. */
    NORTH_EAST(true, term(Sum.SHIFTED, m -> m, 0, 1), term(Sum.PLAIN, m -> -m * (m - 1.0), 1, 2)),
    /** ∂/∂λ of {@link #EAST}. */
    EAST_LONGITUDE(false, term(Sum.PLAIN, m -> -1.0 * m * m, 0, 1));

    /** orderFactor(m) × x^sinPower / u^cosDivisions × sum. The factor is zero where the partition would be singular. */
    record Term(Sum sum, IntToDoubleFunction orderFactor, int sinPower, int cosDivisions) {}

    /** Whether the terms are multiplied by i, as one derivative in longitude does. */
    final boolean quarterTurn;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    final List<Term> terms;

    Derivative(boolean quarterTurn, Term... terms) {
        this.quarterTurn = quarterTurn;
        this.terms = List.of(terms);
    }

    /** How often F is differentiated, which is the power of n that it weights a degree by. */
    public int rank() {
        return switch (this) {
            case VALUE -> 0;
            case RADIAL, ANOMALY, NORTH, EAST -> 1;
            case RADIAL_RADIAL, RADIAL_NORTH, RADIAL_EAST, NORTH_NORTH, NORTH_EAST, EAST_LONGITUDE -> 2;
        };
    }

    /** −1 if it changes sign where a meridian goes on over the pole, as north and east do; else 1. */
    public int signOverPole() {
        return switch (this) {
            case NORTH, EAST, RADIAL_NORTH, RADIAL_EAST, EAST_LONGITUDE -> -1;
            case VALUE, RADIAL, RADIAL_RADIAL, ANOMALY, NORTH_NORTH, NORTH_EAST -> 1;
        };
    }

    private static Term term(Sum sum, IntToDoubleFunction orderFactor, int sinPower, int cosDivisions) {
        return new Term(sum, orderFactor, sinPower, cosDivisions);
    }
}
