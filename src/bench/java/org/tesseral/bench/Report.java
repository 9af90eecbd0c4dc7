package org.tesseral.bench;

import java.util.Arrays;
import java.util.Locale;

/** The lines that the benchmarks print. */
final class Report {
    private Report() {}

    /** One measure over another, which has the same unit. */
    static void ratio(String name, double over, double under, String unit, String target) {
        System.out.printf(
                Locale.ROOT,
                "%-66s %8.4g / %-8.4g %-5s = %6.2f%s%n",
                name,
                over,
                under,
                unit,
                over / under,
                target.isEmpty() ? "" : "   (" + target + ")");
    }

    static double median(double... values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
