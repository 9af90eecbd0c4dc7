package org.tesseral.harmonics.gradient;

import static org.tesseral.harmonics.gradient.AttractionSeries.ALPHA;
import static org.tesseral.harmonics.gradient.AttractionSeries.STRIDE;

/** The gradient at one point, with neither vectors nor fused multiply-adds. */
final class ScalarAttraction implements Attraction.OnePoint {
    private final AttractionSeries series;
    private final double[] weights;
    private final double[] gradient = new double[3];

    ScalarAttraction(AttractionSeries series, int degree) {
        this.series = series;
        weights = new double[degree + 2];
    }

    @Override
    public void evaluate(AttractionPoint point, boolean forPotential) {
        double[][] terms = series.byOrder(point.degree);
        Attraction.fillWeights(point, forPotential, weights);
        gradient[0] = 0;
        gradient[1] = 0;
        gradient[2] = 0;
        double sectoral = AttractionSeries.SEED;
        double cos = 1;
        double sin = 0;
        for (int m = 0; m < series.orders(point.degree) && sectoral >= AttractionSeries.FLOOR; m++) {
            addOrder(terms[m], m, point, sectoral, cos, sin);
            sectoral *= point.cosLatitude;
            double nextCos = cos * point.cosLongitude - sin * point.sinLongitude;
            sin = sin * point.cosLongitude + cos * point.sinLongitude;
            cos = nextCos;
        }
        point.setSums(gradient[0], gradient[1], gradient[2]);
    }

    private void addOrder(double[] terms, int m, AttractionPoint point, double sectoral, double cos, double sin) {
        double current = sectoral;
        double previous = 0;
        double xc = 0;
        double xs = 0;
        double yc = 0;
        double ys = 0;
        double zc = 0;
        double zs = 0;
        for (int j = 0; j < point.degree + 2 - m; j++) {
            double weighted = current * weights[m + j];
            xc += weighted * terms[j * STRIDE];
            xs += weighted * terms[j * STRIDE + 1];
            yc += weighted * terms[j * STRIDE + 2];
            ys += weighted * terms[j * STRIDE + 3];
            zc += weighted * terms[j * STRIDE + 4];
            zs += weighted * terms[j * STRIDE + 5];
            double next = terms[j * STRIDE + ALPHA] * point.sinLatitude * current + previous;
            previous = current;
            current = next;
        }
        gradient[0] += xc * cos + xs * sin;
        gradient[1] += yc * cos + ys * sin;
        gradient[2] += zc * cos + zs * sin;
    }
}
