package org.tesseral.cli;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.Units;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.BadInputException;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Spelling;
import org.tesseral.model.TideSystem;
import picocli.CommandLine.Option;

/** The options that choose the model of a job. */
class ModelOptions {
    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "A model file, a published model (EGM2008, EIGEN-6C4, XGM2019e_2159, GGM05C, GOCO06s, EGM96)"
                    + " or synthetic:N. Default: the bundled EGM96 to degree 36.")
    private @Nullable String model;

    @Option(
            names = "--degree",
            paramLabel = "N",
            description = "The highest degree used. Default: all of the model; for orbits at most 70.")
    private @Nullable Integer degree;

    @Option(names = "--model-gm", paramLabel = "GM", description = "GM in m^3/s^2, for a table without a header.")
    private @Nullable String gm;

    @Option(
            names = "--model-radius",
            paramLabel = "LENGTH",
            description = "The reference radius, for a table without a header.")
    private @Nullable String radius;

    @Option(
            names = "--model-tide-system",
            paramLabel = "SYSTEM",
            description = "The tide system of a model that does not state it.")
    private @Nullable String modelTideSystem;

    @Option(
            names = "--tide-system",
            paramLabel = "SYSTEM",
            description = "Convert the model to tide-free, zero-tide or mean-tide. Default: the model's own.")
    private @Nullable String tideSystem;

    @Option(
            names = "--epoch",
            paramLabel = "DATE",
            description = "The date of a time-variable model, and of the orbits' initial state (ISO 8601, UTC).")
    private @Nullable String epoch;

    GravityModel load() {
        return ModelLoader.load(request().build());
    }

    ModelRequest.Builder request() {
        return requestFor(model == null ? ModelRequest.bundled() : ModelRequest.of(model));
    }

    /** Adds the options other than {@code --model} to a request. */
    ModelRequest.Builder requestFor(ModelRequest.Builder request) {
        Optional.ofNullable(degree).ifPresent(request::degree);
        parsed("--model-gm", gm, Units::number).ifPresent(request::gm);
        parsed("--model-radius", radius, Units::length).ifPresent(request::radius);
        system("--model-tide-system", modelTideSystem).ifPresent(request::modelTideSystem);
        system("--tide-system", tideSystem).ifPresent(request::tideSystem);
        epoch().ifPresent(request::epoch);
        return request;
    }

    Optional<Instant> epoch() {
        return parsed("--epoch", epoch, Units::date);
    }

    static <T> Optional<T> parsed(String option, @Nullable String text, Function<String, T> parser) {
        try {
            return Optional.ofNullable(text).map(parser);
        } catch (BadInputException e) {
            throw new BadInputException(option + ": " + e.getMessage(), e);
        }
    }

    private static Optional<TideSystem> system(String option, @Nullable String text) {
        TideSystem[] known = {TideSystem.TIDE_FREE, TideSystem.ZERO_TIDE, TideSystem.MEAN_TIDE};
        return Optional.ofNullable(text).map(typed -> Spelling.choice(option, typed, known));
    }
}
