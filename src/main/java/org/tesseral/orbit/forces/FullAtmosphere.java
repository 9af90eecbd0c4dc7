package org.tesseral.orbit.forces;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.errors.OrekitException;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.time.Epoch;
import org.tesseral.orbit.weather.Activity;
import org.tesseral.orbit.weather.Nrlmsise;
import org.tesseral.orbit.weather.SpaceWeather;

/** NRLMSISE-00 at each evaluation. */
final class FullAtmosphere implements AirDensity {
    private final OrbitLanes orbits;
    private final Atmosphere atmosphere;
    private final Nrlmsise model = new Nrlmsise();
    private final LaneVector sun;
    private final LaneObjects<Optional<SpaceWeather.History>> histories;

    FullAtmosphere(OrbitLanes orbits, Atmosphere atmosphere) {
        this.orbits = orbits;
        this.atmosphere = atmosphere;
        sun = orbits.tables.follow(orbits.environment.sun());
        histories = orbits.lanes.newObjects();
    }

    @Override
    public void admit(int lane) {
        histories.set(lane, atmosphere.history(orbits.orbits.get(lane).start));
    }

    @Override
    public LaneScalar at(LaneScalar height) {
        LaneVector bodySun = orbits.orientation.toBody(sun);
        LaneScalar density = orbits.lanes.temporary();
        for (int lane = 0; lane < orbits.count(); lane++) {
            OrbitContext orbit = orbits.orbits.get(lane);
            Epoch date = orbit.epoch.plus(orbits.time.get(lane));
            Activity activity = histories
                    .get(lane)
                    .map(history -> history.at(date.day() + date.second() / Epoch.DAY))
                    .orElse(atmosphere.steady());
            try {
                density.set(
                        lane, model.density(date, activity, vector(orbits.bodyPosition, lane), vector(bodySun, lane)));
            } catch (OrekitException outOfRange) {
                orbit.fail("NRLMSISE-00 has no density at a height of " + Math.round(height.get(lane)) + " m");
                density.set(lane, 0);
            }
        }
        return density;
    }

    private static Vector3D vector(LaneVector vectors, int lane) {
        return new Vector3D(vectors.x.get(lane), vectors.y.get(lane), vectors.z.get(lane));
    }
}
