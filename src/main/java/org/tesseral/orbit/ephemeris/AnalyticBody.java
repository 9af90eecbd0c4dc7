package org.tesseral.orbit.ephemeris;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import org.tesseral.orbit.frames.EquinoxFrame;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/**
 * The Sun's and the Moon's geometric positions in GCRF, in metres, from series on the mean ecliptic of date: a Keplerian
 * orbit for the Earth–Moon barycentre (to 40″), and the largest terms of the lunar theory ELP-2000/82 (to 40″).
 */
public enum AnalyticBody implements DailySeries.Source {
    SUN,
    MOON;

    static final double ASTRONOMICAL_UNIT = 149_597_870_700.0;
    private static final double MOON_SHARE_OF_MASS = 0.0121505843;

    /** Multiples of D, M, M′ and F; the sine term of longitude in 10⁻⁶ degrees; the cosine term of distance in m. */
    private static final int[] LONGITUDE_AND_DISTANCE = numbers("""
            0 0 1 0 6288774 -20905355   2 0 -1 0 1274027 -3699111   2 0 0 0 658314 -2955968
            0 0 2 0 213618 -569925      0 1 0 0 -185116 48888       0 0 0 2 -114332 -3149
            2 0 -2 0 58793 246158       2 -1 -1 0 57066 -152138     2 0 1 0 53322 -170733
            2 -1 0 0 45758 -204586      0 1 -1 0 -40923 -129620     1 0 0 0 -34720 108743
            0 1 1 0 -30383 104755       2 0 0 -2 15327 10321        0 0 1 2 -12528 0
            0 0 1 -2 10980 79661        4 0 -1 0 10675 -34782       0 0 3 0 10034 -23210
            4 0 -2 0 8548 -21636        2 1 -1 0 -7888 24208        2 1 0 0 -6766 30824
            1 0 -1 0 -5163 -8379        1 1 0 0 4987 -16675         2 -1 1 0 4036 -12831
            2 0 2 0 3994 -10445         4 0 0 0 3861 -11650         2 0 -3 0 3665 14403
            0 1 -2 0 -2689 -7003        2 0 -1 2 -2602 0            2 -1 -2 0 2390 10056
            1 0 1 0 -2348 6322          2 -2 0 0 2236 -9884         0 1 2 0 -2120 5751
            0 2 0 0 -2069 0             2 -2 -1 0 2048 -4950        2 0 1 -2 -1773 4130
            2 0 0 2 -1595 0             4 -1 -1 0 1215 -3958        0 0 2 2 -1110 0
            3 0 -1 0 -892 3258          2 1 1 0 -810 2616           4 -1 -2 0 759 -1897
            0 2 -1 0 -713 -2117         2 2 -1 0 -700 2354          2 1 -2 0 691 0
            2 0 -1 -2 0 8752            0 0 2 -2 -381 -4421
            """);

    /** Multiples of D, M, M′ and F; the sine term of latitude in 10⁻⁶ degrees. */
    private static final int[] LATITUDE = numbers("""
            0 0 0 1 5128122   0 0 1 1 280602    0 0 1 -1 277693   2 0 0 -1 173237   2 0 -1 1 55413
            2 0 -1 -1 46271   2 0 0 1 32573     0 0 2 1 17198     2 0 1 -1 9266     0 0 2 -1 8822
            2 -1 0 -1 8216    2 0 -2 -1 4324    2 0 1 1 4200      2 1 0 -1 -3359    2 -1 -1 1 2463
            2 -1 0 1 2211     2 -1 -1 -1 2065   0 1 -1 -1 -1870   4 0 -1 -1 1828    0 1 0 1 -1794
            0 0 0 3 -1749     0 1 -1 1 -1565    1 0 0 1 -1491     0 1 1 1 -1475     0 1 1 -1 -1410
            0 1 0 -1 -1344    1 0 0 -1 -1335    0 0 3 1 1107      4 0 0 -1 1021     4 0 -1 1 833
            """);

    @Override
    public double[] at(Epoch date) {
        double t = date.centuries();
        double[] ecliptic = this == SUN ? sun(t) : moon(t);
        double obliquity = Math.toRadians(23.4392794 - 0.0130102 * t);
        double[] position = {
            ecliptic[0],
            ecliptic[1] * cos(obliquity) - ecliptic[2] * sin(obliquity),
            ecliptic[1] * sin(obliquity) + ecliptic[2] * cos(obliquity)
        };
        return Vectors.rotated(Vectors.transposed(EquinoxFrame.MEAN_OF_DATE.at(date)), position);
    }

    private static double[] sun(double t) {
        double mean = sunAnomaly(t);
        double e = 0.016708634 - 0.000042037 * t;
        double centre = e * (2 - e * e / 4) * sin(mean) + e * e * (1.25 * sin(2 * mean) + 13 * e / 12 * sin(3 * mean));
        double distance = 1.000001018 * ASTRONOMICAL_UNIT * (1 - e * e) / (1 + e * cos(mean + centre));
        double longitude = angle(280.46646, 36_000.76983, 0.0003032, t) + centre;
        double[] sun = cartesian(longitude, 0, distance);
        // The Moon's mean place is close enough to say where the Earth stands from the barycentre.
        double[] moon = cartesian(moonLongitude(t), 0, 385e6);
        return new double[] {sun[0] + MOON_SHARE_OF_MASS * moon[0], sun[1] + MOON_SHARE_OF_MASS * moon[1], 0};
    }

    private static double[] moon(double t) {
        double[] arguments = {
            angle(297.8501921, 445_267.1114034, -0.0018819, t),
            sunAnomaly(t),
            angle(134.9633964, 477_198.8675055, 0.0087414, t),
            angle(93.2720950, 483_202.0175233, -0.0036539, t)
        };
        double mean = moonLongitude(t);
        // The terms from Venus and from the Earth's flattening.
        double longitude = 3958 * sin(angle(119.75, 131.849, 0, t)) + 1962 * sin(mean - arguments[3]);
        double latitude = -2235 * sin(mean);
        double distance = 385_000_560;
        double[] cosSin = new double[2];
        for (int at = 0; at < LONGITUDE_AND_DISTANCE.length; at += 6) {
            Trig.cosSin(turns(LONGITUDE_AND_DISTANCE, at, arguments), cosSin);
            longitude += LONGITUDE_AND_DISTANCE[at + 4] * cosSin[1];
            distance += LONGITUDE_AND_DISTANCE[at + 5] * cosSin[0];
        }
        for (int at = 0; at < LATITUDE.length; at += 5) {
            Trig.cosSin(turns(LATITUDE, at, arguments), cosSin);
            latitude += LATITUDE[at + 4] * cosSin[1];
        }
        return cartesian(mean + Math.toRadians(longitude * 1e-6), Math.toRadians(latitude * 1e-6), distance);
    }

    private static double sunAnomaly(double t) {
        return angle(357.5291092, 35_999.0502909, -0.0001536, t);
    }

    private static double moonLongitude(double t) {
        return angle(218.3164477, 481_267.88123421, -0.0015786, t);
    }

    private static double turns(int[] table, int at, double[] arguments) {
        double sum = 0;
        for (int i = 0; i < arguments.length; i++) {
            sum += table[at + i] * arguments[i];
        }
        return sum / Trig.TURN;
    }

    /** Radians, from a quadratic in degrees. */
    private static double angle(double constant, double rate, double acceleration, double t) {
        return Math.toRadians((constant + t * (rate + t * acceleration)) % 360);
    }

    private static double[] cartesian(double longitude, double latitude, double distance) {
        double inPlane = distance * cos(latitude);
        return new double[] {inPlane * cos(longitude), inPlane * sin(longitude), distance * sin(latitude)};
    }

    private static int[] numbers(String text) {
        return Arrays.stream(text.strip().split("\\s+"))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
