package org.tesseral.orbit.sweep;

import java.time.Instant;
import java.util.Map;
import org.hipparchus.util.FastMath;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.EarthPole;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.text.Refusal;
import org.tesseral.time.Epoch;

/** The Sun that moves evenly along a body's equator, once in the body's year, and so sets its mean local time. */
final class MeanSun {
    private static final double[] FROM_ECLIPTIC = Vectors.turn(0, Math.toRadians(-23.43928));
    private static final double SECONDS_PER_CENTURY = 36_525.0 * Epoch.DAY;

    /**
     * A planet's mean orbit on the ecliptic and equinox of J2000, in degrees, from E. M. Standish's "Keplerian Elements
     * for Approximate Positions of the Major Planets".
     *
     * @param rate of the mean longitude, a century
     */
    private record Year(double longitude, double rate, double inclination, double node) {}

    private static final Map<Body, Year> YEARS = Map.of(
            Body.MERCURY, new Year(252.25032350, 149_472.67411175, 7.00497902, 48.33076593),
            Body.VENUS, new Year(181.97909950, 58_517.81538729, 3.39467605, 76.67984255),
            Body.MOON, new Year(100.46457166, 35_999.37244981, 0, 0),
            Body.MARS, new Year(-4.55343205, 19_140.30268499, 1.84969142, 49.55953891));

    private MeanSun() {}

    static void require(CentralBody central, boolean needsPosition) {
        Body body = central.model().body();
        if (body != Body.EARTH && !YEARS.containsKey(body)) {
            throw Refusal.UNSUPPORTED.of(
                    "{--i} sun-synchronous and {--ltan} need the body's year, which is known for the Earth, the"
                            + " Moon, Mars, Venus and Mercury; for this body give {--i} and {--raan} in degrees");
        }
        if (needsPosition && body != Body.EARTH && !(central.rotation() instanceof Rotation.Iau)) {
            throw Refusal.CONFLICT.of(
                    "{--ltan} needs the Sun's place, and a uniform rotation does not tell how the body lies in"
                            + " space; use {--rotation} iau, or give {--raan}");
        }
    }

    /** In rad/s. */
    static double rate(CentralBody central) {
        Year year = YEARS.get(central.model().body());
        return year == null
                ? Trig.TURN * EarthPole.GAIN_PER_DAY / Epoch.DAY
                : Math.toRadians(year.rate()) / SECONDS_PER_CENTURY;
    }

    /** Radians from the x axis of {@link BodyOrientation#toEquator}. */
    static double rightAscension(CentralBody central, Instant date) {
        Epoch epoch = Epoch.of(date);
        Year year = YEARS.get(central.model().body());
        if (year == null) {
            double days = epoch.day() - 0.5 + epoch.second() / Epoch.DAY;
            return Trig.TURN * (EarthPole.ANGLE_AT_J2000 + EarthPole.GAIN_PER_DAY * days);
        }
        // The mean Sun goes evenly round the plane of the body's orbit, which is then laid flat on its equator.
        double ahead = year.longitude() + year.rate() * epoch.centuries() + 180 - year.node();
        double[] sun =
                Kepler.state(new Elements(1, 0, year.inclination(), year.node(), 0, ahead, Elements.Anomaly.TRUE), 1);

        Vectors.rotate(FROM_ECLIPTIC, sun, sun);
        Vectors.rotate(
                Vectors.transposed(central.axes(ReferenceFrame.ICRF, date).matrix(0)), sun, sun);
        Vectors.rotate(central.orientation(date).toEquator(0), sun, sun);
        double[] normal = Vectors.angularMomentum(sun);
        double drop = sun[2] / (1 + normal[2]);
        return FastMath.atan2(sun[1] - drop * normal[1], sun[0] - drop * normal[0]);
    }
}
