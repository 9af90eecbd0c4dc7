package org.tesseral.job.points;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.PointField;
import org.tesseral.field.Surface;
import org.tesseral.input.tables.HeightDatum;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.text.BadInputException;

/**
 * A field at points whose heights are given as the options say.
 *
 * @param geoid what is added to heights above sea level; null for those above the surface
 */
public record PointEvaluator(
        GravityModel model, PointField field, @Nullable PointField geoid) implements Serializable {

    /** The options are those of {@code points}. */
    public static PointEvaluator of(Options options, GravityModel model) {
        FieldSpec spec = FieldOptions.spec(options, model);
        boolean seaLevel = options.find(PointOptions.HEIGHTS).equals(Optional.of(HeightDatum.SEA_LEVEL));
        return new PointEvaluator(
                model,
                new PointField(model, spec),
                seaLevel ? new PointField(model, geoidSpec(options, model, spec)) : null);
    }

    /** The sea lies where the whole field puts it, whatever the job leaves out of T. */
    private static FieldSpec geoidSpec(Options options, GravityModel model, FieldSpec spec) {
        boolean earth = model.body() == Body.EARTH;
        if (model.isDifference()) {
            throw new BadInputException("--heights sea-level needs a geoid, which the difference of two fields does not"
                    + " give; run points on the whole model first, and use its result as --input");
        }
        if (earth && spec.surfaceKind() == Surface.SPHERE) {
            throw new BadInputException(
                    "--heights sea-level adds the geoid to the ellipsoid; leave out --surface sphere and --radius");
        }
        Options whole = options.with(FieldOptions.QUANTITIES, "geoid").with(FieldOptions.MIN_DEGREE, "0");
        if (spec.reference().normalField().isEmpty()) {
            whole = whole.without(OptionGroup.of("", FieldOptions.REFERENCE));
            whole = earth ? whole.without(OptionGroup.of("", FieldOptions.ROTATION_RATE)) : whole;
        }
        return FieldOptions.spec(whole, model);
    }

    public FieldSpec spec() {
        return field.spec();
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>(spec().notes());
        if (geoid != null) {
            notes.addAll(geoid.spec().notes());
        }
        return notes.stream().distinct().toList();
    }

    /** With only the quantities whose columns are wanted. */
    public PointEvaluator keeping(Predicate<String> wanted) {
        return new PointEvaluator(model, new PointField(model, spec().keeping(wanted)), geoid);
    }

    /** The heights above the ellipsoid or sphere, in metres. */
    public double[] aboveSurface(double[] latitudes, double[] longitudes, double[] heights) {
        if (geoid == null) {
            return heights;
        }
        double[] sums = geoid.evaluate(latitudes, longitudes, new double[heights.length])[0];
        for (int i = 0; i < sums.length; i++) {
            sums[i] += heights[i];
        }
        return sums;
    }

    /** The values by quantity and point. */
    public double[][] evaluate(double[] latitudes, double[] longitudes, double[] heights) {
        return field.evaluate(latitudes, longitudes, aboveSurface(latitudes, longitudes, heights));
    }

    /** About how many arithmetic operations a point takes. */
    double costPerPoint() {
        return field.synthesis().costPerPoint()
                + (geoid == null ? 0 : geoid.synthesis().costPerPoint());
    }

    long bytesPerWorker() {
        return field.synthesis().bytesPerWorker(false)
                + (geoid == null ? 0 : geoid.synthesis().bytesPerWorker(false));
    }
}
