package org.tesseral.orbit.environment;

import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;

/** {@link BodyOrientation} for the orbits in flight. What it works out lasts as long as the temporary rows do. */
public final class LaneOrientation {
    /** The inertial unit vector about which the body spins. */
    public final LaneVector pole;

    private final LaneScalar table;
    private final LaneScalar turnsAtStart;
    private final double turnsPerSecond;
    private final boolean polarMotion;
    private LaneScalar perOnePlusZ;
    private LaneScalar cos;
    private LaneScalar sin;

    LaneOrientation(Lanes lanes, LaneTables tables, EnvironmentTables environment) {
        polarMotion = environment.hasPolarMotion();
        table = tables.follow(environment.pole, polarMotion ? BodyOrientation.SIZE : BodyOrientation.X_POLE);
        turnsAtStart = lanes.newScalar();
        turnsPerSecond = environment.turnsPerSecond();
        pole = lanes.newVector();
        perOnePlusZ = table;
        cos = table;
        sin = table;
    }

    /** Completes the pole from the first two rows of its table. */
    public static void findPole(LaneScalar table, LaneVector pole) {
        pole.x.set(table.row(BodyOrientation.X));
        pole.y.set(table.row(BodyOrientation.Y));
        pole.z.set(pole.x.timesPlus(pole.x, 1, pole.y, pole.y).timesPlus(-1, 1).sqrt());
    }

    void admit(int lane, BodyOrientation orientation) {
        turnsAtStart.set(lane, orientation.turnsAtStart);
    }

    /** Once the tables have been moved to these times. */
    void moveTo(LaneScalar time) {
        findPole(table, pole);
        perOnePlusZ = pole.z.plus(1).inverseSqrt().squared();
        LaneScalar turns = turnsAtStart
                .timesPlus(1, time, turnsPerSecond)
                .plus(table.row(BodyOrientation.TURNS))
                .fraction();
        cos = turns.cosOfTurns();
        sin = turns.sinOfTurns();
    }

    public LaneVector toBody(LaneVector inertial) {
        LaneVector spun = tilted(inertial, 1).turned(cos, sin, 1);
        return polarMotion ? wobbled(spun, 1) : spun;
    }

    public LaneVector toInertial(LaneVector body) {
        return tilted((polarMotion ? wobbled(body, -1) : body).turned(cos, sin, -1), -1);
    }

    /** The tilt to the pole for sign 1, and its inverse for −1. Three rows that are made in turn are a vector. */
    private LaneVector tilted(LaneVector v, double sign) {
        LaneScalar along = pole.x.timesPlus(v.x, 1, pole.y, v.y);
        LaneScalar shift = v.z.plusProduct(along, perOnePlusZ, sign);
        LaneScalar signed = along.times(sign);
        LaneScalar x = v.x.plusProduct(pole.x, shift, -sign);
        v.y.plusProduct(pole.y, shift, -sign);
        signed.plusProduct(pole.z, v.z);
        return x.asVector();
    }

    private LaneVector wobbled(LaneVector v, double sign) {
        LaneScalar xPole = table.row(BodyOrientation.X_POLE);
        LaneScalar yPole = table.row(BodyOrientation.Y_POLE);
        LaneScalar lift = yPole.timesPlus(v.y, -1, xPole, v.x);
        LaneScalar x = v.x.plusProduct(xPole, v.z, sign);
        v.y.plusProduct(yPole, v.z, -sign);
        v.z.timesPlus(1, lift, sign);
        return x.asVector();
    }
}
