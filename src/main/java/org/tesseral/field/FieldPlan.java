package org.tesseral.field;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.tesseral.harmonics.legendre.Derivative;
import org.tesseral.harmonics.legendre.Ring;
import org.tesseral.harmonics.legendre.SumPlan;
import org.tesseral.model.GravityModel;
import org.tesseral.text.BadInputException;

/** The series and derivatives that some quantities need, and the formulas that finish them. Threads share it. */
final class FieldPlan {
    /** Terms grow as (a/r)ⁿ below the reference sphere. Up to e³⁰⁰ they stay well inside the range of a double. */
    private static final double LARGEST_GROWTH = 300;

    /** No body's surface lies below this fraction of its reference radius, so such a radius is a slip of units. */
    private static final double SMALLEST_RADIUS = 0.1;

    /** Metres; beyond the solar system. */
    private static final double GREATEST_HEIGHT = 1e15;

    /** The sums over one series, and the components taken from them. */
    record Stage(SeriesKind source, SumPlan sums, List<Component> components) {}

    final FieldSpec spec;
    final List<Stage> stages = new ArrayList<>();

    private final GravityModel model;
    private final List<Formula> formulas;

    /**
     * Plans the sums.
     *
     * @param commonHeight the height of all sites, if they have one
     */
    FieldPlan(GravityModel model, FieldSpec spec, OptionalDouble commonHeight) {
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
        needs.forEach((source, derivatives) -> stages.add(new Stage(
                source,
                new SumPlan(source.series(model, spec), derivatives, commonRatio(source, commonHeight)),
                derivatives.stream()
                        .map(derivative -> new Component(source, derivative))
                        .toList())));
    }

    int highestOrder() {
        return stages.stream().mapToInt(stage -> stage.sums.order()).max().orElseThrow();
    }

    List<Component> components() {
        return stages.stream().flatMap(stage -> stage.components.stream()).toList();
    }

    Site site(double latitude, double height) {
        return Site.of(spec.surface(), latitude, height);
    }

    Ring ring(SeriesKind source, Site site) {
        return source.ring(site, model, spec);
    }

    /** Refuses a place where the series cannot be summed. */
    void check(double latitude, double height) {
        if (!(Math.abs(latitude) <= 90)) {
            throw new BadInputException("latitude " + latitude + " is not between -90 and 90 degrees");
        }
        if (!(Math.abs(height) <= GREATEST_HEIGHT)) {
            throw new BadInputException("height " + height + " is not a usable number of metres");
        }
        double radius = site(latitude, 0).radius() + height;
        if (radius < SMALLEST_RADIUS * model.radius()
                || model.degree() * StrictMath.log(model.radius() / radius) > LARGEST_GROWTH) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "a radius of %.0f m is too far inside the model's sphere of %.0f m for a series of degree %d;"
                            + " check the height and the radius, which are in metres unless they say km",
                    radius,
                    model.radius(),
                    model.degree()));
        }
    }

    /** Turns components into quantities for the nodes from one index up to another, which lie at one site. */
    void finish(Site site, double[][] bySlot, int from, int to, double[][] byQuantity) {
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
