package org.tesseral.harmonics.interpolation;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** The stencil on the Vector API. Each step is a short loop over a few places, so that their chains of sums overlap. */
final class VectorStencil implements StencilKernel {
    private static final int HALF = Stencil.COLUMNS / 2;

    /** For each point: the weights of the first half of the columns, and then of the second half from its far end. */
    private final double[] columnWeights = new double[PLACES * Stencil.COLUMNS];

    private final double[] rowValues = new double[PLACES * LANES];
    private final double[] products = new double[PLACES];
    private final double[] totals = new double[PLACES * LANES];
    private int first;
    private int count;

    @Override
    public void start(Targets targets, int firstPlace, int places) {
        first = firstPlace;
        count = places;
        for (int column = 0; column < HALF; column += LANES) {
            weighColumns(targets.columnOffsets, column);
        }
        Arrays.fill(totals, 0, count * LANES, 0);
    }

    @Override
    public void add(Targets targets, int row, double[][] nodes, double[] shellLevels) {
        if (shellLevels.length == 1) {
            addOnlyShell(targets, nodes[0]);
        } else {
            Arrays.fill(rowValues, 0, count * LANES, 0);
            Arrays.fill(products, 0, count, 1);
            for (int shell = 0; shell < shellLevels.length; shell++) {
                addShell(targets, nodes[shell], shellLevels[shell]);
            }
        }
        addRows(targets, row);
    }

    @Override
    public void finish(double[] sums) {
        // The API's own sum across lanes has no fixed order.
        for (int i = 0; i < count; i++) {
            double sum = 0;
            for (int lane = 0; lane < LANES; lane++) {
                sum += totals[i * LANES + lane];
            }
            sums[first + i] += sum;
        }
    }

    /** A column and its mirror image share the even and the odd powers of the offset, which Horner's rule sums apart. */
    private void weighColumns(double[] offsets, int column) {
        double[] table = Stencil.COLUMN_WEIGHTS;
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, table, column);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, table, Stencil.COLUMNS + column);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, table, 2 * Stencil.COLUMNS + column);
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, table, 3 * Stencil.COLUMNS + column);
        DoubleVector c4 = DoubleVector.fromArray(SPECIES, table, 4 * Stencil.COLUMNS + column);
        DoubleVector c5 = DoubleVector.fromArray(SPECIES, table, 5 * Stencil.COLUMNS + column);
        DoubleVector c6 = DoubleVector.fromArray(SPECIES, table, 6 * Stencil.COLUMNS + column);
        DoubleVector c7 = DoubleVector.fromArray(SPECIES, table, 7 * Stencil.COLUMNS + column);
        DoubleVector c8 = DoubleVector.fromArray(SPECIES, table, 8 * Stencil.COLUMNS + column);
        DoubleVector c9 = DoubleVector.fromArray(SPECIES, table, 9 * Stencil.COLUMNS + column);
        DoubleVector c10 = DoubleVector.fromArray(SPECIES, table, 10 * Stencil.COLUMNS + column);
        DoubleVector c11 = DoubleVector.fromArray(SPECIES, table, 11 * Stencil.COLUMNS + column);
        DoubleVector c12 = DoubleVector.fromArray(SPECIES, table, 12 * Stencil.COLUMNS + column);
        DoubleVector c13 = DoubleVector.fromArray(SPECIES, table, 13 * Stencil.COLUMNS + column);
        for (int i = 0; i < count; i++) {
            DoubleVector x = DoubleVector.broadcast(SPECIES, offsets[first + i]);
            DoubleVector s = x.mul(x);
            DoubleVector even =
                    c12.fma(s, c10).fma(s, c8).fma(s, c6).fma(s, c4).fma(s, c2).fma(s, c0);
            DoubleVector odd = c13.fma(s, c11)
                    .fma(s, c9)
                    .fma(s, c7)
                    .fma(s, c5)
                    .fma(s, c3)
                    .fma(s, c1)
                    .mul(x);
            even.add(odd).intoArray(columnWeights, i * Stencil.COLUMNS + column);
            even.sub(odd).intoArray(columnWeights, i * Stencil.COLUMNS + HALF + column);
        }
    }

    /** Adds the values along the rows, times the rows' weights, to the totals. */
    private void addRows(Targets targets, int row) {
        double[] table = Stencil.ROW_WEIGHTS;
        for (int i = 0; i < count; i++) {
            int node = Stencil.PADDING + row - targets.firstRows[first + i];
            DoubleVector x = DoubleVector.broadcast(SPECIES, targets.rowOffsets[first + i]);
            DoubleVector square = x.mul(x);
            DoubleVector even = DoubleVector.fromArray(SPECIES, table, (Stencil.TERMS - 2) * Stencil.ROW_STRIDE + node);
            DoubleVector odd = DoubleVector.fromArray(SPECIES, table, (Stencil.TERMS - 1) * Stencil.ROW_STRIDE + node);
            for (int power = Stencil.TERMS - 4; power >= 0; power -= 2) {
                even = even.fma(square, DoubleVector.fromArray(SPECIES, table, power * Stencil.ROW_STRIDE + node));
                odd = odd.fma(square, DoubleVector.fromArray(SPECIES, table, (power + 1) * Stencil.ROW_STRIDE + node));
            }
            odd.fma(x, even)
                    .fma(
                            DoubleVector.fromArray(SPECIES, rowValues, i * LANES),
                            DoubleVector.fromArray(SPECIES, totals, i * LANES))
                    .intoArray(totals, i * LANES);
        }
    }

    private void addOnlyShell(Targets targets, double[] nodes) {
        for (int i = 0; i < count; i++) {
            int at = targets.firstColumns[first + i] * LANES;
            int weight = i * Stencil.COLUMNS;
            DoubleVector west = DoubleVector.zero(SPECIES);
            DoubleVector east = west;
            for (int j = 0; j < HALF; j++) {
                west = DoubleVector.fromArray(SPECIES, nodes, at + j * LANES)
                        .fma(DoubleVector.broadcast(SPECIES, columnWeights[weight + j]), west);
                east = DoubleVector.fromArray(SPECIES, nodes, at + (Stencil.COLUMNS - 1 - j) * LANES)
                        .fma(DoubleVector.broadcast(SPECIES, columnWeights[weight + HALF + j]), east);
            }
            west.add(east).intoArray(rowValues, i * LANES);
        }
    }

    private void addShell(Targets targets, double[] nodes, double level) {
        for (int i = 0; i < count; i++) {
            int at = targets.firstColumns[first + i] * LANES;
            int weight = i * Stencil.COLUMNS;
            DoubleVector west = DoubleVector.zero(SPECIES);
            DoubleVector east = west;
            for (int j = 0; j < HALF; j++) {
                west = DoubleVector.fromArray(SPECIES, nodes, at + j * LANES)
                        .fma(DoubleVector.broadcast(SPECIES, columnWeights[weight + j]), west);
                east = DoubleVector.fromArray(SPECIES, nodes, at + (Stencil.COLUMNS - 1 - j) * LANES)
                        .fma(DoubleVector.broadcast(SPECIES, columnWeights[weight + HALF + j]), east);
            }
            double distance = targets.levels[first + i] - level;
            DoubleVector.fromArray(SPECIES, rowValues, i * LANES)
                    .fma(
                            DoubleVector.broadcast(SPECIES, distance),
                            west.add(east).mul(products[i]))
                    .intoArray(rowValues, i * LANES);
            products[i] *= distance;
        }
    }
}
