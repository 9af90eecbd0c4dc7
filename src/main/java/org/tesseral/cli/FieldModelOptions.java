package org.tesseral.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.Units;
import org.tesseral.input.models.ModelRequest;
import picocli.CommandLine.Option;

/** The model options with those that make sense for a field but not for orbits. */
final class FieldModelOptions extends ModelOptions {
    @Option(
            names = "--minus",
            paramLabel = "MODEL",
            description = "Subtract this model, rescaled to the first one's constants and tide system.")
    private @Nullable String minus;

    @Option(
            names = "--gaussian",
            paramLabel = "LENGTH",
            description = "Smooth with a Gaussian filter whose weight is a half at this distance, such as 300km.")
    private @Nullable String gaussian;

    @Option(
            names = "--terrain",
            paramLabel = "FILE",
            description = "Heights in metres as spherical harmonics, for the geoid over land.")
    private @Nullable String terrain;

    @Override
    ModelRequest.Builder requestFor(ModelRequest.Builder request) {
        Optional.ofNullable(minus).ifPresent(request::minus);
        parsed("--gaussian", gaussian, Units::length).ifPresent(request::gaussian);
        Optional.ofNullable(terrain).ifPresent(request::terrain);
        return super.requestFor(request);
    }
}
