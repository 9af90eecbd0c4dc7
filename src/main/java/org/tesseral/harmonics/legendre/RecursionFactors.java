package org.tesseral.harmonics.legendre;

/**
 * One-dimensional tables whose products are the coefficients of the recursion in {@link OrderTable}. With them an order
 * is prepared without a root or a partition, which costs less than reading a stored triangle from memory.
 */
final class RecursionFactors {
    /** √i. */
    final double[] root;

    /** 1/√(4n² − 1). */
    final double[] inverseSpan;

    /** g, with g(i) g(i + 1) = 1/√((2i + 2)(2i + 3)). */
    final double[] g;

    /** g(k) with the signs +, +, −, −. */
    final double[] signedG;

    /** h, with h(n) h(n + 2) = √((4(n + 1)² − 1)(4(n + 2)² − 1)). */
    final double[] h;

    /** P̄ₘₘ/uᵐ. */
    final double[] sectoral;

    /** ∛m. */
    final double[] cubeRoot;

    RecursionFactors(int degree) {
        int size = degree + 5;
        root = new double[2 * size];
        for (int i = 0; i < root.length; i++) {
            root[i] = Math.sqrt(i);
        }
        inverseSpan = new double[size];
        g = new double[size];
        signedG = new double[size];
        h = new double[size];
        sectoral = new double[size];
        cubeRoot = new double[size];
        for (int i = 0; i < size; i++) {
            inverseSpan[i] = i == 0 ? 0 : 1 / Math.sqrt(span(i));
            g[i] = i == 0 ? 1 : 1 / (g[i - 1] * Math.sqrt(2.0 * i * (2 * i + 1)));
            signedG[i] = (i & 2) == 0 ? g[i] : -g[i];
            h[i] = i < 2 ? 1 : Math.sqrt(span(i - 1) * span(i)) / h[i - 2];
            sectoral[i] = i == 0 ? 1 : sectoral[i - 1] * Math.sqrt((i == 1 ? 2 : 1) * (2.0 * i + 1) / (2 * i));
            cubeRoot[i] = StrictMath.cbrt(i);
        }
    }

    private static double span(int n) {
        return 4.0 * n * n - 1;
    }
}
