package org.tesseral.orbit.gravity;

import static org.tesseral.orbit.gravity.TableLayer.NODE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The sum over a stencil on the Vector API. No operation mixes lanes, so the result is bitwise the same at any width. */
final class VectorNodeSum implements NodeSum {
    /** A node is a whole number of vectors of 256 bits, but not of 512. */
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > TableLayer.TERMS
            ? FloatVector.SPECIES_256
            : FloatVector.SPECIES_PREFERRED;

    private static final int LANES = SPECIES.length();

    @Override
    public void sum(float[] nodes, int centre, int pitch, float[] weights, int at, float[] out, int to) {
        FloatVector w0 = FloatVector.broadcast(SPECIES, weights[at]);
        FloatVector w1 = FloatVector.broadcast(SPECIES, weights[at + 1]);
        FloatVector w2 = FloatVector.broadcast(SPECIES, weights[at + 2]);
        FloatVector w3 = FloatVector.broadcast(SPECIES, weights[at + 3]);
        FloatVector w4 = FloatVector.broadcast(SPECIES, weights[at + 4]);
        FloatVector w5 = FloatVector.broadcast(SPECIES, weights[at + 5]);
        FloatVector w6 = FloatVector.broadcast(SPECIES, weights[at + 6]);
        FloatVector w7 = FloatVector.broadcast(SPECIES, weights[at + 7]);
        for (int k = 0; k < NODE; k += LANES) {
            FloatVector start =
                    FloatVector.fromArray(SPECIES, nodes, centre + k).neg();
            FloatVector sum = FloatVector.zero(SPECIES);
            for (int column = 0; column < BSpline.WIDTH; column++) {
                int node = centre + k + (column - BSpline.CENTRE) * NODE;
                FloatVector part = FloatVector.fromArray(SPECIES, nodes, node).fma(w3, start);
                part = FloatVector.fromArray(SPECIES, nodes, node + pitch).fma(w4, part);
                part = FloatVector.fromArray(SPECIES, nodes, node - pitch).fma(w2, part);
                part = FloatVector.fromArray(SPECIES, nodes, node + 2 * pitch).fma(w5, part);
                part = FloatVector.fromArray(SPECIES, nodes, node - 2 * pitch).fma(w1, part);
                part = FloatVector.fromArray(SPECIES, nodes, node + 3 * pitch).fma(w6, part);
                part = FloatVector.fromArray(SPECIES, nodes, node - 3 * pitch).fma(w0, part);
                part = FloatVector.fromArray(SPECIES, nodes, node + 4 * pitch).fma(w7, part);
                sum = part.fma(FloatVector.broadcast(SPECIES, weights[at + BSpline.WIDTH + column]), sum);
            }
            sum.intoArray(out, to + k);
        }
    }
}
