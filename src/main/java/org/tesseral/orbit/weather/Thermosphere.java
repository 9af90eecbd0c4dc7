package org.tesseral.orbit.weather;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.math.Trig;
import org.tesseral.time.Epoch;

/**
 * The fast atmosphere for an activity that changes with the date. It is NRLMSISE-00, fitted by least squares with the
 * {@link DensityTerms} at each of some heights, and a cubic B-spline between them. Safe to share between threads.
 */
public final class Thermosphere implements Serializable {
    /** Knot k is at LOWEST + SPREAD k² metres: close together where the air changes fastest, and up to 2,600 km. */
    public static final double LOWEST = 40_000;

    public static final double SPREAD = 1_000;
    public static final int KNOTS = 52;

    /** The number of places and dates to which each height is fitted: about twenty for each term. */
    private static final int SAMPLES = 1200;

    private static final long serialVersionUID = 1L;
    private static @Nullable Thermosphere fitted;

    /** The spline's control points, with one more at each end, and for each the coefficients of the terms. */
    private final double[][] points = new double[KNOTS + 2][];

    /** A place and a day, without the height. */
    record Case(Epoch date, Activity activity, Vector3D sun, double latitude, double hourAngle) {
        /** The points of a Kronecker sequence, which fill every two of the seven dimensions evenly. */
        static Case number(int i) {
            double[] u = IntStream.of(2, 3, 5, 7, 11, 13, 17)
                    .mapToDouble(prime -> (i + 0.5) * Math.sqrt(prime) % 1)
                    .toArray();
            double mean = DensityTerms.LEAST_FLUX
                    * StrictMath.pow(DensityTerms.GREATEST_FLUX / DensityTerms.LEAST_FLUX, u[0]);
            // Most days are near their mean flux and quiet, and those count most in a lifetime.
            double excess = 2 * u[1] - 1;
            double flux = mean + DensityTerms.greatestExcess(mean) * excess * Math.abs(excess) * (excess < 0 ? 0.6 : 1);
            double ap = 15
                    * StrictMath.expm1(
                            StrictMath.log1p(DensityTerms.GREATEST_AP / 15) * u[2] * (0.3 + 0.7 * u[2] * u[2]));
            return new Case(
                    new Epoch((long) (365 * u[3]), Epoch.DAY * u[4]),
                    new Activity(flux, mean, ap),
                    new Vector3D(Math.PI - Trig.TURN * u[4], 0),
                    StrictMath.asin(2 * u[5] - 1),
                    Trig.TURN * u[6]);
        }

        double[] terms() {
            Vector3D up = new Vector3D(hourAngle, latitude);
            double[] shapes = DensityTerms.shapes(up.getX(), up.getY(), up.getZ());
            double[][] drivers = DensityTerms.drivers(activity, date.day() + date.second() / Epoch.DAY);
            return IntStream.range(0, shapes.length)
                    .boxed()
                    .flatMapToDouble(shape -> Arrays.stream(drivers[shape]).map(driver -> driver * shapes[shape]))
                    .toArray();
        }

        double logDensity(Nrlmsise model, double height) {
            Vector3D up = new Vector3D(sun.getAlpha() + hourAngle, latitude);
            Vector3D place = Nrlmsise.place(up, StrictMath.sin(latitude), height);
            return StrictMath.log(model.density(date, activity, place, sun));
        }
    }

    private Thermosphere() {
        List<Case> cases = IntStream.range(0, SAMPLES).mapToObj(Case::number).toList();
        RealMatrix terms =
                MatrixUtils.createRealMatrix(cases.stream().map(Case::terms).toArray(double[][]::new));
        QRDecomposition leastSquares = new QRDecomposition(terms);
        Nrlmsise model = new Nrlmsise();
        double[][] fits = new double[KNOTS][];
        for (int knot = 0; knot < KNOTS; knot++) {
            double height = LOWEST + SPREAD * knot * knot;
            double[] truth = cases.stream()
                    .mapToDouble(each -> each.logDensity(model, height))
                    .toArray();
            fits[knot] = leastSquares
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(truth))
                    .toArray();
            // A fit to the logarithm underestimates the mean density, which drag depends on, so the level is raised.
            double[] fit = terms.operate(fits[knot]);
            fits[knot][0] += StrictMath.log(IntStream.range(0, SAMPLES)
                            .mapToDouble(i -> StrictMath.exp(truth[i] - fit[i]))
                            .sum()
                    / SAMPLES);
        }
        for (int knot = 0; knot < KNOTS; knot++) {
            // These control points make the spline meet smooth values to fourth order.
            boolean inner = knot > 0 && knot < KNOTS - 1;
            points[knot + 1] =
                    inner ? sum(8.0 / 6, fits[knot], -1.0 / 6, sum(1, fits[knot - 1], 1, fits[knot + 1])) : fits[knot];
        }
        points[0] = sum(2, points[1], -1, points[2]);
        points[KNOTS + 1] = sum(2, points[KNOTS], -1, points[KNOTS - 1]);
    }

    /** The fit, which each JVM makes once. */
    public static synchronized Thermosphere get() {
        if (fitted == null) {
            fitted = new Thermosphere();
        }
        return fitted;
    }

    /** The air that one orbit meets, for one thread. */
    public AirAlongOrbit along(SpaceWeather.History history) {
        return new AirAlongOrbit(this, history);
    }

    /** A height in metres as a number of knots. */
    static double knot(double height) {
        return height > LOWEST ? Math.sqrt((height - LOWEST) * (1 / SPREAD)) : 0;
    }

    /** Puts the weight of each shape at one control point, under these drivers, into an array. */
    void weights(int point, double[][] drivers, double[] into, int at) {
        double[] coefficients = points[point];
        int term = 0;
        for (int shape = 0; shape < DensityTerms.SHAPES; shape++) {
            double weight = 0;
            for (double driver : drivers[shape]) {
                weight += coefficients[term++] * driver;
            }
            into[at + shape] = weight;
        }
    }

    private static double[] sum(double a, double[] x, double b, double[] y) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> a * x[i] + b * y[i])
                .toArray();
    }
}
