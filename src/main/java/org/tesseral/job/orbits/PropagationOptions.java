package org.tesseral.job.orbits;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.GravityMethod;
import org.tesseral.orbit.NumericalPropagator;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.text.Message;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** The options that say how orbits are propagated. */
public final class PropagationOptions {
    private enum IntegratorName {
        AUTO,
        RK4
    }

    static final Option<Double> DURATION = Option.of(
                    "duration",
                    "TIME",
                    "How long to propagate, in s, min, h or d; negative runs backwards.",
                    Units::time)
            .withDefault("1d");
    static final Option<OptionalDouble> SAMPLE = Option.of(
                    "sample",
                    "TIME",
                    "The spacing of the stored states, or none for the summary alone.",
                    text -> text.strip().equalsIgnoreCase("none")
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(Units.time(text)))
            .withDefault("60s");
    static final Option<ReferenceFrame> FRAME = Option.choice(
                    "frame",
                    "FRAME",
                    "Of the initial orbits: gcrf, eme2000, tod, teme, itrf or icrf.",
                    List.of(ReferenceFrame.values()))
            .withDefault("gcrf");
    static final Option<ReferenceFrame> OUTPUT_FRAME = Option.choice(
            "output-frame", "FRAME", "Of the results. Default: that of --frame.", List.of(ReferenceFrame.values()));
    static final Option<Integer> ORDER =
            Option.of("order", "M", "The highest order used. Default: the degree.", Units::whole);
    static final Option<Double> TOLERANCE = Option.of(
                    "tolerance", "LENGTH", "The position error aimed at after one day, in metres.", Units::length)
            .withDefault("0.01")
            .mattersOnly(
                    Message.of("for {--integrator} auto, since rk4 has a fixed {--step}"),
                    job -> !job.is("integrator", "rk4"));
    private static final Option<IntegratorName> INTEGRATOR = Option.choice(
                    "integrator", "METHOD", "auto, or rk4 with a fixed --step.", List.of(IntegratorName.values()))
            .withDefault("auto");
    static final Option<GravityMethod> METHOD = Option.choice(
                    "method",
                    "METHOD",
                    "How gravity is evaluated: direct, interpolated (in a table that all orbits share) or auto, the faster.",
                    List.of(GravityMethod.values()))
            .withDefault("auto");

    static final Option<Double> STEP = Option.of("step", "TIME", "The step of rk4. Default: 1s.", Units::time);

    static final Option<VerifiedOrbits.Extent> VERIFY = Option.choice(
                    "verify",
                    "WHICH",
                    "The orbits propagated again more finely, for position_error: sample (one in 100), all or none.",
                    List.of(VerifiedOrbits.Extent.values()))
            .withDefault("sample");

    public static final OptionGroup GROUP = OptionGroup.of(
            "Propagation",
            DURATION,
            SAMPLE,
            StateQuantities.OPTION,
            TOLERANCE,
            VERIFY,
            FRAME,
            OUTPUT_FRAME,
            ORDER,
            METHOD,
            INTEGRATOR,
            STEP);

    /** The options about events, such as passes over ground stations. */
    public static final OptionGroup DETECTORS = StationOptions.GROUP;

    private PropagationOptions() {}

    /** The settings that do not depend on the model. It refuses a value that is out of range. */
    public static PropagationSettings settings(Options options) {
        return settings(options, null, List.of());
    }

    private static PropagationSettings settings(
            Options options, @Nullable Rotation rotation, List<DetectorModel> detectors) {
        OptionalDouble sample = options.get(SAMPLE);
        return new PropagationSettings(
                new PropagationSettings.Span(
                        options.find(ModelOptions.EPOCH).orElse(null),
                        options.get(DURATION),
                        sample.isPresent() ? sample.getAsDouble() : null),
                new PropagationSettings.Frames(
                        options.get(FRAME), options.find(OUTPUT_FRAME).orElse(options.get(FRAME)), rotation),
                new PropagationSettings.Integration(
                        options.find(ORDER).orElse(Integer.MAX_VALUE),
                        options.get(TOLERANCE),
                        integrator(options),
                        options.get(METHOD)),
                ForceOptions.perturbations(options),
                detectors);
    }

    /** The events that the options ask for. A new kind is one more line here. */
    private static List<DetectorModel> detectors(Options options, GravityModel model) {
        return Stream.of(StationOptions.passes(options, model))
                .flatMap(Optional::stream)
                .toList();
    }

    public static Propagator propagator(Options options, GravityModel model) {
        if (options.has(STEP) && options.get(INTEGRATOR) != IntegratorName.RK4) {
            throw Refusal.CONFLICT.of(
                    "{--step} is for {--integrator} rk4, and auto chooses its own steps; the spacing of the stored"
                            + " states is {--sample}");
        }
        int order = options.find(ORDER).orElse(0);
        if (order > model.degree()) {
            throw Refusal.CONFLICT.of(
                    "{--order} %s is above the degree in use, %s; lower it or raise {--degree}", order, model.degree());
        }
        Rotation rotation = RotationOptions.rotation(options, model.body()).orElse(null);
        return new NumericalPropagator(model, settings(options, rotation, detectors(options, model)));
    }

    private static Integrator integrator(Options options) {
        if (options.get(INTEGRATOR) == IntegratorName.RK4) {
            return new Integrator.Rk4(options.find(STEP).orElse(1.0));
        }

        return new Integrator.Auto();
    }
}
