package org.tesseral.job.points;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.field.FieldOptions;
import org.tesseral.input.points.HeightDatum;
import org.tesseral.input.points.PointRequest;
import org.tesseral.model.Body;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;

/** The options that say where the points are. */
public final class PointOptions {
    public static final Option<String> INPUT = Option.path(
            "input",
            "TABLE",
            "CSV or Parquet, a file or a directory, with lat, lon and optionally height, or with Earth-fixed x, y and z."
                    + " Other columns are carried through. Required.");
    static final Option<HeightDatum> HEIGHTS = Option.choice(
            "heights",
            "DATUM",
            "What the heights are measured from: ellipsoidal, or sea-level, to which the model's geoid is added."
                    + " Default: ellipsoidal.",
            List.of(HeightDatum.ELLIPSOIDAL, HeightDatum.SEA_LEVEL));

    public static final OptionGroup GROUP = OptionGroup.of("Points", INPUT, HEIGHTS);

    private PointOptions() {}

    public static PointRequest request(Options options, PointEvaluator evaluator) {
        return new PointRequest(
                evaluator.spec().surface(),
                evaluator.model().body() == Body.EARTH,
                options.has(FieldOptions.HEIGHT)
                        ? OptionalDouble.of(options.get(FieldOptions.HEIGHT))
                        : OptionalDouble.empty(),
                evaluator.spec().terrain().followed() ? Optional.of(HeightDatum.TERRAIN) : options.find(HEIGHTS));
    }
}
