package org.tesseral.orbit.forces;

import java.io.Serializable;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.tesseral.options.Options;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.VectorRows;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.weather.Activity;
import org.tesseral.orbit.weather.AirAlongOrbit;
import org.tesseral.orbit.weather.Nrlmsise;
import org.tesseral.orbit.weather.SpaceWeather;
import org.tesseral.orbit.weather.Thermosphere;
import org.tesseral.orbit.weather.WeatherOptions;
import org.tesseral.time.Epoch;

/**
 * The model of the atmosphere that drag uses, and the space weather that drives it.
 *
 * @param steady the Sun's activity, unless there is weather by date
 * @param drawn whether each Monte Carlo draw has its own random future of that weather
 */
public record Atmosphere(
        Model model, Activity steady, @Nullable SpaceWeather weather, boolean drawn) implements Serializable {
    public enum Model {
        /** A table of NRLMSISE-00. */
        FAST,
        /** The full model, through Orekit. */
        NRLMSISE00
    }

    static Atmosphere of(Options options) {
        boolean drawn = options.named("draws")
                .flatMap(options::find)
                .filter(draws -> !draws.equals(1L))
                .isPresent();
        return new Atmosphere(
                options.get(Drag.ATMOSPHERE),
                WeatherOptions.steady(options),
                WeatherOptions.byDate(options).orElse(null),
                drawn);
    }

    /** The weather of an orbit, if it changes with the date. */
    Optional<SpaceWeather.History> history(InitialState orbit) {
        return Optional.ofNullable(weather)
                .map(byDate -> drawn ? byDate.draw(orbit.draw(), orbit.drawKey()) : byDate.mean());
    }

    /** The fast model's density in kg/m³ when the activity changes with the date. The heights are in metres. */
    LaneScalar datedDensity(OrbitLanes orbits, LaneScalar height, Thermosphere thermosphere) {
        LaneObjects<AirAlongOrbit> air =
                orbits.objects(orbit -> thermosphere.along(history(orbit.start).orElseThrow()));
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

    /** The density in kg/m³ of NRLMSISE-00, which is called at each evaluation. The heights are in metres. */
    LaneScalar fullDensity(OrbitLanes orbits, LaneScalar height) {
        Nrlmsise msis = new Nrlmsise();
        LaneObjects<Optional<SpaceWeather.History>> histories = orbits.objects(orbit -> history(orbit.start));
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
                    .orElse(steady);
            try {
                density.set(lane, msis.density(date, activity, vector(place, lane), vector(sun, lane)));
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
