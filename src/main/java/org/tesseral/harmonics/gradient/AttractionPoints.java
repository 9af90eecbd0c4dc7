package org.tesseral.harmonics.gradient;

import org.tesseral.harmonics.Kernel;

/** The positions at which {@link Attraction} is evaluated, and its results. The array has a column for each point. */
public final class AttractionPoints {
    /** The row of a/r. */
    public static final int RATIO = 0;

    public static final int SIN_LATITUDE = 1;
    public static final int COS_LATITUDE = 2;
    public static final int COS_LONGITUDE = 3;
    public static final int SIN_LONGITUDE = 4;

    /** The highest degree of the potential that counts there. */
    public static final int DEGREE = 5;

    /** Three rows: the gradient on the body's axes, without the central term, in units of GM/a². */
    public static final int GRADIENT = 6;

    public static final int ROWS = 9;

    final double[] data;
    final int pitch;
    private final int first;

    /** The rows start at an index, and are {@code pitch} apart, which leaves room for whole vectors of points. */
    public AttractionPoints(double[] data, int first, int pitch) {
        this.data = data;
        this.first = first;
        this.pitch = pitch;
    }

    /** With room for so many points. */
    public AttractionPoints(int count) {
        this(
                new double[ROWS * (count + Kernel.best().lanes())],
                0,
                count + Kernel.best().lanes());
    }

    /** Puts a point at a position on the body's axes, in units of the model's radius. */
    public void place(int point, double x, double y, double z, int degree) {
        double fromAxis = Math.sqrt(x * x + y * y);
        double ratio = 1 / Math.sqrt(x * x + y * y + z * z);
        set(RATIO, point, ratio);
        set(SIN_LATITUDE, point, z * ratio);
        set(COS_LATITUDE, point, fromAxis * ratio);
        // On the axis only order 0 is left, and any longitude will do.
        set(COS_LONGITUDE, point, fromAxis > 0 ? x / fromAxis : 1);
        set(SIN_LONGITUDE, point, fromAxis > 0 ? y / fromAxis : 0);
        set(DEGREE, point, degree);
    }

    public double[] gradient(int point) {
        return new double[] {get(GRADIENT, point), get(GRADIENT + 1, point), get(GRADIENT + 2, point)};
    }

    int indexOf(int row, int point) {
        return first + row * pitch + point;
    }

    public double get(int row, int point) {
        return data[indexOf(row, point)];
    }

    int degree(int point) {
        return (int) get(DEGREE, point);
    }

    /** Takes sums that still carry the recursion's seed. */
    void setSums(int point, double x, double y, double z) {
        setGradient(point, x * AttractionSeries.PER_SEED, y * AttractionSeries.PER_SEED, z * AttractionSeries.PER_SEED);
    }

    public void setGradient(int point, double x, double y, double z) {
        set(GRADIENT, point, x);
        set(GRADIENT + 1, point, y);
        set(GRADIENT + 2, point, z);
    }

    public void set(int row, int point, double value) {
        data[indexOf(row, point)] = value;
    }
}
