package org.tesseral.field.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tesseral.field.FieldPlan;
import org.tesseral.harmonics.interpolation.Shells;

/**
 * Chooses the fewest {@link Shells}, or surfaces of constant height, from which a range of heights can be interpolated.
 *
 * <p>Degree n, with the three further powers of r that a quantity may have, goes as r⁻⁽ⁿ⁺³⁾. The rule interpolates that
 * to the lowest and to the highest height, where Chebyshev's nodes err most. The degrees' errors add up in squares, and
 * must stay a small share of the field at the highest, where that is weakest.
 */
public final class ShellRule {
    /** Beyond this many, summing each point is likely to be cheaper, and rounding starts to tell. */
    public static final int MOST = 32;

    /**
     * The allowed error relative to the field's root mean square. It is a tenth of the documented accuracy, because
     * errors are larger in the mountains.
     */
    private static final double TOLERANCE = 1e-10;

    /** Degrees 0 to 2 may dwarf the rest, so their power counts towards the field's size with only this weight. */
    private static final double WEIGHT_OF_LOWEST = 1e-6;

    /** Degrees within this ratio are taken as the highest of them. */
    private static final double GROUP_RATIO = 1.05;

    /** The tilts that are tried, as shares of the rate of the degree that errs most. */
    private static final double[] TILTS = {0, 0.25, 0.35, 0.42, 0.5};

    /** A typical number of shells, and so the power of n that errors grow by. */
    private static final int USUAL = 8;

    private final double radius;
    private final int[] degrees;

    /** The mean squares by group of degrees, for each series as each rank of derivative weights it. */
    private final List<double[]> spectra = new ArrayList<>();

    /** For these series of a plan. */
    public ShellRule(FieldPlan plan, List<FieldPlan.PlannedSeries> series) {
        radius = plan.model.radius();
        int top = plan.model.degree();
        degrees = IntStream.concat(
                        IntStream.iterate(0, n -> n < top, n -> Math.max(n + 1, (int) (n * GROUP_RATIO))),
                        IntStream.of(top))
                .toArray();
        for (FieldPlan.PlannedSeries planned : series) {
            if (planned.source().dependsOnHeight()) {
                double[] powers = planned.source().series(plan.model, plan.spec).powers();
                planned.components().stream()
                        .map(component -> component.derivative().rank())
                        .distinct()
                        .forEach(rank -> spectra.add(grouped(powers, rank)));
            }
        }
    }

    /**
     * The shells between two heights, at least {@code fewest}. More than {@link #MOST} means that none will do.
     *
     * @param surface the geocentric radius of height 0
     */
    public Shells between(double surface, double lowest, double highest, int fewest) {
        if (spectra.isEmpty() || lowest == highest) {
            return new Shells(lowest, highest, lowest == highest ? 1 : fewest, 0);
        }
        if (highest - lowest > surface + lowest) {
            return new Shells(lowest, highest, MOST + 1, 0);
        }
        double middle = surface + (lowest + highest) / 2;
        double[] sizes = Arrays.stream(degrees)
                .mapToDouble(n -> StrictMath.pow(radius / middle, 2.0 * n))
                .toArray();
        double[] bottom = changes(middle, surface + lowest);
        double[] top = changes(middle, surface + highest);
        double rate = (hardestDegree(sizes) + 3) * (highest - lowest) / (2 * middle);
        for (int count = fewest; count <= MOST; count++) {
            double[][] onShells = Arrays.stream(new Shells(lowest, highest, count, 0).heights())
                    .mapToObj(height -> changes(middle, surface + height))
                    .toArray(double[][]::new);
            for (double tilt : TILTS) {
                Shells shells = new Shells(lowest, highest, count, tilt * rate);
                if (suffices(misses(shells.sharesAtEdge(-1), onShells, bottom), sizes, top)
                        && suffices(misses(shells.sharesAtEdge(1), onShells, top), sizes, top)) {
                    return shells;
                }
            }
        }
        return new Shells(lowest, highest, MOST + 1, 0);
    }

    /** For each group, its value at a radius over that at the middle one, less 1. */
    private double[] changes(double middle, double r) {
        double log = -StrictMath.log1p((r - middle) / middle);
        double[] changes = new double[degrees.length];
        Arrays.setAll(changes, g -> StrictMath.expm1((degrees[g] + 3) * log));
        return changes;
    }

    private static double[] misses(double[] shares, double[][] onShells, double[] exact) {
        double[] misses = exact.clone();
        for (int k = 0; k < shares.length; k++) {
            for (int g = 0; g < misses.length; g++) {
                misses[g] -= shares[k] * onShells[k][g];
            }
        }
        return misses;
    }

    private boolean suffices(double[] misses, double[] sizes, double[] top) {
        for (double[] spectrum : spectra) {
            double error = 0;
            double field = 0;
            for (int g = 0; g < misses.length; g++) {
                double power = spectrum[g] * sizes[g];
                // Where a degree has died away, its miss may have overflowed.
                if (power > 0) {
                    error += power * misses[g] * misses[g];
                    field += power * (1 + top[g]) * (1 + top[g]) * (degrees[g] <= 2 ? WEIGHT_OF_LOWEST : 1);
                }
            }
            if (!(error <= TOLERANCE * TOLERANCE * field)) {
                return false;
            }
        }
        return true;
    }

    private int hardestDegree(double[] sizes) {
        int hardest = 0;
        double worst = 0;
        for (double[] spectrum : spectra) {
            for (int g = 0; g < degrees.length; g++) {
                double error = spectrum[g] * sizes[g] * StrictMath.pow(degrees[g] + 3, 2 * USUAL);
                if (error > worst) {
                    worst = error;
                    hardest = degrees[g];
                }
            }
        }
        return hardest;
    }

    private double[] grouped(double[] powers, int rank) {
        double[] spectrum = new double[degrees.length];
        int g = 0;
        for (int n = 0; n < powers.length && n <= degrees[degrees.length - 1]; n++) {
            g += n > degrees[g] ? 1 : 0;
            spectrum[g] += powers[n] * StrictMath.pow(n + 1, 2 * rank);
        }
        return spectrum;
    }
}
