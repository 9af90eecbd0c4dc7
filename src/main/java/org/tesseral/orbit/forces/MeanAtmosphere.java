package org.tesseral.orbit.forces;

import static org.tesseral.orbit.weather.Thermosphere.KNOTS;
import static org.tesseral.orbit.weather.Thermosphere.LOWEST;
import static org.tesseral.orbit.weather.Thermosphere.SPREAD;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneSplines;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.math.Spline;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.weather.Activity;
import org.tesseral.orbit.weather.Nrlmsise;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/**
 * The fast atmosphere: ln ρ = c₀(h) + c₁(h) cos ψ, where ψ is the angle from the bulge that follows the Sun by two
 * hours. The coefficients are fitted to NRLMSISE-00 over the globe and the year, so that the mean density at each height
 * is that model's. Safe to share between threads.
 */
public final class MeanAtmosphere implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final double BULGE_LAG = Math.toRadians(30);
    private static final double COS_LAG = StrictMath.cos(BULGE_LAG);
    private static final double SIN_LAG = StrictMath.sin(BULGE_LAG);
    private static final int PLACES = 233;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Spline level;
    private final Spline bulge;
    private final Spline scaleHeight;

    public MeanAtmosphere(Activity activity) {
        Nrlmsise msis = new Nrlmsise();
        double[] levels = new double[KNOTS];
        double[] bulges = new double[KNOTS];
        for (int knot = 0; knot < KNOTS; knot++) {
            double[] fit = fit(msis, activity, LOWEST + SPREAD * knot * knot);
            levels[knot] = fit[0];
            bulges[knot] = fit[1];
        }
        double[] scaleHeights = new double[KNOTS];
        for (int knot = 0; knot < KNOTS; knot++) {
            int below = Math.min(knot, KNOTS - 2);
            scaleHeights[knot] = SPREAD * (2 * below + 1) / (levels[below] - levels[below + 1]);
        }
        bulges[KNOTS - 1] = bulges[KNOTS - 2];
        level = Spline.through(levels);
        bulge = Spline.through(bulges);
        scaleHeight = Spline.smoothing(scaleHeights);
    }

    /** The unit vector towards the bulge: the Sun's, turned about the pole. */
    static DailySeries bulgeDirection(EnvironmentTables environment) {
        return environment.table("bulge", () -> new DailySeries(new Bulge(environment.pole, environment.sun()), 3));
    }

    private record Bulge(DailySeries pole, DailySeries sun) implements DailySeries.Source {
        @Override
        public double[] at(Epoch date) {
            double[] toEquator = new BodyOrientation(pole.from(date), 0, 0).toEquator(0);
            double[] lag = Vectors.product(Vectors.transposed(toEquator), Vectors.turn(2, -BULGE_LAG), toEquator);
            double[] direction = Vectors.rotated(lag, sun.from(date).at(0));
            double length = Math.sqrt(Vectors.dot(direction, direction));
            return Arrays.stream(direction).map(component -> component / length).toArray();
        }
    }

    /** The curves at the heights of the orbits of a batch; the scale height is the metres over which the density falls by a factor of e. */
    record Layers(LaneScalar level, LaneScalar bulge, LaneScalar scaleHeight) {
        /** In kg/m³. */
        LaneScalar density(OrbitLanes orbits) {
            LaneVector direction = orbits.tables.vector(bulgeDirection(orbits.environment));
            return level.plus(bulge.times(orbits.position.dot(direction).times(orbits.perRadius)))
                    .exp();
        }
    }

    Layers at(LaneScalar height) {
        List<Spline> curves = List.of(level, bulge, scaleHeight);
        LaneScalar knot =
                height.times(1 / SPREAD).minus(LOWEST / SPREAD).positivePart().sqrt();
        List<LaneScalar> values = LaneSplines.at(knot, curves.size(), lane -> curves);
        return new Layers(values.get(0), values.get(1), values.get(2));
    }

    double scaleHeight(double height) {
        return scaleHeight.at(knot(height));
    }

    /** In kg/m³, away from the bulge and from its opposite. */
    double density(double height) {
        return StrictMath.exp(level.at(knot(height)));
    }

    private static double knot(double height) {
        return Math.sqrt(Math.max(0, (height - LOWEST) / SPREAD));
    }

    private static double cosFromBulge(double x, double y, double z, double[] sun) {
        double along =
                x * (COS_LAG * sun[0] - SIN_LAG * sun[1]) + y * (SIN_LAG * sun[0] + COS_LAG * sun[1]) + z * sun[2];
        return along / Math.sqrt((x * x + y * y + z * z) * Vectors.dot(sun, sun));
    }

    /** c₀ and c₁ at one height, from places spread evenly over latitude, local time, season and time of day. */
    private static double[] fit(Nrlmsise msis, Activity activity, double height) {
        double[] cosines = new double[PLACES];
        double[] densities = new double[PLACES];
        for (int i = 0; i < PLACES; i++) {
            double season = i * Math.sqrt(2) % 1;
            double timeOfDay = i * Math.sqrt(3) % 1;
            double sunLongitude = Math.PI - Trig.TURN * timeOfDay;
            // The Sun is furthest south ten days before the new year.
            Vector3D sun = new Vector3D(sunLongitude, -0.409 * StrictMath.cos(Trig.TURN * (season + 0.027)));
            double sinLatitude = (2.0 * i + 1) / PLACES - 1;
            Vector3D up = new Vector3D(sunLongitude + Trig.TURN * GOLDEN * i, StrictMath.asin(sinLatitude));
            Vector3D place = Nrlmsise.place(up, sinLatitude, height);
            Epoch date = new Epoch((long) (365 * season), Epoch.DAY * timeOfDay);
            cosines[i] = cosFromBulge(place.getX(), place.getY(), place.getZ(), sun.toArray());
            densities[i] = msis.density(date, activity, place, sun);
        }
        return fitExponential(cosines, densities);
    }

    /** The slope by least squares on the logarithms; the level so that the sums agree. */
    private static double[] fitExponential(double[] x, double[] y) {
        double meanX = 0;
        for (double value : x) {
            meanX += value / x.length;
        }
        double covariance = 0;
        double variance = 0;
        for (int i = 0; i < x.length; i++) {
            covariance += (x[i] - meanX) * StrictMath.log(y[i]);
            variance += (x[i] - meanX) * (x[i] - meanX);
        }
        double slope = covariance / variance;
        double sum = 0;
        double fitted = 0;
        for (int i = 0; i < x.length; i++) {
            sum += y[i];
            fitted += StrictMath.exp(slope * x[i]);
        }
        return new double[] {StrictMath.log(sum / fitted), slope};
    }
}
