package org.tesseral.orbit.weather;

/**
 * The density of the {@link Thermosphere} for one history of the space weather, for use by one thread. Each day's fit holds
 * at its noon, and the logarithm is interpolated linearly between noons, so that the integrator meets no jump. The weights
 * for a height are computed when the orbit first reaches it on a day. This caching never changes a value.
 */
public final class AirAlongOrbit {
    private static final int SHAPES = DensityTerms.SHAPES;
    private static final int POINTS = Thermosphere.KNOTS + 2;

    /** For each control point, the shapes' weights at the earlier noon and then their change to the later. */
    private static final int STRIDE = 2 * SHAPES;

    private final Thermosphere fit;
    private final SpaceWeather.History history;
    private final double[] weights = new double[POINTS * STRIDE];

    /** A bit for each control point whose weights are those of the present day. */
    private long ready;

    private double noon = Double.NaN;
    private double[][] earlier = {};
    private double[][] later = {};

    AirAlongOrbit(Thermosphere fit, SpaceWeather.History history) {
        this.fit = fit;
        this.history = history;
    }

    /**
     * The natural logarithm of the density in kg/m³.
     *
     * @param time days from 2000-01-01
     * @param height metres above WGS 84
     * @param x with y and z, the unit vector to the place on the Earth's equatorial axes, x towards noon and y towards 18 h
     */
    public double logDensity(double time, double height, double x, double y, double z) {
        if (!(time >= noon && time < noon + 1)) {
            moveToDay((long) Math.floor(time - 0.5));
        }
        double knot = Thermosphere.knot(height);
        int first = (int) Math.min(knot, Thermosphere.KNOTS - 2);
        if ((ready >>> first & 0xF) != 0xF) {
            prepare(first);
        }
        double t = Math.min(1, knot - first);
        double u = 1 - t;
        double share = time - noon;
        double zz = z * z;
        double xx = x * x - y * y;
        double xy = x * y;
        int at = first * STRIDE;
        double value = (u * u * u * point(at, share, x, y, z, zz, xx, xy)
                        + (4 + t * t * (3 * t - 6)) * point(at + STRIDE, share, x, y, z, zz, xx, xy)
                        + (4 + u * u * (3 * u - 6)) * point(at + 2 * STRIDE, share, x, y, z, zz, xx, xy)
                        + t * t * t * point(at + 3 * STRIDE, share, x, y, z, zz, xx, xy))
                * (1.0 / 6);
        // Above the last knot, the mean logarithm is extrapolated linearly.
        return value + (knot - first - t) * (level(at + 3 * STRIDE, share) - level(at + 2 * STRIDE, share));
    }

    private double level(int at, double share) {
        return weights[at] + share * weights[at + SHAPES];
    }

    private double point(int at, double share, double x, double y, double z, double zz, double xx, double xy) {
        double[] w = weights;
        int change = at + SHAPES;
        return (w[at] + w[at + 1] * x)
                + (w[at + 2] * y + w[at + 3] * z)
                + (w[at + 4] * zz + w[at + 5] * xx + w[at + 6] * xy)
                + share
                        * ((w[change] + w[change + 1] * x)
                                + (w[change + 2] * y + w[change + 3] * z)
                                + (w[change + 4] * zz + w[change + 5] * xx + w[change + 6] * xy));
    }

    private void moveToDay(long day) {
        earlier = day + 0.5 == noon + 1 ? later : DensityTerms.drivers(history.on(day), day + 0.5);
        later = DensityTerms.drivers(history.on(day + 1), day + 1.5);
        noon = day + 0.5;
        ready = 0;
    }

    private void prepare(int first) {
        for (int point = first; point < first + 4; point++) {
            if ((ready >>> point & 1) == 0) {
                int at = point * STRIDE;
                fit.weights(point, earlier, weights, at);
                fit.weights(point, later, weights, at + SHAPES);
                for (int shape = at; shape < at + SHAPES; shape++) {
                    weights[shape + SHAPES] -= weights[shape];
                }
                ready |= 1L << point;
            }
        }
    }
}
