package org.tesseral.job.points;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Surface;
import org.tesseral.field.points.PointField;
import org.tesseral.input.points.HeightDatum;
import org.tesseral.input.points.PointRequest;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.text.Refusal;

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

    /** The field that the options of {@code points} ask for. */
    public static PointField field(Options options, GravityModel model) {
        FieldSpec spec = FieldOptions.spec(options, model);
        if (spec.terrain().followed() && options.has(HEIGHTS)) {
            throw Refusal.CONFLICT.of("{--surface} terrain measures heights from the terrain; leave out {--heights}");
        }
        boolean seaLevel = options.find(HEIGHTS).equals(Optional.of(HeightDatum.SEA_LEVEL));
        return new PointField(model, spec, seaLevel ? new PointField(model, geoidSpec(options, model, spec)) : null);
    }

    /** Sea level is the geoid of the whole field, whatever the job leaves out of T. */
    private static FieldSpec geoidSpec(Options options, GravityModel model, FieldSpec spec) {
        boolean earth = model.body() == Body.EARTH;
        if (model.isDifference()) {
            throw Refusal.CONFLICT.of(
                    "{--heights} sea-level needs a geoid, which the difference of two fields does not give; run"
                            + " points on the whole model first, and use its result as {--input}");
        }
        if (earth && spec.surfaceKind() == Surface.SPHERE) {
            throw Refusal.CONFLICT.of(
                    "{--heights} sea-level adds the geoid to the ellipsoid; leave out {--surface} sphere and {--radius}");
        }
        Options whole = options.with(FieldOptions.QUANTITIES, "geoid").with(FieldOptions.MIN_DEGREE, "0");
        if (spec.reference().normalField().isEmpty()) {
            whole = whole.without(FieldOptions.REFERENCE);
            whole = earth ? whole.without(FieldOptions.ROTATION_RATE) : whole;
        }
        return FieldOptions.spec(whole, model);
    }

    public static PointRequest request(Options options, PointField field) {
        return new PointRequest(
                field.spec().surface(),
                field.model().body() == Body.EARTH,
                options.has(FieldOptions.HEIGHT)
                        ? OptionalDouble.of(options.get(FieldOptions.HEIGHT))
                        : OptionalDouble.empty(),
                field.spec().terrain().followed() ? Optional.of(HeightDatum.TERRAIN) : options.find(HEIGHTS));
    }
}
