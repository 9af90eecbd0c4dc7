package org.tesseral.harmonics.legendre;

/**
 * A circle of latitude on which a series is summed.
 *
 * @param sin x, the sine of the geocentric latitude
 * @param cos u, its cosine; exactly zero at a pole
 * @param ratio q, the series' reference radius over the geocentric radius
 */
public record Ring(double sin, double cos, double ratio) {
    /** Terms with qⁿ below 2⁻¹⁰⁰ are dropped: they are far below rounding, and would decay into slow denormals. */
    private static final double NEGLIGIBLE_LOG = 100 * StrictMath.log(2);

    /** The highest degree, up to the given one, that still counts at this radius. */
    public int reach(int degree) {
        return ratio >= 1 ? degree : (int) Math.min(degree, 2 + NEGLIGIBLE_LOG / -StrictMath.log(ratio));
    }
}
