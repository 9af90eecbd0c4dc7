package org.tesseral.input.orbits;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.OrekitData;

/**
 * The mean elements of SGP4, with angles in degrees. They have a meaning only through that theory.
 *
 * @param meanMotion revolutions per day
 * @param bStar the drag term, per Earth radius
 */
record MeanElements(
        Instant epoch,
        double meanMotion,
        double e,
        double i,
        double raan,
        double argp,
        double meanAnomaly,
        double bStar) {

    /** The number of days from its epoch within which an element set is usually good to some tens of kilometres. */
    private static final long FRESH = 14;

    /** Metres; the Earth's polar radius. */
    private static final double SURFACE = 6_356_752;

    /** Revolutions per day; slower orbits go to the deep-space theory. */
    private static final double SLOWEST_NEAR_EARTH = 6.4;

    /**
     * The osculating state in TEME at the common epoch, or else at the elements' own epoch.
     *
     * @param stated what the message says of the spacecraft; a mass and an area there come before B*
     */
    InitialOrbit toOrbit(String name, Map<SpacecraftParameter, Double> stated, Entries entries) {
        Conversion conversion = entries.conversion();
        if (!(meanMotion > 0 && meanMotion < 20 && e >= 0 && e < 1 && i >= 0 && i <= 180)) {
            throw Refusal.BAD_VALUE.of(
                    "no Earth orbit has a mean motion of %s revolutions a day, eccentricity %s and inclination %s",
                    meanMotion, e, i);
        }
        Instant start = conversion.epoch().orElse(epoch);
        if (Duration.between(epoch, start).abs().toDays() > FRESH) {
            entries.note(Note.warning(
                    "old-element-set",
                    "SGP4 takes some element sets more than %s days to {--epoch}; a low orbit's place is then off by"
                            + " tens to thousands of kilometres.",
                    FRESH));
        }
        boolean complete = stated.keySet().containsAll(List.of(SpacecraftParameter.MASS, SpacecraftParameter.AREA));
        try {
            State state = stateAt(OrekitData.date(start));
            InitialOrbit orbit =
                    new InitialOrbit(name, state, start, ReferenceFrame.TEME, complete ? stated : Map.of());
            return complete || !conversion.guessesSpacecraft() ? orbit : BallisticGuess.equip(orbit, this, entries);
        } catch (OrekitException | MathRuntimeException | IllegalArgumentException e) {
            throw Refusal.BAD_VALUE.of(
                    e, "SGP4 gives no state at %s: %s", start, e instanceof BadInputException ? e : e.getMessage());
        }
    }

    /** With this drag term in place of the set's own. */
    TLEPropagator sgp4(double dragTerm) {
        // SGP4 uses neither the identifiers nor the derivatives of the mean motion.
        TLE tle = new TLE(
                0,
                'U',
                0,
                0,
                "",
                TLE.DEFAULT,
                0,
                OrekitData.date(epoch),
                meanMotion * Math.PI / 43_200,
                0,
                0,
                e,
                Math.toRadians(i),
                Math.toRadians(argp),
                Math.toRadians(raan),
                Math.toRadians(meanAnomaly),
                0,
                dragTerm,
                OrekitData.context().getTimeScales().getUTC());
        return TLEPropagator.selectExtrapolator(
                tle, OrekitData.context().getFrames().getTEME());
    }

    private State stateAt(AbsoluteDate date) {
        AbsoluteDate own = OrekitData.date(epoch);
        TLEPropagator sgp4 = sgp4(bStar);
        if (meanMotion > SLOWEST_NEAR_EARTH) {
            // Past re-entry the drag polynomial turns round and lifts the object again, so look along the way.
            for (double span = date.durationFrom(own); Math.abs(span) > 3600; span *= 0.7) {
                if (sgp4.getPVCoordinates(own.shiftedBy(span)).getPosition().getNorm() < SURFACE) {
                    throw Refusal.BAD_VALUE.of(
                            "the object meets the surface between that date and its own epoch, %s", epoch);
                }
            }
        }
        return state(sgp4.getPVCoordinates(date));
    }

    static State state(PVCoordinates coordinates) {
        Vector3D r = coordinates.getPosition();
        Vector3D v = coordinates.getVelocity();
        if (!Double.isFinite(r.getNorm() + v.getNorm())) {
            throw Refusal.BAD_VALUE.of("the position or the velocity is not finite");
        }
        return new State(r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ());
    }
}
