package org.tesseral.job.points;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Places;
import org.tesseral.field.PointMethod;
import org.tesseral.field.Surface;
import org.tesseral.field.points.Crew;
import org.tesseral.field.points.PointField;
import org.tesseral.field.points.PointSynthesis;
import org.tesseral.field.points.PointSynthesis.Forecast;
import org.tesseral.input.points.HeightDatum;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TerrainRaster;
import org.tesseral.options.Options;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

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
        if (spec.terrain().followed() && options.has(PointOptions.HEIGHTS)) {
            throw Refusal.BAD_VALUE.of("{--surface} terrain measures heights from the terrain; leave out {--heights}");
        }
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
            throw Refusal.MISSING.of(
                    "{--heights} sea-level needs a geoid, which the difference of two fields does not give; run"
                            + " points on the whole model first, and use its result as {--input}");
        }
        if (earth && spec.surfaceKind() == Surface.SPHERE) {
            throw Refusal.BAD_VALUE.of(
                    "{--heights} sea-level adds the geoid to the ellipsoid; leave out {--surface} sphere and {--radius}");
        }
        Options whole = options.with(FieldOptions.QUANTITIES, "geoid").with(FieldOptions.MIN_DEGREE, "0");
        if (spec.reference().normalField().isEmpty()) {
            whole = whole.without(FieldOptions.REFERENCE);
            whole = earth ? whole.without(FieldOptions.ROTATION_RATE) : whole;
        }
        return FieldOptions.spec(whole, model);
    }

    public FieldSpec spec() {
        return field.spec();
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(spec().notes());
        if (geoid != null) {
            notes.addAll(geoid.spec().notes());
        }
        return notes.stream().distinct().toList();
    }

    /** With only the quantities whose columns are wanted. */
    public PointEvaluator keeping(Predicate<String> wanted) {
        return new PointEvaluator(model, new PointField(model, spec().keeping(wanted)), geoid);
    }

    public PointEvaluator withMethod(PointMethod method) {
        return new PointEvaluator(model, field.withMethod(method), geoid == null ? null : geoid.withMethod(method));
    }

    /** With another raster, or with none for places that come {@link #sampled}. */
    public PointEvaluator withRaster(@Nullable TerrainRaster raster) {
        return new PointEvaluator(
                model.withRaster(raster), field.withRaster(raster), geoid == null ? null : geoid.withRaster(raster));
    }

    public boolean readsRaster() {
        return spec().readsRaster() || (geoid != null && geoid.spec().readsRaster());
    }

    /** The values by quantity and point, on the caller's thread. NaN stands for a gap in the raster. */
    public double[][] evaluate(double[] latitudes, double[] longitudes, double[] heights) {
        return evaluate(sampled(new Places(latitudes, longitudes, heights)), Crew.ALONE)
                .quantities();
    }

    /** The places with the raster's heights, if they are needed. */
    Places sampled(Places places) {
        return (geoid != null && geoid.spec().readsRaster() ? geoid : field).sampled(places);
    }

    /** The values at places that have been {@link #sampled}. */
    PointField.Values evaluate(Places places, Crew crew) {
        if (geoid == null) {
            return field.evaluate(places, crew);
        }
        double[] sums = geoid.evaluate(places.withHeights(new double[places.count()]), crew)
                .quantities()[0];
        Arrays.setAll(sums, i -> sums[i] + places.heights()[i]);
        return field.evaluateWhereKnown(places.withHeights(sums), crew);
    }

    /** The columns of the height and the quantities. Where the geoid has gaps, heights above it leave all unknown. */
    List<Column> columns(ColumnType precision) {
        boolean gaps = geoid != null && geoid.spec().readsRaster();
        return Stream.concat(Stream.of(spec().heightColumn()), spec().columns(precision).stream())
                .map(column -> gaps ? Column.optional(column.name(), column.type(), column.unit()) : column)
                .toList();
    }

    Forecast forecast(Places sample, double points) {
        Forecast own = field.forecast(sample, points);
        return geoid == null ? own : own.plus(geoid.forecast(sample, points));
    }

    /** Whether so many points could be worth interpolating, wherever they lie. */
    public boolean mayInterpolate(long points) {
        return syntheses().anyMatch(synthesis -> synthesis.mayInterpolate((double) points));
    }

    /** About how many arithmetic operations the direct sums of a point take. */
    double costPerPoint() {
        return syntheses().mapToDouble(PointSynthesis::costPerPoint).sum();
    }

    long bytesPerWorker(boolean interpolating) {
        return syntheses()
                .mapToLong(synthesis -> synthesis.bytesPerWorker(interpolating))
                .sum();
    }

    /** The terrain and the sums of heights take a few arrays more. */
    long bytesPerInterpolatedPoint() {
        boolean plain = syntheses().count() == 1 && !readsRaster();
        return field.synthesis().bytesPerInterpolatedPoint() + (plain ? 0 : 6 * Double.BYTES);
    }

    private Stream<PointSynthesis> syntheses() {
        return Stream.concat(
                field.syntheses().stream(), Stream.ofNullable(geoid).map(PointField::synthesis));
    }
}
