package org.tesseral.model.processing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.model.Coefficients;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * Takes out GRACE's north–south stripes, which show as a correlation among the coefficients of one order whose degrees
 * are all even or all odd (Swenson and Wahr 2006). One polynomial is fitted to each such sequence, as Chen and others (2007) do.
 *
 * @param polynomial its degree in n
 * @param firstOrder the lowest order that is changed
 */
public record Destriping(int polynomial, int firstOrder) {
    private static final Pattern FORM = Pattern.compile("(?i)P(\\d)M(\\d{1,4})");

    public static Destriping parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (!match.matches() || Integer.parseInt(match.group(2)) == 0) {
            throw Refusal.BAD_VALUE.of(
                    "%s is not a polynomial's degree, up to 9, and a first order above 0; write it as in P4M6",
                    Messages.quote(text));
        }
        return new Destriping(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }

    /** Works in place. A sequence with no more terms than the polynomial is fitted exactly, and becomes zero. */
    public void apply(Coefficients coefficients) {
        double[][] basis = {};
        for (int m = firstOrder; m <= coefficients.degree(); m++) {
            for (int first = 0; first < 2; first++) {
                int count = (coefficients.degree() - m - first + 2) / 2;
                if (basis.length == 0 || basis[0].length != count) {
                    basis = basis(count);
                }
                removeFit(coefficients.cosines(m), first, basis);
                removeFit(coefficients.sines(m), first, basis);
            }
        }
    }

    private void removeFit(double[] order, int first, double[][] basis) {
        for (double[] vector : basis) {
            double projection = 0;
            for (int i = 0; i < vector.length; i++) {
                projection += vector[i] * order[first + 2 * i];
            }
            for (int i = 0; i < vector.length; i++) {
                order[first + 2 * i] =
                        vector.length <= polynomial + 1 ? 0 : order[first + 2 * i] - projection * vector[i];
            }
        }
    }

    /**
     * Gram's polynomials, orthonormal over so many equally spaced points, by their recursion bₖ₊₁ pₖ₊₁ = x pₖ − bₖ pₖ₋₁
     * with bₖ² = k² (N² − k²)/(4 (4k² − 1)).
     */
    private double[][] basis(int count) {
        double[][] basis = new double[Math.min(polynomial + 1, count)][count];
        double before = 0;
        for (int k = 0; k < basis.length; k++) {
            double b = k * Math.sqrt(((double) count * count - k * k) / (4 * k * k - 1)) / 2;
            for (int i = 0; i < count; i++) {
                double x = i - (count - 1) / 2.0;
                basis[k][i] = k == 0
                        ? 1 / Math.sqrt(count)
                        : (x * basis[k - 1][i] - (k == 1 ? 0 : before * basis[k - 2][i])) / b;
            }
            before = b;
        }
        return basis;
    }

    @Override
    public String toString() {
        return "P" + polynomial + "M" + firstOrder;
    }
}
