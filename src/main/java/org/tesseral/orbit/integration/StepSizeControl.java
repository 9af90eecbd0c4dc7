package org.tesseral.orbit.integration;

import java.util.Arrays;
import java.util.List;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneSplines;
import org.tesseral.orbit.math.Spline;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.Epoch;

/**
 * What the orbits of a job need in order to meet the tolerance: the degrees that count at each radius, and the step.
 * Safe to share between threads.
 *
 * <p>An error δE in an orbit's energy moves it along its track by 3 T a v δE / GM in a time T, at the perigee speed v.
 * The δE that this makes one tolerance in a day is the orbit's <i>budget</i> B. The step h is set from the state alone:
 * an error estimate would miss aliased waves, and would make the steps uneven, which {@link Multistep} cannot bear.
 *
 * <p><b>The field.</b> Degree n, of potential Vₙ, is a band of waves. The orbit's own axes turn against the body's with
 * the angular velocity Ω − ω, where Ω = r × v / r², and the radius changes at the rate ṙ/r. So the band ends at (n + ½) ν,
 * with ν² = |Ω − ω|² + (ṙ/r)², and a step spans the phase x = (n + ½) ν h of it. Unlike the speed over the ground, ν does not
 * vanish over the pole of a body that turns fast. A wave does harm in three ways, over K revolutions:
 *
 * <ul>
 *   <li><i>Coupled.</i> It misplaces each prediction in proportion to Vₙ x⁸, and its own gradient turns that into a
 *       steady push, which changes the energy by some K n Vₙ² x⁸ r/GM.
 *   <li><i>Forced.</i> The polynomial through twelve nodes gets its motion wrong by the share x¹², which counts
 *       wherever the wave or the step changes: an energy of Vₙ x¹².
 *   <li><i>Aliased.</i> As x nears 2π the steps take the wave for a slow force, and all of Vₙ counts. That edge is
 *       steep, and is taken as Vₙ x⁴⁰.
 * </ul>
 *
 * Each, summed over the degrees and set equal to B, gives 1/(ν h) as a function of r times a power of B. So every one of
 * them falls with the tolerance.
 *
 * <p><b>The degrees.</b> Leaving out a potential V changes the energy by V at the start, and again whenever the orbit
 * climbs or sinks past the radius at which it begins to count. Over a body that turns slowly those changes repeat each
 * revolution. Neighbouring degrees are alike in strength over a band of about r/(2 (r − R)), and add as squares.
 *
 * <p><b>The orbit's curve.</b> The central term's error in a revolution goes as the 13th power of the angle of a step.
 */
public final class StepSizeControl {
    /** A verifying propagation has this many times the steps, which makes every error above at least 14 times smaller. */
    static final double REFINEMENT = 1.4;

    /** It also keeps degrees that are this many times weaker. */
    private static final double FINER_DEGREES = 30;

    /** A force that keeps step with the orbit for a whole day does the work of about so many such changes. */
    private static final double RESONANT_REVOLUTIONS = 6;

    /** The longest step in radians of a circular orbit. Beyond it, a step could hide two turns of an event's function. */
    private static final double WIDEST_ANGLE = 0.28;

    /** {@link Multistep} corrects its predictions for J₂, which leaves about this share of that term's coupled error. */
    private static final double OBLATE_WEIGHT = 0.02;

    /** A rough field bends the orbit. The steps per radian grow by this times the root of its share of the potential. */
    private static final double ROUGHNESS_GAIN = 8;

    /** Squares of eccentricities: below the first an orbit counts as a circle, and around the second its steps level off. */
    private static final double ROUNDEST = 1e-4;

    private static final double LEVELLING = 0.5;

    /** In seconds. With the method's lag, it keeps a propagation within a day of its end. */
    private static final double LONGEST_STEP = 7200;

    /** At a whole day the waves get this many more steps for each one, fading out over so many radians either way. */
    private static final double DAILY_GAIN = 1.2;

    private static final double DAILY_REACH = 1.5;

    private final FieldStrength strength;
    private final StepRule rule;
    private final double gm;

    private final double[] coupled;
    private final Spline potential;
    private final double[] forced;
    private final double[] aliased;

    public StepSizeControl(FieldStrength strength, StepRule rule, double gm) {
        this.strength = strength;
        this.rule = rule;
        this.gm = gm;

        coupled = strength.norm(9, 8, OBLATE_WEIGHT);
        potential = Spline.smoothing(strength.norm(0, 2, OBLATE_WEIGHT));
        forced = strength.norm(24, 24, 1);
        aliased = strength.norm(80, 80, 1);
    }

    /** The tolerance is in metres. */
    public Resolution resolution(OrbitContext orbit, double tolerance) {
        return new Resolution(orbit.segment.state().toArray(), tolerance, orbit.verifying);
    }

    /** The field's potential beyond the central term and J₂ at a radius, as a share of the central term's. */
    public double roughness(double r) {
        return Math.max(0, potential.at(strength.knot(r))) * r / gm;
    }

    /** The control of one thread's orbits. */
    public InLanes inLanes(OrbitLanes orbits) {
        return new InLanes(orbits);
    }

    /** What one orbit needs. */
    public final class Resolution {
        private final double[] reach;
        private final double stepsPerRadian;
        private final Spline stepsPerTurning;
        private int degree;

        private Resolution(double[] state, double tolerance, boolean verifying) {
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
            double band = 1 + perigee / (2 * Math.max(perigee - strength.radius, 0.005 * perigee));

            reach = strength.reach(rule.negligible()
                    * budget
                    / ((revolutions + RESONANT_REVOLUTIONS) * Math.sqrt(band) * (verifying ? FINER_DEGREES : 1)));

            stepsPerRadian = (1 + ROUGHNESS_GAIN * Math.sqrt(roughness(perigee)))
                    / Math.min(WIDEST_ANGLE, rule.circleAngle() * StrictMath.pow(errorPerRevolution, 1.0 / 13));
            double perCoupled = StrictMath.pow(revolutions * perigee / (gm * budget), 1.0 / 8) / rule.coupledPhase();
            double perForced = StrictMath.pow(budget, -1.0 / 12) / rule.forcedPhase();
            double perAliased = StrictMath.pow(budget, -1.0 / 40) / rule.aliasedPhase();
            double[] steps = new double[FieldStrength.KNOTS + 1];
            Arrays.setAll(
                    steps,
                    knot -> smoothMaximum(
                            perCoupled * coupled[knot], perForced * forced[knot], perAliased * aliased[knot]));
            stepsPerTurning = Spline.smoothing(steps);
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

        /** Roughly, at a radius and a speed on an orbit of this eccentricity about a body with this spin in rad/s. */
        public double stepsPerSecond(double r, double speed, double e, double spin) {
            double curve = stepsPerRadian
                    * (1 + (1 / rule.eccentricShare() - 1) * Math.sqrt((e * e + ROUNDEST) / (e * e + LEVELLING)));
            double waves = stepsPerTurning.at(strength.knot(r)) * Vectors.norm(speed / r, spin, 0);
            return smoothMaximum(curve * speed / r, waves, 1 / LONGEST_STEP);
        }
    }

    /** The 16-norm. */
    private static double smoothMaximum(double a, double b, double c) {
        return Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(sixteenthPower(a) + sixteenthPower(b) + sixteenthPower(c)))));
    }

    private static double sixteenthPower(double x) {
        double fourth = x * x * (x * x);
        return fourth * fourth * (fourth * fourth);
    }

    public final class InLanes {
        private final OrbitLanes orbits;
        private final LaneObjects<Resolution> resolutions;
        private final LaneRow stepsPerRadian;
        private final LaneRow origins;

        private InLanes(OrbitLanes orbits) {
            this.orbits = orbits;
            resolutions = orbits.lanes.newObjects();
            stepsPerRadian = orbits.lanes.newRow();
            origins = orbits.lanes.newRow();
        }

        /** Whole days count from the origin, in seconds: zero, or the end of a propagation from which another will go on. */
        public void admit(int lane, Resolution resolution, double origin) {
            origins.set(lane, origin);
            resolutions.set(lane, resolution);
            stepsPerRadian.set(lane, resolution.stepsPerRadian);
        }

        /** The highest degree that counts for each lane. */
        public LaneRow degrees() {
            LaneRow degrees = orbits.lanes.newRow();
            LaneRow inner = orbits.lanes.newRow();
            LaneRow outer = orbits.lanes.newRow();
            LaneRow radius = orbits.radius.stored();
            orbits.lanes.unless(radius.minus(inner).times(outer.minus(radius)).isPositive(), lane -> {
                double[] reach = resolutions.get(lane).reach;
                int degree = resolutions.get(lane).degreeAt(radius.get(lane));
                degrees.set(lane, degree);
                inner.set(lane, degree + 1 < reach.length ? reach[degree + 1] : 0);
                outer.set(lane, reach[degree]);
            });
            return degrees;
        }

        /** Adds what the orbits' curves and the field's waves ask for. */
        public void limitSteps() {
            LaneScalar perR2 = orbits.perRadius.squared();
            LaneScalar excess =
                    orbits.speedSquared.times(orbits.radius).times(1 / gm).minus(1);
            LaneScalar climbing =
                    orbits.radialProduct.squared().times(orbits.perRadius).times(1 / gm);
            LaneScalar e2 = climbing.plus(excess.times(excess.minus(climbing)));
            // Rises from a circle and levels off towards 1, like the nearness of the motion's complex singularities.
            LaneScalar eccentric = e2.plus(ROUNDEST).over(e2.plus(LEVELLING)).sqrt();
            LaneScalar curve = stepsPerRadian.times(
                    eccentric.times(1 / rule.eccentricShare() - 1).plus(1));
            orbits.limitStep(orbits.speedSquared
                    .plus(orbits.perRadius.times(gm))
                    .times(0.5)
                    .times(perR2)
                    .times(curve.squared()));

            LaneScalar turning = orbits.speedSquared
                    .plus(orbits.velocity.dot(orbits.eastward).times(-2 * orbits.spin))
                    .times(perR2)
                    .plus(orbits.spin * orbits.spin);
            LaneScalar daily = dailyRefinement(turning);
            LaneScalar waves = LaneSplines.at(
                            strength.knot(orbits.radius), 1, lane -> List.of(resolutions.get(lane).stepsPerTurning))
                    .get(0);
            orbits.limitStep(turning.times(waves.times(daily).squared()));
            orbits.addStepLimit(orbits.lanes.constant(1 / (LONGEST_STEP * LONGEST_STEP * LONGEST_STEP * LONGEST_STEP)));
        }

        /**
         * The nodes sum short waves exactly but cannot follow them, so a velocity between them is off by micrometres a second, which
         * a propagation from that state turns into decimetres a day. Around each whole day the steps therefore shorten until they do
         * follow, and a later propagation can go on from there. The days are fixed, so that the duration changes no step.
         */
        private LaneScalar dailyRefinement(LaneScalar turningSquared) {
            LaneScalar time = orbits.time.minus(origins);
            LaneScalar day = time.times(1.0 / Epoch.DAY).rounded();
            LaneScalar off = time.plus(day.times(-Epoch.DAY));
            LaneScalar sharpness =
                    turningSquared.times(1 / (DAILY_REACH * DAILY_REACH)).max(4.0 / Epoch.DAY / Epoch.DAY);
            LaneScalar near = off.squared().times(sharpness).subtractFrom(1).positivePart();
            LaneScalar pastTheStart = day.abs().plus(origins.abs()).unitStep();
            return near.fourthPower().times(pastTheStart).times(DAILY_GAIN).plus(1);
        }
    }
}
