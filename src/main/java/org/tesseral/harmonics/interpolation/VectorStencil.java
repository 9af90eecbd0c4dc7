package org.tesseral.harmonics.interpolation;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The stencil on the Vector API. Each step is a short loop over a few places, so that their chains of sums overlap. */
final class VectorStencil implements StencilKernel {
    private static final int PLACES = 32;

    private final double[] columnWeights = new double[PLACES * Stencil.COLUMNS];
    private final double[] rowWeights = new double[PLACES * LANES];
    private final double[] rowValues = new double[PLACES * LANES];
    private final double[] products = new double[PLACES];

    @Override
    public void add(Targets targets, int from, int to, int row, double[][] nodes, double[] shellLevels, double[] sums) {
        for (int first = from; first < to; first += PLACES) {
            int count = Math.min(PLACES, to - first);
            for (int i = 0; i < count; i++) {
                int node = Stencil.PADDING + row - targets.firstRows[first + i];
                weigh(
                        Stencil.ROW_WEIGHTS,
                        node,
                        Stencil.ROW_STRIDE,
                        targets.rowOffsets[first + i],
                        rowWeights,
                        i * LANES);
                for (int j = 0; j < Stencil.COLUMNS; j += LANES) {
                    weigh(
                            Stencil.COLUMN_WEIGHTS,
                            j,
                            Stencil.COLUMNS,
                            targets.columnOffsets[first + i],
                            columnWeights,
                            i * Stencil.COLUMNS + j);
                }
                DoubleVector.zero(SPECIES).intoArray(rowValues, i * LANES);
                products[i] = 1;
            }
            for (int shell = 0; shell < shellLevels.length; shell++) {
                addShell(targets, first, count, nodes[shell], shellLevels[shell]);
            }
            // The API's own sum across lanes has no fixed order.
            for (int i = 0; i < count; i++) {
                double sum = 0;
                for (int lane = 0; lane < LANES; lane++) {
                    sum += rowWeights[i * LANES + lane] * rowValues[i * LANES + lane];
                }
                sums[first + i] += sum;
            }
        }
    }

    /** Horner's rule on the even and on the odd powers. */
    private static void weigh(double[] table, int node, int stride, double offset, double[] out, int at) {
        DoubleVector square = DoubleVector.broadcast(SPECIES, offset * offset);
        DoubleVector even = DoubleVector.fromArray(SPECIES, table, (Stencil.TERMS - 2) * stride + node);
        DoubleVector odd = DoubleVector.fromArray(SPECIES, table, (Stencil.TERMS - 1) * stride + node);
        for (int power = Stencil.TERMS - 4; power >= 0; power -= 2) {
            even = even.fma(square, DoubleVector.fromArray(SPECIES, table, power * stride + node));
            odd = odd.fma(square, DoubleVector.fromArray(SPECIES, table, (power + 1) * stride + node));
        }
        odd.fma(DoubleVector.broadcast(SPECIES, offset), even).intoArray(out, at);
    }

    private void addShell(Targets targets, int first, int count, double[] nodes, double level) {
        for (int i = 0; i < count; i++) {
            int at = targets.firstColumns[first + i] * LANES;
            int weight = i * Stencil.COLUMNS;
            DoubleVector even = DoubleVector.zero(SPECIES);
            DoubleVector odd = even;
            for (int j = 0; j < Stencil.COLUMNS; j += 2) {
                even = DoubleVector.fromArray(SPECIES, nodes, at + j * LANES)
                        .fma(DoubleVector.broadcast(SPECIES, columnWeights[weight + j]), even);
                odd = DoubleVector.fromArray(SPECIES, nodes, at + (j + 1) * LANES)
                        .fma(DoubleVector.broadcast(SPECIES, columnWeights[weight + j + 1]), odd);
            }
            double distance = targets.levels[first + i] - level;
            DoubleVector.fromArray(SPECIES, rowValues, i * LANES)
                    .fma(
                            DoubleVector.broadcast(SPECIES, distance),
                            even.add(odd).mul(products[i]))
                    .intoArray(rowValues, i * LANES);
            products[i] *= distance;
        }
    }
}
