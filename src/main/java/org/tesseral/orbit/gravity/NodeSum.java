package org.tesseral.orbit.gravity;

/**
 * Sums the nodes of a square stencil with their weights, for all components and terms at once.
 *
 * <p>Rounding in single precision would be the table's greatest error. So what is summed is the difference from a central
 * node, which is much smaller, and the caller adds that node in double precision. Each column's sum starts as minus the
 * central node and takes its heaviest rows first, so that it is small after two terms.
 */
interface NodeSum {

    /**
     * Writes Σⱼ vⱼ (Σᵢ wᵢ node(i, j) − central node), where w are the weights of the rows and v those of the columns.
     *
     * @param centre the index of the central node, which is the last of the stencil's north-western quarter
     * @param pitch the floats from one row to the next
     * @param weights from the index {@code at}: w, and {@link BSpline#WIDTH} further on, v
     * @param out gets the floats of one node, from the index {@code to}
     */
    void sum(float[] nodes, int centre, int pitch, float[] weights, int at, float[] out, int to);
}
