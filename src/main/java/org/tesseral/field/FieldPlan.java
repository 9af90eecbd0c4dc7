package org.tesseral.field;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.legendre.Derivative;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.harmonics.legendre.Ring;
import org.tesseral.harmonics.legendre.SumPlan;
import org.tesseral.model.GravityModel;
import org.tesseral.text.Refusal;

/** The series and derivatives that some quantities need, and the formulas that combine them. Threads share it. */
public final class FieldPlan {
    /** Terms grow as (a/r)ⁿ below the reference sphere. Up to e³⁰⁰ they stay well inside the range of a double. */
    private static final double LARGEST_GROWTH = 300;

    /** No body's surface lies below this fraction of its reference radius, so a smaller radius is in the wrong unit. */
    private static final double SMALLEST_RADIUS = 0.1;

    /** Metres; beyond the solar system. */
    private static final double GREATEST_HEIGHT = 1e15;

    /** Starting an order's recursion, or adding that order to one component, costs this many operations. */
    private static final double COST_OF_AN_ORDER = 150;

    /** The sums over one series, and the components taken from them. */
    public record PlannedSeries(SeriesKind source, SumPlan sums, List<Component> components) {
        /** Whether the series has order 0 alone, as a normal field has. */
        public boolean isZonal() {
            return sums.order() == 0;
        }
    }

    public final FieldSpec spec;
    public final List<PlannedSeries> series = new ArrayList<>();

    public final GravityModel model;
    private final List<Formula> formulas;

    /** Metres; from here up the series can be summed at any latitude. */
    private final double safeHeight;

    /**
     * Plans the sums.
     *
     * @param commonHeight the height of all sites, if they have one
     */
    public FieldPlan(GravityModel model, FieldSpec spec, OptionalDouble commonHeight) {
        this.model = model;
        this.spec = spec;
        formulas = spec.quantities().stream().map(new Formulas(model, spec)::of).toList();
        Map<SeriesKind, Set<Derivative>> needs = new EnumMap<>(SeriesKind.class);
        for (Formula formula : formulas) {
            for (Component component : formula.needs()) {
                needs.computeIfAbsent(component.source(), source -> EnumSet.noneOf(Derivative.class))
                        .add(component.derivative());
            }
        }
        needs.remove(SeriesKind.RASTER);
        double growthLimit = StrictMath.exp(-LARGEST_GROWTH / model.degree());
        safeHeight = Math.max(SMALLEST_RADIUS, growthLimit) * model.radius()
                - spec.surface().semiMinorAxis()
                + 1;
        needs.forEach((source, derivatives) -> series.add(new PlannedSeries(
                source,
                new SumPlan(source.series(model, spec), derivatives, commonRatio(source, commonHeight)),
                derivatives.stream()
                        .map(derivative -> new Component(source, derivative))
                        .toList())));
    }

    /** Whether the quantity with this index changes along the normal to the surface, as the geoid does not. */
    public boolean dependsOnHeight(int quantity) {
        return formulas.get(quantity).needs().stream()
                .anyMatch(need -> need.source().dependsOnHeight());
    }

    /** Room for one thread's sums over degree of each series; {@code mirrored} adds each ring's image in the equator. */
    public List<LumpedSums> newSums(Kernel kernel, boolean mirrored) {
        return series.stream()
                .map(planned -> new LumpedSums(planned.sums, kernel, mirrored))
                .toList();
    }

    /** The ratio a/r that all sites at one height share in a series, as they do on a sphere. */
    public OptionalDouble commonRatio(SeriesKind source, double height) {
        return commonRatio(source, OptionalDouble.of(height));
    }

    /** The sums of a series for sites that share a ratio a/r. A single sum then takes two thirds of the time. */
    public SumPlan sumsAtRatio(PlannedSeries planned, double ratio) {
        List<Derivative> derivatives =
                planned.components.stream().map(Component::derivative).toList();
        return new SumPlan(planned.source.series(model, spec), derivatives, OptionalDouble.of(ratio));
    }

    public int highestOrder() {
        return series.stream().mapToInt(planned -> planned.sums.order()).max().orElse(0);
    }

    /** The highest degree among the series that are not zonal. */
    public int highestDegree() {
        return series.stream()
                .filter(planned -> !planned.isZonal())
                .mapToInt(planned -> planned.sums.degree())
                .max()
                .orElse(0);
    }

    public long bytesPerRing() {
        return series.stream().mapToLong(planned -> planned.sums.bytesPerRing()).sum();
    }

    /** About how many arithmetic operations the sums at a site are worth. */
    public double cost(Site site) {
        return series.stream().mapToDouble(planned -> cost(planned, site)).sum();
    }

    public double cost(PlannedSeries planned, Site site) {
        Ring ring = ring(planned.source, site);
        int orders = Math.min(planned.sums.order(), ring.reach(planned.sums.degree())) + 1;
        return planned.sums.cost(ring) + COST_OF_AN_ORDER * orders * (2 + planned.components.size());
    }

    /** Makes an array of this length for each component, indexed by {@link Component#slot}. */
    public double[][] newComponents(int length) {
        double[][] bySlot = new double[Component.COUNT][];
        components().forEach(component -> bySlot[component.slot()] = new double[length]);
        return bySlot;
    }

    public List<Component> components() {
        return series.stream().flatMap(planned -> planned.components.stream()).toList();
    }

    public Site site(double latitude, double height) {
        return Site.of(spec.surface(), latitude, height);
    }

    public Ring ring(SeriesKind source, Site site) {
        return source.ring(site, model, spec);
    }

    public void check(Places places) {
        for (int i = 0; i < places.count(); i++) {
            check(places.latitudes()[i], places.longitudes()[i], places.heights()[i]);
        }
    }

    /** Refuses a place where the series cannot be summed. */
    public void check(double latitude, double longitude, double height) {
        if (!(Math.abs(longitude) <= 720)) {
            throw Refusal.BAD_VALUE.of("longitude %s is not between -720 and 720 degrees", longitude);
        }
        if (!(Math.abs(latitude) <= 90)) {
            throw Refusal.BAD_VALUE.of("latitude %s is not between -90 and 90 degrees", latitude);
        }
        if (!(Math.abs(height) <= GREATEST_HEIGHT)) {
            throw Refusal.BAD_VALUE.of("height %s is not a usable number of metres", height);
        }
        if (height >= safeHeight) {
            return;
        }
        double radius = site(latitude, 0).radius() + height;
        if (radius < SMALLEST_RADIUS * model.radius()
                || model.degree() * StrictMath.log(model.radius() / radius) > LARGEST_GROWTH) {
            throw Refusal.BAD_VALUE.of(
                    "a radius of %.0f m is too far inside the model's sphere of %.0f m for a series of degree %d;"
                            + " check the height and the radius, which are in metres unless they say km",
                    radius, model.radius(), model.degree());
        }
    }

    /** Turns components into quantities for the nodes from one index up to another, which lie at one site. */
    public void finish(Site site, double[][] bySlot, int from, int to, double[][] byQuantity) {
        for (int q = 0; q < byQuantity.length; q++) {
            formulas.get(q).body().fill(site, bySlot, from, to, byQuantity[q]);
        }
    }

    private OptionalDouble commonRatio(SeriesKind source, OptionalDouble commonHeight) {
        if (source == SeriesKind.CORRECTION || source == SeriesKind.LOAD) {
            return OptionalDouble.of(1);
        }
        if (commonHeight.isEmpty()) {
            return OptionalDouble.empty();
        }
        double atEquator = ring(source, site(0, commonHeight.getAsDouble())).ratio();
        double atPole = ring(source, site(90, commonHeight.getAsDouble())).ratio();
        return atEquator == atPole ? OptionalDouble.of(atEquator) : OptionalDouble.empty();
    }
}
