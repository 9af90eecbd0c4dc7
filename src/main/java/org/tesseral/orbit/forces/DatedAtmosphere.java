package org.tesseral.orbit.forces;

import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.time.Epoch;
import org.tesseral.orbit.weather.AirAlongOrbit;
import org.tesseral.orbit.weather.Thermosphere;

/** The fast atmosphere under weather that changes with the date. */
final class DatedAtmosphere implements AirDensity {
    private final OrbitLanes orbits;
    private final Atmosphere atmosphere;
    private final Thermosphere thermosphere;
    private final LaneVector sun;
    private final LaneObjects<AirAlongOrbit> air;

    /** Of each orbit's epoch, from 2000-01-01. */
    private final LaneScalar firstDay;

    DatedAtmosphere(OrbitLanes orbits, Atmosphere atmosphere, Thermosphere thermosphere) {
        this.orbits = orbits;
        this.atmosphere = atmosphere;
        this.thermosphere = thermosphere;
        sun = orbits.tables.follow(orbits.environment.sun());
        air = orbits.lanes.newObjects();
        firstDay = orbits.lanes.newScalar();
    }

    @Override
    public void admit(int lane) {
        OrbitContext orbit = orbits.orbits.get(lane);
        air.set(lane, thermosphere.along(atmosphere.history(orbit.start).orElseThrow()));
        firstDay.set(lane, orbit.epoch.day() + orbit.epoch.second() / Epoch.DAY);
    }

    @Override
    public LaneScalar at(LaneScalar height) {
        LaneVector pole = orbits.orientation.pole;
        LaneVector noon = sun.plus(pole, sun.dot(pole), -1);
        LaneScalar scale = noon.normSquared().inverseSqrt().times(orbits.perRadius);
        LaneScalar x = orbits.position.dot(noon).times(scale);
        LaneScalar y = orbits.eastward.dot(noon).times(scale, -1);
        LaneScalar z = orbits.bodyPosition.z.times(orbits.perRadius);
        LaneScalar day = firstDay.timesPlus(1, orbits.time, 1.0 / Epoch.DAY);
        LaneScalar logDensity = orbits.lanes.temporary();
        for (int lane = 0; lane < orbits.count(); lane++) {
            logDensity.set(
                    lane,
                    air.get(lane).logDensity(day.get(lane), height.get(lane), x.get(lane), y.get(lane), z.get(lane)));
        }
        return logDensity.exp();
    }
}
