package org.tesseral.field.points;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Ground;
import org.tesseral.field.Places;
import org.tesseral.field.PointMethod;
import org.tesseral.field.TerrainUse;
import org.tesseral.field.points.PointSynthesis.Forecast;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainSampler;

/** A model's quantities at any points, for any number of threads. Each JVM that it is sent to builds its own tables. */
public final class PointField implements Serializable {
    private static final long serialVersionUID = 2L;

    /**
     * The outcome at some points. NaN stands for a value that needs a height which the raster does not have.
     *
     * @param heights metres above the ellipsoid or sphere
     * @param quantities by quantity and point
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Values(double[] heights, double[][] quantities) {}

    private final GravityModel model;
    private final FieldSpec spec;
    private final transient PointSynthesis synthesis;
    private final transient @Nullable PointSynthesis ground;
    private final transient WorkerPool<TerrainSampler> samplers;

    public PointField(GravityModel model, FieldSpec spec) {
        this.model = model;
        this.spec = spec;
        synthesis = new PointSynthesis(model, spec);
        ground = spec.terrain().followed() ? new PointSynthesis(model, Ground.spec(model, spec)) : null;
        samplers = new WorkerPool<>(() -> new TerrainSampler(Objects.requireNonNull(model.raster())));
    }

    public FieldSpec spec() {
        return spec;
    }

    public PointSynthesis synthesis() {
        return synthesis;
    }

    /** That of the quantities, and on terrain also that of the ground. */
    public List<PointSynthesis> syntheses() {
        return ground == null ? List.of(synthesis) : List.of(synthesis, ground);
    }

    public PointField withMethod(PointMethod method) {
        return new PointField(model, spec.withMethod(method));
    }

    /** With another raster, or with none for places that come {@link #sampled}. */
    public PointField withRaster(@Nullable TerrainRaster raster) {
        return new PointField(model.withRaster(raster), spec);
    }

    /**
     * The values by quantity and point, on the caller's thread. Angles are in degrees, and heights in metres above the
     * surface. The same bits need the same points in a call.
     */
    public double[][] evaluate(double[] latitudes, double[] longitudes, double[] heights) {
        return evaluate(sampled(new Places(latitudes, longitudes, heights)), Crew.ALONE)
                .quantities();
    }

    /** The places with the raster's heights, if the quantities need them. Only this reads the model's raster. */
    public Places sampled(Places places) {
        if (!spec.readsRaster()) {
            return places;
        }
        TerrainSampler sampler = samplers.borrow();
        double[] terrain = sampler.heights(places.latitudes(), places.longitudes());
        samplers.giveBack(sampler);
        TerrainUse.gapsIn(terrain);
        return places.withTerrain(terrain);
    }

    /** The values at places that have been {@link #sampled}. */
    public Values evaluate(Places places, Crew crew) {
        if (ground == null) {
            return new Values(places.heights(), synthesis.evaluate(places, crew));
        }
        for (int i = 0; i < places.count(); i++) {
            synthesis.check(places.latitudes()[i], places.longitudes()[i], places.heights()[i]);
        }
        double[] heights = new double[places.count()];
        Arrays.setAll(heights, i -> places.lacksTerrain(i) ? Double.NaN : 0);
        double[][] parts = whereKnown(ground, places.withHeights(heights), crew);
        Arrays.setAll(heights, i -> Ground.height(parts, i) + places.heights()[i]);
        return evaluateWhereKnown(places.withHeights(heights), crew);
    }

    /** The same for heights above the ellipsoid or sphere that may be unknown in the raster's gaps. */
    public Values evaluateWhereKnown(Places places, Crew crew) {
        return new Values(places.heights(), whereKnown(synthesis, places, crew));
    }

    private static double[][] whereKnown(PointSynthesis sums, Places places, Crew crew) {
        int[] known = IntStream.range(0, places.count())
                .filter(point -> !(places.lacksTerrain(point) && Double.isNaN(places.heights()[point])))
                .toArray();
        if (known.length == places.count()) {
            return sums.evaluate(places, crew);
        }
        return Arrays.stream(sums.evaluate(places.select(known), crew))
                .map(values -> spread(values, known, places.count()))
                .toArray(double[][]::new);
    }

    /** Foresees a call with so many points, from some of them that have been {@link #sampled}. */
    public Forecast forecast(Places sample, double points) {
        if (ground == null) {
            return synthesis.forecast(sample, points);
        }
        Places covered = sample.select(IntStream.range(0, sample.count())
                .filter(point -> !sample.lacksTerrain(point))
                .toArray());
        double share = points * covered.count() / sample.count();
        // Without a raster the land is taken to lie up to 4 km high; the geoid is too low to count.
        double[] heights = new double[covered.count()];
        Arrays.setAll(
                heights,
                i -> covered.heights()[i] + (spec.readsRaster() ? Math.max(0, covered.terrain()[i]) : i % 5 * 1000));
        return ground.forecast(covered, share).plus(synthesis.forecast(covered.withHeights(heights), share));
    }

    private static double[] spread(double[] values, int[] indices, int count) {
        double[] all = new double[count];
        Arrays.fill(all, Double.NaN);
        for (int i = 0; i < indices.length; i++) {
            all[indices[i]] = values[i];
        }
        return all;
    }

    private Object readResolve() {
        return new PointField(model, spec);
    }
}
