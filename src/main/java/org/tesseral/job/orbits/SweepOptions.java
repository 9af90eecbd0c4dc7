package org.tesseral.job.orbits;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.orbits.SweepText;
import org.tesseral.model.Body;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.options.Usage;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.sweep.Dispersion;
import org.tesseral.orbit.sweep.StartDesigner;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.orbit.sweep.SweepDesign;
import org.tesseral.orbit.sweep.SweepParameter;
import org.tesseral.orbit.sweep.SweepValues;
import org.tesseral.orbit.sweep.Walker;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;
import org.tesseral.time.DateLists;

/** The elements and the spacecraft of a sweep. */
public final class SweepOptions {
    private static final Map<SweepParameter, Option<SweepValues>> PARAMETERS = parameters();

    static final Option<Long> DRAWS = Option.of(
                    "draws",
                    "N",
                    "Random draws for each combination, or from an input's covariance.",
                    SweepOptions::whole)
            .withDefault("1");
    static final Option<Long> SEED = Option.of("seed", "N", "Of the random draws.", SweepOptions::whole)
            .withDefault("0")
            .mattersOnly(
                    Message.of(
                            "where something is drawn at random: uniform(LO,HI), normal(MEAN,SD), {--sigma} or {--draws}"),
                    SweepOptions::draws);

    private enum Reading {
        OSCULATING,
        MEAN
    }

    private static final Option<Reading> ELEMENTS = Option.choice(
                    "elements",
                    "KIND",
                    "How elements are read: osculating, or mean, without the field's short-period terms.",
                    List.of(Reading.values()))
            .withDefault("osculating");
    static final Option<List<Instant>> EPOCHS = Option.of(
            "epochs",
            "DATES",
            "Start each combination at each of these dates: a list, or FROM/TO/STEP such as 2026-01-01/2030-01-01/6mo.",
            DateLists::parse);
    private static final Option<Walker> WALKER = Option.of(
            "walker",
            "T/P/F",
            "Make each combination a Walker delta pattern of T satellites in P planes, with phasing F.",
            SweepText::walker);
    private static final Option<Dispersion> SIGMA = Option.of(
            "sigma",
            "R,T,N,VR,VT,VN",
            "Scatter each start by these standard deviations, in m and m/s: radial, along-track and cross-track.",
            SweepText::sigma);

    public static final OptionGroup GROUP = new OptionGroup(
            "Sweep",
            Stream.<Option<?>>concat(
                            PARAMETERS.values().stream(), Stream.of(ELEMENTS, EPOCHS, WALKER, SIGMA, DRAWS, SEED))
                    .toList());

    /** The parameters in each of these lists set the same thing, so only one of them may be given. */
    private static final List<List<SweepParameter>> ALTERNATIVES = List.of(
            List.of(SweepParameter.A, SweepParameter.HEIGHT, SweepParameter.PERIGEE),
            List.of(SweepParameter.A, SweepParameter.HEIGHT, SweepParameter.APOGEE),
            List.of(SweepParameter.RAAN, SweepParameter.LTAN),
            List.of(SweepParameter.TRUE_ANOMALY, SweepParameter.MEAN_ANOMALY));

    private SweepOptions() {}

    private static Map<SweepParameter, Option<SweepValues>> parameters() {
        Map<SweepParameter, Option<SweepValues>> options = new EnumMap<>(SweepParameter.class);
        for (SweepParameter parameter : SweepParameter.values()) {
            Function<String, SweepValues> parser = text -> SweepText.values(parameter, text, 0);
            options.put(
                    parameter,
                    withCondition(parameter, Option.of(Names.of(parameter), "VALUES", parameter.help, parser)));
        }
        return options;
    }

    private static long whole(String text) {
        return Units.whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** Refuses orbits that come from both the options and an input, or from neither, and options that say one thing twice. */
    static void checkAgainst(Options options, boolean hasInput) {
        Predicate<SweepParameter> given = parameter -> options.has(option(parameter));
        if (!hasInput && PARAMETERS.keySet().stream().filter(given).noneMatch(SweepParameter::givesSize)) {
            throw Refusal.MISSING.of(
                    "no orbits were given; give a semi-major axis or a height and other elements, such as {--a}"
                            + " 7000km {--i} 98, or a file with {--input}");
        }
        Stream<Option<?>> elements = PARAMETERS.keySet().stream()
                .filter(parameter -> parameter.ofSpacecraft().isEmpty())
                .map(SweepOptions::option);
        Optional<Option<?>> clash =
                Stream.concat(elements, Stream.of(WALKER)).filter(options::has).findFirst();
        if (hasInput && clash.isPresent()) {
            throw Refusal.CONFLICT.of(
                    "%s cannot go with {--input}, whose orbits have their own elements; leave one of them out",
                    clash.get());
        }
        if (options.has(EPOCHS) && options.has(ModelOptions.EPOCH)) {
            throw Refusal.CONFLICT.of("{--epoch} and {--epochs} both date the start; give one of them");
        }
    }

    /** Off the Earth, a local time needs the body's real orientation, unless another rotation was asked for. */
    static Options withImplied(Options options, Body body) {
        boolean implied = options.has(option(SweepParameter.LTAN))
                && IauAxes.of(body).isPresent()
                && RotationOptions.GROUP.options().stream().noneMatch(options::has);
        return implied ? options.with("rotation", "iau") : options;
    }

    /** The sweep of a job, whose starts are worked out for its body, frame and date. */
    static Sweep sweep(Options options, Propagator propagator) {
        PropagationSettings settings = propagator.settings();
        return sweep(options, propagator.model().radius())
                .about(new StartDesigner(
                        propagator,
                        settings.span().epoch(),
                        settings.frames().initial(),
                        settings.integration().order()));
    }

    /** The body's radius, in metres, lets a length that was meant in kilometres be refused. */
    public static Sweep sweep(Options options, double bodyRadius) {
        Map<SweepParameter, SweepValues> values = new EnumMap<>(SweepParameter.class);
        PARAMETERS.forEach((parameter, option) -> options.text(option)
                .ifPresent(text ->
                        values.put(parameter, option.naming(() -> SweepText.values(parameter, text, bodyRadius)))));
        for (List<SweepParameter> ways : ALTERNATIVES) {
            List<SweepParameter> given =
                    ways.stream().filter(values::containsKey).toList();
            if (given.size() > 1) {
                throw Refusal.CONFLICT.of(
                        "%s and %s say the same thing; give one of them", option(given.get(0)), option(given.get(1)));
            }
        }
        if (values.keySet().containsAll(List.of(SweepParameter.PERIGEE, SweepParameter.APOGEE, SweepParameter.E))) {
            throw Refusal.CONFLICT.of(
                    "{--perigee} and {--apogee} give the eccentricity; leave out {--e}, or one of them");
        }
        if (values.containsKey(SweepParameter.LTAN) && !values.containsKey(SweepParameter.I)) {
            throw Refusal.MISSING.of(
                    "{--ltan} needs an inclined orbit; add {--i} sun-synchronous, or {--i} in degrees");
        }
        SweepDesign design = new SweepDesign(
                options.find(EPOCHS).orElse(List.of()),
                options.get(ELEMENTS) == Reading.MEAN,
                options.find(WALKER).orElse(null),
                options.find(SIGMA).orElse(null));
        Sweep sweep = new Sweep(values, options.get(DRAWS), options.get(SEED), design, null);
        if (drawsNeedCovariance(options, sweep) && !options.has(OrbitJobs.INPUT)) {
            throw nothingToDraw();
        }
        return sweep;
    }

    /** Whether the draws would all be alike unless the input has a covariance. */
    static boolean drawsNeedCovariance(Options options, Sweep sweep) {
        return sweep.draws() > 1
                && !sweep.isRandom()
                && options.named("space-weather").filter(options::has).isEmpty();
    }

    static BadInputException nothingToDraw() {
        return Refusal.MISSING.of(
                "{--draws} repeats the random draws, and there are none; write a parameter as uniform(LO,HI) or"
                        + " normal(MEAN,SD), or give {--sigma} or an {--input} with a covariance");
    }

    private static Option<SweepValues> option(SweepParameter parameter) {
        return Objects.requireNonNull(PARAMETERS.get(parameter));
    }

    private static boolean draws(Usage job) {
        Options options = job.options();
        return options.get(DRAWS) > 1
                || options.has(SIGMA)
                || PARAMETERS.values().stream()
                        .flatMap(option -> options.find(option).stream())
                        .anyMatch(SweepValues::isRandom);
    }

    /** A parameter of the spacecraft matters only to the forces that use it. */
    private static Option<SweepValues> withCondition(SweepParameter parameter, Option<SweepValues> option) {
        String[] forces = switch (parameter) {
            case MASS, AREA -> new String[] {"drag", "radiation"};
            case CD -> new String[] {"drag"};
            case CR -> new String[] {"radiation"};
            default -> new String[0];
        };
        return forces.length == 0
                ? option
                : option.mattersOnly(
                        Message.of("with %s in {--forces}", String.join(" or ", forces)),
                        job -> job.hasDetail("forces", forces));
    }
}
