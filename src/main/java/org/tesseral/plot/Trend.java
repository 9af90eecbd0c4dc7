package org.tesseral.plot;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.MathArrays;

/**
 * The least-squares trend per year of a series, as weights: the trend is the sum of each date's value times its weight.
 *
 * @param seasonal whether an annual wave is fitted beside the line; left out, it would leak into a short series' rate
 */
record Trend(List<Double> weights, boolean seasonal) {
    private static final double SECONDS_PER_YEAR = 365.25 * 86_400;

    /** The annual wave is fitted only to a series of at least this many dates and years. */
    private static final int FEWEST_DATES = 8;

    private static final double FEWEST_YEARS = 1.5;

    /**
     * With t′ what is left of the times once the other terms are fitted to them, the rate is Σ t′ y / Σ t′² (Frisch and
     * Waugh). It needs two dates.
     */
    static Trend over(List<Instant> dates) {
        double[] years = dates.stream()
                .mapToDouble(date -> Duration.between(dates.get(0), date).toMillis() / 1e3 / SECONDS_PER_YEAR)
                .toArray();
        boolean seasonal = years.length >= FEWEST_DATES && years[years.length - 1] >= FEWEST_YEARS;
        List<DoubleUnaryOperator> terms = new ArrayList<>(List.of(t -> 1));
        if (seasonal) {
            terms.add(t -> Math.cos(2 * Math.PI * t));
            terms.add(t -> Math.sin(2 * Math.PI * t));
        }
        List<double[]> fitted = new ArrayList<>();
        for (DoubleUnaryOperator term : terms) {
            double[] rest = less(Arrays.stream(years).map(term).toArray(), fitted);
            // A term that the dates cannot determine is dropped, as the wave is if they are whole years apart.
            if (MathArrays.linearCombination(rest, rest) > 0.01 * years.length) {
                fitted.add(rest);
            }
        }
        double[] times = less(years, fitted);
        double norm = MathArrays.linearCombination(times, times);
        return new Trend(Arrays.stream(times).mapToObj(t -> t / norm).toList(), fitted.size() > 1);
    }

    private static double[] less(double[] values, List<double[]> orthogonal) {
        double[] rest = values.clone();
        for (double[] term : orthogonal) {
            double share = MathArrays.linearCombination(rest, term) / MathArrays.linearCombination(term, term);
            Arrays.setAll(rest, i -> rest[i] - share * term[i]);
        }
        return rest;
    }
}
