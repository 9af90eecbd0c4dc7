package org.tesseral.harmonics.legendre;

import java.util.List;

/**
 * The kinds of loop over degree, from the cheapest to the fullest. q is the reference radius over the ring's radius.
 */
enum Pass {
    /** One sum where q = 1. */
    LEVEL(1, 6),
    /** One sum. */
    VALUE(1, 9),
    /** The sums for first derivatives. */
    GRADIENT(3, 17),
    /** The sums for second derivatives. */
    HESSIAN(5, 25);

    private final int sumCount;

    /** Arithmetic operations for two degrees of one ring. */
    final int operations;

    Pass(int sumCount, int operations) {
        this.sumCount = sumCount;
        this.operations = operations;
    }

    List<Sum> sums() {
        return List.of(Sum.values()).subList(0, sumCount);
    }

    boolean hasDerivatives() {
        return sumCount > 1;
    }
}
