package org.tesseral.orbit.forces;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.errors.OrekitException;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.VectorRows;
import org.tesseral.orbit.weather.Activity;
import org.tesseral.orbit.weather.Nrlmsise;
import org.tesseral.orbit.weather.SpaceWeather;
import org.tesseral.time.Epoch;

/** The density of the full NRLMSISE-00 model, which is called at each evaluation of the forces. */
final class FullAtmosphere {
    private FullAtmosphere() {}

    /** In kg/m³, at the lanes' times and places, whose heights in metres are given. */
    static LaneScalar density(OrbitLanes orbits, LaneScalar height, Atmosphere atmosphere) {
        Nrlmsise model = new Nrlmsise();
        LaneObjects<Optional<SpaceWeather.History>> histories =
                orbits.objects(orbit -> atmosphere.history(orbit.start));
        VectorRows sun = orbits.orientation
                .toBody(orbits.tables.vector(orbits.environment.sun()))
                .stored();
        VectorRows place = orbits.bodyPosition.stored();
        LaneRow heights = height.stored();
        LaneRow density = orbits.lanes.newRow();
        orbits.lanes.forEach(lane -> {
            Epoch date = orbits.orbits.get(lane).epoch.plus(orbits.time.get(lane));
            Activity activity = histories
                    .get(lane)
                    .map(history -> history.at(date.day() + date.second() / Epoch.DAY))
                    .orElse(atmosphere.steady());
            try {
                density.set(lane, model.density(date, activity, vector(place, lane), vector(sun, lane)));
            } catch (OrekitException outOfRange) {
                orbits.fail(lane, "NRLMSISE-00 has no density at a height of " + Math.round(heights.get(lane)) + " m");
                density.set(lane, 0);
            }
        });
        return density;
    }

    private static Vector3D vector(VectorRows vectors, int lane) {
        double[] components = new double[3];
        vectors.get(lane, components, 0);
        return new Vector3D(components);
    }
}
