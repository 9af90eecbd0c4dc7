package org.tesseral.orbit.forces;

import org.tesseral.model.GravityModel;
import org.tesseral.orbit.state.Elements;

/**
 * Estimates of how much a small force would change one orbit over a given time, from the orbit-averaged equations. They
 * do not know the phases, so each is the effect for an unfavourable phase, and is good to a factor of about three.
 *
 * <p>An element whose rate goes as sin(νt) changes by at most the rate's amplitude times the lesser of t and 2/ν. The
 * frequencies ν combine the motion of the perturbing body with the precession that J₂ gives the node and the perigee.
 */
public final class ForceEffects {
    /** Heights in km, and NRLMSISE-00's mean density at each in kg/m³, for an F10.7 of 140 and an Ap of 15. */
    private static final double[] AIR_HEIGHTS = {100, 120, 150, 200, 300, 400, 500, 600, 700, 800, 1000, 1500, 2500};

    private static final double[] AIR_DENSITIES = {
        5.2e-7, 2.1e-8, 1.9e-9, 2.8e-10, 2.4e-11, 3.7e-12, 7.0e-13, 1.6e-13, 4.2e-14, 1.5e-14, 3.6e-15, 6.2e-16, 6.8e-17
    };

    /** A typical value of sin i cos i, where i is the angle between the orbit's plane and a third body's. */
    private static final double OBLIQUE = 0.4;

    /**
     * What a force would change.
     *
     * @param position metres by which the spacecraft would be elsewhere, mostly along its orbit
     * @param perigee metres of the perigee's height
     * @param plane degrees by which the orbit's plane would be tilted
     */
    public record Effect(double position, double perigee, double plane) {}

    private final double gm;
    private final double radius;
    private final double seconds;

    /** The least and the greatest distance from the centre that the orbit reached, in metres. */
    private final double nearest;

    private final double farthest;

    /** The elements, and the rates in rad/s; all zero unless the orbit went round, since there is then no average. */
    private double a;

    private double e;
    private double cosI;
    private double meanMotion;
    private double nodeRate;
    private double perigeeRate;

    /** For an orbit that starts with these elements and stays between two heights, in metres, for so many seconds. */
    public ForceEffects(GravityModel model, Elements start, double minHeight, double maxHeight, double seconds) {
        gm = model.gm();
        radius = model.radius();
        this.seconds = seconds;
        nearest = radius + minHeight;
        farthest = radius + maxHeight;
        double motion = Math.sqrt(gm / start.a()) / start.a();
        if (start.e() < 1 && motion * seconds > Math.PI) {
            a = start.a();
            e = start.e();
            cosI = StrictMath.cos(Math.toRadians(start.i()));
            meanMotion = motion;
            double j2 = model.degree() < 2
                    ? 0
                    : -Math.sqrt(5) * model.coefficients().c(2, 0);
            double ratio = radius / (a * (1 - e * e));
            nodeRate = -1.5 * motion * j2 * ratio * ratio * cosI;
            perigeeRate = 0.75 * motion * j2 * ratio * ratio * (5 * cosI * cosI - 1);
        }
    }

    /**
     * The tidal pull of a distant body. With ε = GM′/(d³ n), the eccentricity changes at up to 15/8 ε e √(1 − e²), in
     * one term that follows the body (the evection) and one that does not (Kozai's); the plane turns at up to 3/4 ε.
     *
     * @param gradient GM′/d³ of that body, in 1/s²
     * @param bodyRate the rate at which it goes round, in rad/s
     */
    public Effect thirdBody(double gradient, double bodyRate) {
        double position = displacement(gradient * farthest);
        if (meanMotion == 0) {
            return new Effect(position, 0, 0);
        }
        double strength = gradient / meanMotion;
        double eta = Math.sqrt(1 - e * e);
        double sinI = Math.sqrt(1 - cosI * cosI);
        double evection = square((1 + cosI) / 2) * span(2 * (nodeRate + perigeeRate - bodyRate))
                + square((1 - cosI) / 2) * span(2 * (nodeRate - perigeeRate - bodyRate));
        // The bodies' own orbits are inclined, so an equatorial orbit has these terms too.
        double kozai = sinI * sinI * span(2 * perigeeRate) + OBLIQUE / 2 * span(2 * (nodeRate + perigeeRate));
        double torque = Math.max(OBLIQUE * span(nodeRate), sinI * span(2 * (nodeRate - bodyRate)));
        return new Effect(
                position,
                15.0 / 8 * strength * a * e * eta * Math.max(evection, kozai),
                Math.toDegrees(0.75 * strength * (1 + 1.5 * e * e) / eta * torque));
    }

    /**
     * A push away from the Sun, which changes the eccentricity at up to 3/2 f √(1 − e²)/(n a).
     *
     * @param acceleration f, in m/s²
     * @param sunRate the rate at which the Sun goes round, in rad/s
     */
    public Effect radiation(double acceleration, double sunRate) {
        double phases = (1 + cosI) / 2 * span(nodeRate + perigeeRate - sunRate)
                + (1 - cosI) / 2 * span(nodeRate - perigeeRate - sunRate);
        double perigee = meanMotion == 0 ? 0 : 1.5 * acceleration * Math.sqrt(1 - e * e) / meanMotion * phases;
        return new Effect(Math.max(displacement(acceleration), 2 * perigee), perigee, 0);
    }

    /**
     * The metres by which the Earth's air would lower the semi-major axis, at the rate of the first revolution. For an
     * exponential atmosphere of scale height H, King-Hele's decay is that of a circle at the perigee's density times
     * exp(−c) I₀(c), with c = a e/H. The factor is approximated here to within 10%.
     *
     * @param ballistic Cd A/m, in m²/kg
     */
    public double decay(double ballistic) {
        double km = Math.max(AIR_HEIGHTS[0], (nearest - radius) / 1000);
        int layer = 0;
        while (layer < AIR_HEIGHTS.length - 2 && km > AIR_HEIGHTS[layer + 1]) {
            layer++;
        }
        double scaleHeight = (AIR_HEIGHTS[layer + 1] - AIR_HEIGHTS[layer])
                / StrictMath.log(AIR_DENSITIES[layer] / AIR_DENSITIES[layer + 1]);
        double density = AIR_DENSITIES[layer] * StrictMath.exp((AIR_HEIGHTS[layer] - km) / scaleHeight);
        double axis = (nearest + farthest) / 2;
        double eccentricity = (farthest - nearest) / (farthest + nearest);
        double c = axis * eccentricity / (1000 * scaleHeight);
        double nearPerigee = (1 + eccentricity)
                * Math.sqrt((1 + eccentricity) / (1 - eccentricity) / (1 + 2 * Math.PI * c * c / (c + 1)));
        return ballistic * density * nearPerigee * Math.sqrt(gm * axis) * seconds;
    }

    /** The effect of such a {@link #decay}. An eccentric orbit loses height at its apogee, and keeps its perigee. */
    public Effect drag(double decay) {
        return new Effect(lead(decay), Math.max(0, decay - (farthest - nearest) / 2), 0);
    }

    /**
     * Whether such a decay would end in re-entry. Once an orbit is circular, it falls ever faster, and is down in the time
     * that its first rate takes for one scale height. In the thermosphere that is about a seventh of the height.
     */
    public boolean reenters(double decay) {
        return decay > (farthest - nearest) / 2 + Math.max(AIR_HEIGHTS[0] * 1000, nearest - radius) / 7;
    }

    /** The metres by which an orbit gets ahead as its semi-major axis falls steadily by so much: 3/4 n t Δa. */
    public double lead(double decay) {
        double axis = (nearest + farthest) / 2;
        return 0.75 * Math.sqrt(gm / axis) / axis * seconds * decay;
    }

    /** A steady acceleration f displaces by about f t² at first, and then by 3/2 f t/n, as the period has changed. */
    private double displacement(double acceleration) {
        return acceleration * seconds * Math.min(seconds, 1.5 * farthest * Math.sqrt(farthest / gm));
    }

    /** The seconds for which a rate that oscillates at this frequency, in rad/s, can add up. */
    private double span(double frequency) {
        return Math.min(seconds, 2 / Math.abs(frequency));
    }

    private static double square(double x) {
        return x * x;
    }
}
