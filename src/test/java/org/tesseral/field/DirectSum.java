package org.tesseral.field;

import org.tesseral.model.GravityModel;

/** The potential and its gradient, term by term as the textbooks give them. Good to a few hundred degrees, off the poles. */
record DirectSum(double potential, double radial, double latitudinal, double longitudinal) {
    static DirectSum of(GravityModel model, int lowestDegree, Geocentric at, double longitude) {
        int degree = model.degree();
        double[][] p = legendre(degree, at.latitude());
        double[] sums = new double[4];
        for (int m = 0; m <= degree; m++) {
            double cos = Math.cos(Math.toRadians(m * longitude));
            double sin = Math.sin(Math.toRadians(m * longitude));
            double scale = model.gm() / at.radius() * Math.pow(model.radius() / at.radius(), Math.max(m, lowestDegree));
            for (int n = Math.max(m, lowestDegree); n <= degree; n++) {
                double c = scale * model.coefficients().c(n, m);
                double s = scale * model.coefficients().s(n, m);
                double slope = Math.sqrt((m == 0 ? 0.5 : 1) * (n - m) * (n + m + 1)) * p[n][m + 1]
                        - m * Math.tan(at.latitude()) * p[n][m];
                sums[0] += p[n][m] * (c * cos + s * sin);
                sums[1] -= (n + 1) / at.radius() * p[n][m] * (c * cos + s * sin);
                sums[2] += slope * (c * cos + s * sin);
                sums[3] += m * p[n][m] * (s * cos - c * sin);
                scale *= model.radius() / at.radius();
            }
        }
        return new DirectSum(sums[0], sums[1], sums[2], sums[3]);
    }

    private static double[][] legendre(int degree, double latitude) {
        double[][] p = new double[degree + 1][degree + 2];
        p[0][0] = 1;
        for (int n = 1; n <= degree; n++) {
            p[n][n] = Math.sqrt((n == 1 ? 2 : 1) * (2.0 * n + 1) / (2 * n)) * Math.cos(latitude) * p[n - 1][n - 1];
            for (int m = 0; m < n; m++) {
                double across = n * n - m * m;
                p[n][m] = Math.sqrt((4.0 * n * n - 1) / across) * Math.sin(latitude) * p[n - 1][m];
                if (m < n - 1) {
                    p[n][m] -= Math.sqrt((2.0 * n + 1) * ((n - 1) * (n - 1) - m * m) / ((2 * n - 3) * across))
                            * p[n - 2][m];
                }
            }
        }
        return p;
    }
}
