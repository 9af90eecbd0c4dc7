package org.tesseral.harmonics.legendre;

/** The lumped coefficients of order m: sums over the degree n, with Z = qⁿ (C̄ₙₘ − iS̄ₙₘ). */
enum Sum {
    /** Σ Z P̄ₙₘ. */
    PLAIN(0, 0, false),
    /** Σ (n + 1) Z P̄ₙₘ. */
    FIRST(1, 1, false),
    /** Σ Z kₙₘ P̄ₙ,ₘ₊₁. */
    SHIFTED(2, 0, true),
    /** Σ (n + 1)(n + 2) Z P̄ₙₘ. */
    SECOND(3, 2, false),
    /** Σ (n + 1) Z kₙₘ P̄ₙ,ₘ₊₁. */
    SHIFTED_FIRST(4, 1, true);

    /** The place among a pass's sums, and among the accumulators. */
    final int index;

    /** The number of derivatives in r that the weight stands for. */
    final int moment;

    /** Whether the sum comes from the recursion of the next order. */
    final boolean shifted;

    Sum(int index, int moment, boolean shifted) {
        this.index = index;
        this.moment = moment;
        this.shifted = shifted;
    }

    double weight(int n) {
        return moment == 0 ? 1 : moment == 1 ? n + 1.0 : (n + 1.0) * (n + 2.0);
    }
}
