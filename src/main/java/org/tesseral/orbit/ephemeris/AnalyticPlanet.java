package org.tesseral.orbit.ephemeris;

import java.util.Arrays;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/**
 * A planet's position from the Earth in GCRF, in metres: E. M. Standish's Keplerian elements for 1800 to 2050, on the
 * ecliptic of J2000, which place it to about an arcminute from the Sun.
 */
enum AnalyticPlanet implements DailySeries.Source {
    MERCURY,
    VENUS,
    MARS;

    private static final double[] FROM_ECLIPTIC = Vectors.turn(0, Math.toRadians(-23.43928));

    /** a in au, e, and in degrees i and the longitudes of the planet, its perihelion and its node. */
    private static final double[][] AT_J2000 = {
        {0.38709927, 0.20563593, 7.00497902, 252.25032350, 77.45779628, 48.33076593},
        {0.72333566, 0.00677672, 3.39467605, 181.97909950, 131.60246718, 76.67984255},
        {1.52371034, 0.09339410, 1.84969142, -4.55343205, -23.94362959, 49.55953891}
    };

    private static final double[][] PER_CENTURY = {
        {0.00000037, 0.00001906, -0.00594749, 149472.67411175, 0.16047689, -0.12534081},
        {0.00000390, -0.00004107, -0.00078890, 58517.81538729, 0.00268329, -0.27769418},
        {0.00001847, 0.00007882, -0.00813131, 19140.30268499, 0.44441088, -0.29257343}
    };

    @Override
    public double[] at(Epoch date) {
        int row = switch (this) {
            case MERCURY -> 0;
            case VENUS -> 1;
            case MARS -> 2;
        };
        double[] k = new double[6];
        Arrays.setAll(k, i -> AT_J2000[row][i] + PER_CENTURY[row][i] * date.centuries());
        Elements elements = new Elements(
                k[0] * AnalyticBody.ASTRONOMICAL_UNIT,
                k[1],
                k[2],
                k[5],
                k[4] - k[5],
                k[3] - k[4],
                Elements.Anomaly.MEAN);
        double[] position = new double[3];
        Vectors.rotate(FROM_ECLIPTIC, Kepler.state(elements, 1), position);
        double[] sun = AnalyticBody.SUN.at(date);
        Arrays.setAll(position, i -> position[i] + sun[i]);
        return position;
    }
}
