package org.tesseral.harmonics.gradient;

/** A place at which {@link Attraction} is wanted, and the answer. Its owner keeps it and moves it from call to call. */
public final class AttractionPoint {
    int degree;
    double ratio;
    double sinLatitude;
    double cosLatitude;
    double cosLongitude;
    double sinLongitude;
    private double x;
    private double y;
    private double z;

    /**
     * Places the point.
     *
     * @param x with y and z, the position on the body's axes, in units of the model's radius
     * @param degree the highest degree of the potential that counts here
     */
    public void moveTo(double x, double y, double z, int degree) {
        double fromAxis = Math.sqrt(x * x + y * y);
        this.degree = degree;
        ratio = 1 / Math.sqrt(x * x + y * y + z * z);
        sinLatitude = z * ratio;
        cosLatitude = fromAxis * ratio;
        // On the axis only order 0 is left, and any longitude will do.
        cosLongitude = fromAxis > 0 ? x / fromAxis : 1;
        sinLongitude = fromAxis > 0 ? y / fromAxis : 0;
    }

    /** The same from a/r, and the sine and the cosine of the latitude and of the longitude. */
    public void moveTo(
            double ratio,
            double sinLatitude,
            double cosLatitude,
            double cosLongitude,
            double sinLongitude,
            int degree) {
        this.ratio = ratio;
        this.sinLatitude = sinLatitude;
        this.cosLatitude = cosLatitude;
        this.cosLongitude = cosLongitude;
        this.sinLongitude = sinLongitude;
        this.degree = degree;
    }

    /** The gradient along the body's x axis, without the central term, in units of GM/a². */
    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double z() {
        return z;
    }

    /** Takes sums that still carry the recursion's seed. */
    void setSums(double sumX, double sumY, double sumZ) {
        x = sumX * (1 / AttractionSeries.SEED);
        y = sumY * (1 / AttractionSeries.SEED);
        z = sumZ * (1 / AttractionSeries.SEED);
    }
}
