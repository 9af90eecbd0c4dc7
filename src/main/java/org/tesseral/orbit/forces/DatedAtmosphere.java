package org.tesseral.orbit.forces;

import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.weather.AirAlongOrbit;
import org.tesseral.orbit.weather.Thermosphere;
import org.tesseral.time.Epoch;

/** The density of the fast atmosphere when the solar and geomagnetic activity changes with the date. */
final class DatedAtmosphere {
    private DatedAtmosphere() {}

    /** In kg/m³, at the lanes' times and places, whose heights in metres are given. */
    static LaneScalar density(OrbitLanes orbits, LaneScalar height, Atmosphere atmosphere, Thermosphere thermosphere) {
        LaneObjects<AirAlongOrbit> air = orbits.objects(
                orbit -> thermosphere.along(atmosphere.history(orbit.start).orElseThrow()));
        LaneVector sun = orbits.tables.vector(orbits.environment.sun());
        LaneVector pole = orbits.orientation.pole;
        LaneVector noon = sun.minus(pole.times(sun.dot(pole)));
        LaneScalar scale = noon.normSquared().inverseSqrt().times(orbits.perRadius);
        LaneRow x = orbits.position.dot(noon).times(scale).stored();
        LaneRow y = orbits.eastward.dot(noon).times(scale).times(-1).stored();
        LaneRow z = orbits.bodyPosition.z.times(orbits.perRadius).stored();
        LaneRow day = orbits.perOrbit(orbit -> orbit.epoch.day() + orbit.epoch.second() / Epoch.DAY)
                .plus(orbits.time.times(1.0 / Epoch.DAY))
                .stored();
        LaneRow heights = height.stored();
        LaneRow logDensity = orbits.lanes.newRow();
        orbits.lanes.forEach(lane -> logDensity.set(
                lane,
                air.get(lane).logDensity(day.get(lane), heights.get(lane), x.get(lane), y.get(lane), z.get(lane))));
        return logDensity.exp();
    }
}
