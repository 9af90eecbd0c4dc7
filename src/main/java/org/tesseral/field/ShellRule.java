package org.tesseral.field;

import java.util.ArrayList;
import java.util.List;
import org.tesseral.harmonics.legendre.Series;

/**
 * How many shells a span of heights needs, from the model's own spectrum.
 *
 * <p>Degree n, with the three further powers of r that a quantity may have, goes as r⁻ᵖ with p = n + 3. A polynomial
 * through K of Chebyshev's radii, within r (1 ± δ), misses it by at most 2 (δr/2)ᴷ/K! times its Kth derivative, or
 *
 * <pre>
 *   2 (δ/2)ᴷ p (p + 1) ⋯ (p + K − 1)/K!
 * </pre>
 *
 * of its size at r, times a factor for its growth towards the lowest shell. The degrees add up in squares, and must stay
 * a small share of the field on the highest shell, where that is weakest.
 */
final class ShellRule {
    /** Beyond this many, summing each point is likely to be cheaper, and rounding starts to tell. */
    static final int MOST = 32;

    /** Of the root mean square; a tenth of the promise, since errors gather in the mountains more than a field does. */
    private static final double TOLERANCE = 1e-10;

    /** Degrees 0 to 2 may dwarf the rest, so they count as the field's size with this weight only, in squares. */
    private static final double WEIGHT_OF_LOWEST = 1e-10;

    /** The share of the lowest shell's values that rounding takes. */
    private static final double ROUNDING = 1e-16;

    /** Degrees within this ratio are taken as one. */
    private static final double GROUP_RATIO = 1.03;

    /** Neighbouring degrees of one series, as some derivative weights them. */
    private record Group(int degree, double power) {}

    private final double radius;
    private final List<List<Group>> spectra = new ArrayList<>();

    ShellRule(FieldPlan plan) {
        radius = plan.model.radius();
        for (FieldPlan.Stage stage : plan.stages) {
            if (stage.source().dependsOnHeight()) {
                Series series = stage.source().series(plan.model, plan.spec);
                double[] powers = series.powers();
                stage.components().stream()
                        .map(component -> component.derivative().rank())
                        .distinct()
                        .forEach(rank -> spectra.add(grouped(powers, rank)));
            }
        }
    }

    /** For geocentric radii in metres; more than {@link #MOST} if that is too few. */
    int shells(double lowest, double highest) {
        int count = 1;
        for (int s = 0; s < spectra.size() && highest > lowest; s++) {
            count = Math.max(count, shells(spectra.get(s), lowest, highest));
        }
        return count;
    }

    private int shells(List<Group> spectrum, double lowest, double highest) {
        double middle = (lowest + highest) / 2;
        double delta = (highest - middle) / middle;
        double descent = StrictMath.log(middle / lowest);
        double[] misses = new double[spectrum.size()];
        double allowed = 0;
        double rounding = 0;
        for (int g = 0; g < misses.length; g++) {
            Group group = spectrum.get(g);
            misses[g] = 2 * Math.sqrt(powerAt(group, middle));
            allowed += TOLERANCE * TOLERANCE * powerAt(group, highest) * (group.degree <= 2 ? WEIGHT_OF_LOWEST : 1);
            rounding += ROUNDING * ROUNDING * powerAt(group, lowest);
        }
        for (int count = 1; count <= MOST && rounding <= allowed; count++) {
            double error = 0;
            for (int g = 0; g < misses.length; g++) {
                int power = spectrum.get(g).degree + 3;
                misses[g] *= delta / 2 * (power + count - 1) / count;
                double z = (power + count) * descent;
                double miss = misses[g] * StrictMath.exp(Math.min(z, (z * z / 4 + z) / (count + 1)));
                error += miss * miss;
            }
            if (error <= allowed) {
                return count;
            }
        }
        return MOST + 1;
    }

    private double powerAt(Group group, double r) {
        return group.power * StrictMath.pow(radius / r, 2.0 * group.degree);
    }

    private static List<Group> grouped(double[] powers, int rank) {
        List<Group> groups = new ArrayList<>();
        for (int n = 0; n < powers.length; ) {
            int last = Math.min(powers.length - 1, (int) (n * GROUP_RATIO));
            double power = 0;
            for (; n <= last; n++) {
                power += powers[n] * StrictMath.pow(n + 1, 2 * rank);
            }
            if (power > 0) {
                groups.add(new Group(last, power));
            }
        }
        return groups;
    }
}
