package org.tesseral.orbit.forces;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.options.Options;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.weather.Activity;
import org.tesseral.orbit.weather.SpaceWeather;
import org.tesseral.orbit.weather.WeatherOptions;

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
}
