package org.tesseral.field.points;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Places;
import org.tesseral.field.PointMethod;
import org.tesseral.field.TerrainUse;
import org.tesseral.field.points.PointSynthesis.CostEstimate;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainSampler;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Note;

/**
 * A model's quantities at any points, whose heights may be above the ellipsoid, the terrain or sea level. Any number of
 * threads may share this, and each JVM that it is sent to builds its own tables.
 */
public final class PointField implements Serializable {
    private static final long serialVersionUID = 3L;

    /**
     * The results at some points. NaN stands for a value that needs a height which the raster does not have.
     *
     * @param heights metres above the ellipsoid or sphere
     * @param quantities by quantity and point
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Values(double[] heights, double[][] quantities) {}

    private final GravityModel model;
    private final FieldSpec spec;

    /** Gives sea level, if heights are measured from it. */
    private final @Nullable PointField geoid;

    private final transient PointSynthesis synthesis;
    private final transient @Nullable PointSynthesis ground;
    private final transient WorkerPool<TerrainSampler> samplers;

    public PointField(GravityModel model, FieldSpec spec) {
        this(model, spec, null);
    }

    public PointField(GravityModel model, FieldSpec spec, @Nullable PointField geoid) {
        this.geoid = geoid;
        this.model = model;
        this.spec = spec;
        synthesis = new PointSynthesis(model, spec);
        ground = spec.terrain().followed() ? new PointSynthesis(model, spec.ground(model)) : null;
        samplers = new WorkerPool<>(() -> new TerrainSampler(Objects.requireNonNull(model.raster())));
    }

    public FieldSpec spec() {
        return spec;
    }

    public PointSynthesis synthesis() {
        return synthesis;
    }

    public GravityModel model() {
        return model;
    }

    /** The synthesis of the quantities, and any that gives the height of the ground or of sea level. */
    public Stream<PointSynthesis> syntheses() {
        return Stream.of(synthesis, ground, geoid == null ? null : geoid.synthesis)
                .filter(Objects::nonNull);
    }

    public List<Note> notes() {
        List<Note> ofGeoid = geoid == null ? List.of() : geoid.notes();
        return Stream.concat(spec.notes().stream(), ofGeoid.stream()).distinct().toList();
    }

    /** This field with only the quantities whose columns are wanted. */
    public PointField keeping(Predicate<String> wanted) {
        return new PointField(model, spec.keeping(wanted), geoid);
    }

    public PointField withMethod(PointMethod method) {
        return new PointField(model, spec.withMethod(method), geoid == null ? null : geoid.withMethod(method));
    }

    /** With another raster, or with none for places that have already been {@link #sampled}. */
    public PointField withRaster(@Nullable TerrainRaster raster) {
        return new PointField(model.withRaster(raster), spec, geoid == null ? null : geoid.withRaster(raster));
    }

    /** The points must stay where they are, so sea level remains that of this field's model. */
    public PointField withModel(GravityModel other) {
        return new PointField(other, spec, geoid);
    }

    public boolean readsRaster() {
        return spec.readsRaster() || (geoid != null && geoid.readsRaster());
    }

    /** The columns of the height and the quantities. All may be null if sea level depends on a raster with gaps. */
    public List<Column> columns(ColumnType precision) {
        boolean gaps = geoid != null && geoid.readsRaster();
        return Stream.concat(Stream.of(spec.heightColumn()), spec.columns(precision).stream())
                .map(column -> gaps ? Column.optional(column.name(), column.type(), column.unit()) : column)
                .toList();
    }

    /** Whether this many points could be worth interpolating, wherever they lie. */
    public boolean mayInterpolate(long points) {
        return syntheses().anyMatch(sums -> sums.mayInterpolate((double) points));
    }

    /** The heap that a point takes while it is interpolated. The terrain and the sums of heights take a few arrays more. */
    public long bytesPerInterpolatedPoint() {
        boolean plain = syntheses().count() == 1 && !readsRaster();
        return synthesis.bytesPerInterpolatedPoint() + (plain ? 0 : 6 * Double.BYTES);
    }

    /**
     * The values by quantity and point, on the caller's thread. Angles are in degrees, and heights in metres above the
     * surface. A value's last bits may depend on the other points of the call.
     */
    public double[][] evaluate(double[] latitudes, double[] longitudes, double[] heights) {
        return evaluate(sampled(new Places(latitudes, longitudes, heights)), TaskRunner.SEQUENTIAL)
                .quantities();
    }

    /** The places with the raster's heights, if the quantities need them. Only this reads the model's raster. */
    public Places sampled(Places places) {
        if (!readsRaster()) {
            return places;
        }
        double[][] terrain = new double[1][];
        samplers.use(sampler -> terrain[0] = sampler.heights(places.latitudes(), places.longitudes()));
        TerrainUse.gapsIn(terrain[0]);
        return places.withTerrain(terrain[0]);
    }

    /** The values at places that have been {@link #sampled}. */
    public Values evaluate(Places places, TaskRunner threads) {
        double[] heights = new double[places.count()];
        if (geoid != null) {
            double[] seaLevel = geoid.synthesis.evaluate(places.withHeights(heights), threads)[0];
            Arrays.setAll(heights, i -> seaLevel[i] + places.heights()[i]);
        } else if (ground != null) {
            for (int i = 0; i < places.count(); i++) {
                synthesis.check(places.latitudes()[i], places.longitudes()[i], places.heights()[i]);
            }
            Arrays.setAll(heights, i -> places.lacksTerrain(i) ? Double.NaN : 0);
            double[][] parts = whereKnown(ground, places.withHeights(heights), threads);
            Arrays.setAll(heights, i -> TerrainUse.groundHeight(parts, i) + places.heights()[i]);
        } else {
            return new Values(places.heights(), synthesis.evaluate(places, threads));
        }
        return new Values(heights, whereKnown(synthesis, places.withHeights(heights), threads));
    }

    /** Leaves out the points whose height is NaN because the raster has a gap there. */
    private static double[][] whereKnown(PointSynthesis sums, Places places, TaskRunner threads) {
        int[] known = places.indices(point -> !(places.lacksTerrain(point) && Double.isNaN(places.heights()[point])));
        if (known.length == places.count()) {
            return sums.evaluate(places, threads);
        }
        double[][] values = sums.evaluate(places.select(known), threads);
        Arrays.setAll(values, q -> Places.spread(values[q], known, places.count()));
        return values;
    }

    /** Estimates the cost of a call with this many points, from a sample of them that has been {@link #sampled}. */
    public CostEstimate estimate(Places sample, double points) {
        if (ground == null) {
            CostEstimate own = synthesis.estimate(sample, points);
            return geoid == null ? own : own.plus(geoid.estimate(sample, points));
        }
        Places covered = sample.select(sample.indices(point -> !sample.lacksTerrain(point)));
        double share = points * covered.count() / sample.count();
        // Without a raster the land is taken to lie up to 4 km high; the geoid is too low to count.
        double[] heights = new double[covered.count()];
        Arrays.setAll(
                heights,
                i -> covered.heights()[i] + (spec.readsRaster() ? Math.max(0, covered.terrain()[i]) : i % 5 * 1000));
        return ground.estimate(covered, share).plus(synthesis.estimate(covered.withHeights(heights), share));
    }

    private Object readResolve() {
        return new PointField(model, spec, geoid);
    }
}
