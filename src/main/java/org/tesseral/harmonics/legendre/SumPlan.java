package org.tesseral.harmonics.legendre;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses the cheapest loop over degree that gives some derivatives of a series. It is immutable, so threads share it.
 */
public final class SumPlan {
    /** A term of a derivative, with its factor tabulated by order. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Term(Derivative.Term form, Sum sum, double[] orderFactors) {}

    final Series series;
    final Pass pass;
    final RecursionFactors factors;
    private final Map<Derivative, List<Term>> terms = new EnumMap<>(Derivative.class);

    /**
     * Chooses the sums.
     *
     * @param commonRatio q, if all rings will have the same
     */
    public SumPlan(Series series, Collection<Derivative> derivatives, OptionalDouble commonRatio) {
        List<Sum> sums = derivatives.stream()
                .flatMap(d -> d.terms.stream())
                .map(Derivative.Term::sum)
                .distinct()
                .sorted()
                .toList();
        boolean anomalyAlone = List.copyOf(derivatives).equals(List.of(Derivative.ANOMALY));
        if (anomalyAlone || (sums.size() == 1 && !sums.get(0).shifted)) {
            // A lone sum takes its weight into the coefficients, and on a sphere qⁿ too.
            IntToDoubleFunction weight = anomalyAlone ? n -> n - 1 : sums.get(0)::weight;
            Ring sphere = new Ring(0, 1, commonRatio.orElse(1));
            int reach = sphere.reach(series.degree());
            this.series =
                    series.weighted(n -> n > reach ? 0 : weight.applyAsDouble(n) * StrictMath.pow(sphere.ratio(), n));
            this.pass = commonRatio.isPresent() ? Pass.LEVEL : Pass.VALUE;
        } else {
            this.series = series;
            this.pass = Pass.GRADIENT.sums().containsAll(sums) ? Pass.GRADIENT : Pass.HESSIAN;
        }
        for (Derivative derivative : derivatives) {
            List<Term> tabulated = new ArrayList<>();
            for (Derivative.Term term : (anomalyAlone ? Derivative.VALUE : derivative).terms) {
                double[] factors = IntStream.rangeClosed(0, order())
                        .mapToDouble(term.orderFactor())
                        .toArray();
                tabulated.add(new Term(term, pass.hasDerivatives() ? term.sum() : Sum.PLAIN, factors));
            }
            terms.put(derivative, tabulated);
        }
        this.factors = new RecursionFactors(series.degree());
    }

    /** The highest order of the result. */
    public int order() {
        return series.order();
    }

    public int degree() {
        return series.degree();
    }

    /** The memory that the sums of one ring take, in bytes; twice this with its mirror image. */
    public long bytesPerRing() {
        return 2L * Double.BYTES * (order() + 1) * pass.sums().size();
    }

    /** About how many arithmetic operations the sums of one ring take. */
    public double cost(Ring ring) {
        double degree = ring.reach(series.degree()) + 1.0;
        double orders = Math.min(order() + 1, degree * ring.cos() + 100);
        // The terms that count fill a triangle with these sides, and a step covers two of them.
        return Math.min(orders, degree) * degree / 4 * pass.operations;
    }

    List<Term> terms(Derivative derivative) {
        List<Term> found = terms.get(derivative);
        if (found == null) {
            throw new IllegalArgumentException(derivative + " was not planned");
        }
        return found;
    }
}
