package org.tesseral.job.orbits;

import java.util.List;
import org.tesseral.input.orbits.EopFiles;
import org.tesseral.model.Body;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Units;

/** The options that say how the body turns. */
public final class RotationOptions {
    private enum Kind {
        IERS,
        UNIFORM
    }

    private static final Option<Kind> ROTATION = Option.choice(
            "rotation",
            "KIND",
            "iers, or uniform about z. Default: iers for the Earth, else uniform.",
            List.of(Kind.values()));
    static final Option<Double> RATE = Option.of(
            "rotation-rate",
            "RATE",
            "Of a uniform rotation, in degrees per second. Default: the body's own.",
            Units::angle);
    static final Option<Double> PRIME_MERIDIAN = Option.of(
            "prime-meridian",
            "ANGLE",
            "Of a uniform rotation: its angle from the x axis at the epoch. Default: 0.",
            Units::angle);
    static final Option<EarthOrientation> EOP =
            Option.file("eop", "Earth orientation: an IERS finals2000A or C04 file.", EopFiles::read);

    public static final OptionGroup GROUP = OptionGroup.of("Rotation of the body", EOP, ROTATION, RATE, PRIME_MERIDIAN);

    private RotationOptions() {}

    static Rotation rotation(Options options, Body body) {
        boolean describesUniform = options.has(RATE) || options.has(PRIME_MERIDIAN);
        Kind usual = options.has(EOP) || (body == Body.EARTH && !describesUniform) ? Kind.IERS : Kind.UNIFORM;
        if (options.find(ROTATION).orElse(usual) == Kind.IERS) {
            if (describesUniform) {
                throw new BadInputException("--rotation-rate and --prime-meridian describe a uniform rotation, and"
                        + " cannot go with --rotation iers or --eop; leave one or the other out");
            }
            return new Rotation.Iers(options.find(EOP).orElse(EarthOrientation.NONE));
        }
        if (options.has(EOP)) {
            throw new BadInputException("--eop cannot go with --rotation uniform; leave one of them out");
        }
        return new Rotation.Uniform(
                options.find(RATE).map(body::checkedRate).orElseGet(() -> Rotation.siderealRate(body)),
                options.find(PRIME_MERIDIAN).orElse(0.0));
    }
}
