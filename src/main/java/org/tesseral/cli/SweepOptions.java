package org.tesseral.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.orbits.SweepText;
import org.tesseral.model.BadInputException;
import org.tesseral.model.Names;
import org.tesseral.orbit.Sweep;
import org.tesseral.orbit.SweepParameter;
import picocli.CommandLine.Option;

/** The elements and the spacecraft of a sweep. */
final class SweepOptions {
    @Option(
            names = "--a",
            paramLabel = "VALUES",
            description = "The semi-major axis, such as 7000km; negative for a hyperbola. VALUES are a value, a list,"
                    + " FROM:TO:STEP, uniform(LO,HI) or normal(MEAN,SD); lists and ranges multiply out.")
    private @Nullable String a;

    @Option(names = "--e", paramLabel = "VALUES", description = "The eccentricity. Default: 0.")
    private @Nullable String e;

    @Option(names = "--i", paramLabel = "VALUES", description = "The inclination, in degrees. Default: 0.")
    private @Nullable String i;

    @Option(names = "--raan", paramLabel = "VALUES", description = "The ascending node's right ascension. Default: 0.")
    private @Nullable String raan;

    @Option(names = "--argp", paramLabel = "VALUES", description = "The argument of perigee. Default: 0.")
    private @Nullable String argp;

    @Option(names = "--true-anomaly", paramLabel = "VALUES", description = "The true anomaly. Default: 0.")
    private @Nullable String trueAnomaly;

    @Option(names = "--mean-anomaly", paramLabel = "VALUES", description = "The mean anomaly, instead of the true.")
    private @Nullable String meanAnomaly;

    @Option(names = "--mass", paramLabel = "VALUES", description = "The spacecraft's mass in kg. Default: 1000.")
    private @Nullable String mass;

    @Option(names = "--area", paramLabel = "VALUES", description = "Its cross-section in m^2. Default: 10.")
    private @Nullable String area;

    @Option(names = "--cd", paramLabel = "VALUES", description = "Its drag coefficient. Default: 2.2.")
    private @Nullable String cd;

    @Option(names = "--cr", paramLabel = "VALUES", description = "Its radiation pressure coefficient. Default: 1.3.")
    private @Nullable String cr;

    @Option(
            names = "--draws",
            paramLabel = "N",
            defaultValue = "1",
            description = "Random draws for each combination. Default: 1.")
    private long draws;

    @Option(names = "--seed", paramLabel = "N", defaultValue = "0", description = "Of the random draws. Default: 0.")
    private long seed;

    /** Refuses orbits that come from both the options and a file, or from neither. */
    void checkAgainst(boolean hasInput) {
        if (!hasInput && a == null) {
            throw new BadInputException(
                    "no orbits were given; give elements, such as --a 7000km --i 98, or a file with --input");
        }
        for (SweepParameter parameter : SweepParameter.values()) {
            if (hasInput
                    && parameter.ofSpacecraft().isEmpty()
                    && text(parameter).isPresent()) {
                throw new BadInputException("--" + Names.of(parameter) + " cannot go with --input, whose orbits have"
                        + " their own elements; leave one of them out");
            }
        }
    }

    /** The body's radius in metres tells when kilometres were meant. */
    Sweep sweep(double bodyRadius) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (SweepParameter parameter : SweepParameter.values()) {
            text(parameter).ifPresent(text -> texts.put(parameter.column(), text));
        }
        return SweepText.parse(texts, draws, seed, bodyRadius);
    }

    private Optional<String> text(SweepParameter parameter) {
        return Optional.ofNullable(
                switch (parameter) {
                    case A -> a;
                    case E -> e;
                    case I -> i;
                    case RAAN -> raan;
                    case ARGP -> argp;
                    case TRUE_ANOMALY -> trueAnomaly;
                    case MEAN_ANOMALY -> meanAnomaly;
                    case MASS -> mass;
                    case AREA -> area;
                    case CD -> cd;
                    case CR -> cr;
                });
    }
}
