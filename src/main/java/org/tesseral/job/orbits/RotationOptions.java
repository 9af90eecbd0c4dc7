package org.tesseral.job.orbits;

import java.util.List;
import java.util.Optional;
import org.tesseral.input.eop.EopFiles;
import org.tesseral.model.Body;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** The options that say how the body turns. */
public final class RotationOptions {
    enum Kind {
        IERS,
        IAU,
        UNIFORM
    }

    static final Option<Kind> ROTATION = Option.choice(
            "rotation",
            "KIND",
            "iers, iau, or uniform about z. Default: iers for the Earth; else iau if a frame or a force needs it.",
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

    /** The rotation that the options state. It is empty if they state none, and then follows from the body, the frames and the forces. */
    static Optional<Rotation> rotation(Options options, Body body) {
        return GROUP.options().stream().anyMatch(options::has) ? Optional.of(stated(options, body)) : Optional.empty();
    }

    private static Rotation stated(Options options, Body body) {
        boolean describesUniform = options.has(RATE) || options.has(PRIME_MERIDIAN);
        Kind kind = options.find(ROTATION).orElse(options.has(EOP) ? Kind.IERS : Kind.UNIFORM);
        if (kind != Kind.UNIFORM && describesUniform) {
            throw Refusal.CONFLICT.of(
                    "{--rotation-rate} and {--prime-meridian} describe a uniform rotation, and cannot go with %s;"
                            + " leave one or the other out",
                    kind == Kind.IAU ? Message.of("{--rotation} iau") : Message.of("{--rotation} iers or {--eop}"));
        }
        if (kind == Kind.IERS) {
            return new Rotation.Iers(options.find(EOP).orElse(EarthOrientation.NONE));
        }
        if (options.has(EOP)) {
            throw Refusal.CONFLICT.of("{--eop} cannot go with {--rotation} %s; leave one of them out", Names.of(kind));
        }
        if (kind == Kind.IAU) {
            return new Rotation.Iau();
        }
        return new Rotation.Uniform(
                options.find(RATE).map(body::checkedRate).orElseGet(() -> Rotation.siderealRate(body)),
                options.find(PRIME_MERIDIAN).orElse(0.0));
    }
}
