package org.tesseral.orbit.environment;

import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;
import org.tesseral.time.DailySeries;

/** The rotation between the inertial axes and the body's, as in {@link BodyOrientation}, for the orbits of a batch. */
public final class LaneOrientation {
    /** The inertial unit vector about which the body spins. */
    public final LaneVector pole;

    private final LaneScalar perOnePlusZ;
    private final LaneScalar cos;
    private final LaneScalar sin;
    private final @Nullable Wobble wobble;

    /** The polar motion, in radians. */
    private record Wobble(LaneScalar x, LaneScalar y) {
        LaneVector of(LaneVector v) {
            return new LaneVector(
                    v.x.plus(x.times(v.z)),
                    v.y.minus(y.times(v.z)),
                    v.z.plus(y.times(v.y)).minus(x.times(v.x)));
        }

        Wobble reversed() {
            return new Wobble(x.times(-1), y.times(-1));
        }
    }

    /** At the times of these tables. */
    public LaneOrientation(OrbitLanes orbits, LaneTables tables, LaneScalar time) {
        EnvironmentTables environment = orbits.environment;
        LaneScalar turnsAtStart = orbits.perOrbit(orbit -> environment.orientation(orbit.start.epoch()).turnsAtStart);
        DailySeries table = environment.pole;
        LaneScalar turns = turnsAtStart
                .plus(time.times(environment.turnsPerSecond()))
                .plus(tables.value(table, BodyOrientation.TURNS));
        LaneScalar angle = turns.minus(turns.rounded());
        cos = angle.cosOfTurns();
        sin = angle.sinOfTurns();
        pole = pole(tables, environment);
        perOnePlusZ = pole.z.plus(1).inverse();
        wobble = environment.hasPolarMotion()
                ? new Wobble(tables.value(table, BodyOrientation.X_POLE), tables.value(table, BodyOrientation.Y_POLE))
                : null;
    }

    /** The pole at the tables' times. */
    public static LaneVector pole(LaneTables tables, EnvironmentTables environment) {
        if (environment.rotation() instanceof Rotation.Uniform) {
            // The recording leaves out products with these constants.
            return new LaneVector(tables.lanes.constant(0), tables.lanes.constant(0), tables.lanes.constant(1));
        }
        LaneScalar x = tables.value(environment.pole, BodyOrientation.X);
        LaneScalar y = tables.value(environment.pole, BodyOrientation.Y);
        return new LaneVector(
                x, y, x.squared().plus(y.squared()).subtractFrom(1).sqrt());
    }

    /** The body's z axis on the inertial axes. It differs from the pole by the polar motion. */
    public LaneVector figureAxis(Lanes lanes) {
        return wobble == null
                ? pole
                : toInertial(new LaneVector(lanes.constant(0), lanes.constant(0), lanes.constant(1)));
    }

    public LaneVector toBody(LaneVector v) {
        LaneScalar along = pole.x.times(v.x).plus(pole.y.times(v.y));
        LaneScalar shift = v.z.plus(along.times(perOnePlusZ));
        LaneVector spun = new LaneVector(
                        v.x.minus(pole.x.times(shift)), v.y.minus(pole.y.times(shift)), along.plus(pole.z.times(v.z)))
                .turned(cos, sin);
        return wobble == null ? spun : wobble.of(spun);
    }

    public LaneVector toInertial(LaneVector body) {
        LaneVector v = (wobble == null ? body : wobble.reversed().of(body)).turned(cos, sin.times(-1));
        LaneScalar along = pole.x.times(v.x).plus(pole.y.times(v.y));
        LaneScalar shift = v.z.minus(along.times(perOnePlusZ));
        return new LaneVector(
                v.x.plus(pole.x.times(shift)),
                v.y.plus(pole.y.times(shift)),
                pole.z.times(v.z).minus(along));
    }
}
