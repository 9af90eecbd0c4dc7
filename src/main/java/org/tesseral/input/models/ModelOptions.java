package org.tesseral.input.models;

import java.time.Instant;
import java.util.List;
import org.tesseral.model.TideSystem;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.text.Units;

/** The options that choose a model and change it. */
public final class ModelOptions {
    private static final List<TideSystem> SYSTEMS =
            List.of(TideSystem.TIDE_FREE, TideSystem.ZERO_TIDE, TideSystem.MEAN_TIDE);

    public static final Option<String> MODEL = Option.path(
            "model",
            "MODEL",
            "A model file, a published model (EGM2008, EIGEN-6C4, XGM2019e_2159, GGM05C, GOCO06s, EGM96)"
                    + " or synthetic:N. Default: the bundled EGM96 to degree 36.");
    public static final Option<Integer> DEGREE = Option.of(
            "degree", "N", "The highest degree used. Default: all of the model; for orbits at most 70.", Units::whole);
    public static final Option<Double> GM =
            Option.of("model-gm", "GM", "GM in m^3/s^2, for a table without a header.", Units::number);
    public static final Option<Double> RADIUS =
            Option.of("model-radius", "LENGTH", "The reference radius, for a table without a header.", Units::length);
    static final Option<TideSystem> OWN_TIDE_SYSTEM =
            Option.choice("model-tide-system", "SYSTEM", "The tide system of a model that does not state it.", SYSTEMS);
    public static final Option<TideSystem> TIDE_SYSTEM = Option.choice(
            "tide-system",
            "SYSTEM",
            "Convert the model to tide-free, zero-tide or mean-tide. Default: the model's own.",
            SYSTEMS);
    public static final Option<Instant> EPOCH = Option.of(
            "epoch",
            "DATE",
            "The date of a time-variable model, and of the orbits' initial state (ISO 8601, UTC).",
            Units::date);

    static final Option<String> MINUS = Option.path(
            "minus", "MODEL", "Subtract this model, rescaled to the first one's constants and tide system.");
    static final Option<Double> GAUSSIAN = Option.of(
            "gaussian",
            "LENGTH",
            "Smooth with a Gaussian filter whose weight is a half at this distance, such as 300km.",
            Units::length);
    static final Option<String> TERRAIN =
            Option.path("terrain", "FILE", "Heights in metres as spherical harmonics, for the geoid over land.");

    public static final OptionGroup GROUP =
            OptionGroup.of("Model", MODEL, DEGREE, EPOCH, TIDE_SYSTEM, OWN_TIDE_SYSTEM, GM, RADIUS);

    /** What makes sense for a field but not for orbits. */
    public static final OptionGroup CHANGES = OptionGroup.of("Changes to the model", MINUS, GAUSSIAN, TERRAIN);

    private ModelOptions() {}

    public static ModelRequest.Builder request(Options options) {
        ModelRequest.Builder request = options.find(MODEL).map(ModelRequest::of).orElseGet(ModelRequest::bundled);
        options.find(DEGREE).ifPresent(request::degree);
        options.find(GM).ifPresent(request::gm);
        options.find(RADIUS).ifPresent(request::radius);
        options.find(OWN_TIDE_SYSTEM).ifPresent(request::modelTideSystem);
        options.find(TIDE_SYSTEM).ifPresent(request::tideSystem);
        options.find(EPOCH).ifPresent(request::epoch);
        options.find(MINUS).ifPresent(request::minus);
        options.find(GAUSSIAN).ifPresent(request::gaussian);
        options.find(TERRAIN).ifPresent(request::terrain);
        return request;
    }
}
