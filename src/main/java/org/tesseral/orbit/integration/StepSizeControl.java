package org.tesseral.orbit.integration;

import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.time.Epoch;

/**
 * What one orbit needs in order to meet the tolerance: the degrees that count at each radius, and the step.
 *
 * <p>An error δE in the orbit's energy moves it along its track by 3 T a v δE / GM in a time T, at the perigee speed v.
 * The δE that this makes one tolerance in a day is the orbit's <i>budget</i>. Degrees whose potential is a small share
 * of it are dropped, and the step is set from the state alone, by rules whose constants were fitted to converged runs.
 * An error estimate would miss aliased waves, and would make the steps uneven, which {@link Multistep} cannot bear.
 */
public final class StepSizeControl {
    /** The share of the budget below which a degree is dropped. */
    private static final double NEGLIGIBLE = 0.005;

    /**
     * Scales the phase x that a step may span of the field's waves. A wave misplaces each prediction, and its own
     * gradient turns that into a steady push, which changes the energy by some n Vₙ² x¹⁰ r/GM in a revolution.
     */
    private static final double WAVE_PHASE = 1.31;

    /** No wave that counts may come near 2π a step, where the steps would take it for a steady force. */
    private static final double UNALIASED_PHASE = 5;

    /** The angle that a step may span of a circular orbit is this times the 13th root of the error per revolution. */
    private static final double CIRCLE_ANGLE = 1.35;

    /** Beyond this angle the method nears the edge of its stability. */
    private static final double WIDEST_ANGLE = 0.17;

    /** How much finer the steps of a parabola are than those of a circle. */
    private static final double ECCENTRIC_REFINEMENT = 4;

    /** In seconds. With the method's lag, it keeps a flight within a day of its end. */
    private static final double LONGEST_STEP = 7200;

    private final FieldStrength strength;
    private final double gm;
    private final double[] reach;
    private final double stepsPerRadian;
    private final double stepsPerRoughness;
    private int degree;

    public StepSizeControl(FieldStrength strength, double gm, double[] state, double tolerance) {
        this.strength = strength;
        this.gm = gm;
        double r = Math.sqrt(Vectors.dot(state, state));
        double speed = Vectors.norm(state[3], state[4], state[5]);
        double[] momentum = Vectors.angularMomentum(state);
        double parameter = Vectors.dot(momentum, momentum) / gm;
        double perAxis = 2 / r - speed * speed / gm;
        double e = Math.sqrt(Math.max(0, 1 - parameter * perAxis));
        double perigee = Math.max(parameter / (1 + e), Math.min(r, strength.radius));
        double perigeeSpeed = Math.sqrt(gm * Math.max(2 / perigee - perAxis, 1 / perigee));
        // An orbit that takes more than a day gains nothing more from its size within that day.
        double dayOrbit = StrictMath.cbrt(gm * Epoch.DAY * Epoch.DAY / (Trig.TURN * Trig.TURN));
        double axis = Math.max(perigee, 1 / Math.max(perAxis, 1 / dayOrbit));
        double budget = tolerance * gm / (3 * Epoch.DAY * axis * perigeeSpeed);
        double revolutions = Math.max(1, StrictMath.pow(dayOrbit / axis, 1.5));
        double errorPerRevolution = budget * perigee / gm / revolutions;
        reach = strength.reach(NEGLIGIBLE * budget);
        stepsPerRadian = 1 / Math.min(WIDEST_ANGLE, CIRCLE_ANGLE * StrictMath.pow(errorPerRevolution, 1.0 / 13));
        stepsPerRoughness = Math.max(
                StrictMath.pow(revolutions * perigee / (gm * budget), 1.0 / FieldStrength.POWER) / WAVE_PHASE,
                degreeAt(perigee) == 0 ? 0 : degreeAt(perigee) / (UNALIASED_PHASE * strength.roughness(perigee)));
    }

    /** The highest degree that counts at this radius. */
    public int degreeAt(double r) {
        while (degree + 1 < reach.length && r < reach[degree + 1]) {
            degree++;
        }
        while (degree > 0 && r >= reach[degree]) {
            degree--;
        }
        return degree;
    }

    /** The {@link Lane#stepLimit} that the orbit's curve and the field's waves ask for at radius r. */
    public double stepLimit(Lane lane, double r) {
        double perR = 1 / r;
        double perR2 = perR * perR;
        double speed2 = lane.speedSquared();
        double radial = lane.radialProduct();
        double excess = speed2 * r / gm - 1;
        double e2 = excess * excess + radial * radial * perR / gm * (1 - excess);
        // Rises steeply from a circle and levels off at 1, like the nearness of the motion's complex singularities.
        double eccentric = Math.sqrt(Math.sqrt((e2 + 1e-4) / (e2 + 0.25)));
        double curve = stepsPerRadian * (1 + ECCENTRIC_REFINEMENT * eccentric);
        double curve2 = curve * curve * (speed2 + gm * perR) * perR2 / 2;
        double waves = stepsPerRoughness * strength.roughness(r);
        double waves2 = waves * waves * lane.groundSpeedSquared() * perR2;
        return curve2 * curve2 + waves2 * waves2 + 1 / (LONGEST_STEP * LONGEST_STEP * LONGEST_STEP * LONGEST_STEP);
    }
}
