package org.tesseral.input.orbits;

import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.forces.Drag;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.InitialOrbit.DragTerm;
import org.tesseral.text.Note;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

/**
 * The spacecraft that an element set's B* stands for. B* is Cd A/m only in SGP4's own air, whose density falls as the
 * fourth power of the height, so the area is chosen for our air to lower the orbit as fast as SGP4 does. B* was fitted to
 * the real air of its date, so a scenario of the job, such as an active Sun, must play no part in this.
 */
final class BallisticGuess {
    /** B* = ρ₀ Cd A / (2m) with SGP4's reference density, so this many m²/kg of Cd A/m make a B* of 1. */
    private static final double BALLISTIC_PER_B_STAR = 12.741621;

    static final double USUAL_CD = Spacecraft.DEFAULT.cd();

    /** Metres. Above this perigee drag is too weak to be fitted, and B* stands for other forces or for nothing. */
    private static final double TOP_OF_AIR = 2_000_000;

    /** Air this many metres above the perigee adds nothing to an orbit's drag. */
    private static final double DEPTH = 1_000_000;

    /** In m²/kg, as for loose foil. Any more drag goes into Cd, so that the radiation pressure stays plausible. */
    private static final double LARGEST_AREA = 20;

    private static final double LARGEST_CD = 100;
    private static final int PLACES = 32;

    /** Has no factor in common with {@link #PLACES}, so that neighbouring places are visited hours apart. */
    private static final int STRIDE = 13;

    /** SGP4's Earth: the radius in metres, √GM in radii and minutes, and J₂/2. */
    private static final double RADIUS = 6_378_135;

    private static final double ROOT_GM = 0.0743669161331734;
    private static final double K2 = 5.41308e-4;

    private BallisticGuess() {}

    static InitialOrbit equip(InitialOrbit orbit, MeanElements set, Entries entries) {
        Optional<Propagator> air = entries.conversion().throughAir();
        double axis = FastMath.pow(ROOT_GM / radiansPerMinute(set), 2.0 / 3) * RADIUS;
        boolean inAir = air.isPresent() && axis * (1 - set.e()) - RADIUS < TOP_OF_AIR;
        if (set.bStar() <= 0) {
            return inAir ? orbit.withSpacecraft(Map.of(SpacecraftParameter.CD, 0.0), DragTerm.NOT_POSITIVE) : orbit;
        }
        double ballistic = BALLISTIC_PER_B_STAR * set.bStar();
        if (inAir) {
            entries.note(Note.of(
                    "fitted-area",
                    "Each element set's area is chosen so that it decays at its epoch as SGP4 does with its B*. With"
                            + " {--solar-activity} or {--ap}, that is in the air of the set's own date, and {--cd} scales the drag;"
                            + " to propagate a spacecraft of your own, state {--mass} and {--area}."));
            if (air.get().settings().perturbations().model(Perturbation.DRAG) instanceof Drag drag
                    && drag.gaugesMeanCycle()) {
                entries.note(
                        Note.warning(
                                "fitted-in-mean-cycle",
                                "The air of each element set's date is taken from a mean solar cycle, so the fitted areas and the"
                                        + " lifetimes may be wrong by a factor of three; give {--space-weather} to fit them in the observed air."));
            }
            ballistic = decayInSgp4(set) / decayPerBallistic(set, axis, air.get());
        }
        double area = Math.min(LARGEST_AREA, ballistic / USUAL_CD);
        double cd = area < LARGEST_AREA ? USUAL_CD : Math.min(LARGEST_CD, ballistic / area);
        return orbit.withSpacecraft(
                Map.of(SpacecraftParameter.MASS, 1.0, SpacecraftParameter.CD, cd, SpacecraftParameter.AREA, area),
                DragTerm.FITTED);
    }

    private static double radiansPerMinute(MeanElements set) {
        return set.meanMotion() * Trig.TURN / 1440;
    }

    /** −da/dt = 2 a C₁ in m/s, in the symbols of Spacetrack Report No. 3, whose lengths are Earth radii. */
    private static double decayInSgp4(MeanElements set) {
        double e = set.e();
        double cosI = FastMath.cos(Math.toRadians(set.i()));
        double tilt = 3 * cosI * cosI - 1;
        double flattening = 1.5 * K2 * tilt / FastMath.pow(1 - e * e, 1.5);
        double a1 = FastMath.pow(ROOT_GM / radiansPerMinute(set), 2.0 / 3);
        double delta1 = flattening / (a1 * a1);
        double a0 = a1 * (1 - delta1 * (1.0 / 3 + delta1 * (1 + delta1 * 134 / 81)));
        double delta0 = flattening / (a0 * a0);
        double a = a0 / (1 - delta0);
        double floor = Math.max(20_000, Math.min(78_000, (a * (1 - e) - 1) * RADIUS - 78_000)) / RADIUS;
        double xi = 1 / (a - 1 - floor);
        double eta = a * e * xi;
        double eta2 = eta * eta;
        double psi2 = Math.abs(1 - eta2);
        double c2 = FastMath.pow((120_000 / RADIUS - floor) * xi, 4)
                / FastMath.pow(psi2, 3.5)
                * radiansPerMinute(set)
                / (1 + delta0)
                * (a * (1 + 1.5 * eta2 + e * eta * (4 + eta2))
                        + 0.75 * K2 * xi / psi2 * tilt * (8 + 3 * eta2 * (8 + eta2)));
        return 2 * a * RADIUS * set.bStar() * c2 / 60;
    }

    /**
     * −da/dt for Cd A/m = 1 m²/kg: the mean of ρ |w| w·v a²/GM, with w the velocity through the air. The places are spread
     * evenly over the eccentric anomaly near the perigee, and over the revolutions of the first day. TEME is near enough
     * to GCRF to look up air.
     */
    private static double decayPerBallistic(MeanElements set, double axis, Propagator propagator) {
        TLEPropagator path = set.sgp4(0);
        AbsoluteDate start = OrekitData.date(set.epoch());
        double reach = FastMath.acos(Math.max(-1, 1 - DEPTH / (axis * set.e())));
        double period = Epoch.DAY / set.meanMotion();
        double sum = 0;
        for (int place = 0; place < PLACES; place++) {
            double anomaly = reach * ((2.0 * place + 1) / PLACES - 1);
            double turns = (anomaly - set.e() * FastMath.sin(anomaly)) / Trig.TURN - set.meanAnomaly() / 360;
            double time = period
                    * (Trig.wrapped(turns, 1) + Math.floor(set.meanMotion() * (place * STRIDE % PLACES) / PLACES));
            PVCoordinates state = path.getPVCoordinates(start.shiftedBy(time));
            Vector3D wind = Vector3D.PLUS_K
                    .crossProduct(state.getPosition())
                    .scalarMultiply(Constants.WGS84_EARTH_ANGULAR_VELOCITY);
            Vector3D through = state.getVelocity().subtract(wind);
            double density = propagator.airDensity(
                    set.epoch().plusMillis(Math.round(time * 1000)),
                    state.getPosition().toArray());
            sum += density
                    * through.getNorm()
                    * through.dotProduct(state.getVelocity())
                    * (1 - set.e() * FastMath.cos(anomaly));
        }
        return sum
                * reach
                / (Math.PI * PLACES)
                * axis
                * axis
                / propagator.model().gm();
    }
}
