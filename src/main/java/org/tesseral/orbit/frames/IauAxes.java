package org.tesseral.orbit.frames;

import java.util.Arrays;
import java.util.Optional;
import org.tesseral.model.Body;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/**
 * The matrix from ICRF to a body's axes, by the IAU's Working Group on Cartographic Coordinates and Rotational Elements:
 * R₃(W) R₁(90° − δ) R₃(90° + α). Mars is as in its report of 2000, on which the gravity models of Mars are built; the
 * others are as in those of 2009 and 2015. The Moon's are its principal axes, which its gravity models use.
 * Terrestrial time stands for barycentric time, from which it differs by 2 ms, far below the precision of W.
 */
public enum IauAxes implements DailySeries.Source {
    MOON(269.9949, 0.0031, 66.5392, 0.0130, 38.3213, 13.17635815),
    MARS(317.68143, -0.1061, 52.88650, -0.0609, 176.630, 350.89198226),
    VENUS(272.76, 0, 67.16, 0, 160.20, -1.4813688),
    MERCURY(281.0103, -0.0328, 61.4155, -0.0049, 329.5988, 6.1385108);

    /** An argument at J2000 and its rate a day; what its sine adds to α, its cosine to δ, and its sine to W. In degrees. */
    private static final double[][] LUNAR_TERMS = {
        {125.045, -0.0529921, -3.8787, 1.5419, 3.5610},
        {250.089, -0.1059842, -0.1204, 0.0239, 0.1208},
        {260.008, 13.0120009, 0.0700, -0.0278, -0.0642},
        {176.625, 13.3407154, -0.0172, 0.0068, 0.0158},
        {357.529, 0.9856003, 0, 0, 0.0252},
        {311.589, 26.4057084, 0.0072, -0.0029, -0.0066},
        {134.963, 13.0649930, 0, 0.0009, -0.0047},
        {276.617, 0.3287146, 0, 0, -0.0046},
        {34.226, 1.7484877, 0, 0, 0.0028},
        {15.134, -0.1589763, -0.0052, 0.0008, 0.0052},
        {119.743, 0.0036096, 0, 0, 0.0040},
        {239.961, 0.1643573, 0, 0, 0.0019},
        {25.053, 12.9590088, 0.0043, -0.0009, -0.0044}
    };

    private static final double[][] MERCURY_TERMS = {
        {174.7910857, 4.092335, 0, 0, 0.01067257},
        {349.5821714, 8.184670, 0, 0, -0.00112309},
        {164.3732571, 12.277005, 0, 0, -0.00011040},
        {339.1643429, 16.369340, 0, 0, -0.00002539},
        {153.9554286, 20.461675, 0, 0, -0.00000571}
    };

    /** From the Moon's mean-Earth axes, which the IAU describes, to its principal axes, as in DE421. */
    private static final double[] TO_PRINCIPAL_AXES = Vectors.product(
            Vectors.turn(2, Math.toRadians(67.92 / 3600)),
            Vectors.turn(1, Math.toRadians(78.56 / 3600)),
            Vectors.turn(0, Math.toRadians(0.30 / 3600)));

    private final double alpha;
    private final double alphaPerCentury;
    private final double delta;
    private final double deltaPerCentury;
    private final double meridian;
    private final double meridianPerDay;

    IauAxes(
            double alpha,
            double alphaPerCentury,
            double delta,
            double deltaPerCentury,
            double meridian,
            double meridianPerDay) {
        this.alpha = alpha;
        this.alphaPerCentury = alphaPerCentury;
        this.delta = delta;
        this.deltaPerCentury = deltaPerCentury;
        this.meridian = meridian;
        this.meridianPerDay = meridianPerDay;
    }

    public static Optional<IauAxes> of(Body body) {
        return Arrays.stream(values())
                .filter(axes -> axes.name().equals(body.name()))
                .findFirst();
    }

    @Override
    public double[] at(Epoch date) {
        double[] angles = angles(date.days());
        double[] axes = Vectors.product(Vectors.turn(2, angles[2]), toEquator(angles));
        return this == MOON ? Vectors.product(TO_PRINCIPAL_AXES, axes) : axes;
    }

    /** From ICRF to the inertial axes on which orbits about this body are integrated: z is the pole of J2000, and x its equator's node on the ICRF's. */
    public double[] toInertial() {
        return toEquator(angles(0));
    }

    /** Converts vectors from the Moon's mean-Earth axes to its principal axes. */
    public static double[] toLunarPrincipalAxes(double[] vectors) {
        double[] converted = new double[vectors.length];
        Vectors.rotate(TO_PRINCIPAL_AXES, vectors, converted);
        return converted;
    }

    public double turnsPerSecond() {
        return meridianPerDay / 360 / Epoch.DAY;
    }

    /** The steady part of W, in turns. */
    public double steadyTurns(Epoch date) {
        return Trig.wrapped((meridian + meridianPerDay * date.days()) / 360, 1);
    }

    private static double[] toEquator(double[] angles) {
        return Vectors.product(Vectors.turn(0, Math.PI / 2 - angles[1]), Vectors.turn(2, Math.PI / 2 + angles[0]));
    }

    /** α, δ and W in radians. */
    private double[] angles(double days) {
        double a = alpha + alphaPerCentury * days / 36_525;
        double d = delta + deltaPerCentury * days / 36_525;
        double w = meridian + meridianPerDay * days % 360 - (this == MOON ? 1.4e-12 * days * days : 0);
        double[] cosSin = new double[2];
        for (double[] term : this == MOON ? LUNAR_TERMS : this == MERCURY ? MERCURY_TERMS : new double[0][]) {
            Trig.cosSin((term[0] + term[1] * days) / 360, cosSin);
            a += term[2] * cosSin[1];
            d += term[3] * cosSin[0];
            w += term[4] * cosSin[1];
        }
        return new double[] {Math.toRadians(a), Math.toRadians(d), Math.toRadians(w)};
    }
}
