package org.tesseral.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;

/** The largest differences from expected values, quantity by quantity. With -Dmisfits it prints them for the manual. */
final class Misfit {
    private final String subject;
    private final Map<Quantity, Double> differences = new TreeMap<>();
    private final Map<Quantity, Double> peaks = new TreeMap<>();

    Misfit(String subject) {
        this.subject = subject;
    }

    void add(Quantity quantity, double actual, double expected) {
        differences.merge(quantity, Math.abs(actual - expected), Math::max);
        peaks.merge(quantity, Math.abs(expected), Math::max);
    }

    void assertWithinShareOfPeak(double share) {
        assertThat(differences).isNotEmpty();
        report(
                "of the peak",
                differences.keySet().stream()
                        .mapToDouble(q -> differences.get(q) / peaks.get(q))
                        .max()
                        .orElseThrow());
        differences.forEach((quantity, difference) -> assertThat(difference)
                .as("%s: %s", subject, quantity)
                .isLessThanOrEqualTo(share * peaks.get(quantity)));
    }

    void assertWithin(Quantity quantity, double bound) {
        report(quantity.unit() + " in " + quantity.column(), differences.get(quantity));
        assertThat(differences.get(quantity)).as("%s: %s", subject, quantity).isLessThanOrEqualTo(bound);
    }

    private void report(String what, double size) {
        if (Boolean.getBoolean("misfits")) {
            System.out.printf("%s: %.2g %s%n", subject, size, what);
        }
    }
}
