package org.tesseral.orbit.gravity;

import static org.tesseral.orbit.gravity.TableLayer.NODE;

/** The sum over a stencil without vector instructions. It works in doubles, so the order of the terms does not matter. */
final class ScalarNodeSum implements NodeSum {
    @Override
    public void sum(float[] nodes, int centre, int pitch, float[] weights, int at, float[] out, int to) {
        int corner = centre - BSpline.CENTRE * (pitch + NODE);
        for (int k = 0; k < NODE; k++) {
            double sum = 0;
            for (int column = 0; column < BSpline.WIDTH; column++) {
                double inColumn = -nodes[centre + k];
                for (int row = 0; row < BSpline.WIDTH; row++) {
                    inColumn += (double) weights[at + row] * nodes[corner + row * pitch + column * NODE + k];
                }
                sum += weights[at + BSpline.WIDTH + column] * inColumn;
            }
            out[to + k] = (float) sum;
        }
    }
}
