package org.tesseral.job.orbits;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.tesseral.input.orbits.SweepText;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.orbit.sweep.SweepParameter;
import org.tesseral.orbit.sweep.SweepValues;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;
import org.tesseral.text.Units;

/** The elements and the spacecraft of a sweep. */
public final class SweepOptions {
    private static final Map<SweepParameter, Option<SweepValues>> PARAMETERS = parameters();

    static final Option<Long> DRAWS = Option.of("draws", "N", "Random draws for each combination.", SweepOptions::whole)
            .withDefault("1");
    static final Option<Long> SEED =
            Option.of("seed", "N", "Of the random draws.", SweepOptions::whole).withDefault("0");

    public static final OptionGroup GROUP = new OptionGroup(
            "Sweep",
            Stream.<Option<?>>concat(PARAMETERS.values().stream(), Stream.of(DRAWS, SEED))
                    .toList());

    private SweepOptions() {}

    private static Map<SweepParameter, Option<SweepValues>> parameters() {
        Map<SweepParameter, Option<SweepValues>> options = new EnumMap<>(SweepParameter.class);
        for (SweepParameter parameter : SweepParameter.values()) {
            options.put(
                    parameter,
                    Option.of(
                            Names.of(parameter),
                            "VALUES",
                            help(parameter),
                            text -> SweepText.values(parameter, text, 0)));
        }
        return options;
    }

    private static String help(SweepParameter parameter) {
        return switch (parameter) {
            case A ->
                "The semi-major axis, such as 7000km; negative for a hyperbola. VALUES are a value, a list,"
                        + " FROM:TO:STEP, uniform(LO,HI) or normal(MEAN,SD); lists and ranges multiply out.";
            case E -> "The eccentricity. Default: 0.";
            case I -> "The inclination, in degrees. Default: 0.";
            case RAAN -> "The ascending node's right ascension. Default: 0.";
            case ARGP -> "The argument of perigee. Default: 0.";
            case TRUE_ANOMALY -> "The true anomaly. Default: 0.";
            case MEAN_ANOMALY -> "The mean anomaly, instead of the true.";
            case MASS -> "The spacecraft's mass in kg. Default: 1000.";
            case AREA -> "Its cross-section in m^2. Default: 10.";
            case CD -> "Its drag coefficient. Default: 2.2.";
            case CR -> "Its radiation pressure coefficient. Default: 1.3.";
        };
    }

    private static long whole(String text) {
        return Units.whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** Refuses orbits that come from both the options and an input, or from neither. */
    static void checkAgainst(Options options, boolean hasInput) {
        if (!hasInput && !options.has(option(SweepParameter.A))) {
            throw new BadInputException(
                    "no orbits were given; give a semi-major axis and other elements, such as --a 7000km --i 98, or a file with --input");
        }
        PARAMETERS.forEach((parameter, option) -> {
            if (hasInput && parameter.ofSpacecraft().isEmpty() && options.has(option)) {
                throw new BadInputException(option + " cannot go with --input, whose orbits have"
                        + " their own elements; leave one of them out");
            }
        });
    }

    /** The body's radius in metres tells when kilometres were meant. */
    public static Sweep sweep(Options options, double bodyRadius) {
        Option<SweepValues> axis = option(SweepParameter.A);
        options.text(axis).ifPresent(text -> axis.naming(() -> SweepText.values(SweepParameter.A, text, bodyRadius)));
        Map<SweepParameter, SweepValues> values = new EnumMap<>(SweepParameter.class);
        PARAMETERS.forEach(
                (parameter, option) -> options.find(option).ifPresent(given -> values.put(parameter, given)));
        Sweep sweep = new Sweep(values, options.get(DRAWS), options.get(SEED));
        if (sweep.draws() > 1
                && !sweep.isRandom()
                && options.named("space-weather").filter(options::has).isEmpty()) {
            throw new BadInputException("--draws repeats the random draws, and there are none; write a parameter as"
                    + " uniform(LO,HI) or normal(MEAN,SD)");
        }
        return sweep;
    }

    private static Option<SweepValues> option(SweepParameter parameter) {
        return Objects.requireNonNull(PARAMETERS.get(parameter));
    }
}
