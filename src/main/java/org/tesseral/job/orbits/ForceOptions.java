package org.tesseral.job.orbits;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tesseral.io.Location;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.orbit.forces.Atmosphere;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.text.Names;
import org.tesseral.text.Spelling;

/** The options that choose the forces beside gravity. */
public final class ForceOptions {
    static final Option<Set<Perturbation>> FORCES = Option.of(
                    "forces",
                    "NAMES",
                    "Beside gravity: sun, moon, tides, radiation, drag, relativity, or all.",
                    names -> Perturbation.named(List.of(names.split(",", -1))))
            .withDefault("none")
            .withChoices(Stream.concat(Arrays.stream(Perturbation.values()).map(Names::of), Stream.of("all"))
                    .toList());
    static final Option<Atmosphere.Model> ATMOSPHERE = Option.of(
                    "atmosphere",
                    "MODEL",
                    "For drag: fast, or nrlmsise00.",
                    text -> Spelling.choice("--atmosphere", text.replace("-", ""), Atmosphere.Model.values()))
            .withDefault("fast")
            .withChoices(List.of("fast", "nrlmsise00"));
    static final Option<Atmosphere> SOLAR_ACTIVITY = Option.of(
                    "solar-activity",
                    "LEVEL",
                    "For drag: low, moderate (140), high, or an F10.7 flux.",
                    text -> Atmosphere.of(Atmosphere.Model.FAST, text))
            .withDefault("moderate")
            .withChoices(List.of("low", "moderate", "high"));
    static final Option<Ephemeris> EPHEMERIS = Option.file(
            "ephemeris",
            "A binary JPL DE file for the Sun and the Moon. Default: analytic series.",
            file -> Ephemeris.jpl(file, Location.of(file)::open));

    public static final OptionGroup GROUP = OptionGroup.of("Forces", FORCES, ATMOSPHERE, SOLAR_ACTIVITY, EPHEMERIS);

    private ForceOptions() {}

    static PropagationSettings.Builder addTo(PropagationSettings.Builder settings, Options options) {
        Atmosphere activity = options.get(SOLAR_ACTIVITY);
        options.find(EPHEMERIS).ifPresent(settings::ephemeris);
        return settings.forces(options.get(FORCES))
                .atmosphere(new Atmosphere(options.get(ATMOSPHERE), activity.flux(), activity.ap()));
    }
}
