package org.tesseral.harmonics.interpolation;

/** The stencil on one row at a time. */
final class ScalarStencil implements StencilKernel {
    private final double[] weights = new double[PLACES * Stencil.COLUMNS];
    private final double[] totals = new double[PLACES];
    private int first;
    private int count;

    @Override
    public void start(Targets targets, int firstPlace, int places) {
        first = firstPlace;
        count = places;
        for (int i = 0; i < count; i++) {
            totals[i] = 0;
            for (int j = 0; j < Stencil.COLUMNS; j++) {
                weights[i * Stencil.COLUMNS + j] =
                        weight(Stencil.COLUMN_WEIGHTS, j, Stencil.COLUMNS, targets.columnOffsets[first + i]);
            }
        }
    }

    @Override
    public void add(Targets targets, int row, double[][] nodes, double[] shellLevels) {
        for (int i = 0; i < count; i++) {
            int place = first + i;
            double sum = 0;
            double product = 1;
            for (int shell = 0; shell < shellLevels.length; shell++) {
                double value = 0;
                for (int j = 0; j < Stencil.COLUMNS; j++) {
                    value += weights[i * Stencil.COLUMNS + j] * nodes[shell][targets.firstColumns[place] + j];
                }
                double distance = targets.levels[place] - shellLevels[shell];
                sum = sum * distance + value * product;
                product *= distance;
            }
            int node = Stencil.PADDING + row - targets.firstRows[place];
            totals[i] += sum * weight(Stencil.ROW_WEIGHTS, node, Stencil.ROW_STRIDE, targets.rowOffsets[place]);
        }
    }

    @Override
    public void finish(double[] sums) {
        for (int i = 0; i < count; i++) {
            sums[first + i] += totals[i];
        }
    }

    private static double weight(double[] table, int node, int stride, double offset) {
        double weight = 0;
        for (int power = Stencil.TERMS - 1; power >= 0; power--) {
            weight = weight * offset + table[power * stride + node];
        }
        return weight;
    }
}
