package org.tesseral.field;

import java.util.Objects;
import java.util.stream.IntStream;
import org.tesseral.harmonics.legendre.Ring;
import org.tesseral.harmonics.legendre.Series;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;

/**
 * The series that quantities are made from, and where each is summed. V is the model's whole potential, and T the
 * disturbing potential, which is V less the reference field.
 */
public enum SeriesKind {
    /** T at the site. */
    DISTURBING,
    /** V − T at the site. It has low degrees only, so V costs next to nothing beside T. */
    REMOVED,
    /** T at the {@link #foot} of the site, which is the point of the ellipsoid below it; for the geoid. */
    FOOT,
    /** The geoid's correction or the terrain, on the unit sphere. */
    CORRECTION,
    /** T weighted by (2n + 1)/(1 + kₙ) with the load Love numbers kₙ, on the unit sphere; for water height. */
    LOAD,
    /** The model on the spheroid from which a {@link LevelSurface} is found. */
    LEVEL,
    /** The same weighted by (n + 1)(n + 2)(n + 3). */
    LEVEL_CUBIC,
    /** No series: the heights of a raster take the place of its sums. */
    RASTER;

    /** Whether the series is summed at the site's own height. The others depend on latitude and longitude alone. */
    public boolean dependsOnHeight() {
        return this == DISTURBING || this == REMOVED;
    }

    public Series series(GravityModel model, FieldSpec spec) {
        return switch (this) {
            case DISTURBING -> disturbing(model, spec);
            case REMOVED -> removed(model, spec);
            // The user's offset of the geoid replaces the zero-degree term.
            case FOOT ->
                disturbing(model, spec)
                        .weighted(n -> n == 0 && model.geoidLevel() instanceof GeoidLevel.Offset ? 0 : 1);
            case CORRECTION ->
                Series.of(Objects.requireNonNull(model.geoidCorrection()).series())
                        .weighted(n -> spec.isBand() && n < spec.minDegree() ? 0 : 1);
            case LOAD -> disturbing(model, spec).weighted(n -> loadWeight(model, n));
            case RASTER -> throw new IllegalStateException("a raster is no series");
            case LEVEL -> new LevelSurface(model, spec).series();
            case LEVEL_CUBIC -> LEVEL.series(model, spec).weighted(n -> (n + 1.0) * (n + 2) * (n + 3));
        };
    }

    Ring ring(Site site, GravityModel model, FieldSpec spec) {
        return switch (this) {
            case DISTURBING, REMOVED -> site.ring(model.radius());
            case FOOT -> foot(site, spec).ring(model.radius());
            case LEVEL, LEVEL_CUBIC ->
                new LevelSurface(model, spec).spheroid(site).ring(model.radius());
            case CORRECTION, LOAD, RASTER -> {
                Site foot = foot(site, spec);
                yield foot.ring(foot.radius());
            }
        };
    }

    static double loadWeight(GravityModel model, int n) {
        double k = LoadLoveNumbers.k(n);
        return (2 * n + 1) / (1 + (n == 1 ? model.degreeOneLoveNumber().orElse(k) : k));
    }

    /** The point below a site on the normal field's ellipsoid, or on the surface if there is no such field. */
    static Site foot(Site site, FieldSpec spec) {
        if (spec.surfaceKind() == Surface.SPHERE
                && spec.reference().normalField().isPresent()) {
            return site.projectedOnto(spec.reference().normalField().get().ellipsoid());
        }
        return site.height() == 0 ? site : Site.of(site.surface(), site.latitude(), 0);
    }

    private static Series disturbing(GravityModel model, FieldSpec spec) {
        int lowest = lowestDegree(model, spec);
        double[] weights = IntStream.rangeClosed(0, model.degree())
                .mapToDouble(n -> n < lowest ? 0 : 1)
                .toArray();
        double[] zonals = model.coefficients().cosines(0).clone();
        double[] removed = removedZonals(model, spec);
        for (int n = 0; n < removed.length; n++) {
            zonals[n] -= removed[n];
        }
        return new Series(model.coefficients(), weights, zonals);
    }

    private static Series removed(GravityModel model, FieldSpec spec) {
        int lowest = lowestDegree(model, spec);
        double[] zonals = removedZonals(model, spec);
        double[] weights = IntStream.range(0, zonals.length)
                .mapToDouble(n -> n < lowest ? 1 : 0)
                .toArray();
        return new Series(model.coefficients(), weights, zonals);
    }

    private static int lowestDegree(GravityModel model, FieldSpec spec) {
        boolean central = spec.reference() == Reference.POINT_MASS || spec.reference() == Reference.OBLATE;
        // Degree 1 of a difference is a real anomaly. It stays, since a point mass is the default for other bodies.
        boolean keepsDegreeOne = model.isDifference() && model.body() != Body.EARTH;
        return Math.max(spec.minDegree(), central ? (keepsDegreeOne ? 1 : 2) : 0);
    }

    /** The zonal terms of V − T, up to the last that there is within the model's degree. */
    private static double[] removedZonals(GravityModel model, FieldSpec spec) {
        Coefficients coefficients = model.coefficients();
        // In the difference of two models the normal field has already cancelled.
        boolean cancelled =
                model.isDifference() && spec.reference().normalField().isPresent();
        double[] normal = cancelled || spec.reference() == Reference.NONE
                ? new double[1]
                : spec.reference().normalZonals(model);
        int lowest = lowestDegree(model, spec);
        return IntStream.range(0, Math.min(model.degree() + 1, Math.max(lowest, normal.length)))
                .mapToDouble(n -> n < lowest ? coefficients.c(n, 0) : normal[n])
                .toArray();
    }
}
